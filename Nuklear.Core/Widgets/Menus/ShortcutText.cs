namespace Nuklear;

/// <summary>Writes a shortcut as menus show it, such as Ctrl+Shift+S.</summary>
internal static class ShortcutText
{
    public static ReadOnlySpan<byte> Of(NkContext ui, NkShortcut shortcut)
    {
        if (shortcut.Key == NkKey.None)
        {
            return default;
        }

        string? ctrl = (shortcut.Modifiers & NkModifiers.Ctrl) == 0 ? null : OperatingSystem.IsMacOS() ? "Cmd+" : "Ctrl+";
        string? alt = (shortcut.Modifiers & NkModifiers.Alt) == 0 ? null : "Alt+";
        string? shift = (shortcut.Modifiers & NkModifiers.Shift) == 0 ? null : "Shift+";
        ReadOnlySpan<char> sign = SignOf(shortcut.Key);
        return sign.IsEmpty ? ui.ToUtf8($"{ctrl}{alt}{shift}{shortcut.Key}") : ui.ToUtf8($"{ctrl}{alt}{shift}{sign}");
    }

    private static ReadOnlySpan<char> SignOf(NkKey key) => key switch
    {
        >= NkKey.Plus and <= NkKey.Slash => "+-,./".AsSpan(key - NkKey.Plus, 1),
        >= NkKey.D0 and <= NkKey.D9 => "0123456789".AsSpan(key - NkKey.D0, 1),
        _ => default,
    };
}
