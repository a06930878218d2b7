using System.Numerics;
using Nuklear.Backends.GL;
using Nuklear.FontBaking;
using Nuklear.Hosting;
using SDL;
using static SDL.SDL_EventType;

namespace Nuklear.Sample.Scene3D;

/// <summary>A game's own loop, with the UI added to it. Drag the scene to orbit, and turn the wheel over it to zoom.</summary>
internal sealed unsafe class Viewer(GameWindow window)
{
    private const int MapSize = 512;

    private float _yaw = 0.6f;
    private float _pitch = 0.5f;
    private float _distance = 11;
    private float _spin;
    private bool _isSpinning = true;
    private bool _isOrbiting;

    public void Run(int frames, string? screenshot)
    {
        var scene = new Scene(window.Gl);
        var map = new RenderTarget(window.Gl, MapSize);

        using var atlas = new FontAtlas();
        using var ui = new NkContext(atlas.AddDefault(size: 14));
        using var host = new SdlHost(ui, (nint)window.Handle);
        using var renderer = new GLRenderer(window.Gl);
        ui.Style.SetTheme(NkTheme.Dark);

        for (int frame = 1; frame <= frames && HandleEvents(host, ui); frame++)
        {
            map.Bind();
            scene.Draw(MapCamera(), _spin);
            window.Bind();
            scene.Draw(MainCamera(), _spin);

            host.BeginFrame();
            _spin += _isSpinning ? ui.DeltaSeconds : 0;
            DrawUi(ui, new NkImage(NkTexture.FromHandle(map.Texture)));
            renderer.Render(host.EndFrame());

            if (frame == frames && screenshot is not null)
            {
                window.SaveScreenshot(screenshot);
            }

            SDL3.SDL_GL_SwapWindow(window.Handle);
        }
    }

    private bool HandleEvents(SdlHost host, NkContext ui)
    {
        SDL_Event e;
        while (SDL3.SDL_PollEvent(&e))
        {
            // The UI hears everything. The camera acts only on what the UI does not want.
            host.HandleEvent(e);
            switch (e.Type)
            {
                case SDL_EVENT_QUIT:
                    return false;
                case SDL_EVENT_MOUSE_BUTTON_DOWN or SDL_EVENT_MOUSE_BUTTON_UP:
                    _isOrbiting = e.button.down && !ui.WantsMouse;
                    break;
                case SDL_EVENT_MOUSE_MOTION when _isOrbiting:
                    _yaw -= e.motion.xrel * 0.01f;
                    _pitch = Math.Clamp(_pitch + (e.motion.yrel * 0.01f), 0.05f, 1.5f);
                    break;
                case SDL_EVENT_MOUSE_WHEEL when !ui.WantsMouse:
                    _distance = Math.Clamp(_distance - e.wheel.y, 4, 30);
                    break;
            }
        }

        return true;
    }

    private void DrawUi(NkContext ui, NkImage map)
    {
        if (ui.Begin("Scene", new NkRect(20, 20, 230, 386), WindowFlags.Border | WindowFlags.Title | WindowFlags.Movable))
        {
            ui.RowDynamic(26);
            ui.Checkbox("Spin", ref _isSpinning);
            ui.Slider(ref _distance, 4f, 30f, step: 0.1f);
            ui.Label($"Yaw {_yaw:F2}, distance {_distance:F1}");
            ui.Label("From above:");
            ui.RowStatic(210, 210);
            ui.Image(map);
        }

        ui.End();
    }

    private Matrix4x4 MainCamera()
    {
        Vector3 eye = Vector3.Transform(new Vector3(0, 0, _distance), Quaternion.CreateFromYawPitchRoll(_yaw, -_pitch, 0));
        (int width, int height) = window.PixelSize;
        return Matrix4x4.CreateLookAt(eye, Vector3.Zero, Vector3.UnitY)
            * Matrix4x4.CreatePerspectiveFieldOfView(0.9f, (float)width / height, 0.5f, 100);
    }

    // An image's first row is its top, and OpenGL draws that row at the bottom: so this camera is upside down.
    private static Matrix4x4 MapCamera() =>
        Matrix4x4.CreateLookAt(new Vector3(0, 10, 0), Vector3.Zero, -Vector3.UnitZ) * Matrix4x4.CreateOrthographic(10, -10, 1, 20);
}
