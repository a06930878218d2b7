using SDL;
using static SDL.SDL_SystemCursor;
using static SDL.SDL3;

namespace Nuklear.Hosting;

/// <summary>The system's cursors. It touches the cursor only when the UI's wish changes, so an app's own stays until then.</summary>
internal sealed unsafe class CursorSet : IDisposable
{
    private readonly SDL_Cursor*[] _made = new SDL_Cursor*[(int)SDL_SYSTEM_CURSOR_COUNT];
    private SDL_Cursor* _appCursor;
    private NkCursor _shape;
    private bool _isHidden;

    public void Show(NkCursor shape, bool isDrawnByUi)
    {
        if (isDrawnByUi != _isHidden)
        {
            _isHidden = isDrawnByUi;
            _ = isDrawnByUi ? SDL_HideCursor() : SDL_ShowCursor();
        }

        if (shape != _shape)
        {
            _appCursor = _shape == NkCursor.Arrow ? SDL_GetCursor() : _appCursor;
            _shape = shape;
            SDL_SetCursor(shape == NkCursor.Arrow ? _appCursor : Get(Translate(shape)));
        }
    }

    public void Dispose()
    {
        Show(NkCursor.Arrow, isDrawnByUi: false);
        foreach (SDL_Cursor* cursor in _made)
        {
            SDL_DestroyCursor(cursor);
        }
    }

    private static SDL_SystemCursor Translate(NkCursor shape) => shape switch
    {
        NkCursor.Text => SDL_SYSTEM_CURSOR_TEXT,
        NkCursor.Move => SDL_SYSTEM_CURSOR_MOVE,
        NkCursor.ResizeVertical => SDL_SYSTEM_CURSOR_NS_RESIZE,
        NkCursor.ResizeHorizontal => SDL_SYSTEM_CURSOR_EW_RESIZE,
        NkCursor.ResizeTopLeftDownRight => SDL_SYSTEM_CURSOR_NWSE_RESIZE,
        NkCursor.ResizeTopRightDownLeft => SDL_SYSTEM_CURSOR_NESW_RESIZE,
        _ => SDL_SYSTEM_CURSOR_DEFAULT,
    };

    private SDL_Cursor* Get(SDL_SystemCursor shape)
    {
        if (_made[(int)shape] == null)
        {
            _made[(int)shape] = SDL_CreateSystemCursor(shape);
        }

        return _made[(int)shape];
    }
}
