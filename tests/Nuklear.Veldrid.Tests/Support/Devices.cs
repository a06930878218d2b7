using System.Reflection;
using SDL;
using Veldrid;
using Veldrid.OpenGL;
using Xunit.Sdk;
using static SDL.SDL3;

[assembly: CollectionBehavior(DisableTestParallelization = true)]

namespace Nuklear.Veldrid.Tests;

/// <summary>Real Veldrid devices that need no display.</summary>
internal static unsafe class Devices
{
    // Debug devices load Vulkan's validation layer where it is installed, and throw what it reports.
    public static GraphicsDevice Create(GraphicsBackend backend, bool standardClipSpace = false) => backend switch
    {
        GraphicsBackend.OpenGL or GraphicsBackend.OpenGLES => CreateOpenGL(backend == GraphicsBackend.OpenGLES),
        GraphicsBackend.Vulkan =>
            GraphicsDevice.CreateVulkan(new GraphicsDeviceOptions(debug: true) { PreferStandardClipSpaceYDirection = standardClipSpace }),
        _ => throw new NotSupportedException($"The tests make no {backend} device."),
    };

    /// <summary>Why there is no such device here, or null. In CI the tests run, and fail, all the same.</summary>
    public static string? Missing(GraphicsBackend backend) =>
        Environment.GetEnvironmentVariable("CI") == "true" || Record.Exception(() => Create(backend).Dispose()) is not { } error
            ? null
            : $"No {backend} device here: {error.GetBaseException().Message}";

    private static GraphicsDevice CreateOpenGL(bool embedded)
    {
        SDL_SetHint(SDL_HINT_VIDEO_DRIVER, "offscreen");
        Check(SDL_InitSubSystem(SDL_InitFlags.SDL_INIT_VIDEO));
        SDL_GLProfile profile = embedded ? SDL_GLProfile.SDL_GL_CONTEXT_PROFILE_ES : SDL_GLProfile.SDL_GL_CONTEXT_PROFILE_CORE;
        SDL_GL_SetAttribute(SDL_GLAttr.SDL_GL_CONTEXT_PROFILE_MASK, (int)profile);
        SDL_GL_SetAttribute(SDL_GLAttr.SDL_GL_CONTEXT_MAJOR_VERSION, 3);
        SDL_GL_SetAttribute(SDL_GLAttr.SDL_GL_CONTEXT_MINOR_VERSION, embedded ? 0 : 3);
        SDL_Window* window = SDL_CreateWindow("tests", 16, 16, SDL_WindowFlags.SDL_WINDOW_OPENGL | SDL_WindowFlags.SDL_WINDOW_HIDDEN);
        Check(window != null);
        SDL_GLContextState* context = SDL_GL_CreateContext(window);
        Check(context != null);
        var platform = new OpenGLPlatformInfo(
            (nint)context,
            name => SDL_GL_GetProcAddress(name),
            handle => SDL_GL_MakeCurrent(window, (SDL_GLContextState*)handle),
            () => (nint)SDL_GL_GetCurrentContext(),
            () => SDL_GL_MakeCurrent(window, null),
            handle => SDL_GL_DestroyContext((SDL_GLContextState*)handle),
            () => SDL_GL_SwapWindow(window),
            _ => { });
        GraphicsDevice device = GraphicsDevice.CreateOpenGL(default, platform, 16, 16);
        Assert.Equal(embedded ? GraphicsBackend.OpenGLES : GraphicsBackend.OpenGL, device.BackendType);
        return device;
    }

    private static void Check(bool succeeded)
    {
        if (!succeeded)
        {
            throw new NotSupportedException(SDL_GetError());
        }
    }
}

/// <summary>Runs a theory on one API, or skips it with the reason why that is missing.</summary>
public sealed class OnAttribute(GraphicsBackend backend) : DataAttribute
{
    private static readonly Dictionary<GraphicsBackend, string?> Reasons = [];

    public GraphicsBackend Backend => backend;

    public override string? Skip
    {
        get => Reasons.TryGetValue(backend, out string? reason) ? reason : Reasons[backend] = Devices.Missing(backend);
        set => throw new NotSupportedException();
    }

    public override IEnumerable<object[]> GetData(MethodInfo testMethod) => [[backend]];
}
