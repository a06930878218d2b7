using System.Text;
using Microsoft.Xna.Framework;
using Microsoft.Xna.Framework.Graphics;
using Microsoft.Xna.Framework.Input;
using Nuklear.Backends.MonoGame;
using Vector2 = System.Numerics.Vector2;

namespace Nuklear.MonoGame.Tests;

/// <summary>Real X events go through SDL and MonoGame to a window with a button over a text field.</summary>
[Collection(nameof(RunningGame))]
public sealed class ComponentTests : IDisposable
{
    private readonly RunningGame _game;
    private readonly Stage _stage = new();
    private readonly NuklearComponent _component;
    private readonly string _window;
    private string _text = "";
    private int _clicks;
    private Vector2 _wheel;

    public ComponentTests(RunningGame game)
    {
        _game = game;
        _component = game.Get(() => new NuklearComponent(game.Game, Ui, Build));
        game.Do(() => game.Game.Components.Add(_component));
        _window = game.Display.Run("xdotool", "search", "--sync", "--onlyvisible", "--name", "under-test").Output.Trim();
        game.Xdotool($"windowfocus --sync {_window}");
        game.Expect(true, () => game.Game.IsActive);
    }

    private NkContext Ui => _stage.Ui;

    [DisplayTheory]
    [InlineData(1)]
    [InlineData(2)]
    public void AClickFiresTheButtonOnceAndTheUiIsDrawn(int scale)
    {
        _game.Do(() => _component.Scale = scale);
        Click(50, 20, scale);
        Assert.Equal((1, true), _game.Get(() => (_clicks, Ui.WantsMouse)));
        Picture picture = _game.Get(() => DevicePictures.ReadBackBuffer(_game.Device));
        Assert.NotEqual(NkColor.Black, picture[(150 * scale) - 2, 90 * scale]);
        Assert.Equal(NkColor.Black, picture[(150 * scale) + 2, 90 * scale]);

        MoveTo(180, 120, scale);
        Assert.False(_game.Get(() => Ui.WantsMouse));
    }

    [DisplayFact]
    public void TextAndEditingKeysKeepTheirOrder()
    {
        FocusTheField();
        _game.Xdotool("key a b X BackSpace space c Home Delete End comma");
        _game.Expect("b c,", () => _text);
    }

    [DisplayFact]
    public void CopyAndPasteUseTheSystemsClipboard()
    {
        _game.Do(() => _text = "café");
        FocusTheField();
        _game.Xdotool("key ctrl+a ctrl+x");
        _game.Expect("", () => _text);
        Assert.Equal((0, "café"), _game.Display.Run("xclip", "-out", "-selection", "clipboard"));

        _game.Display.Run("sh", "-c", "printf 'мир' | xclip -selection clipboard >/dev/null 2>&1");
        _game.Expect("мир", () => Encoding.UTF8.GetString(Ui.Clipboard.GetText()));
        _game.Xdotool("key ctrl+v");
        _game.Expect("мир", () => _text);
    }

    [DisplayFact]
    public void TheWheelCountsUpAndLeftAsPositive()
    {
        MoveTo(300, 200);
        _game.Xdotool("click 4 click 4 click 6");
        _game.Expect(new Vector2(1, 2), () => _wheel);
    }

    [DisplayFact]
    public void ShiftIsHeldUntilBothAreReleased()
    {
        // Key codes, because xdotool presses the left Shift to reach the name of the right one.
        _game.Xdotool("keydown 50 keydown 62 keyup 50 keydown F2");
        _game.Expect((true, NkModifiers.Shift), () => (Ui.Input.IsKeyDown(NkKey.F2), Ui.Input.Modifiers));
        _game.Xdotool("keyup F2 keyup 62");
        _game.Expect(NkModifiers.None, () => Ui.Input.Modifiers);
    }

    [DisplayFact]
    public void LosingTheFocusLetsGoAndClicksElsewhereDoNotCount()
    {
        MoveTo(50, 20);
        _game.Xdotool("keydown ctrl");
        _game.Expect(NkModifiers.Ctrl, () => Ui.Input.Modifiers);
        _game.Xdotool($"windowfocus {_game.Display.Run("xdotool", "search", "--maxdepth", "0", "--name", "").Output.Trim()}");
        _game.Expect((false, NkModifiers.None, false), () => (_game.Game.IsActive, Ui.Input.Modifiers, Ui.WantsMouse));
        _game.Xdotool("keyup ctrl");
        PressAndRelease();
        Assert.Equal(0, _game.Get(() => _clicks));
    }

