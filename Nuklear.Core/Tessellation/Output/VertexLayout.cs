using System.Numerics;
using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>How each of the two numbers of a position or texture coordinate is stored. Integers truncate and saturate.</summary>
public enum CoordinateFormat
{
    /// <summary>A <see cref="float"/>.</summary>
    Real32,

    /// <summary>A <see cref="double"/>.</summary>
    Real64,

    /// <summary>An <see cref="sbyte"/>.</summary>
    Signed8,

    /// <summary>A <see cref="short"/>.</summary>
    Signed16,

    /// <summary>An <see cref="int"/>.</summary>
    Signed32,

    /// <summary>A <see cref="byte"/>.</summary>
    Unsigned8,

    /// <summary>A <see cref="ushort"/>.</summary>
    Unsigned16,

    /// <summary>A <see cref="uint"/>.</summary>
    Unsigned32,
}

/// <summary>How a vertex's colour is stored, in memory order. Integer channels use their whole range.</summary>
public enum VertexColorFormat
{
    /// <summary>Four bytes.</summary>
    R8G8B8A8,

    /// <summary>Four bytes, blue first.</summary>
    B8G8R8A8,

    /// <summary>Three bytes.</summary>
    R8G8B8,

    /// <summary>Three <see cref="ushort"/> values.</summary>
    R16G16B16,

    /// <summary>Four <see cref="ushort"/> values.</summary>
    R16G16B16A16,

    /// <summary>Three <see cref="uint"/> values.</summary>
    R32G32B32,

    /// <summary>Four <see cref="uint"/> values.</summary>
    R32G32B32A32,

    /// <summary>Four <see cref="float"/> values from 0 to 1.</summary>
    R32G32B32A32Real,

    /// <summary>Four <see cref="double"/> values from 0 to 1.</summary>
    R64G64B64A64Real,
}

/// <summary>Describes a vertex of your own. Each method returns a new layout; bytes that no attribute covers are zero.</summary>
public sealed class VertexLayout
{
    private readonly Element[] _elements;

