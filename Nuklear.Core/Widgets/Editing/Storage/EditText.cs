using System.Numerics;
using System.Runtime.InteropServices;

namespace Nuklear;

/// <summary>The UTF-8 text under a widget, whichever way the caller keeps it. A slice lasts only until the next call.</summary>
internal ref struct EditText
{
    // As far as the search for a grapheme's edge ever looks.
    private const int GraphemeReach = 1100;

    private readonly TextBuffer? _buffer;
    private NkContext? _mirrorOwner;
    private Span<byte> _bytes;

    public EditText(Span<byte> bytes, int length)
    {
        _bytes = bytes;
        Length = length;
    }

    public EditText(TextBuffer buffer) => (_buffer, Length) = (buffer, buffer.Length);

    public int Length { get; private set; }

    /// <summary>Whether the caller has a string, and so counts in chars.</summary>
    public readonly bool IsMirror => _mirrorOwner is not null;

    public static long CheckLength(long bytes) => bytes <= NkLimits.EditedTextBytes
        ? bytes
        : throw new ArgumentException($"A text of {bytes} bytes is longer than the limit of {NkLimits.EditedTextBytes}.");

    /// <summary>Copies a string into the frame's memory, unless that has run out.</summary>
    public static bool TryMirror(NkContext ui, string? text, out EditText mirror)
    {
        int length = StringMirror.ByteCount(text);
        Span<byte> bytes = ui.FrameBytes(length);
        mirror = new EditText(bytes, bytes.Length) { _mirrorOwner = ui };
        if (bytes.Length == length)
        {
            StringMirror.Encode(text, bytes);
        }

        return bytes.Length == length;
    }

    public readonly ReadOnlySpan<byte> Slice(int start, int end) =>
        _buffer is null ? _bytes[start..end] : _buffer.AsSpan(start, end - start);

    /// <summary>Up to so many bytes from an offset on.</summary>
    public readonly ReadOnlySpan<byte> After(int offset, int most) => Slice(offset, Math.Min(offset + most, Length));

    /// <summary>Up to so many bytes that end at an offset.</summary>
    public readonly ReadOnlySpan<byte> Before(int offset, int most) => Slice(Math.Max(offset - most, 0), offset);

    public readonly int Next(int offset) => offset + Graphemes.Next(After(offset, GraphemeReach), 0);

    public readonly int Previous(int offset)
    {
        // The code point after the offset is included, so that one which the offset cuts in two is still read whole.
        int start = Math.Max(offset - GraphemeReach, 0);
        return start + Graphemes.Previous(Slice(start, Math.Min(offset + 3, Length)), offset - start);
    }

    /// <summary>The start of the grapheme that an offset lies in, or the nearer end of the text.</summary>
    public readonly int Snap(int offset) => offset <= 0 ? 0 : offset >= Length ? Length : Previous(offset + 1);

    /// <summary>A value other than zero that changes when the text does.</summary>
    public readonly long Stamp()
    {
        if (_buffer is not null)
        {
            return _buffer.Stamp | long.MinValue;
        }

        uint sum = 0;
        foreach (ulong word in MemoryMarshal.Cast<byte, ulong>(_bytes[..Length]))
        {
            sum = BitOperations.Crc32C(sum, word);
        }

        foreach (byte rest in _bytes[(Length & ~7)..Length])
        {
            sum = BitOperations.Crc32C(sum, rest);
        }

        return ((Length + 1L) << 32) | sum;
    }

    /// <summary>Makes room for the text to have this length, if there can be.</summary>
    public bool TryReserve(long length)
    {
        if (length > NkLimits.EditedTextBytes)
        {
            return false;
        }

        if (_mirrorOwner is not null && length > _bytes.Length)
        {
            Span<byte> grown = _mirrorOwner.FrameBytes((int)(length + (length / 8) + 64));
            if (grown.Length >= length)
            {
                _bytes[..Length].CopyTo(grown);
                _bytes = grown;
            }
        }

        return _buffer is not null || length <= _bytes.Length;
    }

    /// <summary>Replaces a range, after <see cref="TryReserve"/> has made room.</summary>
    public void Replace(int start, int end, scoped ReadOnlySpan<byte> utf8)
    {
        int length = Length - (end - start) + utf8.Length;
        if (_buffer is null)
        {
            _bytes[end..Length].CopyTo(_bytes[(start + utf8.Length)..]);
            utf8.CopyTo(_bytes[start..]);
            _bytes[Math.Min(length, Length)..Length].Clear();
        }
        else
        {
            _buffer.Replace(start, end - start, utf8);
        }

        Length = length;
    }

    /// <summary>The length of a range in the units that the caller counts in.</summary>
    public readonly int CountUnits(int start, int end) => IsMirror ? StringMirror.CharCount(_bytes[start..end]) : end - start;

    /// <summary>The start of the grapheme at an offset in the caller's units.</summary>
    public readonly int FromUnits(int units) => Snap(IsMirror ? StringMirror.ByteOffset(_bytes[..Length], units) : units);
}
