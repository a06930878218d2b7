using System.Text;

namespace Nuklear.Demo;

/// <summary>UTF-8 text in a buffer that never grows, so that even typing allocates nothing.</summary>
internal sealed class FixedText
{
    private readonly byte[] _bytes = new byte[64];
    private int _length;

    public FixedText(string text = "") => _length = Encoding.UTF8.GetBytes(text, _bytes);

    public ReadOnlySpan<byte> Utf8 => _bytes.AsSpan(0, _length);

    public bool Edit(NkContext ui, EditFlags flags = default, in EditOptions options = default) =>
        ui.Edit(_bytes, ref _length, flags, options);

    /// <summary>Takes as much of a text as fits.</summary>
    public void Set(ReadOnlySpan<byte> utf8)
    {
        _length = utf8.Length <= _bytes.Length ? utf8.Length : Graphemes.Previous(utf8, _bytes.Length + 1);
        utf8[.._length].CopyTo(_bytes);
    }
}
