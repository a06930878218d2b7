using System.ComponentModel;
using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Unicode;

namespace Nuklear;

/// <summary>
/// Text for a widget: a string, a span of chars, a span of UTF-8, or an interpolated string. An interpolated string is
/// formatted in the current culture into the context's memory, with no garbage, and lasts until the next frame begins.
/// </summary>
/// <remarks>
/// To take it in a widget of your own, declare
/// <c>[InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText text</c> after the context.
/// </remarks>
[InterpolatedStringHandler]
public ref struct NkText
{
    /// <summary>The size of the stack buffer that saves short strings a trip through scratch memory.</summary>
    internal const int StackBytes = 512;

    // The struct is two words, so that every call passes it in registers. Borrowed text has no place, and this is its start.
    // An interpolated string has a place in scratch memory, and this refers to the host's field that holds that memory.
    private readonly ref byte _source;
    private int _place;

    // Negative for UTF-16.
    private int _length;

    /// <summary>Starts an interpolated string. The compiler calls this.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public NkText(int literalLength, int formattedCount, TextHost host)
    {
        ArgumentNullException.ThrowIfNull(host);
        _source = ref Unsafe.As<Scratch, byte>(ref Unsafe.AsRef(in host.Scratch));
        _place = host.Scratch.NextPlace;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private NkText(ref byte start, int length)
    {
        _source = ref start;
        _length = length;
    }

    /// <summary>Whether there is no text.</summary>
    public readonly bool IsEmpty => _length == 0;

    internal readonly bool IsUtf16 => _length < 0;

    internal readonly ReadOnlySpan<char> Chars
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => MemoryMarshal.CreateReadOnlySpan(ref Unsafe.As<byte, char>(ref _source), -_length);
    }

    internal readonly ReadOnlySpan<byte> Bytes
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => _place == 0 ? MemoryMarshal.CreateReadOnlySpan(ref _source, _length) : Scratch.Read(_place, _length);
    }

    private readonly Scratch Scratch => Unsafe.As<byte, Scratch>(ref _source);

    /// <summary>Wraps a string. Null counts as empty.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator NkText(string? text) => text.AsSpan();

    /// <summary>Wraps UTF-16 text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator NkText(ReadOnlySpan<char> text) =>
        new(ref Unsafe.As<char, byte>(ref MemoryMarshal.GetReference(text)), -text.Length);

    /// <summary>Wraps UTF-16 text.</summary>
    public static implicit operator NkText(Span<char> text) => (ReadOnlySpan<char>)text;

    /// <summary>Wraps UTF-8 text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator NkText(ReadOnlySpan<byte> utf8) => new(ref MemoryMarshal.GetReference(utf8), utf8.Length);

    /// <summary>Wraps UTF-8 text.</summary>
    public static implicit operator NkText(Span<byte> utf8) => (ReadOnlySpan<byte>)utf8;

    /// <summary>Copies the text into a new string.</summary>
    public override readonly string ToString() => IsUtf16 ? new string(Chars) : Encoding.UTF8.GetString(Bytes);

    /// <summary>Adds a part of an interpolated string. The compiler calls this.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendLiteral(string value) => AppendFormatted(value.AsSpan());

    /// <inheritdoc cref="AppendLiteral"/>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendFormatted(string? value, int alignment = 0) => AppendFormatted(value.AsSpan(), alignment);

    /// <inheritdoc cref="AppendLiteral"/>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendFormatted(scoped ReadOnlySpan<char> value, int alignment = 0)
    {
        int start = _length;
        Span<byte> room = Reopen(value.Length <= 32 ? value.Length * 3 : Encoding.UTF8.GetByteCount(value));
        Utf8.FromUtf16(value, room[_length..], out _, out int written);
        Commit(written);
        Align(start, alignment);
    }

    /// <inheritdoc cref="AppendLiteral"/>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendFormatted(scoped ReadOnlySpan<byte> value, int alignment = 0)
    {
        int start = _length;
        Span<byte> room = Reopen(value.Length);
        int written = Math.Min(value.Length, room.Length - _length);
        value[..written].CopyTo(room[_length..]);
        Commit(written);
        Align(start, alignment);
    }

    /// <inheritdoc cref="AppendLiteral"/>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [OverloadResolutionPriority(-1)]
    public void AppendFormatted(scoped NkText value, int alignment = 0)
    {
        if (value.IsUtf16)
        {
            AppendFormatted(value.Chars, alignment);
        }
        else
        {
            AppendFormatted(value.Bytes, alignment);
        }
    }

    /// <inheritdoc cref="AppendLiteral"/>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendFormatted(bool value, int alignment = 0) => AppendFormatted(value ? "True"u8 : "False"u8, alignment);

    /// <inheritdoc cref="AppendLiteral"/>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendFormatted(Vector2 value, int alignment = 0, string? format = null)
    {
        int start = _length;
        AppendFormatted("<"u8);
        AppendFormatted(value.X, 0, format);
        AppendFormatted(", "u8);
        AppendFormatted(value.Y, 0, format);
        AppendFormatted(">"u8);
        Align(start, alignment);
    }

    /// <inheritdoc cref="AppendLiteral"/>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendFormatted<T>(T value, int alignment = 0, string? format = null)
        where T : IUtf8SpanFormattable?
    {
        int start = _length;
        for (int extra = 32; ; extra *= 4)
        {
            Span<byte> room = Reopen(extra);
            int written = 0;
            bool fits = (!typeof(T).IsValueType && value is null) || value!.TryFormat(room[_length..], out written, format, null);
            bool exhausted = room.Length - _length < extra;
            Commit(fits ? written : 0);
            if (fits || exhausted || extra > NkLimits.DrawnTextBytes)
            {
                break;
            }
        }

        Align(start, alignment);
    }

    /// <summary>Adds an enum's name. The compiler calls this; the last parameter only tells the overloads apart.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public void AppendFormatted<T>(T value, int alignment = 0, string? format = null, bool isEnum = true)
        where T : struct, Enum
    {
        if (format is null && EnumNames<T>.TryGet(value, out string? known))
        {
            AppendFormatted(known, alignment);
            return;
        }

        Span<char> name = stackalloc char[256];
        AppendFormatted(Enum.TryFormat(value, name, out int written, format) ? name[..written] : value.ToString(format), alignment);
    }

    /// <summary>Adds any other value through its <c>ToString</c>, which allocates. The compiler calls this.</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    [OverloadResolutionPriority(-2)]
    public void AppendFormatted(object? value, int alignment = 0, string? format = null) =>
        AppendFormatted(value is IFormattable formattable ? formattable.ToString(format, null) : value?.ToString(), alignment);

    /// <summary>The text as UTF-8: itself, or a copy in the buffer, or in scratch memory if it might not fit there.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal readonly ReadOnlySpan<byte> ToUtf8(Span<byte> buffer, Scratch scratch)
    {
        if (!IsUtf16)
        {
            return Bytes;
        }

        return Utf8Text.TryEncode(Chars, buffer, out int written) ? buffer[..written] : Encode(Chars, scratch);
    }

    internal readonly ReadOnlySpan<byte> ToUtf8(Scratch scratch) => IsUtf16 ? Encode(Chars, scratch) : Bytes;

    private static ReadOnlySpan<byte> Encode(ReadOnlySpan<char> chars, Scratch scratch)
    {
        Span<byte> room = scratch.Reopen(default, Encoding.UTF8.GetByteCount(chars));
        Utf8.FromUtf16(chars, room, out _, out int written);
        scratch.Commit(written);
        return room[..written];
    }

    private Span<byte> Reopen(int extra)
    {
        if (_place == 0)
        {
            throw new InvalidOperationException("Only an interpolated string can be appended to.");
        }

        Span<byte> room = Scratch.Reopen(Bytes, extra);
        _place = Scratch.NextPlace;
        _length = Math.Min(_length, room.Length);
        return room;
    }

    private void Commit(int added)
    {
        _length += added;
        Scratch.Commit(_length);
    }

    private void Align(int start, int alignment)
    {
        if (alignment == 0 || start > _length)
        {
            return;
        }

        int missing = (int)Math.Min(Math.Abs((long)alignment), NkLimits.DrawnTextBytes) - Encoding.UTF8.GetCharCount(Bytes[start..]);
        Span<byte> room = Reopen(Math.Max(missing, 0));
        missing = Math.Clamp(missing, 0, room.Length - _length);
        int padAt = alignment < 0 ? _length : Math.Min(start, _length);
        room[padAt.._length].CopyTo(room[(padAt + missing)..]);
        room.Slice(padAt, missing).Fill((byte)' ');
        Commit(missing);
    }
}
