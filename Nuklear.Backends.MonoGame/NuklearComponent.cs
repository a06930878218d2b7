using Microsoft.Xna.Framework;
using Microsoft.Xna.Framework.Input;
using Vector2 = System.Numerics.Vector2;

namespace Nuklear.Backends.MonoGame;

/// <summary>
/// Runs a UI in a game: add it to <see cref="Game.Components"/>. It runs a frame in each update, before the other components,
/// and draws it over them. While it is disabled or invisible it runs no frames and takes no input.
/// </summary>
public sealed class NuklearComponent : DrawableGameComponent
{
    private readonly NkContext _ui;
    private readonly Action<NkContext> _build;
    private readonly MonoGameInput _input;
    private MonoGameRenderer? _renderer;
    private NkFrame? _frame;
    private NkCursor _cursor;
    private bool _isDisposed;

    /// <summary>Makes the component, which may be done in the game's constructor.</summary>
    /// <param name="game">The game.</param>
    /// <param name="ui">The context. It stays yours to dispose, after the component.</param>
    /// <param name="build">Submits the windows of one frame.</param>
    public NuklearComponent(Game game, NkContext ui, Action<NkContext> build) : base(game)
    {
        ArgumentNullException.ThrowIfNull(build);
        (_ui, _build, _input) = (ui, build, new MonoGameInput(game, ui));
        (UpdateOrder, DrawOrder) = (int.MinValue, int.MaxValue);
    }

    /// <summary>The renderer, for adding textures.</summary>
    /// <exception cref="InvalidOperationException">The game has no graphics device yet, as in its constructor.</exception>
    public MonoGameRenderer Renderer
    {
        get
        {
            ObjectDisposedException.ThrowIf(_isDisposed, this);
            return _renderer ??= new MonoGameRenderer(
                GraphicsDevice ?? throw new InvalidOperationException("The game has no graphics device yet: add textures in LoadContent."));
        }
    }

    /// <summary>Pixels per logical unit, above 0 and at most 64. Raise it to make the whole UI larger.</summary>
    public float Scale
    {
        get;
        set => field = value is > 0 and <= 64
            ? value
            : throw new ArgumentOutOfRangeException(nameof(value), value, "The scale must be above 0 and at most 64.");
    } = 1;

    /// <summary>Whose gamepad moves the focus: the first player's by default, or nobody's if null.</summary>
    public PlayerIndex? Gamepad { get; set; } = PlayerIndex.One;

    /// <summary>Whether the UI changes the shape of the mouse cursor, as by default. Turn it off if the game sets its own.</summary>
    public bool SetsCursor { get; set; } = true;

    /// <summary>Sends the input and runs one frame of the UI.</summary>
    public override void Update(GameTime gameTime)
    {
        ArgumentNullException.ThrowIfNull(gameTime);
        if (!Visible || _isDisposed)
        {
            return;
        }

        Rectangle area = GraphicsDevice.Viewport.Bounds;
        _input.Update(Mouse.GetState(Game.Window), Gamepad is { } player ? GamePad.GetState(player) : default, area, Scale);

        // If the UI throws, its frame stays open and cannot be drawn.
        _frame = null;
        _ui.BeginFrame(new Vector2(area.Width, area.Height) / Scale, (float)gameTime.ElapsedGameTime.TotalSeconds, Scale);
        _build(_ui);
        _frame = _ui.EndFrame();
        ShowCursor(_input.IsEnabled ? _frame.Cursor : NkCursor.Arrow);
    }

    /// <summary>Draws the frame of the last update.</summary>
    public override void Draw(GameTime gameTime)
    {
        if (_frame is not null && !_isDisposed)
        {
            Renderer.Render(_frame);
        }
    }

    /// <inheritdoc/>
    protected override void OnEnabledChanged(object sender, EventArgs args)
    {
        FollowSwitches();
        base.OnEnabledChanged(sender, args);
    }

    /// <inheritdoc/>
    protected override void OnVisibleChanged(object sender, EventArgs args)
    {
        FollowSwitches();
        base.OnVisibleChanged(sender, args);
    }

    /// <inheritdoc/>
    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _renderer?.Dispose();
            _input.Dispose();
            _isDisposed = true;
        }

        base.Dispose(disposing);
    }

    private void FollowSwitches()
    {
        if (!_isDisposed)
        {
            _input.IsEnabled = Enabled && Visible;
            ShowCursor(NkCursor.Arrow);
        }
    }

    private void ShowCursor(NkCursor cursor)
    {
        if (cursor == _cursor || !SetsCursor)
        {
            return;
        }

        _cursor = cursor;
        Mouse.SetCursor(cursor switch
        {
            NkCursor.Text => MouseCursor.IBeam,
            NkCursor.Move => MouseCursor.SizeAll,
            NkCursor.ResizeVertical => MouseCursor.SizeNS,
            NkCursor.ResizeHorizontal => MouseCursor.SizeWE,
            NkCursor.ResizeTopLeftDownRight => MouseCursor.SizeNWSE,
            NkCursor.ResizeTopRightDownLeft => MouseCursor.SizeNESW,
            _ => MouseCursor.Arrow,
        });
    }
}
