using System.Numerics;
using Nuklear.FontBaking;

namespace Nuklear.Demo;

/// <summary>The demo's whole UI: a list of pages, and the page that is selected. It needs no window, so tests run it too.</summary>
public sealed class Gallery
{
    private const float SidebarWidth = 180;

    private readonly GalleryPage[] _pages;

    /// <summary>Makes the pages. Those with fonts or images of their own add them to the atlas that holds the context's font.</summary>
    public Gallery(FontAtlas atlas)
    {
        _pages = [new WelcomePage(atlas)];
        Current = _pages[0];
    }

    public IReadOnlyList<GalleryPage> Pages => _pages;

    public GalleryPage Current { get; private set; }

    /// <summary>The theme that the context's style was set to.</summary>
    public NkTheme Theme { get; set; } = NkTheme.Dark;

    /// <summary>Shows the page of this name, in any case, and says whether there is one.</summary>
    public bool Select(string name)
    {
        GalleryPage? found = Array.Find(_pages, page => page.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        Current = found ?? Current;
        return found is not null;
    }

    public void Draw(NkContext ui)
    {
        Vector2 size = ui.Viewport;
        if (ui.Begin("Pages", new NkRect(0, 0, SidebarWidth, size.Y), WindowFlags.Border))
        {
            ui.RowDynamic(28);
            foreach (GalleryPage page in _pages)
            {
                Current = ui.Button(page.Name) ? page : Current;
            }
        }

        ui.End();
        if (ui.Begin(Current.Name, new NkRect(SidebarWidth, 0, Math.Max(size.X - SidebarWidth, 0), size.Y), WindowFlags.Title))
        {
            Current.Draw(ui);
        }

        ui.End();
    }
}
