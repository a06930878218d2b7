using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>Changes that last until the end of a <c>using</c> block.</summary>
public static class ScopeExtensions
{
    /// <summary>Makes the ids inside depend on a number, so that the items of a loop keep their state when others come and go.</summary>
    public static IdScope PushId(this NkContext ui, long key) => new(ui.Shell, ui.Shell.Ids.Seeds.ForKeys.Child(key));

    /// <summary>Makes the ids inside depend on a name.</summary>
    public static IdScope PushId(this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText key) =>
        new(ui.Shell, Utf8Text.Hash(ui.Shell.Ids.Seeds.ForKeys, key));

    /// <summary>
    /// Changes any field of the style, or a whole part of it, as in <c>ui.PushStyle(ref ui.Style.Button.Rounding, 0)</c>.
    /// </summary>
    public static StyleScope<T> PushStyle<T>(this NkContext ui, ref T field, T value)
        where T : unmanaged => new(ui.Shell, ref field, value);

    /// <summary>Changes the font.</summary>
    /// <exception cref="ArgumentException">The font's glyphs are in another texture store than the context's.</exception>
    public static NkScope PushFont(this NkContext ui, NkFont font)
    {
        font = ui.Canvas.Admit(font);
        var scope = new NkScope(ui.Shell, ScopeKind.Font);
        ui.Canvas.Font = font;
        return scope;
    }

    /// <summary>Limits drawing and the pointer to the part of the clip rectangle that lies inside these bounds.</summary>
    public static NkScope PushClip(this NkContext ui, NkRect bounds)
    {
        bounds = Require.Rect(bounds);
        var scope = new NkScope(ui.Shell, ScopeKind.Clip);
        ui.Canvas.Clip = bounds.Intersect(ui.Canvas.Clip);
        return scope;
    }

    /// <summary>Fades widgets and keeps input from them, if the condition holds. An inner scope cannot enable them again.</summary>
    public static NkScope Disable(this NkContext ui, bool condition = true)
    {
        var scope = new NkScope(ui.Shell, ScopeKind.Disabled);
        ui.Shell.Painter.Disabled |= condition;
        return scope;
    }

    /// <summary>Has the canvas draw above all windows and popups, unclipped. It needs no open window.</summary>
    public static NkScope Overlay(this NkContext ui)
    {
        ui.Shell.RequireFrame();
        var scope = new NkScope(ui.Shell, ScopeKind.Overlay);
        ui.Shell.Loop.OpenOverlay();
        return scope;
    }
}
