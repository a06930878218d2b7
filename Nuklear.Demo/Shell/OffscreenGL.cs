using Nuklear.Backends.GL;
using Nuklear.Backends.Software;
using SDL;
using Silk.NET.OpenGL;
using static SDL.SDL_GLAttr;
using static SDL.SDL3;

namespace Nuklear.Demo;

/// <summary>Draws a frame with OpenGL into a framebuffer that is never shown, and reads it back.</summary>
internal static unsafe class OffscreenGL
{
    public static void Render(NkFrame frame, PixelTarget target, NkColor background, bool isEmbedded)
    {
        try
        {
            if (!SDL_Init(SDL_InitFlags.SDL_INIT_VIDEO))
            {
                SDL_SetHintWithPriority(SDL_HINT_VIDEO_DRIVER, "offscreen", SDL_HintPriority.SDL_HINT_OVERRIDE);
                Check(SDL_Init(SDL_InitFlags.SDL_INIT_VIDEO));
            }

            SDL_GL_SetAttribute(SDL_GL_CONTEXT_PROFILE_MASK, isEmbedded ? SDL_GL_CONTEXT_PROFILE_ES : SDL_GL_CONTEXT_PROFILE_CORE);
            SDL_GL_SetAttribute(SDL_GL_CONTEXT_MAJOR_VERSION, 3);
            SDL_GL_SetAttribute(SDL_GL_CONTEXT_MINOR_VERSION, isEmbedded ? 0 : 3);
            SDL_Window* window = SDL_CreateWindow("Nuklear", 16, 16, SDL_WindowFlags.SDL_WINDOW_OPENGL | SDL_WindowFlags.SDL_WINDOW_HIDDEN);
            Check(window != null);
            SDL_GLContextState* context = SDL_GL_CreateContext(window);
            Check(context != null);
            Draw(frame, target, background);
            SDL_GL_DestroyContext(context);
        }
        catch (NotSupportedException error)
        {
            throw new UsageException($"OpenGL cannot draw the screenshot: {error.Message.TrimEnd('.')}. Try --backend software.");
        }
        finally
        {
            SDL_Quit();
        }
    }

    private static void Draw(NkFrame frame, PixelTarget target, NkColor background)
    {
        using GL gl = GL.GetApi(name => SDL_GL_GetProcAddress(name));
        using var renderer = new GLRenderer(gl);
        uint renderbuffer = gl.GenRenderbuffer();
        gl.BindRenderbuffer(GLEnum.Renderbuffer, renderbuffer);
        gl.RenderbufferStorage(GLEnum.Renderbuffer, GLEnum.Rgba8, (uint)target.Width, (uint)target.Height);
        gl.BindFramebuffer(GLEnum.Framebuffer, gl.GenFramebuffer());
        gl.FramebufferRenderbuffer(GLEnum.Framebuffer, GLEnum.ColorAttachment0, GLEnum.Renderbuffer, renderbuffer);
        if (gl.CheckFramebufferStatus(GLEnum.Framebuffer) != GLEnum.FramebufferComplete)
        {
            throw new NotSupportedException("the device has no framebuffer of this size");
        }

        gl.ClearColor(background.R / 255f, background.G / 255f, background.B / 255f, 1);
        gl.Clear(ClearBufferMask.ColorBufferBit);
        renderer.Render(frame);

        // OpenGL counts rows from the bottom.
        for (int y = 0; y < target.Height; y++)
        {
            Span<byte> row = target.Pixels[(y * target.Stride)..];
            gl.ReadPixels(0, target.Height - 1 - y, (uint)target.Width, 1, GLEnum.Rgba, GLEnum.UnsignedByte, row);
        }
    }

    private static void Check(bool succeeded)
    {
        if (!succeeded)
        {
            throw new NotSupportedException(SDL_GetError());
        }
    }
}
