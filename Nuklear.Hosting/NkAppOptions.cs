using Nuklear.FontBaking;

namespace Nuklear.Hosting;

/// <summary>What an <see cref="NkApp"/> draws with.</summary>
public enum NkBackend
{
    /// <summary>The first of the other three that starts.</summary>
    Auto,

    /// <summary>OpenGL 3.3 core.</summary>
    OpenGL,

    /// <summary>OpenGL ES 3.0.</summary>
    OpenGLES,

    /// <summary>The software renderer, which needs no GPU.</summary>
    Software,
}

/// <summary>The settings of an <see cref="NkApp"/>. The default value is a dark window of 960 by 640 at the display's scale.</summary>
public readonly record struct NkAppOptions
{
    /// <summary>The window's first width in logical units, or zero for 960. No window starts larger than its display.</summary>
    public int Width { get; init; }

    /// <summary>The window's first height in logical units, or zero for 640.</summary>
    public int Height { get; init; }

    /// <summary>What to draw with. Only <see cref="NkBackend.Auto"/> falls back to another.</summary>
    public NkBackend Backend { get; init; }

    /// <summary>The look, or null for the dark theme.</summary>
    public NkTheme? Theme { get; init; }

    /// <summary>The typeface, or null for the built-in one.</summary>
    public FontFace? Font { get; init; }

    /// <summary>The font's size in logical units, or zero for 14.</summary>
    public float FontSize { get; init; }

    /// <summary>Device pixels per logical unit, or null to follow the scale of the window's display.</summary>
    public float? ScaleOverride { get; init; }

    /// <summary>Where the context keeps its state and commands.</summary>
    public NkMemory Memory { get; init; }

    /// <summary>The colour behind the UI's windows, or null for a darker shade of the style's window background.</summary>
    public NkColor? Background { get; init; }

    /// <summary>Settings for keys and gamepads.</summary>
    public SdlHostOptions Input { get; init; }

    /// <summary>Runs before the first frame: add fonts to <see cref="NkApp.Atlas"/>, load images, or keep the app.</summary>
    public Action<NkApp>? Setup { get; init; }

    /// <summary>Runs after every frame, while its commands and its description can still be read.</summary>
    public Action<NkFrame>? FrameEnded { get; init; }

    /// <summary>
    /// Is asked when the user closes the window. Return false to keep it open; a frame follows, which can show a question and
    /// call <see cref="NkApp.Quit"/> later.
    /// </summary>
    public Func<bool>? CanClose { get; init; }
}
