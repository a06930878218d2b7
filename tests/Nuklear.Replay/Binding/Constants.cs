using System.Globalization;

namespace Nuklear.Replay;

/// <summary>Nuklear's constants, without <c>NK_</c>, and their C values.</summary>
public static class Constants
{
    private static readonly Dictionary<string, int> Values = Build();

    /// <summary>The value of a constant, a whole number, or several joined by <c>|</c>.</summary>
    public static int ValueOf(string names) => names.Split('|').Aggregate(0, (all, name) => all | ValueOfOne(name));

    /// <summary>Whether all bits of the named constant are among the flags.</summary>
    public static bool Has(int flags, string name) => (flags & ValueOf(name)) == ValueOf(name);

    /// <summary>Our flags for Nuklear's window flags, matched by name.</summary>
    public static WindowFlags WindowFlagsOf(int flags) => Values.Keys
        .Where(name => name.StartsWith("WINDOW_", StringComparison.Ordinal) && Has(flags, name))
        .Aggregate(default(WindowFlags), (all, name) => all | (WindowFlags)MemberOf(typeof(WindowFlags), name));

    /// <summary>Our alignment for Nuklear's, which means the top when it has no vertical flag.</summary>
    public static Alignment AlignmentOf(int flags) =>
        ((Alignment)flags & (Alignment.Top | Alignment.Middle | Alignment.Bottom)) == 0
            ? (Alignment)flags | Alignment.Top
            : (Alignment)flags;

    /// <summary>The member of one of our enums that is named like the constant, or like its last words.</summary>
    internal static object MemberOf(Type type, string constant)
    {
        string[] words = constant.Split('_');
        for (int skip = 0; skip < words.Length; skip++)
        {
            if (Enum.TryParse(type, string.Concat(words[skip..]), ignoreCase: true, out object? member))
            {
                return member;
            }
        }

        throw new FormatException($"{type.Name} has no member for `{constant}`.");
    }

    internal static string WithoutUnderscores(string name) => name.Replace("_", "", StringComparison.Ordinal);

    private static int ValueOfOne(string name) =>
        Values.TryGetValue(name, out int value) || int.TryParse(name, CultureInfo.InvariantCulture, out value)
            ? value
            : throw new FormatException($"There is no constant `{name}`.");

    private static Dictionary<string, int> Build()
    {
        Dictionary<string, int> values = [];
        Counted("", "DYNAMIC STATIC");
        Counted("", "MINIMIZED MAXIMIZED");
        Counted("", "HIDDEN SHOWN");
        Counted("", "FIXED MODIFIABLE");
        Counted("", "VERTICAL HORIZONTAL");
        Counted("", "UP RIGHT DOWN LEFT");
        Counted("", "RGB RGBA");
        Counted("BUTTON_", "DEFAULT REPEATER");
        Counted("CHART_", "LINES COLUMN");
        Counted("HEADER_", "LEFT RIGHT");
        Counted("POPUP_", "STATIC DYNAMIC");
        Counted("TREE_", "NODE TAB");
        Counted("WIDGET_", "INVALID VALID ROM DISABLED");
        Flags("CHART_", "HOVERING CLICKED");
        Flags("WINDOW_", "BORDER MOVABLE SCALABLE CLOSABLE MINIMIZABLE NO_SCROLLBAR TITLE SCROLL_AUTO_HIDE BACKGROUND SCALE_LEFT NO_INPUT");
        Flags("EDIT_", "ACTIVE INACTIVE ACTIVATED DEACTIVATED COMMITTED");
        Flags("EDIT_", "READ_ONLY AUTO_SELECT SIG_ENTER ALLOW_TAB NO_CURSOR SELECTABLE CLIPBOARD CTRL_ENTER_NEWLINE NO_HORIZONTAL_SCROLL "
            + "ALWAYS_INSERT_MODE MULTILINE GOTO_END_ON_ACTIVATE");
        values["WINDOW_NOT_INTERACTIVE"] = (1 << 12) | values["WINDOW_NO_INPUT"];
        values["WINDOW_HIDDEN"] = 1 << 13;
        values["WINDOW_MINIMIZED"] = 1 << 15;
        values["EDIT_DEFAULT"] = 0;
        Joined("EDIT_", "SIMPLE", "ALWAYS_INSERT_MODE");
        Joined("EDIT_", "FIELD", "SIMPLE SELECTABLE CLIPBOARD");
        Joined("EDIT_", "EDITOR", "SELECTABLE MULTILINE ALLOW_TAB CLIPBOARD");
        Joined("EDIT_", "BOX", "EDITOR ALWAYS_INSERT_MODE");
        foreach (string prefix in (string[])["TEXT_", "WIDGET_"])
        {
            Flags(prefix + "ALIGN_", "LEFT CENTERED RIGHT TOP MIDDLE BOTTOM");
            Joined(prefix, "LEFT", "ALIGN_MIDDLE ALIGN_LEFT");
            Joined(prefix, "CENTERED", "ALIGN_MIDDLE ALIGN_CENTERED");
            Joined(prefix, "RIGHT", "ALIGN_MIDDLE ALIGN_RIGHT");
        }

        return values;

        void Counted(string prefix, string names) => Add(prefix, names, index => index);

        void Flags(string prefix, string names) => Add(prefix, names, index => 1 << index);

        void Joined(string prefix, string name, string parts) =>
            values[prefix + name] = parts.Split(' ').Aggregate(0, (all, part) => all | values[prefix + part]);

        void Add(string prefix, string names, Func<int, int> valueAt)
        {
            foreach ((int index, string name) in names.Split(' ').Index())
            {
                values[prefix + name] = valueAt(index);
            }
        }
    }
}
