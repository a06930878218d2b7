using System.Numerics;
using Nuklear.Backends.Veldrid;
using Veldrid;

namespace Nuklear.Veldrid.Tests;

public sealed class InputTests : IDisposable
{
    private readonly Stage _stage = new(200, 200);
    private string _text = "";
    private int _clicks;
    private Vector2 _wheel;

    [Fact]
    public void AClickWithinOneSnapshotCountsOnceAtTheScaledPosition()
    {
        MouseEvent[] click = [new(MouseButton.Button9, true), new(MouseButton.Left, true), new(MouseButton.Left, false)];
        Play(new Snapshot());
        Play(new Snapshot { MousePosition = new Vector2(200, 40), MouseEvents = click }, scale: 2);
        Assert.Equal((1, new Vector2(100, 20)), (_clicks, _stage.Ui.Input.MousePosition));
    }

    [Fact]
    public void TheWheelCountsUpAsPositive()
    {
        Play(new Snapshot { WheelDelta = 2 });
        Assert.Equal(new Vector2(0, 2), _wheel);
    }

    [Fact]
    public void TextAndEditingKeysKeepTheirOrder()
    {
        FocusTheField();
        KeyEvent[] keys = [.. Taps(Key.A, Key.X, Key.BackSpace, Key.Space, Key.B, Key.Home)];
        Play(new Snapshot { KeyEvents = keys, KeyCharPresses = [.. "ax b😀"] });
        Assert.Equal("😀a b", _text);
    }

    [Fact]
    public void AShortcutTakesNoCharacter()
    {
        _text = "old";
        FocusTheField();
        KeyEvent[] selectAll =
        [
            new(Key.ControlLeft, true, ModifierKeys.Control), new(Key.A, true, ModifierKeys.Control),
            new(Key.A, false, ModifierKeys.Control), new(Key.ControlLeft, false, ModifierKeys.None),
        ];
        Play(new Snapshot { KeyEvents = [.. selectAll, .. Taps(Key.N)], KeyCharPresses = ['n'] });
        Assert.Equal("n", _text);
    }

    [Fact]
    public void TheSystemsRepeatsAreLeftToTheContext()
    {
        _text = "abc";
        FocusTheField();
        KeyEvent repeat = new(Key.BackSpace, true, ModifierKeys.None, repeat: true);
        KeyEvent[] tap = [.. Taps(Key.BackSpace)];
        Play(new Snapshot { KeyEvents = [tap[0], repeat, tap[1]] });
        Assert.Equal("ab", _text);
    }

    [Fact]
    public void ShiftIsHeldUntilBothAreReleased()
    {
        const ModifierKeys Shift = ModifierKeys.Shift;
        Play(new Snapshot { KeyEvents = [new(Key.ShiftLeft, true, Shift), new(Key.ShiftRight, true, Shift)] });
        Play(new Snapshot { KeyEvents = [new(Key.ShiftLeft, false, Shift)] });
        Assert.Equal(NkModifiers.Shift, _stage.Ui.Input.Modifiers);
        Play(new Snapshot { KeyEvents = [new(Key.ShiftRight, false, ModifierKeys.None)] });
        Assert.Equal(NkModifiers.None, _stage.Ui.Input.Modifiers);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(float.NaN)]
    public void ABadScaleIsRefused(float scale) =>
        Assert.Throws<ArgumentOutOfRangeException>(() => _stage.Ui.Input.Send(new Snapshot(), scale));

    public void Dispose() => _stage.Dispose();

    private static IEnumerable<KeyEvent> Taps(params Key[] keys) =>
        keys.SelectMany(key => new KeyEvent[] { new(key, true, ModifierKeys.None), new(key, false, ModifierKeys.None) });

    private void FocusTheField()
    {
        Play(new Snapshot());
        MouseEvent[] click = [new(MouseButton.Left, true), new(MouseButton.Left, false)];
        Play(new Snapshot { MousePosition = new Vector2(130, 55), MouseEvents = click });
    }

    private void Play(Snapshot snapshot, float scale = 1)
    {
        _stage.Ui.Input.Send(snapshot, scale);
        do
        {
            _stage.Run(ui =>
            {
                _wheel += ui.Input.Wheel;
                ui.Begin("Form", new NkRect(0, 0, 150, 100), WindowFlags.NoScrollbar);
                ui.RowDynamic(30, columns: 1);
                _clicks += ui.Button("Fire") ? 1 : 0;
                ui.Edit(ref _text);
                ui.End();
            });
        }
        while (_stage.Ui.Input.HasPendingEvents);
    }

    private sealed class Snapshot : InputSnapshot
    {
        public IReadOnlyList<KeyEvent> KeyEvents { get; init; } = [];

        public IReadOnlyList<MouseEvent> MouseEvents { get; init; } = [];

        public IReadOnlyList<char> KeyCharPresses { get; init; } = [];

        public Vector2 MousePosition { get; init; }

        public float WheelDelta { get; init; }

        public bool IsMouseDown(MouseButton button) => MouseEvents.LastOrDefault(change => change.MouseButton == button).Down;
    }
}
