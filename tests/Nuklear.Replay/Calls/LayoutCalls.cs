namespace Nuklear.Replay;

internal sealed class LayoutCalls : CallFamily
{
    private (float Height, List<Column> Columns) _template = (0, []);

    public void LayoutSetMinRowHeight(float height) => Ui.SetMinRowHeight(height);

    public void LayoutResetMinRowHeight() => Ui.SetMinRowHeight(null);

    public NkRect LayoutWidgetBounds() => Ui.Panel.RowBounds;

    public float LayoutRatioFromPixel(float width) => Ui.RatioOf(width);

    public void LayoutRowDynamic(float height, int columns) => Ui.RowDynamic(height, columns);

    public void LayoutRowStatic(float height, int width, int columns) => Ui.RowStatic(height, width, columns);

    public void LayoutRowBegin(RowFormat format, float height, int columns) => Ui.BeginRow(format, height, columns);

    public void LayoutRowPush(float size) => Ui.RowPush(size);

    public void LayoutRowEnd() => Ui.EndRow();

    public void LayoutRow(RowFormat format, float height, int columns, float[] sizes) => Ui.Row(format, height, sizes.AsSpan(..columns));

    public void LayoutRowTemplateBegin(float height) => _template = (height, []);

    public void LayoutRowTemplatePushDynamic() => _template.Columns.Add(Column.Dynamic);

    public void LayoutRowTemplatePushVariable(float minWidth) => _template.Columns.Add(Column.Variable(minWidth));

    public void LayoutRowTemplatePushStatic(float width) => _template.Columns.Add(Column.Static(width));

    public void LayoutRowTemplateEnd() => Ui.RowTemplate(_template.Height, [.. _template.Columns]);

    public void LayoutSpaceBegin(RowFormat format, float height, int widgetCount) => Ui.BeginSpace(format, height);

    public void LayoutSpacePush(NkRect bounds) => Ui.SpacePush(bounds);

    public void LayoutSpaceEnd() => Ui.EndSpace();

    public NkRect LayoutSpaceBounds() => Ui.GetSpaceBounds();

    public Vector2 LayoutSpaceToScreen(Vector2 point) => Ui.SpaceToScreen(point);

    public Vector2 LayoutSpaceToLocal(Vector2 point) => Ui.ScreenToSpace(point);

    public NkRect LayoutSpaceRectToScreen(NkRect bounds) => Ui.SpaceToScreen(bounds);

    public NkRect LayoutSpaceRectToLocal(NkRect bounds) => Ui.ScreenToSpace(bounds);

    public void Spacer() => Ui.Spacer();

    public void Spacing(int cells) => Ui.Spacing(cells);
}
