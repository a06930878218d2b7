using Nuklear.FontBaking;

namespace Nuklear.Demo;

internal sealed class WelcomePage(FontAtlas atlas) : GalleryPage
{
    private readonly NkFont _heading = atlas.AddDefault(24);
    private int _clicks;

    public override string Name => "Welcome";

    public override void Draw(NkContext ui)
    {
        ui.RowDynamic(40);
        using (ui.PushFont(_heading))
        {
            ui.Label("Nuklear for .NET");
        }

        ui.RowStatic(28, 160, columns: 2);
        _clicks += ui.Button("Click me") ? 1 : 0;
        ui.Label($"Clicked {_clicks} times");
    }
}
