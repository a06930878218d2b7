using System.Numerics;
using Nuklear.FontBaking;

namespace Nuklear.Demo;

/// <summary>The demo's whole UI: a list of pages, and the page that is selected. It needs no window, so tests run it too.</summary>
public sealed class Gallery : IDisposable
{
    private const float SidebarWidth = 196;
    private const float NarrowWidth = 700;
    private const float TopBarHeight = 46;

    private readonly GalleryKit _kit;
    private readonly (string Title, GalleryPage[] Pages)[] _chapters;
    private readonly GalleryPage[] _pages;
    private readonly Inspector _inspector;
    private int _current;
    private int _shown;

    /// <summary>Makes the pages. Those with fonts or images of their own add them to the atlas that holds the context's font.</summary>
    public Gallery(FontAtlas atlas, GalleryOptions options = default)
    {
        _kit = new GalleryKit(atlas, options);
        _inspector = new Inspector(_kit);
        _chapters =
        [
            ("WIDGETS", [new OverviewPage(_kit), new ButtonsPage(_kit), new ValuesPage(), new PropertiesPage(), new EditingPage(),
                new TextPage(_kit), new ChartsPage()]),
            ("STRUCTURE", [new LayoutPage(), new GroupsPage(), new TreesPage(_kit), new MenusPage(_kit), new DialogsPage(),
                new WindowsPage()]),
            ("TOOLS", [new TabsPage(), new TablePage(), new LogPage(), new DragDropPage(), new NavigationPage(), new RedrawPage(_kit)]),
            ("EXAMPLES", [new CalculatorPage(_kit), new NodesPage(), new CanvasPage(_kit), new FilesPage(_kit), new SkinPage(_kit),
                new StylePage(_kit), new CustomWidgetPage()]),
        ];
        _pages = [.. _chapters.SelectMany(chapter => chapter.Pages)];
    }

    public IReadOnlyList<GalleryPage> Pages => _pages;

    public GalleryPage Current => _pages[_current];

    /// <summary>The theme that the context's style was set to.</summary>
    public NkTheme Theme { get => _kit.Theme; set => _kit.Theme = value; }

    /// <summary>Shows the page of this name, in any case, and says whether there is one.</summary>
    public bool Select(string name)
    {
        int found = Array.FindIndex(_pages, page => page.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        _current = found < 0 ? _current : found;
        return found >= 0;
    }

    public void Draw(NkContext ui)
    {
        _kit.BeginFrame(ui);
        _inspector.BeginFrame();
        Vector2 size = ui.Viewport;
        bool isNarrow = size.X < NarrowWidth;
        NkRect menu = isNarrow ? new NkRect(0, 0, size.X, TopBarHeight) : new NkRect(0, 0, SidebarWidth, size.Y);
        NkRect area = isNarrow
            ? new NkRect(0, TopBarHeight, size.X, Math.Max(size.Y - TopBarHeight, 0))
            : new NkRect(SidebarWidth, 0, size.X - SidebarWidth, size.Y);

        using (ui.PushStyle(ref ui.Style.Window.Rounding, 0))
        {
            Menu(ui, menu, isNarrow);
        }

        Page(ui, area, isNarrow);
        Current.DrawWindows(ui, area);
        _inspector.Draw(ui, area);
    }

    /// <summary>Lets the inspector read a frame that has just ended.</summary>
    public void Inspect(NkFrame frame) => _inspector.Inspect(frame);

    public void Dispose() => _inspector.Dispose();

    private void Menu(NkContext ui, NkRect bounds, bool isNarrow)
    {
        // The version holds all that the menu shows, so its code runs only when that changes or input concerns it.
        long version = (_current * 8) + ((int)Theme * 2) + (_inspector.IsOpen ? 1 : 0);

        // The classic theme's selectables are opaque, and made for its own background.
        ref StyleItem paper = ref ui.Style.Window.FixedBackground;
        using var background = ui.PushStyle(ref paper, Theme == NkTheme.Classic ? paper : ui.Sunken());
        if (ui.Begin("Pages", bounds, WindowFlags.Background | WindowFlags.NoScrollbar, _kit.Retained(version)))
        {
            if (isNarrow)
            {
                ui.RowTemplate(28, Column.Dynamic, Column.Static(84), Column.Static(84));
                ui.NameNextWidget("Page");
                ui.Combo(ref _current, _pages.Length, _pages, static (pages, i) => pages[i].Name);
            }
            else
            {
                Sidebar(ui);
                ui.RowDynamic(26, columns: 2);
            }

            _kit.ThemeCombo(ui);
            ui.Checkbox("Inspector", ref _inspector.IsOpen);
        }

        ui.End();
    }

    private void Sidebar(NkContext ui)
    {
        ui.RowTemplate(30, Column.Static(30), Column.Dynamic);
        ui.Image(_kit.Pictures.Logo);
        using (ui.PushFont(_kit.Font(ui, 22)))
        {
            ui.Label("Nuklear .NET");
        }

        ui.RowFill(reserve: 26);
        using var spacing = ui.PushStyle(ref ui.Style.Window.Spacing, Vector2.Zero);
        using var padding = ui.PushStyle(ref ui.Style.Window.GroupPadding, Vector2.Zero);
        if (!ui.BeginGroup("Chapters"))
        {
            return;
        }

        int index = 0;
        foreach ((string title, GalleryPage[] pages) in _chapters)
        {
            ui.RowDynamic(24);
            using (ui.PushFont(_kit.Font(ui, 12)))
            using (ui.PushStyle(ref ui.Style.Text.Padding, new Vector2(6, 2)))
            {
                ui.Label(title, ui.Accent(), Alignment.Left | Alignment.Bottom);
            }

            ui.RowDynamic(20);
            foreach (GalleryPage page in pages)
            {
                ui.Selectable(page.Name, ref _current, index++, new SelectableOptions { Alignment = Alignment.Left });
            }
        }

        ui.EndGroup();
    }

    private void Page(NkContext ui, NkRect area, bool isNarrow)
    {
        using var padding = ui.PushStyle(ref ui.Style.Window.Padding, isNarrow ? new Vector2(8) : new Vector2(18, 12));
        bool isOpen;
        using (ui.PushStyle(ref ui.Style.Window.Rounding, 0))
        {
            isOpen = ui.Begin("Page", area, WindowFlags.Background);
        }

        if (isOpen)
        {
            if (_shown != _current)
            {
                _shown = _current;
                ui.SetScroll(default);
            }

            ui.RowDynamic(30);
            using (ui.PushFont(_kit.Font(ui, 26)))
            {
                ui.Label(Current.Name);
            }

            ui.Note(Current.Summary);
            using (ui.PushId(Current.Name))
            {
                Current.Draw(ui);
            }
        }

        ui.End();
    }
}

/// <summary>What a gallery is told from outside.</summary>
public readonly record struct GalleryOptions
{
    /// <summary>Where the file browser starts; by default in the current folder.</summary>
    public string? StartFolder { get; init; }

    /// <summary>Whether the file browser cannot go above its start.</summary>
    public bool StaysInStartFolder { get; init; }

    /// <summary>Whether every window runs its code in every frame.</summary>
    public bool NoRetention { get; init; }

    /// <summary>Whether times, bytes and counts of runs stay at zero, so that equal input gives equal pictures.</summary>
    public bool NoMeasurements { get; init; }
}
