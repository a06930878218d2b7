using Microsoft.Xna.Framework;
using Microsoft.Xna.Framework.Graphics;
using Microsoft.Xna.Framework.Input;
using Nuklear.Backends.MonoGame;
using Nuklear.FontBaking;

namespace Nuklear.Sample.MonoGame;

/// <summary>Sprites circle the place that was last clicked, under a window that controls them.</summary>
internal sealed class OrbitGame : Game
{
    private const int BallSize = 48;

    private readonly FontAtlas _atlas = new();
    private readonly NkContext _ui;
    private readonly NuklearComponent _overlay;
    private readonly string? _screenshot;
    private int? _framesLeft;
    private SpriteBatch _sprites = null!;
    private Texture2D _ball = null!;
    private Vector2 _center = new(540, 240);
    private float _angle;
    private float _speed = 1;
    private int _balls = 6;
    private bool _isPaused;

    public OrbitGame(int? frames, string? screenshot)
    {
        _ = new GraphicsDeviceManager(this);
        (_framesLeft, _screenshot) = (frames, screenshot);
        IsMouseVisible = Window.AllowUserResizing = true;

        _ui = new NkContext(_atlas.AddDefault(size: 16));
        _overlay = new NuklearComponent(this, _ui, BuildUi);
        Components.Add(_overlay);
    }

    protected override void LoadContent()
    {
        _sprites = new SpriteBatch(GraphicsDevice);
        _ball = new Texture2D(GraphicsDevice, BallSize, BallSize);
        _ball.SetData([.. Enumerable.Range(0, BallSize * BallSize).Select(i => BallTexel(new Vector2(i % BallSize, i / BallSize)))]);
    }

    protected override void Update(GameTime gameTime)
    {
        base.Update(gameTime);
        MouseState mouse = Mouse.GetState();
        if (IsActive && mouse.LeftButton == ButtonState.Pressed && !_ui.WantsMouse)
        {
            _center = mouse.Position.ToVector2();
        }

        _angle += _isPaused ? 0 : _speed * (float)gameTime.ElapsedGameTime.TotalSeconds;
    }

    protected override void Draw(GameTime gameTime)
    {
        GraphicsDevice.Clear(Color.MidnightBlue);
        _sprites.Begin();
        for (int i = 0; i < _balls; i++)
        {
            (float sin, float cos) = MathF.SinCos(_angle + (i * MathF.Tau / _balls));
            _sprites.Draw(_ball, _center + (new Vector2(cos, sin) * 150) - new Vector2(BallSize / 2), Color.White);
        }

        _sprites.End();
        base.Draw(gameTime);
        if (--_framesLeft == 0 && _screenshot is not null)
        {
            SaveScreenshot(_screenshot);
            Exit();
        }
    }

    protected override void Dispose(bool disposing)
    {
        base.Dispose(disposing);
        if (disposing)
        {
            _ui.Dispose();
            _atlas.Dispose();
        }
    }

    private static Color BallTexel(Vector2 at)
    {
        float coverage = Math.Clamp((BallSize / 2) - Vector2.Distance(at, new Vector2((BallSize - 1) / 2f)), 0, 1);
        return Color.Lerp(Color.Gold, Color.OrangeRed, at.Y / BallSize) * coverage;
    }

    private void BuildUi(NkContext ui)
    {
        if (ui.Begin("Orbit", new NkRect(20, 20, 260, 220), WindowFlags.Border | WindowFlags.Title | WindowFlags.Movable))
        {
            ui.RowStatic(BallSize, BallSize, columns: 1);
            ui.Image(new NkImage(_overlay.Renderer.AddTexture(_ball, isPremultiplied: true)));
            ui.RowDynamic(26, columns: 2);
            ui.Label($"Speed {_speed:F1}");
            ui.Slider(ref _speed, -3f, 3f, step: 0.1f);
            ui.Label($"Balls {_balls}");
            ui.Slider(ref _balls, 1, 16, step: 1);
            ui.Checkbox("Paused", ref _isPaused);
            if (ui.Button("Quit"))
            {
                Exit();
            }
        }

        ui.End();
    }

    private void SaveScreenshot(string path)
    {
        (int width, int height) = GraphicsDevice.PresentationParameters.Bounds.Size;
        var pixels = new Color[width * height];
        GraphicsDevice.GetBackBufferData(pixels);
        using var picture = new Texture2D(GraphicsDevice, width, height);
        picture.SetData(pixels);
        using FileStream file = File.Create(path);
        picture.SaveAsPng(file, width, height);
    }
}
