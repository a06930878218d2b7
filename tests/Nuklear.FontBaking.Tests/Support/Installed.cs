namespace Nuklear.FontBaking.Tests;

/// <summary>Fonts of Debian's packages, and the built-in one.</summary>
internal static class Installed
{
    public const string DejaVuPath = "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf";
    public const string DejaVuMonoPath = "/usr/share/fonts/truetype/dejavu/DejaVuSansMono.ttf";
    public const string CantarellPath = "/usr/share/fonts/opentype/cantarell/Cantarell-Regular.otf";
    public const string CjkPath = "/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc";

    private static readonly Lazy<FontFace> LoadedCjk = new(() => FontFace.Load(CjkPath));

    public static FontFace Cjk => LoadedCjk.Value;

    public static FontFace Inter { get; } = FontFace.LoadDefault();

    /// <summary>Null if the tests should run. In CI they always do, and fail without their fonts.</summary>
    public static string? SkipReason =>
        Environment.GetEnvironmentVariable("CI") == "true" || new[] { DejaVuPath, DejaVuMonoPath, CantarellPath, CjkPath }.All(File.Exists)
            ? null
            : "Needs the Debian packages fonts-dejavu-core, fonts-cantarell and fonts-noto-cjk.";
}

public sealed class InstalledFontsFactAttribute : FactAttribute
{
    public InstalledFontsFactAttribute() => Skip = Installed.SkipReason;
}

public sealed class InstalledFontsTheoryAttribute : TheoryAttribute
{
    public InstalledFontsTheoryAttribute() => Skip = Installed.SkipReason;
}
