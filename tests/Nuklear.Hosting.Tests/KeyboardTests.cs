using System.Text;
using SDL;
using static SDL.SDL_EventType;
using static SDL.SDL_Keymod;
using static SDL.SDL_Scancode;

namespace Nuklear.Hosting.Tests;

[Collection(Rig.Collection)]
public sealed unsafe class KeyboardTests
{
    private static readonly NkRect FieldBounds = new(20, 30, 100, 20);

    [Theory]
    [InlineData(SDL_SCANCODE_Z, SDL_KMOD_RCTRL, "Ctrl+Z")]
    [InlineData(SDL_SCANCODE_TAB, SDL_KMOD_LSHIFT, "Shift+Tab")]
    [InlineData(SDL_SCANCODE_F12, SDL_KMOD_LALT, "Alt+F12")]
    [InlineData(SDL_SCANCODE_0, SDL_KMOD_LCTRL, "Ctrl+D0")]
    [InlineData(SDL_SCANCODE_EQUALS, SDL_KMOD_LCTRL, "Ctrl+Plus")]
    [InlineData(SDL_SCANCODE_C, SDL_KMOD_LGUI, "C")]
    [InlineData(SDL_SCANCODE_KP_ENTER, SDL_KMOD_NONE, "Enter")]
    [InlineData(SDL_SCANCODE_KP_4, SDL_KMOD_NONE, "Left")]
    [InlineData(SDL_SCANCODE_KP_PERIOD, SDL_KMOD_NONE, "Delete")]
    [InlineData(SDL_SCANCODE_KP_4, SDL_KMOD_NUM, "D4 '4'")]
    [InlineData(SDL_SCANCODE_KP_0, SDL_KMOD_NUM, "D0 '0'")]
    [InlineData(SDL_SCANCODE_A, SDL_KMOD_LSHIFT, "Shift+A 'A'")]
    public void KeysArriveWithTheirModifiers(SDL_Scancode key, SDL_Keymod state, string expected)
    {
        using var rig = new Rig();
        rig.Run(rig.Key(true, key, state), rig.Key(false, key));
        Assert.Equal(expected, string.Join(' ', rig.Keys));
        Assert.DoesNotContain(Enum.GetValues<NkKey>(), rig.Ui.Input.IsKeyDown);
    }

    [Theory]
    [InlineData(SDL_SCANCODE_C, SDL_KMOD_LGUI, "Ctrl+C")]
    [InlineData(SDL_SCANCODE_TAB, SDL_KMOD_LCTRL, "Ctrl+Tab")]
    [InlineData(SDL_SCANCODE_LEFT, SDL_KMOD_LGUI | SDL_KMOD_LSHIFT, "Shift+Home")]
    [InlineData(SDL_SCANCODE_DOWN, SDL_KMOD_LGUI, "Ctrl+End")]
    [InlineData(SDL_SCANCODE_RIGHT, SDL_KMOD_LALT, "Ctrl+Right")]
    public void AMacsChordsDoWhatItsUsersExpect(SDL_Scancode key, SDL_Keymod state, string expected)
    {
        using var rig = new Rig(new SdlHostOptions { MacKeys = true });
        rig.Run(rig.Key(true, key, state), rig.Key(false, key));
        Assert.Equal([expected], rig.Keys);
        Assert.DoesNotContain(Enum.GetValues<NkKey>(), rig.Ui.Input.IsKeyDown);
    }

    [Theory]
    [InlineData('\u0441', "Ctrl+C")]
    [InlineData('j', "Ctrl+J")]
    public void ShortcutsFollowALatinLayoutAndKeepTheirPlaceOnOthers(char letter, string expected)
    {
        using var rig = new Rig();
        rig.Run(rig.Key(true, SDL_SCANCODE_C, SDL_KMOD_LCTRL, (SDL_Keycode)letter));
        Assert.Equal([expected], rig.Keys);
    }

    [Fact]
    public void AltGrIsNotAlt()
    {
        using var rig = new Rig();
        rig.Run(rig.Key(true, SDL_SCANCODE_Q, SDL_KMOD_MODE | SDL_KMOD_RALT));
        Assert.Equal("Q", rig.Keys[0]);
    }

