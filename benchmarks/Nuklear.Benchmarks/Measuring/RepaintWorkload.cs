using System.Numerics;
using Nuklear.Backends.Software;

namespace Nuklear.Benchmarks;

/// <summary>Times the software renderer, conversion included, while the pointer enters and leaves a button.</summary>
internal sealed class RepaintWorkload : NuklearWorkload
{
    private readonly SoftwareRenderer _renderer = new();
    private readonly byte[] _pixels = new byte[Scene.Width * Scene.Height * 4];
    private readonly bool _paintsAll;
    private bool _isOnButton;

    public RepaintWorkload(bool paintsAll) : base(new PanelsScene(8) { HasPointer = false }) =>
        (_paintsAll, StandsStill) = (paintsAll, true);

    public override void Prepare()
    {
        _isOnButton = !_isOnButton;
        Ui.Input.MouseMove(new Vector2(_isOnButton ? 170 : 50, 140));
        Build();
    }

    public override void Run()
    {
        var target = new PixelTarget(_pixels, Scene.Width, Scene.Height);
        if (_paintsAll)
        {
            _renderer.Render(Frame, target, NkColor.Black);
        }
        else if (_renderer.RenderChanges(Frame, target, NkColor.Black).IsEmpty)
        {
            throw new InvalidOperationException("Nothing was repainted, so the pointer has missed the button.");
        }
    }

    public override void Dispose()
    {
        _renderer.Dispose();
        base.Dispose();
    }
}
