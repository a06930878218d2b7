using System.Buffers;
using System.Buffers.Binary;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using System.Text;
using System.Text.Unicode;

namespace Nuklear;

/// <summary>Encoding and hashing of text.</summary>
internal static class Utf8Text
{
    /// <summary>Encodes as much as fits and says whether that was all. Lone surrogates become U+FFFD.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryEncode(ReadOnlySpan<char> text, Span<byte> buffer, out int written) =>
        Ascii.FromUtf16(text, buffer, out written) == OperationStatus.Done
        || Utf8.FromUtf16(text, buffer, out _, out written) == OperationStatus.Done;

    /// <summary>The longest start of the text that has at most this many bytes and splits no code point.</summary>
    public static ReadOnlySpan<byte> Cut(ReadOnlySpan<byte> utf8, int bytes) =>
        utf8.Length <= bytes ? utf8 : utf8[..CodePointStart(utf8, bytes)];

    /// <summary>The start of the code point that the byte at this offset belongs to.</summary>
    public static int CodePointStart(ReadOnlySpan<byte> utf8, int offset)
    {
        int start = offset;
        while (start > 0 && offset - start < 3 && (utf8[start] & 0xC0) == 0x80)
        {
            start--;
        }

        Rune.DecodeFromUtf8(utf8[start..], out _, out int length);
        return start + length > offset ? start : offset;
    }

    /// <summary>Hashes a key's UTF-8 bytes under a parent id, whichever encoding the key came in.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static NkId Hash(NkId parent, scoped NkText key) => key.IsUtf16 ? HashChars(parent, key.Chars) : HashBytes(parent, key.Bytes);

    private static NkId HashBytes(NkId parent, ReadOnlySpan<byte> utf8)
    {
        var hasher = new Hasher(parent);
        hasher.Add(utf8);
        return hasher.Finish();
    }

    /// <summary>Gives for ASCII what <see cref="Hasher"/> does, eight characters at a time.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static NkId HashChars(NkId parent, ReadOnlySpan<char> chars)
    {
        ReadOnlySpan<ushort> units = MemoryMarshal.Cast<char, ushort>(chars);
        (ulong state, ulong word, int seen) = (parent.Value, 0, 0);
        Vector128<ushort> all = default;
        if (units.Length >= 8 && BitConverter.IsLittleEndian)
        {
            ref ushort first = ref MemoryMarshal.GetReference(units);
            nuint last = (uint)units.Length - 8;
            for (nuint i = 0; i <= last; i += 8)
            {
                state = NkId.Mix(state, Pack(Vector128.LoadUnsafe(ref first, i), ref all));
            }

            word = Pack(Vector128.LoadUnsafe(ref first, last), ref all);
        }
        else
        {
            foreach (ushort unit in units)
            {
                (word, seen) = ((word << 8) | unit, seen | unit);
            }

            seen |= units.Length >= 8 ? 0x80 : 0;
        }

        bool isAscii = seen < 0x80 && (all & Vector128.Create((ushort)0xFF80)) == default;
        return isAscii ? NkId.Finish(NkId.Mix(state + (uint)units.Length, word)) : HashEncoded(parent, chars);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Pack(Vector128<ushort> eight, ref Vector128<ushort> all)
    {
        all |= eight;
        return BinaryPrimitives.ReverseEndianness(Vector128.Narrow(eight, eight).AsUInt64().ToScalar());
    }

    private static NkId HashEncoded(NkId parent, ReadOnlySpan<char> rest)
    {
        var hasher = new Hasher(parent);
        Span<byte> buffer = stackalloc byte[128];
        while (!rest.IsEmpty)
        {
            Utf8.FromUtf16(rest, buffer, out int read, out int written);
            hasher.Add(buffer[..written]);
            rest = rest[read..];
        }

        return hasher.Finish();
    }

    private struct Hasher(NkId parent)
    {
        private ulong _state = parent.Value;
        private ulong _word;
        private uint _length;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(byte value)
        {
            _word = (_word << 8) | value;
            if ((++_length & 7) == 0)
            {
                _state = NkId.Mix(_state, _word);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(ReadOnlySpan<byte> bytes)
        {
            foreach (byte value in bytes)
            {
                Add(value);
            }
        }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly NkId Finish() => NkId.Finish(NkId.Mix(_state + _length, _word));
    }
}
