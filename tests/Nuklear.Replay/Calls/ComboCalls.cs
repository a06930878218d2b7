namespace Nuklear.Replay;

internal sealed class ComboCalls : CallFamily
{
    public int Combo(string[] items, int count, int selected, int itemHeight, Vector2 size)
    {
        Combobox(items, count, ref selected, itemHeight, size);
        return selected;
    }

    public int ComboString(string[] items, int selected, int count, int itemHeight, Vector2 size) =>
        Combo(items, count, selected, itemHeight, size);

    public int ComboSeparator(string items, int separator, int selected, int count, int itemHeight, Vector2 size) =>
        Combo(items.Split((char)separator), count, selected, itemHeight, size);

    public bool Combobox(string[] items, int count, ref int selected, int itemHeight, Vector2 size) =>
        Ui.Combo(ref selected, items.AsSpan(..count), size, new ComboOptions { ItemHeight = itemHeight });

    public bool ComboboxString(string[] items, ref int selected, int count, int itemHeight, Vector2 size) =>
        Combobox(items, count, ref selected, itemHeight, size);

    public bool ComboboxSeparator(string items, int separator, ref int selected, int count, int itemHeight, Vector2 size) =>
        Combobox(items.Split((char)separator), count, ref selected, itemHeight, size);

    public bool ComboBeginLabel(string text, Vector2 size) => Ui.BeginCombo(text, size);

    public bool ComboBeginColor(NkColor color, Vector2 size) => Ui.BeginCombo(color, size);

    public bool ComboBeginSymbol(Symbol symbol, Vector2 size) => Ui.BeginCombo(symbol, size);

    public bool ComboBeginSymbolLabel(string text, Symbol symbol, Vector2 size) =>
        Ui.BeginCombo(text, size, new ComboOptions { Icon = symbol });

    public bool ComboBeginImage(NkImage image, Vector2 size) => Ui.BeginCombo(image, size);

    public bool ComboBeginImageLabel(string text, NkImage image, Vector2 size) =>
        Ui.BeginCombo(text, size, new ComboOptions { Icon = image });

    public bool ComboItemLabel(string text, Alignment alignment) => Family<MenuCalls>().MenuItemLabel(text, alignment);

    public bool ComboItemImageLabel(NkImage image, string text, Alignment alignment) =>
        Family<MenuCalls>().MenuItemImageLabel(image, text, alignment);

    public bool ComboItemSymbolLabel(Symbol symbol, string text, Alignment alignment) =>
        Family<MenuCalls>().MenuItemSymbolLabel(symbol, text, alignment);

    public void ComboClose() => Ui.ClosePopup();

    public void ComboEnd() => Ui.EndCombo();
}
