using Nuklear.FontBaking;

namespace Nuklear.Demo;

internal sealed class TextPage(GalleryKit kit)
    : GalleryPage("Text", "Glyphs are baked when first drawn, at the size that the display needs. Try --scale 1.5.")
{
    private static readonly int[] Sizes = [11, 14, 18, 26, 40];
    private static readonly string[] CjkFiles =
    [
        "/usr/share/fonts/opentype/noto/NotoSansCJK-Regular.ttc",
        "/usr/share/fonts/noto-cjk/NotoSansCJK-Regular.ttc",
        "/usr/share/fonts/google-noto-sans-cjk-fonts/NotoSansCJK-Regular.ttc",
        "/System/Library/Fonts/Hiragino Sans GB.ttc",
        Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.Fonts), "msyh.ttc"),
    ];

    private readonly FixedText _typed = new("Grüße, Привет, Γειά");
    private AtlasFont? _font;
    private string _cjkNote = "No CJK font was found, so these show as boxes. Install Noto Sans CJK to see them.";

    public override void Draw(NkContext ui)
    {
        _font ??= LoadFont();
        ui.Section("The built-in font");
        Sample(ui, _font, "Latin", "Zwölf Boxkämpfer, źdźbło, smörgåsbord, crème brûlée");
        Sample(ui, _font, "Cyrillic", "Съешь же ещё этих мягких французских булок");
        Sample(ui, _font, "Greek", "Ξεσκεπάζω την ψυχοφθόρα βδελυγμία");

        ui.Section("A fallback font, on the same baseline");
        Sample(ui, _font, "Chinese", "你好，世界。字形在第一次绘制时生成。");
        Sample(ui, _font, "Japanese", "こんにちは、世界。ひらがなとカタカナ。");
        Sample(ui, _font, "Korean", "안녕하세요, 세계. Hello, 世界!");
        ui.Note(_cjkNote);
        ui.Field("Type here", 34, labelWidth: 80);
        using (ui.PushFont(_font))
        {
            _typed.Edit(ui);
        }

        ui.Section("Sizes");
        foreach (int size in Sizes)
        {
            ui.RowTemplate(size + 4, Column.Static(80), Column.Dynamic);
            ui.Label($"{size}", ui.Muted());
            using (ui.PushFont(kit.Font(ui, size)))
            {
                ui.Label("AVATAR, Type and 0123456789");
            }
        }

        ui.Note($"This is drawn at a scale of {ui.Scale:0.##}.");
    }

    private static void Sample(NkContext ui, NkFont font, string script, string text)
    {
        ui.RowTemplate(28, Column.Static(80), Column.Dynamic);
        ui.Label(script, ui.Muted());
        using (ui.PushFont(font))
        {
            ui.Label(text);
        }
    }

    private AtlasFont LoadFont()
    {
        AtlasFont font = kit.Atlas.AddDefault(22);
        if (Array.Find(CjkFiles, File.Exists) is { } path)
        {
            try
            {
                font.AddFallback(FontFace.Load(path));
                _cjkNote = $"These glyphs come from {Path.GetFileName(path)}.";
            }
            catch (Exception error) when (error is IOException or UnauthorizedAccessException or InvalidDataException)
            {
                _cjkNote = $"The CJK font cannot be used: {error.Message}";
            }
        }

        return font;
    }
}
