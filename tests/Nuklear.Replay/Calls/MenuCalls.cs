namespace Nuklear.Replay;

internal sealed class MenuCalls : CallFamily
{
    public void MenubarBegin() => Ui.BeginMenuBar();

    public void MenubarEnd() => Ui.EndMenuBar();

    public bool MenuBeginLabel(string text, Alignment alignment, Vector2 size) =>
        Ui.BeginMenu(text, size, new MenuOptions { Alignment = alignment });

    public bool MenuBeginImage(string name, NkImage image, Vector2 size) =>
        Ui.BeginMenu(name, size, new MenuOptions { Icon = image, HidesText = true });

    public bool MenuBeginSymbol(string name, Symbol symbol, Vector2 size) =>
        Ui.BeginMenu(name, size, new MenuOptions { Icon = symbol, HidesText = true });

    public bool MenuBeginImageLabel(string text, Alignment alignment, NkImage image, Vector2 size) =>
        Ui.BeginMenu(text, size, new MenuOptions { Icon = image, Alignment = alignment });

    public bool MenuBeginSymbolLabel(string text, Alignment alignment, Symbol symbol, Vector2 size) =>
        Ui.BeginMenu(text, size, new MenuOptions { Icon = symbol, Alignment = alignment });

    public bool MenuItemLabel(string text, Alignment alignment) => Ui.MenuItem(text, new MenuItemOptions { Alignment = alignment });

    public bool MenuItemImageLabel(NkImage image, string text, Alignment alignment) =>
        Ui.MenuItem(text, new MenuItemOptions { Icon = image, Alignment = alignment });

    public bool MenuItemSymbolLabel(Symbol symbol, string text, Alignment alignment) =>
        Ui.MenuItem(text, new MenuItemOptions { Icon = symbol, Alignment = alignment });

    public void MenuClose() => Ui.ClosePopup();

    public void MenuEnd() => Ui.EndMenu();

    // No flag changes how Nuklear's context menus look.
    public bool ContextualBegin(WindowFlags flags, Vector2 size, NkRect area) =>
        Ui.BeginContextMenu(size, new ContextMenuOptions { Area = area });

    public bool ContextualItemLabel(string text, Alignment alignment) => MenuItemLabel(text, alignment);

    public bool ContextualItemImageLabel(NkImage image, string text, Alignment alignment) => MenuItemImageLabel(image, text, alignment);

    public bool ContextualItemSymbolLabel(Symbol symbol, string text, Alignment alignment) => MenuItemSymbolLabel(symbol, text, alignment);

    public void ContextualClose() => Ui.ClosePopup();

    public void ContextualEnd() => Ui.EndContextMenu();
}
