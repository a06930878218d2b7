namespace Nuklear.Replay;

/// <summary>Nuklear keeps a stack for each type, so its pops need not nest like our scopes. The fields are set directly instead.</summary>
internal sealed class StyleCalls : CallFamily
{
    private readonly Dictionary<Type, Stack<Action>> _undo = [];

    public void StyleDefault() => Ui.Style.Reset();

    public void StyleFromTable(NkPalette palette) => Ui.Style.Reset(palette);

    public void StyleSetFont(NkFont font)
    {
        Ui.Font = font;
        StackOf<NkFont>().Clear();
        if (Family<WindowCalls>().IsInWindow)
        {
            Ui.SetMinRowHeight(null);
        }
    }

    public bool StyleSetCursor(NkCursor shape)
    {
        Ui.SetCursor(shape);
        return !Ui.Style.Cursor(shape).Image.IsNone;
    }

    public void StyleShowCursor() => Ui.Style.CursorVisible = true;

    public void StyleHideCursor() => Ui.Style.CursorVisible = false;

    public bool StylePushFont(NkFont font) => Push(Ui.Font, font, value => Ui.Font = value);

    public bool StylePushFloat(StyleField field, float value) => Push(field, value);

    public bool StylePushVec2(StyleField field, Vector2 value) => Push(field, value);

    public bool StylePushStyleItem(StyleField field, StyleItem value) => Push(field, value);

    public bool StylePushFlags(StyleField field, Alignment value) => Push(field, value);

    public bool StylePushColor(StyleField field, NkColor value) => Push(field, value);

    public bool StylePopFont() => Pop<NkFont>();

    public bool StylePopFloat() => Pop<float>();

    public bool StylePopVec2() => Pop<Vector2>();

    public bool StylePopStyleItem() => Pop<StyleItem>();

    public bool StylePopFlags() => Pop<Alignment>();

    public bool StylePopColor() => Pop<NkColor>();

    private Stack<Action> StackOf<T>() => _undo.TryGetValue(typeof(T), out Stack<Action>? stack) ? stack : _undo[typeof(T)] = [];

    private bool Push<T>(StyleField field, T value) => Push(field.As<T>(), value, next => field.As<T>() = next);

    private bool Push<T>(T old, T value, Action<T> set)
    {
        StackOf<T>().Push(() => set(old));
        set(value);
        return true;
    }

    private bool Pop<T>()
    {
        StackOf<T>().TryPop(out Action? undo);
        undo?.Invoke();
        return undo is not null;
    }
}
