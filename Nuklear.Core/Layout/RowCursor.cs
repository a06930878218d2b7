using System.Numerics;
using System.Runtime.CompilerServices;

namespace Nuklear;

internal enum RowKind : byte
{
    /// <summary>No row is set up, so the next widget gets one of its own.</summary>
    None,
    Even,
    Uniform,
    PushedRatio,
    PushedWidth,
    Ratios,
    Widths,
    Template,
    FreeRatio,
    Free,
}

/// <summary>Hands out the cells of a panel's rows, in screen coordinates before scrolling.</summary>
internal struct RowCursor
{
    /// <summary>The top left corner of the current row.</summary>
    public float X;
    public float Y;

    /// <summary>The width that rows share out.</summary>
    public float Width;

    /// <summary>The row's height with the spacing below it. Before the first row it is the panel's top padding.</summary>
    public float Pitch;

    /// <summary>The pitch before any widget made the row grow, which the row has again when it repeats.</summary>
    public float BasePitch;
    public float MinHeight;

    /// <summary>The right edge of the rightmost cell so far.</summary>
    public float MaxX;

    /// <summary>The same among the cells whose width does not follow the panel's.</summary>
    public float MaxFixedX;
    public RowKind Kind;
    public bool Grows;
    public int Index;
    public int Columns;

    /// <summary>The width or ratio of uniform and pushed cells, or what a row of listed widths adds to the spacing.</summary>
    public float ItemSize;

    /// <summary>The sum of the ratios that were pushed and taken.</summary>
    public float Filled;

    /// <summary>The next cell of a space.</summary>
    public NkRect Item;
    private float _offset;

    public readonly bool IsFull => Index >= Columns;

    /// <summary>Starts a row below the current one. A height of zero is automatic.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Start(RowKind kind, float height, int columns, float spacing)
    {
        Kind = kind;
        Columns = columns;
        Grows = height == 0;
        BasePitch = (height == 0 ? MinHeight : height) + spacing;
        ItemSize = 0;
        Repeat();
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Repeat()
    {
        Y += Pitch;
        Pitch = BasePitch;
        Index = 0;
        _offset = Filled = 0;
    }

    /// <summary>Ends a pushed row or a space.</summary>
    public void Finish()
    {
        Kind = RowKind.None;
        Index = Columns = 0;
    }

    /// <summary>The width that the row's cells share.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public readonly float Room(float spacing) => Width - ((Columns - 1) * spacing);

    /// <summary>Takes the next cell of a row that is not full.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NkRect TakeEven(Vector2 spacing)
    {
        // Lists and trees have one column, and are spared the division and the rounding that the next cell would wait for.
        if (Columns == 1 && spacing.X != 0)
        {
            return Cell(X, float.MaxNative(1, Width), spacing);
        }

        float width = float.MaxNative(1, Room(spacing.X)) / Columns;
        return Stretched(Index * width, Index * spacing.X, width, spacing);
    }

    /// <inheritdoc cref="TakeEven"/>
    public NkRect Take(Vector2 spacing, ReadOnlySpan<float> sizes)
    {
        float offset = _offset;
        switch (Kind)
        {
            case RowKind.Uniform:
                return Fixed(X + (Index * ItemSize) + (Index * spacing.X), ItemSize, spacing);
            case RowKind.PushedWidth or RowKind.Widths:
                float width = Kind == RowKind.Widths ? sizes[Index] : ItemSize;
                _offset += Kind == RowKind.Widths ? width + ItemSize : width;
                return Fixed(X + offset + (Index * spacing.X), width, spacing);
            case RowKind.Ratios or RowKind.Template:
                width = Kind == RowKind.Ratios ? sizes[Index] * Room(spacing.X) : sizes[Index];
                _offset += width;
                return Stretched(offset, Index * spacing.X, width, spacing);
            case RowKind.PushedRatio:
                // As in Nuklear, such a row never wraps unless it has one column.
                width = ItemSize * Room(spacing.X);
                _offset += width + spacing.X;
                Filled += ItemSize;
                Index = 0;
                return Stretched(offset, 0, width, spacing);
            case RowKind.Free:
                MaxX = Math.Max(MaxX, X + Item.Right);
                MaxFixedX = Math.Max(MaxFixedX, X + Item.Right);
                return Item.Offset(new Vector2(X, Y));
            case RowKind.FreeRatio:
                var corner = new Vector2(X + (Width * Item.X), Y + (Pitch * Item.Y));
                return new NkRect(corner, new Vector2((Width * Item.Width) + Excess(corner.X), (Pitch * Item.Height) + Excess(corner.Y)));
            default:
                return TakeEven(spacing);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static float Excess(float value) => value - MathF.Truncate(value + MathF.CopySign(0.5f, value));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private NkRect Stretched(float offset, float gaps, float width, Vector2 spacing)
    {
        if (spacing.X != 0)
        {
            return Cell(X + offset + gaps, width + Excess(offset), spacing);
        }

        // Cells that touch must share their edges, whatever the rounding error of the sums.
        const float Slack = 1f / 128;
        float left = MathF.Floor(X + offset + Slack);
        return Cell(left, MathF.Floor(X + (offset + width) + Slack) - left, spacing);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private NkRect Fixed(float x, float width, Vector2 spacing)
    {
        MaxFixedX = float.MaxNative(MaxFixedX, x + width);
        return Cell(x, width, spacing);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private NkRect Cell(float x, float width, Vector2 spacing)
    {
        Index++;
        MaxX = float.MaxNative(MaxX, x + width);
        return new NkRect(x, Y, width, Pitch - spacing.Y);
    }
}
