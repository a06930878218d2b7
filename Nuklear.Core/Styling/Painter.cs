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
        NkColor color = ShadeOf(button.ColorFactorText, button.DisabledFactor).Apply(look.Pick(button.TextNormal, button.TextHover, button.TextActive));
        DrawSymbol(content, symbol, color, background.Kind == StyleItemKind.Color ? background.Color : button.TextBackground, button.Border);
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

    public void DrawText(NkRect cell, scoped NkText text, NkColor color, Alignment alignment, Vector2 padding)
    {
        NkFont font = canvas.Font;
        (float y, float height) = PlaceLine(cell with { Height = float.MaxNative(cell.Height, 2 * padding.Y) }, font.Height, alignment, padding.Y);
        NkRect clip = canvas.Clip;
        if (text.IsEmpty || !(y < clip.Bottom && clip.Y < y + height))
        {
            return;
        }

        ReadOnlySpan<byte> utf8 = text.ToUtf8(stackalloc byte[NkText.StackBytes], canvas.Scratch);
        float left = cell.X + padding.X;
        if ((alignment & Alignment.Left) != 0 || (alignment & (Alignment.Center | Alignment.Right)) == 0)
        {
            canvas.AddText(new NkRect(left, y, cell.Width - (2 * padding.X), height), utf8, color, font, knownToFit: false);
            return;
        }

        // Nuklear counts the padding twice on each side of centred and right-aligned text.
        float textWidth = font.Measure(utf8);
        bool centered = (alignment & Alignment.Center) != 0;
        float padded = textWidth + (!style.Text.AlignsExactly ? 4 * padding.X : centered ? 0 : padding.X);
        float x = float.MaxNative(left, centered ? left + ((cell.Width - (2 * padding.X) - padded) / 2) : cell.Right - padded);
        bool fits = !centered || x + textWidth <= cell.Right || x > cell.Right;
        canvas.AddText(new NkRect(x, y, fits ? padded : cell.Right - x, height), utf8, color, font, fits);
    }

    // The height only decides whether the line is culled.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private (float Y, float Height) PlaceLine(NkRect cell, float lineHeight, Alignment alignment, float padding)
    {
        if ((alignment & Alignment.Top) != 0)
        {
            return (cell.Y + padding, float.MinNative(lineHeight, cell.Height - (2 * padding)));
        }

        return (alignment & (Alignment.Bottom | Alignment.Middle)) == Alignment.Bottom
            ? (cell.Bottom - lineHeight, lineHeight)
            : (cell.Y + (cell.Height / 2) - (lineHeight / 2), style.Text.DrawsPartialLines ? lineHeight : cell.Height / 2);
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
