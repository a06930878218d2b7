namespace Nuklear;

/// <summary>The host's clipboard. Until a context is given one, it copies and pastes within itself.</summary>
public abstract class NkClipboard
{
    /// <summary>Returns the clipboard's text as UTF-8, or nothing. The span must last until the next call.</summary>
    public abstract ReadOnlySpan<byte> GetText();

    /// <summary>Puts UTF-8 text on the clipboard.</summary>
    public abstract void SetText(ReadOnlySpan<byte> utf8);
}

internal sealed class LocalClipboard(Heap heap) : NkClipboard
{
    private readonly NativeList<byte> _text = new(heap);

    public override ReadOnlySpan<byte> GetText() => _text.Span;

    public override void SetText(ReadOnlySpan<byte> utf8)
    {
        if (_text.TryReserve(utf8.Length))
        {
            _text.Clear();
            _text.TryAdd(utf8);
        }
    }
}
