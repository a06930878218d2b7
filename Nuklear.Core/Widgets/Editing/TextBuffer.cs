using System.Runtime.CompilerServices;
using System.Text;

namespace Nuklear;

/// <summary>
/// UTF-8 text that grows as it is edited, for documents: an edit costs the same however long the text is. Offsets count bytes.
/// </summary>
/// <remarks>A change made here ends a widget's undo history; one made by <see cref="TextEditor"/> does not.</remarks>
public sealed class TextBuffer
{
    // The free room is a gap inside the text, which follows the edits.
    private byte[] _bytes = [];
    private int _gapStart;

    /// <summary>Starts an empty buffer.</summary>
    public TextBuffer()
    {
    }

    /// <summary>Starts with a text.</summary>
    /// <exception cref="ArgumentException">It is longer than <see cref="NkLimits.EditedTextBytes"/>.</exception>
    public TextBuffer(ReadOnlySpan<char> text) => Append(text);

    /// <inheritdoc cref="TextBuffer(ReadOnlySpan{char})"/>
    public TextBuffer(ReadOnlySpan<byte> utf8) => Append(utf8);

    /// <summary>The length in bytes.</summary>
    public int Length { get; private set; }

    /// <summary>Goes up with every change, so that you can tell whether there is something to save.</summary>
    public long Version { get; private set; }

    internal long Stamp => ((long)RuntimeHelpers.GetHashCode(this) << 36) + Version;

    private int GapLength => _bytes.Length - Length;

    /// <summary>The whole text, which may have to be moved together first. The span lasts until the buffer is next used.</summary>
    public ReadOnlySpan<byte> AsSpan() => AsSpan(0, Length);

    /// <summary>A part of the text, at a cost that follows the part. The span lasts until the buffer is next used.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The part is not inside the text.</exception>
    public ReadOnlySpan<byte> AsSpan(int start, int length)
    {
        CheckRange(start, length);
        if (start < _gapStart && _gapStart < start + length)
        {
            MoveGap(_gapStart - start < length / 2 ? start : start + length);
        }

        return _bytes.AsSpan(start < _gapStart ? start : start + GapLength, length);
    }

    /// <summary>Adds text at the end.</summary>
    /// <exception cref="ArgumentException">The text would be longer than <see cref="NkLimits.EditedTextBytes"/>.</exception>
    public void Append(ReadOnlySpan<char> text) => Replace(Length, 0, text);

    /// <inheritdoc cref="Append(ReadOnlySpan{char})"/>
    public void Append(ReadOnlySpan<byte> utf8) => Replace(Length, 0, utf8);

    /// <summary>Replaces a part of the text. An empty part inserts, and an empty text removes.</summary>
    /// <exception cref="ArgumentOutOfRangeException">The part is not inside the text.</exception>
    /// <exception cref="ArgumentException">The text would be longer than <see cref="NkLimits.EditedTextBytes"/>.</exception>
    public void Replace(int start, int length, ReadOnlySpan<char> text) =>
        Encoding.UTF8.GetBytes(text, Open(start, length, Encoding.UTF8.GetByteCount(text)));

    /// <inheritdoc cref="Replace(int, int, ReadOnlySpan{char})"/>
    public void Replace(int start, int length, ReadOnlySpan<byte> utf8)
    {
        // Moving the gap would change a span of this very buffer under our hands.
        utf8 = utf8.Overlaps(_bytes) ? utf8.ToArray() : utf8;
        utf8.CopyTo(Open(start, length, utf8.Length));
    }

    /// <summary>Removes all text and keeps the memory.</summary>
    public void Clear() => (Length, _gapStart, Version) = (0, 0, Version + 1);

    /// <summary>Copies the text into a new string.</summary>
    public override string ToString() => Encoding.UTF8.GetString(AsSpan());

    private Span<byte> Open(int start, int removed, int added)
    {
        CheckRange(start, removed);
        long length = EditText.CheckLength((long)Length - removed + added);
        if (length > _bytes.Length)
        {
            byte[] grown = new byte[Math.Min(length + (length / 2) + 64, NkLimits.EditedTextBytes)];
            int tail = Length - _gapStart;
            _bytes.AsSpan(0, _gapStart).CopyTo(grown);
            _bytes.AsSpan(_bytes.Length - tail).CopyTo(grown.AsSpan(grown.Length - tail));
            _bytes = grown;
        }

        MoveGap(Math.Clamp(_gapStart, start, start + removed));
        (_gapStart, Length, Version) = (start + added, (int)length, Version + 1);
        return _bytes.AsSpan(start, added);
    }

    private void MoveGap(int to)
    {
        if (to < _gapStart)
        {
            _bytes.AsSpan(to, _gapStart - to).CopyTo(_bytes.AsSpan(to + GapLength));
        }
        else
        {
            _bytes.AsSpan(_gapStart + GapLength, to - _gapStart).CopyTo(_bytes.AsSpan(_gapStart));
        }

        _gapStart = to;
    }

    private void CheckRange(int start, int length)
    {
        ArgumentOutOfRangeException.ThrowIfNegative(start);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(start, Length);
        ArgumentOutOfRangeException.ThrowIfNegative(length);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(length, Length - start);
    }
}
