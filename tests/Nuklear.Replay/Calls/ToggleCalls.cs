namespace Nuklear.Replay;

internal sealed class ToggleCalls : CallFamily
{
    // Nuklear's plain toggles ignore the style's text alignment.
    private static readonly ToggleOptions Plain = new() { TextAlignment = Alignment.Left };

    public bool CheckboxLabel(string text, ref bool value) => Ui.Checkbox(text, ref value, Plain);

    public bool CheckboxLabelAlign(string text, ref bool value, int box, Alignment alignment) =>
        Ui.Checkbox(text, ref value, Aligned(box, alignment));

    public bool CheckboxFlagsLabel(string text, ref uint flags, uint mask) => Ui.CheckboxFlags(text, ref flags, mask, Plain);

    public bool CheckLabel(string text, bool value) => After(CheckboxLabel(text, ref value), value);

    public bool CheckLabelAlign(string text, bool value, int box, Alignment alignment) =>
        After(CheckboxLabelAlign(text, ref value, box, alignment), value);

    public uint CheckFlagsLabel(string text, uint flags, uint mask) => After(CheckboxFlagsLabel(text, ref flags, mask), flags);

    public bool RadioLabel(string text, ref bool value) => Ui.Radio(text, ref value, Plain);

    public bool RadioLabelAlign(string text, ref bool value, int box, Alignment alignment) =>
        Ui.Radio(text, ref value, Aligned(box, alignment));

    public bool OptionLabel(string text, bool value) => After(RadioLabel(text, ref value), value);

    public bool OptionLabelAlign(string text, bool value, int box, Alignment alignment) =>
        After(RadioLabelAlign(text, ref value, box, alignment), value);

    public bool SelectableLabel(string text, Alignment alignment, ref bool value) =>
        Ui.Selectable(text, ref value, new SelectableOptions { Alignment = alignment });

    public bool SelectableImageLabel(NkImage image, string text, Alignment alignment, ref bool value) =>
        Ui.Selectable(text, ref value, new SelectableOptions { Alignment = alignment, Icon = image });

    public bool SelectableSymbolLabel(Symbol symbol, string text, Alignment alignment, ref bool value) =>
        Ui.Selectable(text, ref value, new SelectableOptions { Alignment = alignment, Icon = symbol });

    public bool SelectLabel(string text, Alignment alignment, bool value) => After(SelectableLabel(text, alignment, ref value), value);

    public bool SelectImageLabel(NkImage image, string text, Alignment alignment, bool value) =>
        After(SelectableImageLabel(image, text, alignment, ref value), value);

    public bool SelectSymbolLabel(Symbol symbol, string text, Alignment alignment, bool value) =>
        After(SelectableSymbolLabel(symbol, text, alignment, ref value), value);

    /// <summary>The value that a widget has left, for the functions that return it.</summary>
    internal static T After<T>(bool _, T value) => value;

    private static ToggleOptions Aligned(int box, Alignment text) => new() { BoxAlignment = (Alignment)box, TextAlignment = text };
}
