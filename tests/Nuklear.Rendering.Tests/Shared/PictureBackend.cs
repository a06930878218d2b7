using Nuklear.Backends.Software;
using Nuklear.FontBaking;

namespace Nuklear.Rendering.Tests;

/// <summary>
/// The picture test that every backend must pass. To use it, link this folder's files into a test project that references the
/// software backend and the font baker, derive from this class, and call <see cref="AssertAgreesWithSoftware"/>.
/// </summary>
public abstract class PictureBackend
{
    /// <summary>How far, out of 255, any channel of any pixel may be from the software renderer's.</summary>
    public const int Tolerance = 3;

    /// <summary>Plays frames at scales 1, 2 and 1.5, with textures that change in a frame that the backend never sees.</summary>
    public void AssertAgreesWithSoftware(string name)
    {
        const int Side = PictureScene.TextureSide;
        using var atlas = new FontAtlas();
        using var ui = new NkContext(atlas.AddDefault(13));
        using var software = new SoftwareRenderer();
        NkTexture user = CreateTexture(PictureScene.Texels(0), Side, Side);
        software.SetTexture(user, PictureScene.Texels(0), Side, Side);
        NkTexture library = atlas.Textures.Create(Side, Side, NkPixelFormat.Rgba32);
        atlas.Textures.Write(library, new PixelRect(0, 0, Side, Side), PictureScene.Texels(3));

        Play("first", "Plain text", 1);
        atlas.Textures.Write(library, new PixelRect(1, 2, 5, 3), PictureScene.Texels(1).AsSpan(0, 5 * 3 * 4));
        Play(null, "Привет, мир", 1);
        Play("after-skip", "Привет, мир: καλημέρα", 1);
        Play("unchanged", "Привет, мир: καλημέρα", 1);
        Play("scale-2", "Привет, мир: καλημέρα", 2);
        atlas.Textures.Destroy(library);
        Play("scale-1.5", "Déjà vu", 1.5f);

        void Play(string? step, string text, float scale)
        {
            ui.BeginFrame(PictureScene.Viewport, 1f / 60, scale);
            PictureScene.Draw(ui, user, library, text);
            NkFrame frame = ui.EndFrame();
            var background = new NkColor(24, 28, 36);
            var expected = new Picture((int)(frame.Viewport.X * scale), (int)(frame.Viewport.Y * scale));

            // The backend goes first, so that it is the one to meet glyphs that are not baked yet.
            Picture? actual = step is null ? null : Render(frame, expected.Width, expected.Height, background);
            software.Render(frame, new PixelTarget(expected.Bytes, expected.Width, expected.Height), background);
            Assert.True(software.Converter.Mesh.Vertices.Length > ushort.MaxValue);
            if (actual?.CountDifferences(expected, Tolerance) is > 0 and int count)
            {
                Assert.Fail($"{count} pixels of {actual.Save($"{name}-{step}")} differ from {expected.Save($"software-{step}")}.");
            }
        }
    }

    /// <summary>Makes a texture of the app's own from RGBA rows that start at the top.</summary>
    protected abstract NkTexture CreateTexture(byte[] rgba, int width, int height);

    /// <summary>Clears a target of the given size, draws the frame and reads the pixels back. Keep one renderer for all calls.</summary>
    protected abstract Picture Render(NkFrame frame, int width, int height, NkColor background);
}
