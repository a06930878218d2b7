using System.Diagnostics.CodeAnalysis;

namespace Nuklear;

/// <summary>
/// The names of an enum's values. The runtime's own table is held weakly, so it would be made anew after each collection.
/// </summary>
internal static class EnumNames<T>
    where T : struct, Enum
{
    private static readonly Dictionary<T, string> Names =
        Enum.GetValues<T>().Distinct().ToDictionary(value => value, value => value.ToString());

    public static bool TryGet(T value, [NotNullWhen(true)] out string? name) => Names.TryGetValue(value, out name);
}