    [Fact]
    public void ShiftStaysDownUntilBothKeysAreUp()
    {
        using var rig = new Rig();
        rig.Run(rig.Key(true, SDL_SCANCODE_LSHIFT, SDL_KMOD_LSHIFT), rig.Key(true, SDL_SCANCODE_RSHIFT, SDL_KMOD_SHIFT));
        rig.Run(rig.Key(false, SDL_SCANCODE_LSHIFT, SDL_KMOD_RSHIFT));
        Assert.Equal(NkModifiers.Shift, rig.Ui.Input.Modifiers);
    }

    [Fact]
    public void TheSystemsRepeatsAreLeftToTheContext()
    {
        using var rig = new Rig();
        rig.Run(rig.Key(true, SDL_SCANCODE_BACKSPACE), rig.Key(true, SDL_SCANCODE_BACKSPACE, repeat: true));
        Assert.Equal(["Backspace"], rig.Keys);
        rig.Run(rig.Key(true, SDL_SCANCODE_LSHIFT, SDL_KMOD_LSHIFT, repeat: true));
        Assert.Equal(NkModifiers.Shift, rig.Ui.Input.Modifiers);
    }

    [Fact]
    public void TextInputRunsAtTheCaretOnlyWhileAFieldIsEdited()
    {
        using var rig = WithField(out _);
        rig.Host.ScaleOverride = 2;
        Assert.False(SDL3.SDL_TextInputActive(rig.Window));
        rig.Run(rig.Button(true, 60, 70), rig.Button(false, 60, 70));
        Assert.True(SDL3.SDL_TextInputActive(rig.Window));
        SDL_Rect area;
        SDL3.SDL_GetTextInputArea(rig.Window, &area, null);
        Assert.Equal((40, 60, 2, 40), (area.x, area.y, area.w, area.h));
        rig.Ui.SetFocus(default);
        rig.Settle();
        Assert.False(SDL3.SDL_TextInputActive(rig.Window));
    }

    [Fact]
    public void TextTypedBeforeTextInputStartsIsNeitherLostNorDoubled()
    {
        using var rig = WithField(out ProbeField field);
        rig.Send(rig.Button(true, 30, 35), rig.Button(false, 30, 35), rig.Key(true, SDL_SCANCODE_A));
        SDL_Event stillQueued = rig.Key(true, SDL_SCANCODE_B);
        SDL3.SDL_PushEvent(&stillQueued);
        while (rig.Frame().IsSettling)
        {
        }

        rig.Settle();
        fixed (byte* text = "c\0"u8)
        {
            rig.Send(rig.Key(true, SDL_SCANCODE_C));
            rig.Run(new SDL_Event { text = new() { type = SDL_EVENT_TEXT_INPUT, windowID = rig.Id, text = text } });
        }

        Assert.Equal("abc", field.Text);
    }

    [Theory]
    [InlineData(1, 3)]
    [InlineData(-1, 6)]
    public void CompositionShowsUntilItIsCommitted(int start, int caretBytes)
    {
        using var rig = WithField(out ProbeField field);
        rig.Run(rig.Button(true, 30, 35), rig.Button(false, 30, 35));
        fixed (byte* composing = "にほ\0"u8, committed = "日本\0"u8)
        {
            rig.Run(new SDL_Event { edit = new() { type = SDL_EVENT_TEXT_EDITING, windowID = rig.Id, text = composing, start = start } });
            Assert.Equal(("にほ", caretBytes), (Encoding.UTF8.GetString(rig.Ui.Input.CompositionText), rig.Ui.Input.CompositionCaret));
            rig.Run(new SDL_Event { text = new() { type = SDL_EVENT_TEXT_INPUT, windowID = rig.Id, text = committed } });
        }

        Assert.Equal(("日本", 0), (field.Text, rig.Ui.Input.CompositionText.Length));
    }

    [Fact]
    public void DisposingGivesBackTextInputAndTheClipboard()
    {
        using var rig = WithField(out _);
        rig.Run(rig.Button(true, 30, 35));
        rig.Ui.Clipboard.SetText("system"u8);
        rig.Host.Dispose();
        rig.Ui.Clipboard.SetText("local"u8);
        Assert.Equal("system", SDL3.SDL_GetClipboardText());
        Assert.False(SDL3.SDL_TextInputActive(rig.Window));
        Assert.Throws<ObjectDisposedException>(() => rig.Host.BeginFrame());
    }

    private static Rig WithField(out ProbeField field)
    {
        ProbeField made = field = new ProbeField();
        var rig = new Rig { Draw = ui => made.Draw(ui, FieldBounds) };
        rig.Settle();
        return rig;
    }
}
