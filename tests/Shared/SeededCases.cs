using CsCheck;

namespace Nuklear;

internal static class SeededCases
{
    /// <summary>Checks the same cases in every run. <c>Sample</c> would seed only the first.</summary>
    public static void Holds<T>(this Gen<T> cases, int count, Action<T> check)
    {
        var source = new PCG(1, 2026);
        for (int i = 0; i < count; i++)
        {
            check(cases.Generate(source, null, out _));
        }
    }
}
