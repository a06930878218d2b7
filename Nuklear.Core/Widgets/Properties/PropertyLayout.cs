namespace Nuklear;

/// <summary>Where the parts of a property lie.</summary>
internal readonly struct PropertyLayout
{
    public readonly NkRect Decrease;
    public readonly NkRect Increase;
    public readonly NkRect Label;
    public readonly NkRect Number;

    /// <summary>The room between the label and the number.</summary>
    public readonly NkRect Gap;

    public PropertyLayout(NkRect cell, in PropertyStyle style, float lineHeight, float labelWidth, float numberWidth)
    {
        float pad = style.Padding.X;
        float inset = style.Border + style.Padding.Y;
        float buttonTop = cell.Y + style.Border + (cell.Height / 2) - (lineHeight / 2);
        Decrease = new NkRect(cell.X + style.Border + pad, buttonTop, lineHeight, lineHeight);
        Increase = Decrease with { X = cell.Right - (lineHeight + pad) };
        Label = new NkRect(Decrease.Right + pad, cell.Y + inset, labelWidth + (2 * pad), cell.Height - (2 * inset));
        float width = Math.Min(numberWidth + (2 * pad), Increase.X - Label.Right);
        Number = new NkRect(Increase.X - (width + pad), cell.Y + style.Border, width, cell.Height - (2 * style.Border));
        Gap = NkRect.FromEdges(Label.Right, cell.Y, Number.X, cell.Bottom);
    }
}
