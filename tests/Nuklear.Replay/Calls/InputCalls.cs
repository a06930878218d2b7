namespace Nuklear.Replay;

/// <summary>Nuklear's buttons. Its double click is our left button with a click count of two.</summary>
internal enum SceneButton
{
    Left,
    Middle,
    Right,
    X1,
    X2,
    Double,
}

internal sealed class InputCalls : CallFamily
{
    private NkInput Input => Ui.Input;

    public void InputMotion(int x, int y) => Input.MouseMove(new Vector2(x, y));

    public void InputScroll(Vector2 notches) => Input.MouseWheel(notches);

    public void InputUnicode(int codePoint) => Input.Text(char.ConvertFromUtf32(codePoint));

    public void InputChar(int character) => InputUnicode(character);

    public void InputGlyph(string glyph) => InputUnicode(char.ConvertToUtf32(glyph, 0));

    public void InputKey(NkKey key, bool down) => (down ? Input.KeyDown : (Action<NkKey>)Input.KeyUp)(key);

    public void InputButton(SceneButton button, int x, int y, bool down)
    {
        if (down)
        {
            Input.MouseDown(Ours(button), new Vector2(x, y), button == SceneButton.Double ? 2 : 0);
        }
        else
        {
            Input.MouseUp(Ours(button), new Vector2(x, y));
        }
    }

    public bool InputIsKeyPressed(NkKey key) => Input.IsKeyPressed(key);

    public bool InputIsKeyReleased(NkKey key) => Input.IsKeyReleased(key);

    public bool InputIsKeyDown(NkKey key) => Input.IsKeyDown(key);

    public bool InputIsMouseDown(SceneButton button) => Counts(button) && Input.IsMouseDown(Ours(button));

    public bool InputIsMousePressed(SceneButton button) => Counts(button) && Input.IsMousePressed(Ours(button));

    public bool InputIsMouseReleased(SceneButton button) => Counts(button) && Input.IsMouseReleased(Ours(button));

    public bool InputIsMouseMoved() => Input.MouseDelta != default;

    public bool InputHasMouseClick(SceneButton button) => InputIsMouseReleased(button);

    public bool InputHasMouseClickInRect(SceneButton button, NkRect area) =>
        Counts(button) && area.Contains(Input.ClickPosition(Ours(button)));

    public bool InputHasMouseClickInButtonRect(SceneButton button, NkRect area) => InputHasMouseClickInRect(button, area)
        && (Ui.ButtonTrigger == ButtonTrigger.Press || area.Contains(Input.PressPosition(NkMouseButton.Left)));

    public bool InputHasMouseClickDownInRect(SceneButton button, NkRect area, bool down) =>
        InputHasMouseClickInRect(button, area) && InputIsMouseDown(button) == down;

    public bool InputIsMouseClickDownInRect(SceneButton button, NkRect area, bool down) =>
        InputHasMouseClickInRect(button, area) && (down ? InputIsMousePressed(button) : InputIsMouseReleased(button));

    public bool InputIsMouseClickInRect(SceneButton button, NkRect area) => InputIsMouseClickDownInRect(button, area, down: false);

    public bool InputAnyMouseClickInRect(NkRect area) => Enum.GetValues<SceneButton>().Any(button => InputIsMouseClickInRect(button, area));

    public bool InputMouseClicked(SceneButton button, NkRect area) =>
        InputIsMouseHoveringRect(area) && InputIsMouseClickInRect(button, area);

    public bool InputIsMouseHoveringRect(NkRect area) => area.Contains(Input.MousePosition);

    public bool InputIsMousePrevHoveringRect(NkRect area) => area.Contains(Input.PreviousMousePosition);

    public bool InputIsMouseHoveringStillRect(NkRect area) => InputIsMouseHoveringRect(area) && !InputIsMouseMoved();

    public bool InputIsMouseHoveringDelayRect(NkRect area, ref float timer, float delay)
    {
        timer = InputIsMouseHoveringRect(area) ? timer + Ui.DeltaSeconds : InputIsMousePrevHoveringRect(area) ? 0 : timer;
        return InputIsMouseHoveringRect(area) && timer >= delay;
    }

    public bool InputIsMouseHoveringStillDelayRect(NkRect area, ref float timer, float delay)
    {
        if (InputIsMouseHoveringRect(area) && (timer >= delay || InputIsMouseMoved()))
        {
            timer = timer >= delay ? timer : 0;
            return timer >= delay;
        }

        return InputIsMouseHoveringDelayRect(area, ref timer, delay);
    }

    public bool InputIsMouseHoveringStillDelayClickedRect(NkRect area, ref float timer, float delay, ref bool clicked)
    {
        (clicked, timer) = clicked && InputIsMouseMoved() ? (false, 0) : (clicked, timer);
        return !clicked && InputIsMouseHoveringStillDelayRect(area, ref timer, delay);
    }

    private static NkMouseButton Ours(SceneButton button) => button == SceneButton.Double ? NkMouseButton.Left : (NkMouseButton)button;

    private bool Counts(SceneButton button) => button != SceneButton.Double || Input.ClickCount == 2;
}
