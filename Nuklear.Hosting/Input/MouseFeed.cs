using System.Numerics;
using SDL;
using static SDL.SDL3;

namespace Nuklear.Hosting;

/// <summary>Passes on the mouse, and holds it in place for a widget that grabs it. SDL itself captures it during a drag.</summary>
internal sealed unsafe class MouseFeed(NkInput input, SDL_Window* window)
{
    private Vector2 _position;
    private int _heldButtons;
    private int _stuckButtons;
    private bool _isPresent;
    private bool _isGrabbed;

    // An app that steers a camera in relative mode has a hidden pointer, which must not hover or click.
    private bool BelongsToApp => !_isGrabbed && SDL_GetWindowRelativeMouseMode(window);

    /// <summary>Whether a drag that began in the window goes on. SDL names no window for its events once the pointer has left.</summary>
    public bool IsDragging => _heldButtons != 0;

    public bool Move(in SDL_MouseMotionEvent motion, in WindowMetrics metrics)
    {
        if (motion.which == SDL_TOUCH_MOUSEID)
        {
            return false;
        }

        if (BelongsToApp)
        {
            return Leave();
        }

        if (_isGrabbed)
        {
            input.MouseMoveBy(metrics.ToLogical(motion.xrel, motion.yrel));
        }

        PointAt(metrics.ToLogical(motion.x, motion.y));
        return true;
    }

    public bool Button(in SDL_MouseButtonEvent press, in WindowMetrics metrics)
    {
        // SDL counts the same five buttons in the same order, from one.
        var button = (NkMouseButton)(press.button - SDL_BUTTON_LEFT);
        if (press.which == SDL_TOUCH_MOUSEID || button is < NkMouseButton.Left or > NkMouseButton.X2 || (press.down && BelongsToApp))
        {
            return false;
        }

        PointAt(metrics.ToLogical(press.x, press.y));
        int bit = 1 << (int)button;
        if (press.down || (_stuckButtons & bit) != 0)
        {
            // SDL's own count of clicks allows so much motion between them that two neighbouring rows make a double click.
            input.MouseDown(button);
            (_heldButtons, _stuckButtons) = (_heldButtons | bit, _stuckButtons & ~bit);
        }

        if (press.down)
        {
            return true;
        }

        input.MouseUp(button);
        _heldButtons &= ~bit;
        if (!new NkRect(Vector2.Zero, metrics.Viewport).Contains(_position))
        {
            Leave();
        }

        return true;
    }

    public bool Wheel(in SDL_MouseWheelEvent wheel, in WindowMetrics metrics, bool isShiftDown)
    {
        if (wheel.which == SDL_TOUCH_MOUSEID || BelongsToApp)
        {
            return false;
        }

        // A flipped wheel is the user's choice of "natural" scrolling, which SDL's values already follow, so it is not undone.
        // macOS turns Shift with the wheel sideways by itself.
        PointAt(metrics.ToLogical(wheel.mouse_x, wheel.mouse_y));
        input.MouseWheel(isShiftDown && wheel.x == 0 ? new Vector2(wheel.y, 0) : new Vector2(-wheel.x, wheel.y));
        return true;
    }

    /// <summary>
    /// Ends a drag whose release SDL missed, as on X11 when the press came before SDL had seen the pointer enter. SDL still
    /// takes that button to be down and so drops its next press, which is made up for at the release.
    /// </summary>
    public bool Enter()
    {
        int missed = IsDragging && !_isGrabbed ? _heldButtons & ~(int)SDL_GetGlobalMouseState(null, null) : 0;
        for (int rest = missed; rest != 0; rest &= rest - 1)
        {
            input.MouseUp((NkMouseButton)BitOperations.TrailingZeroCount(rest));
        }

        (_heldButtons, _stuckButtons) = (_heldButtons & ~missed, _stuckButtons | missed);
        return missed != 0;
    }

    /// <summary>Ends the hover, unless a drag goes on outside the window.</summary>
    public bool Leave()
    {
        if (!_isPresent || _heldButtons != 0 || _isGrabbed)
        {
            return false;
        }

        _isPresent = false;
        input.MouseLeave();
        return true;
    }

    public void Forget() => _heldButtons = 0;

    public void Grab(bool grabs, in WindowMetrics metrics)
    {
        // A finger cannot be held in place.
        grabs &= !input.IsTouch;
        if (grabs == _isGrabbed || BelongsToApp)
        {
            return;
        }

        if (grabs)
        {
            _isGrabbed = SDL_SetWindowRelativeMouseMode(window, true);
            return;
        }

        // In relative mode this only sets where the cursor comes back.
        Vector2 origin = metrics.ToWindow(_position);
        SDL_WarpMouseInWindow(window, origin.X, origin.Y);
        SDL_SetWindowRelativeMouseMode(window, false);
        _isGrabbed = false;
    }

    private void PointAt(Vector2 position)
    {
        if (!_isGrabbed)
        {
            input.MouseMove(position);
            (_position, _isPresent) = (position, true);
        }
    }
}
