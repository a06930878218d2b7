using SDL;
using Silk.NET.OpenGL;
using static SDL.SDL3;

namespace Nuklear.Sample.Scene3D;

/// <summary>The app's own SDL window and OpenGL context. Nothing here knows of the UI.</summary>
internal sealed unsafe class GameWindow : IDisposable
{
    private readonly SDL_GLContextState* _context;

    public GameWindow(string title, int width, int height)
    {
        // Lets the UI show an input method's unfinished text in its own fields.
        SDL_SetHint(SDL_HINT_IME_IMPLEMENTED_UI, "composition");
        Check(SDL_Init(SDL_InitFlags.SDL_INIT_VIDEO));
        SDL_GL_SetAttribute(SDL_GLAttr.SDL_GL_CONTEXT_PROFILE_MASK, SDL_GL_CONTEXT_PROFILE_CORE);
        SDL_GL_SetAttribute(SDL_GLAttr.SDL_GL_CONTEXT_MAJOR_VERSION, 3);
        SDL_GL_SetAttribute(SDL_GLAttr.SDL_GL_CONTEXT_MINOR_VERSION, 3);
        Handle = SDL_CreateWindow(
            title, width, height, (SDL_WindowFlags)(SDL_WINDOW_OPENGL | SDL_WINDOW_RESIZABLE | SDL_WINDOW_HIGH_PIXEL_DENSITY));
        Check(Handle != null);
        _context = SDL_GL_CreateContext(Handle);
        Check(_context != null);
        SDL_GL_SetSwapInterval(1);
        Gl = GL.GetApi(name => SDL_GL_GetProcAddress(name));
    }

    public SDL_Window* Handle { get; }

    public GL Gl { get; }

    public (int Width, int Height) PixelSize
    {
        get
        {
            int width, height;
            SDL_GetWindowSizeInPixels(Handle, &width, &height);
            return (Math.Max(width, 1), Math.Max(height, 1));
        }
    }

    public void Bind()
    {
        Gl.BindFramebuffer(GLEnum.Framebuffer, 0);
        Gl.Viewport(0, 0, (uint)PixelSize.Width, (uint)PixelSize.Height);
    }

    public void SaveScreenshot(string path)
    {
        SDL_Surface* picture = SDL_CreateSurface(PixelSize.Width, PixelSize.Height, SDL_PixelFormat.SDL_PIXELFORMAT_ABGR8888);
        Check(picture != null);
        Gl.ReadPixels(0, 0, (uint)picture->w, (uint)picture->h, GLEnum.Rgba, GLEnum.UnsignedByte, (void*)picture->pixels);
        bool saved = SDL_FlipSurface(picture, SDL_FlipMode.SDL_FLIP_VERTICAL) && SDL_SavePNG(picture, path);
        SDL_DestroySurface(picture);
        Check(saved);
    }

    /// <summary>Ends the context, and with it every GL object of the scene.</summary>
    public void Dispose()
    {
        Gl.Dispose();
        SDL_GL_DestroyContext(_context);
        SDL_Quit();
    }

    private static void Check(bool succeeded)
    {
        if (!succeeded)
        {
            throw new NotSupportedException($"SDL failed: {SDL_GetError()}");
        }
    }
}