    [DisplayFact]
    public void InputWhileHiddenIsNotKeptForLater()
    {
        FocusTheField();
        _game.Do(() => _component.Visible = false);
        _game.Xdotool("key x keydown F2");
        _game.Expect(true, () => Keyboard.GetState().IsKeyDown(Keys.F2));
        Assert.Equal(NkColor.Black, _game.Get(() => DevicePictures.ReadBackBuffer(_game.Device))[50, 20]);
        _game.Do(() => _component.Visible = true);
        _game.Xdotool("keyup F2 key y");
        _game.Expect("y", () => _text);
    }

    [DisplayFact]
    public void AGamepadMovesTheFocusAndActivates() => _game.Do(() =>
    {
        using var stage = new Stage(200, 200);
        using var input = new MonoGameInput(_game.Game, stage.Ui);
        string fired = "";
        Buttons[] script = [0, Buttons.RightShoulder, Buttons.A, Buttons.DPadDown, Buttons.A, Buttons.LeftThumbstickDown, Buttons.A];
        foreach (Buttons held in script)
        {
            var stick = new Microsoft.Xna.Framework.Vector2(0, held == Buttons.LeftThumbstickDown ? -1 : 0);
            foreach (GamePadState pad in (GamePadState[])[new(stick, default, 0, 0, held), new(stick, default, 0, 0, held), default])
            {
                input.Update(new MouseState(-1, -1, 0, 0, 0, 0, 0, 0), pad, new Rectangle(0, 0, 200, 200));
                stage.Run(ui =>
                {
                    ui.Begin("Menu", new NkRect(0, 0, 200, 200));
                    ui.RowDynamic(30, columns: 1);
                    fired += string.Concat("abc".Where(name => ui.Button($"{name}")));
                    ui.End();
                });
            }
        }

        Assert.Equal("abc", fired);
    });

    [DisplayFact]
    public void AWarmUpdateAndDrawAllocateNothing() => _game.Do(() =>
    {
        using var stage = new Stage();
        using var texture = new Texture2D(_game.Device, 2, 2);
        NuklearComponent? component = null;
        using var disposal = component = new NuklearComponent(_game.Game, stage.Ui, ui =>
        {
            ui.Begin("Counter", new NkRect(0, 0, 100, 100), WindowFlags.Title);
            ui.RowDynamic(20, columns: 1);
            ui.Label($"Frame {ui.FrameNumber % 10}");
            ui.Image(new NkImage(component!.Renderer.AddTexture(texture, isPremultiplied: true)));
            ui.End();
        });
        var time = new GameTime(TimeSpan.Zero, TimeSpan.FromSeconds(1 / 60.0));
        long before = 0;
        for (int frame = -20; frame < 20; frame++)
        {
            before = frame == 0 ? GC.GetAllocatedBytesForCurrentThread() : before;
            component.Update(time);
            component.Draw(time);
        }

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    });

    [DisplayTheory]
    [InlineData(0)]
    [InlineData(65)]
    [InlineData(float.NaN)]
    public void ABadScaleIsRefused(float scale) => Assert.Throws<ArgumentOutOfRangeException>(() => _component.Scale = scale);

    public void Dispose() => _game.Do(() =>
    {
        _game.Game.Components.Remove(_component);
        _component.Dispose();
        _stage.Dispose();
    });

    private void Build(NkContext ui)
    {
        _wheel += ui.Input.Wheel;
        if (ui.Begin("Form", new NkRect(0, 0, 150, 100), WindowFlags.NoScrollbar))
        {
            ui.RowDynamic(30, columns: 1);
            _clicks += ui.Button("Fire") ? 1 : 0;
            ui.Edit(ref _text);
        }

        ui.End();
    }

    private void FocusTheField()
    {
        Click(130, 55);
        _game.Expect(true, () => Ui.WantsKeyboard);
    }

    private void MoveTo(int x, int y, int scale = 1)
    {
        _game.Xdotool($"mousemove --window {_window} {x * scale} {y * scale}");
        _game.Expect(new Vector2(x, y), () => Ui.Input.MousePosition);
    }

    private void Click(int x, int y, int scale = 1)
    {
        MoveTo(x, y, scale);
        PressAndRelease();
    }

    // MonoGame polls the mouse, so the button is held until an update has had it.
    private void PressAndRelease()
    {
        foreach ((string command, ButtonState state) in new[] { ("mousedown 1", ButtonState.Pressed), ("mouseup 1", ButtonState.Released) })
        {
            _game.Xdotool(command);
            _game.Expect(state, () => Mouse.GetState().LeftButton);
            _game.Expect(false, () => Ui.Input.HasPendingEvents);
        }
    }
}
