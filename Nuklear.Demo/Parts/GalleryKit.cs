using Nuklear.FontBaking;

namespace Nuklear.Demo;

/// <summary>What the pages share: fonts, pictures, the theme and the options.</summary>
internal sealed class GalleryKit(FontAtlas atlas, GalleryOptions options)
{
    private readonly Dictionary<int, NkFont> _fonts = [];
    private NkFont? _baseFont;
    private bool _themeIsDue;
    private NkColor? _accent;

    public FontAtlas Atlas => atlas;

    public GalleryOptions Options => options;

    public Pictures Pictures { get; } = new(atlas.Textures);

    public NkTheme Theme { get; set; } = NkTheme.Dark;

    /// <summary>Whether the user did anything in this frame. Figures that change only then let an idle app sleep.</summary>
    public bool HasInput { get; private set; }

    public void BeginFrame(NkContext ui)
    {
        _baseFont ??= ui.Font;
        NkInput input = ui.Input;
        HasInput = input.MouseDelta != default || input.Wheel != default || input.KeyEvents.MoveNext()
            || input.IsMousePressed(NkMouseButton.Left) || input.IsMouseReleased(NkMouseButton.Left);
        if (_themeIsDue)
        {
            _themeIsDue = false;
            ui.Style.SetTheme(Theme, _accent);
        }
    }

    /// <summary>The app's typeface at another size.</summary>
    public NkFont Font(NkContext ui, int size)
    {
        if (!_fonts.TryGetValue(size, out NkFont? font))
        {
            _fonts[size] = font = (_baseFont ?? ui.Font) is AtlasFont face ? face.WithSize(size) : atlas.AddDefault(size);
        }

        return font;
    }

    public NkWindowOptions Retained(long version) => new() { Version = options.NoRetention ? null : version };

    public void ThemeCombo(NkContext ui)
    {
        NkTheme theme = Theme;
        ui.NameNextWidget("Theme");
        if (ui.Combo(ref theme))
        {
            SetTheme(ui, theme, _accent);
        }
    }

    /// <summary>Changes the theme as the next frame begins, when no pushed style is waiting to be put back over it.</summary>
    public void SetTheme(NkContext ui, NkTheme theme, NkColor? accent)
    {
        (Theme, _accent, _themeIsDue) = (theme, accent, true);
        ui.RequestFrame();
    }
}
