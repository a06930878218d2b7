using static System.FormattableString;

namespace Nuklear.Replay;

internal sealed class LabelCalls : CallFamily
{
    public void Label(string text, Alignment alignment) => Ui.Label(text, alignment);

    public void LabelColored(string text, Alignment alignment, NkColor color) => Ui.Label(text, color, alignment);

    public void LabelWrap(string text) => Ui.LabelWrap(text);

    public void LabelColoredWrap(string text, NkColor color) => Ui.LabelWrap(text, color);

    public void Labelf(Alignment alignment, string format) => Ui.Label(Printed(format), alignment);

    public void LabelfColored(Alignment alignment, NkColor color, string format) => Ui.Label(Printed(format), color, alignment);

    public void LabelfWrap(string format) => Ui.LabelWrap(Printed(format));

    public void LabelfColoredWrap(NkColor color, string format) => Ui.LabelWrap(Printed(format), color);

    public void ValueBool(string prefix, int value) => Ui.Label($"{prefix}: {(value != 0 ? "true" : "false")}");

    public void ValueInt(string prefix, int value) => Ui.Label(Invariant($"{prefix}: {value}"));

    public void ValueUint(string prefix, uint value) => Ui.Label(Invariant($"{prefix}: {value}"));

    public void ValueFloat(string prefix, float value) => Ui.Label(Invariant($"{prefix}: {value:F3}"));

    public void ValueColorByte(string prefix, NkColor color) => Ui.Label($"{prefix}: ({color.R}, {color.G}, {color.B}, {color.A})");

    public void ValueColorFloat(string prefix, NkColor color) =>
        Ui.Label(Invariant($"{prefix}: ({color.R / 255.0:F2}, {color.G / 255.0:F2}, {color.B / 255.0:F2}, {color.A / 255.0:F2})"));

    public void ValueColorHex(string prefix, NkColor color) => Ui.Label($"{prefix}: {color.R:X2}{color.G:X2}{color.B:X2}{color.A:X2}");

    public void Image(NkImage image) => Ui.Image(image);

    public void ImageColor(NkImage image, NkColor tint) => Ui.Image(image, tint);

    public void RuleHorizontal(NkColor color, bool rounded) => Ui.Rule(color, rounded);

    // A scene cannot pass arguments after a format.
    private static string Printed(string format) => format.Replace("%%", "%", StringComparison.Ordinal);
}
