using System.Text.RegularExpressions;

namespace Nuklear.Replay;

/// <summary>What one <c>print</c> reported, in the loop pass with that index.</summary>
internal sealed partial record Result(int Line, int Index, string Function, object Value)
{
    /// <summary>Joins the results of two passes over one frame. The later pass tells the state; an event counts in either.</summary>
    public static List<Result> Merge(List<Result> earlier, List<Result> later) =>
    [
        .. later.Select(result => earlier.Find(old => (old.Line, old.Index) == (result.Line, result.Index))?.Value switch
        {
            true when ReportsEvent().IsMatch(result.Function) => result with { Value = true },
            int old when result.Value is int flags => result with { Value = flags | (old & EventFlags(result.Function)) },
            _ => result,
        }),
    ];

    private static int EventFlags(string function) => function.Split('_')[0] switch
    {
        "edit" => Constants.ValueOf("EDIT_ACTIVATED|EDIT_DEACTIVATED|EDIT_COMMITTED"),
        "chart" => Constants.ValueOf("CHART_CLICKED"),
        _ => 0,
    };

    [GeneratedRegex(
        "^(button|checkbox|radio|selectable|slider|knob|progress|color_pick|property|combobox)|_item_|pressed|released|clicked")]
    private static partial Regex ReportsEvent();
}
