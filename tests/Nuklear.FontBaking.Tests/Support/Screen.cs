using System.Numerics;
using Nuklear.Backends.Software;

namespace Nuklear.FontBaking.Tests;

/// <summary>A context whose frames go through the converter and the software renderer into pixels.</summary>
internal sealed class Screen(NkFont font, float scale = 1) : IDisposable
{
    private const int Side = 300;

    private readonly SoftwareRenderer _renderer = new();

    public NkContext Ui { get; } = new(font);

    public int Width { get; } = (int)(Side * scale);

    public byte[] Pixels { get; } = new byte[4 * (int)(Side * scale) * (int)(Side * scale)];

    /// <summary>Shows a frame with a window for each text, so that the meshes of those that stay the same are reused.</summary>
    public byte[] Show(params ReadOnlySpan<string> texts)
    {
        Ui.BeginFrame(new Vector2(Side), 1f / 60, scale);
        for (int index = 0; index < texts.Length; index++)
        {
            var bounds = new NkRect(0, index * 50, Side, 50);
            if (Ui.Begin($"Line {index}", bounds, WindowFlags.NoScrollbar))
            {
                Ui.Canvas.DrawText(bounds.Shrink(10), texts[index], NkColor.White);
            }

            Ui.End();
        }

        _renderer.RenderChanges(Ui.EndFrame(), new PixelTarget(Pixels, Width, Width), NkColor.Black);
        return Pixels;
    }

    public void Dispose()
    {
        _renderer.Dispose();
        Ui.Dispose();
    }
}
