namespace Nuklear;

/// <summary>Shapes that tabs and tables share.</summary>
internal static class ToolShapes
{
    /// <summary>Draws a background whose lower corners stay square. It is one clipped shape, as the colour may be translucent.</summary>
    public static void DrawRoundTop(NkContext ui, NkRect bounds, in StyleItem item, Shade shade, float rounding)
    {
        if (!(rounding > 0) || item.Kind != StyleItemKind.Color || item.Color.A == 0)
        {
            ui.DrawItem(bounds, item, shade);
            return;
        }

        using NkScope clip = ui.PushClip(bounds);
        ui.DrawItem(bounds with { Height = bounds.Height + rounding }, item, shade, rounding);
    }
}
