using Nuklear.Backends.GL;
using SDL;
using Silk.NET.OpenGL;
using static SDL.SDL_GLAttr;
using static SDL.SDL3;

namespace Nuklear.Hosting;

/// <summary>A window drawn with OpenGL 3.3 core or OpenGL ES 3.0.</summary>
internal sealed unsafe class GLScreen : Screen
{
    private readonly SDL_GLContextState* _context;
    private readonly GL? _gl;
    private readonly GLRenderer _renderer;
    private (int Width, int Height) _size;

    public GLScreen(string title, in NkAppOptions options, NkBackend backend) : base(title, options, Choose(backend))
    {
        Backend = backend;
        try
        {
            _context = SDL_GL_CreateContext(Window);
            Sdl.Check(_context != null, $"{backend} cannot start");
            _gl = GL.GetApi(name => SDL_GL_GetProcAddress(name));
            _renderer = new GLRenderer(_gl);
            SDL_GL_SetSwapInterval(1);
        }
        catch
        {
            CloseContext();
            base.Dispose();
            throw;
        }
    }

    public override NkBackend Backend { get; }

    public override void Present(NkFrame frame, NkColor background, bool isPictureLost)
    {
        MakeCurrent();

        // Some drivers learn of a window's new size only when they swap, and no further frame may come to mend the picture.
        int width, height;
        SDL_GetWindowSizeInPixels(Window, &width, &height);
        for (int swaps = _size == (width, height) ? 1 : 2; swaps > 0; swaps--)
        {
            _renderer.Gl.ClearColor(background.R / 255f, background.G / 255f, background.B / 255f, 1);
            _renderer.Gl.Clear(ClearBufferMask.ColorBufferBit);
            _renderer.Render(frame);
            SDL_GL_SwapWindow(Window);
        }

        _size = (width, height);
    }

    public override void Dispose()
    {
        MakeCurrent();
        _renderer.Dispose();
        CloseContext();
        base.Dispose();
    }

    // The attributes come before the window, because they decide its pixel format and which library is loaded.
    private static SDL_WindowFlags Choose(NkBackend backend)
    {
        bool isEmbedded = backend == NkBackend.OpenGLES;
        SDL_GL_ResetAttributes();
        SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, isEmbedded ? SDL_GL_CONTEXT_PROFILE_ES : SDL_GL_CONTEXT_PROFILE_CORE);
        SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 3);
        SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, isEmbedded ? 0 : 3);
        SDL_GL_SetAttribute(SDL_GL_RED_SIZE, 8);
        SDL_GL_SetAttribute(SDL_GL_GREEN_SIZE, 8);
        SDL_GL_SetAttribute(SDL_GL_BLUE_SIZE, 8);
        SDL_GL_SetAttribute(SDL_GL_DEPTH_SIZE, 0);
        return SDL_WindowFlags.SDL_WINDOW_OPENGL;
    }

    // The app may have made a context of its own current. SDL returns at once if it has not.
    private void MakeCurrent() => SDL_GL_MakeCurrent(Window, _context);

    private void CloseContext()
    {
        _gl?.Dispose();
        if (_context != null)
        {
            SDL_GL_DestroyContext(_context);
        }
    }
}
