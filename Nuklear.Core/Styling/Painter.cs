using System.Numerics;
using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>Draws the pieces that widgets and window chrome share: backgrounds, aligned text and button frames.</summary>
internal sealed class Painter(Canvas canvas, NkStyle style)
{
    public bool Disabled { get; set; }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Shade ShadeOf(float factor, float disabledFactor) => new(Disabled ? disabledFactor : factor, style.FadeColor);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void DrawItem(NkRect bounds, in StyleItem item, float rounding, float border, NkColor borderColor, Shade shade)
    {
        if (item.Kind == StyleItemKind.Color)
        {
            canvas.FillRect(bounds, shade.Apply(item.Color), rounding);
            canvas.StrokeRect(bounds, shade.Apply(borderColor), border, rounding);
        }
        else
        {
            DrawSkin(bounds, item, shade.Apply(NkColor.White));
        }
    }

    /// <summary>Draws a button's frame and returns the rectangle for its content, whose size may be negative.</summary>
    public NkRect DrawButtonFrame(NkRect bounds, in ButtonStyle button, WidgetLook look)
    {
        Shade shade = ShadeOf(button.ColorFactorBackground, button.DisabledFactor);
        DrawItem(bounds, look.Pick(button.Normal, button.Hover, button.Active), button.Rounding, button.Border, button.BorderColor, shade);
        Vector2 inset = button.Padding + new Vector2(button.Border + button.Rounding);
        return new NkRect(bounds.Position + inset, bounds.Size - (2 * inset));
    }

    public void DrawSymbolButton(NkRect bounds, Symbol symbol, in ButtonStyle button, WidgetLook look)
    {
        NkRect content = DrawButtonFrame(bounds, button, look);
        var square = new Vector2(button.SymbolSize);
        content = button.SymbolSize > 0 ? new NkRect(content.Center - (square / 2), square) : content;
        ref readonly StyleItem background = ref look.Pick(button.Normal, button.Hover, button.Active);
        NkColor color =
            ShadeOf(button.ColorFactorText, button.DisabledFactor).Apply(look.Pick(button.TextNormal, button.TextHover, button.TextActive));
        DrawSymbol(
            content, symbol, color, background.Kind == StyleItemKind.Color ? background.Color : button.TextBackground, button.Border);
    }

    public void DrawSymbol(NkRect bounds, Symbol symbol, NkColor color, NkColor background, float thickness)
    {
        if (style.ProportionalSymbols && symbol != Symbol.Underscore)
        {
            SymbolShapes.DrawInProportion(canvas, bounds, symbol, color, background, thickness);
        }
        else if (symbol is Symbol.Underscore or Symbol.Plus or Symbol.Minus)
        {
            DrawText(bounds, symbol == Symbol.Plus ? "+"u8 : symbol == Symbol.Minus ? "-"u8 : "_"u8, color, Alignment.Center, default);
        }
        else
        {
            SymbolShapes.Draw(canvas, bounds, symbol, color, background, thickness > 0 ? thickness : 1);
        }
    }

    /// <summary>Inlined, so that a line out of view costs no call.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void DrawText(NkRect cell, scoped NkText text, NkColor color, Alignment alignment, Vector2 padding)
    {
        (float y, float height) = PlaceLine(cell.Y, float.MaxNative(cell.Height, 2 * padding.Y), alignment, padding.Y);
        NkRect clip = canvas.Clip;
        if (y < clip.Bottom && clip.Y < y + height && !text.IsEmpty)
        {
            DrawTextIn(cell.X, y, cell.Width, height, text, color, alignment, padding.X);
        }
    }

    // The cell comes as four numbers: a rectangle would be packed through the stack, which stalls the processor.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private void DrawTextIn(
        float x, float y, float width, float height, scoped NkText text, NkColor color, Alignment alignment, float padding)
    {
        NkFont font = canvas.Font;
        ReadOnlySpan<byte> utf8 = text.ToUtf8(stackalloc byte[NkText.StackBytes], canvas.Scratch);
        (float left, float right, float room, bool fits) = (x + padding, x + width, width - (2 * padding), false);
        if ((alignment & Alignment.Left) == 0 && (alignment & (Alignment.Center | Alignment.Right)) != 0)
        {
            // Nuklear counts the padding twice on each side of centred and right-aligned text.
            float textWidth = font.Measure(utf8);
            bool centered = (alignment & Alignment.Center) != 0;
            float padded = textWidth + (!style.Text.AlignsExactly ? 4 * padding : centered ? 0 : padding);
            left = float.MaxNative(left, centered ? left + ((room - padded) / 2) : right - padded);
            fits = !centered || left + textWidth <= right || left > right;
            room = fits ? padded : right - left;
        }

        canvas.AddText(new NkRect(left, y, room, height), utf8, color, font, fits);
    }

    // The height only decides whether the line is culled.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (float Y, float Height) PlaceLine(float top, float room, Alignment alignment, float padding)
    {
        float lineHeight = canvas.Font.Height;
        if ((alignment & Alignment.Top) != 0)
        {
            return (top + padding, float.MinNative(lineHeight, room - (2 * padding)));
        }

        return (alignment & (Alignment.Bottom | Alignment.Middle)) == Alignment.Bottom
            ? (top + room - lineHeight, lineHeight)
            : (top + (room / 2) - (lineHeight / 2), style.Text.DrawsPartialLines ? lineHeight : room / 2);
    }

    private void DrawSkin(NkRect bounds, in StyleItem item, NkColor tint)
    {
        if (item.Kind == StyleItemKind.Image)
        {
            canvas.DrawImage(bounds, item.Image, tint);
        }
        else
        {
            canvas.DrawNineSlice(bounds, item.Slice, tint);
        }
    }
}
