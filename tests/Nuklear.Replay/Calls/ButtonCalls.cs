namespace Nuklear.Replay;

internal sealed class ButtonCalls : CallFamily
{
    private readonly Stack<ButtonOptions> _pushed = [];
    private ButtonOptions _options;

    internal bool Repeats => _options.Repeat;

    public void ButtonSetBehavior(bool repeats) => _options = new ButtonOptions { Repeat = repeats };

    public bool ButtonPushBehavior(bool repeats)
    {
        _pushed.Push(_options);
        ButtonSetBehavior(repeats);
        return true;
    }

    public bool ButtonPopBehavior() => _pushed.TryPop(out _options);

    public bool ButtonLabel(string text) => Ui.Button(text, _options);

    public bool ButtonColor(NkColor color) => Ui.Button(color, _options);

    public bool ButtonSymbol(Symbol symbol) => Ui.Button(symbol, _options);

    public bool ButtonImage(NkImage image) => Ui.Button(image, _options);

    public bool ButtonSymbolLabel(Symbol symbol, string text, Alignment alignment) => Ui.Button(text, With(symbol, alignment));

    public bool ButtonImageLabel(NkImage image, string text, Alignment alignment) => Ui.Button(text, With(image, alignment));

    public bool ButtonLabelStyled(ButtonStyle style, string text) => Styled(style, () => ButtonLabel(text));

    public bool ButtonSymbolStyled(ButtonStyle style, Symbol symbol) => Styled(style, () => ButtonSymbol(symbol));

    public bool ButtonImageStyled(ButtonStyle style, NkImage image) => Styled(style, () => ButtonImage(image));

    public bool ButtonSymbolLabelStyled(ButtonStyle style, Symbol symbol, string text, Alignment alignment) =>
        Styled(style, () => ButtonSymbolLabel(symbol, text, alignment));

    public bool ButtonImageLabelStyled(ButtonStyle style, NkImage image, string text, Alignment alignment) =>
        Styled(style, () => ButtonImageLabel(image, text, alignment));

    // Nuklear names the side of the text, and the icon takes the other.
    private ButtonOptions With(NkIcon icon, Alignment alignment) =>
        _options with { Icon = icon, IconAlignment = alignment.HasFlag(Alignment.Left) ? Alignment.Right : Alignment.Left };

    private bool Styled(ButtonStyle style, Func<bool> button)
    {
        using (Ui.PushStyle(ref Ui.Style.Button, style))
        {
            return button();
        }
    }
}
