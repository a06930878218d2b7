using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>Groups: panels that fill a cell, with rows and scrollbars of their own.</summary>
public static class GroupExtensions
{
    /// <summary>Begins a group in the next cell. Its name, which may be empty, keeps its state and is its title.</summary>
    /// <returns>Whether it is open and in view. Call <see cref="EndGroup"/> only then.</returns>
    public static bool BeginGroup(
        this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText name, WindowFlags flags = default,
        in GroupOptions options = default) =>
        ui.BeginGroup(name, name, flags, options);

    /// <summary>Begins a group whose title can change while its name, and so its state, stays.</summary>
    /// <returns>Whether it is open and in view. Call <see cref="EndGroup"/> only then.</returns>
    public static bool BeginGroup(
        this NkContext ui, [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText name,
        [InterpolatedStringHandlerArgument(nameof(ui))] scoped NkText title, WindowFlags flags = default, in GroupOptions options = default)
    {
        ui.Shell.RequirePanel();
        return GroupHost.Begin(ui.Shell, name, title, flags, options);
    }

    /// <summary>Ends a group.</summary>
    /// <param name="ui">The context.</param>
    /// <param name="kind">The kind in its options, if any.</param>
    /// <returns>Its scroll offset after this frame's input.</returns>
    public static ScrollOffset EndGroup(this NkContext ui, ContainerKind? kind = null) =>
        GroupHost.End(ui.Shell, kind ?? ContainerKind.Group);
}
