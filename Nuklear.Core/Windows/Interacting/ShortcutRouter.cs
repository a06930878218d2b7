namespace Nuklear;

/// <summary>Offers a shortcut to the active window first, and in the next frame, if nothing took it, to the others.</summary>
internal sealed class ShortcutRouter(Shell shell)
{
    private readonly NativeList<NkShortcut> _leftovers = new(shell.Heap);

    public bool HasLeftover => _leftovers.Count > 0;

    /// <summary>Whether a shortcut could fire here and now. Closed menus run unseen only then.</summary>
    public bool MayFire => Find(null, consume: false);

    private bool ComesFirst => shell.Window.IsNull || shell.Window.Value.Id == shell.Order.Active;

    public bool Take(NkShortcut shortcut) => !shell.Painter.Disabled && Find(shortcut, consume: true);

    public void EndFrame()
    {
        _leftovers.Clear();
        foreach (NkKeyEvent pressed in shell.Input.KeyEvents)
        {
            // What was pressed in a modal dialog must not reach the windows behind it if it closes now.
            if (IsFree(pressed) && !shell.Popups.HasModal)
            {
                _leftovers.TryAdd(new NkShortcut(pressed.Key, pressed.Modifiers));
            }
        }
    }

    private static bool IsFunctionKey(NkKey key) => key is >= NkKey.F1 and <= NkKey.F12;

    // Keys that move around or confirm are shortcuts only for those who ask for them by name.
    private static bool IsCommon(NkShortcut keys) =>
        keys.Key is >= NkKey.Plus or NkKey.Delete or NkKey.Insert || (keys.Modifiers & (NkModifiers.Ctrl | NkModifiers.Alt)) != 0;

    private bool Find(NkShortcut? wanted, bool consume)
    {
        if (!shell.Window.IsNull)
        {
            shell.Window.Value.Retained.UsesShortcuts = true;
        }

        if ((!shell.Pump.HasKeyActivity && !HasLeftover) || shell.Popups.BlocksShortcuts())
        {
            return false;
        }

        for (int i = 0; i < _leftovers.Count && !ComesFirst; i++)
        {
            if (wanted is null ? IsCommon(_leftovers[i]) : wanted == _leftovers[i])
            {
                _leftovers.RemoveRange(i, consume ? 1 : 0);
                return true;
            }
        }

        foreach (NkKeyEvent pressed in shell.Input.KeyEvents)
        {
            var keys = new NkShortcut(pressed.Key, pressed.Modifiers);
            if (ComesFirst && IsFree(pressed) && (wanted is null ? IsCommon(keys) : wanted == keys))
            {
                if (consume)
                {
                    shell.Input.Consume(pressed);
                }

                return true;
            }
        }

        return false;
    }

    /// <summary>Whether the press is of a key that a focused text field has no claim on.</summary>
    private bool IsFree(in NkKeyEvent pressed) =>
        !pressed.IsText && !KeyBindings.IsModifier(pressed.Key) && !KeyBindings.IsAction(pressed.Key)
        && (!shell.Focus.IsText || IsFunctionKey(pressed.Key)
            || (pressed.Action == NkKey.None && pressed.Key >= NkKey.Plus
                && (pressed.Modifiers & ~NkModifiers.Shift) is NkModifiers.Ctrl or NkModifiers.Alt));
}
