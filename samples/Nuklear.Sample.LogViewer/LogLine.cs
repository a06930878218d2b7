using System.Globalization;
using System.Text.RegularExpressions;

namespace Nuklear.Sample.LogViewer;

public enum Level { Other, Debug, Info, Warning, Error }

/// <summary>A line such as "2026-03-01 12:00:00.250 [WARN] Disk is full". The time and the level may be missing.</summary>
public readonly partial record struct LogLine(int Index, string Text, DateTime? Time, Level Level, int MessageStart)
{
    public ReadOnlySpan<char> Message => Text.AsSpan(MessageStart);

    public static LogLine Parse(int index, string text)
    {
        GroupCollection parts = Prefix().Match(text).Groups;
        ReadOnlySpan<char> stamp = parts["time"].ValueSpan;
        bool hasTime = DateTime.TryParse(stamp, CultureInfo.InvariantCulture, DateTimeStyles.AdjustToUniversal, out DateTime time);
        Level level = parts["level"].ValueSpan switch
        {
            [] => Level.Other,
            ['I' or 'i', ..] => Level.Info,
            ['W' or 'w', ..] => Level.Warning,
            ['E' or 'e' or 'F' or 'f', ..] => Level.Error,
            _ => Level.Debug,
        };
        return new LogLine(index, text, hasTime ? time : null, level, parts[0].Length);
    }

    [GeneratedRegex(@"^(\[?(?<time>\d{4}-\d\d-\d\d[ T][\d:.,]+(Z|[+-]\d\d:\d\d)?)\]?\s*)?"
        + @"(\[?(?<level>trace|debug|info|warn(ing)?|error|fatal)\b\]?:?\s*)?", RegexOptions.IgnoreCase | RegexOptions.ExplicitCapture)]
    private static partial Regex Prefix();
}
