namespace Nuklear;

/// <summary>A kind of begin and end pair. Keep one in a static field for each container widget; errors take their words from it.</summary>
/// <param name="name">What users call it, such as "tree node".</param>
/// <param name="endCall">The method that ends it, such as "EndTree".</param>
public sealed class ContainerKind(string name, string endCall)
{
    internal static ContainerKind Window { get; } = new("window", "End");

    internal static ContainerKind Group { get; } = new("group", "EndGroup");

    internal static ContainerKind Popup { get; } = new("popup", "EndPopup");

    internal static ContainerKind Combo { get; } = new("combo", "EndCombo");

    internal static ContainerKind Menu { get; } = new("menu", "EndMenu");

    internal static ContainerKind ContextMenu { get; } = new("context menu", "EndContextMenu");

    internal static ContainerKind Tooltip { get; } = new("tooltip", "EndTooltip");

    internal string Name { get; } = name ?? throw new ArgumentNullException(nameof(name));

    internal string EndCall { get; } = endCall ?? throw new ArgumentNullException(nameof(endCall));
}