    /// <summary>Starts a layout with no attributes.</summary>
    /// <param name="stride">The size of a vertex, 1 to 2,048 bytes.</param>
    public VertexLayout(int stride) : this(stride, [])
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(stride);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(stride, 2048);
    }

    private VertexLayout(int stride, Element[] elements)
    {
        Stride = stride;
        _elements = elements;
    }

    private enum Source
    {
        Position,
        Uv,
        Color,
    }

    /// <summary>The size of a vertex in bytes.</summary>
    public int Stride { get; }

    /// <summary>Adds the position at a byte offset.</summary>
    /// <exception cref="ArgumentException">The attribute leaves the vertex or overlaps another.</exception>
    public VertexLayout WithPosition(int offset, CoordinateFormat format = CoordinateFormat.Real32) =>
        With(Source.Position, offset, SizeOf(format), (int)format);

    /// <summary>Adds the texture coordinates at a byte offset.</summary>
    /// <exception cref="ArgumentException">The attribute leaves the vertex or overlaps another.</exception>
    public VertexLayout WithUv(int offset, CoordinateFormat format = CoordinateFormat.Real32) =>
        With(Source.Uv, offset, SizeOf(format), (int)format);

    /// <summary>Adds the colour at a byte offset.</summary>
    /// <exception cref="ArgumentException">The attribute leaves the vertex or overlaps another.</exception>
    public VertexLayout WithColor(int offset, VertexColorFormat format = VertexColorFormat.R8G8B8A8) =>
        With(Source.Color, offset, SizeOf(format), (int)format);

    internal unsafe void Encode(ReadOnlySpan<NkVertex> vertices, Span<byte> output)
    {
        output[..(vertices.Length * Stride)].Clear();
        fixed (byte* start = output)
        {
            foreach (Element element in _elements)
            {
                byte* target = start + element.Offset;
                foreach (ref readonly NkVertex vertex in vertices)
                {
                    if (element.Source == Source.Color)
                    {
                        Write(target, vertex.Color, (VertexColorFormat)element.Format);
                    }
                    else
                    {
                        Write(target, element.Source == Source.Uv ? vertex.Uv : vertex.Position, (CoordinateFormat)element.Format);
                    }

                    target += Stride;
                }
            }
        }
    }

    private static int SizeOf(CoordinateFormat format) => format switch
    {
        CoordinateFormat.Signed8 or CoordinateFormat.Unsigned8 => 2,
        CoordinateFormat.Signed16 or CoordinateFormat.Unsigned16 => 4,
        CoordinateFormat.Signed32 or CoordinateFormat.Unsigned32 or CoordinateFormat.Real32 => 8,
        CoordinateFormat.Real64 => 16,
        _ => throw new ArgumentOutOfRangeException(nameof(format), format, "Not a coordinate format."),
    };

    private static int SizeOf(VertexColorFormat format) => format switch
    {
        VertexColorFormat.R8G8B8 => 3,
        VertexColorFormat.R8G8B8A8 or VertexColorFormat.B8G8R8A8 => 4,
        VertexColorFormat.R16G16B16 => 6,
        VertexColorFormat.R16G16B16A16 => 8,
        VertexColorFormat.R32G32B32 => 12,
        VertexColorFormat.R32G32B32A32 or VertexColorFormat.R32G32B32A32Real => 16,
        VertexColorFormat.R64G64B64A64Real => 32,
        _ => throw new ArgumentOutOfRangeException(nameof(format), format, "Not a colour format."),
    };

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe void Write(byte* target, Vector2 value, CoordinateFormat format)
    {
        switch (format)
        {
            case CoordinateFormat.Real32: WritePair<float>(target, value); break;
            case CoordinateFormat.Real64: WritePair<double>(target, value); break;
            case CoordinateFormat.Signed8: WritePair<sbyte>(target, value); break;
            case CoordinateFormat.Signed16: WritePair<short>(target, value); break;
            case CoordinateFormat.Signed32: WritePair<int>(target, value); break;
            case CoordinateFormat.Unsigned8: WritePair<byte>(target, value); break;
            case CoordinateFormat.Unsigned16: WritePair<ushort>(target, value); break;
            default: WritePair<uint>(target, value); break;
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static unsafe void Write(byte* target, NkColor color, VertexColorFormat format)
    {
        switch (format)
        {
            case VertexColorFormat.R8G8B8A8: Unsafe.WriteUnaligned(target, color); break;
            case VertexColorFormat.B8G8R8A8: Unsafe.WriteUnaligned(target, color with { R = color.B, B = color.R }); break;
            case VertexColorFormat.R8G8B8: WriteChannels(target, color, byte.MaxValue, withAlpha: false); break;
            case VertexColorFormat.R16G16B16: WriteChannels(target, color, ushort.MaxValue, withAlpha: false); break;
            case VertexColorFormat.R16G16B16A16: WriteChannels(target, color, ushort.MaxValue, withAlpha: true); break;
            case VertexColorFormat.R32G32B32: WriteChannels(target, color, uint.MaxValue, withAlpha: false); break;
            case VertexColorFormat.R32G32B32A32: WriteChannels(target, color, uint.MaxValue, withAlpha: true); break;
            case VertexColorFormat.R32G32B32A32Real: WriteChannels(target, color, 1f, withAlpha: true); break;
            default: WriteChannels(target, color, 1.0, withAlpha: true); break;
        }
    }

    private static unsafe void WritePair<T>(byte* target, Vector2 value)
        where T : unmanaged, INumber<T>
    {
        Unsafe.WriteUnaligned(target, T.CreateSaturating(value.X));
        Unsafe.WriteUnaligned(target + sizeof(T), T.CreateSaturating(value.Y));
    }

    private static unsafe void WriteChannels<T>(byte* target, NkColor color, T full, bool withAlpha)
        where T : unmanaged, INumber<T>
    {
        for (int i = 0; i < (withAlpha ? 4 : 3); i++)
        {
            Unsafe.WriteUnaligned(target + (i * sizeof(T)), T.CreateSaturating(((byte*)&color)[i] * double.CreateSaturating(full) / 255));
        }
    }

    private VertexLayout With(Source source, int offset, int size, int format)
    {
        if (offset < 0 || offset > Stride - size)
        {
            throw new ArgumentException($"{source} takes {size} bytes at offset {offset}, but a vertex has {Stride}.", nameof(offset));
        }

        foreach (Element other in _elements)
        {
            if (offset < other.Offset + other.Size && other.Offset < offset + size)
            {
                throw new ArgumentException($"{source} at offset {offset} overlaps {other.Source} at {other.Offset}.", nameof(offset));
            }
        }

        return new VertexLayout(Stride, [.. _elements, new Element(source, offset, size, format)]);
    }

    private readonly record struct Element(Source Source, int Offset, int Size, int Format);
}
