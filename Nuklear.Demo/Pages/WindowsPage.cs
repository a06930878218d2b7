using System.Numerics;

namespace Nuklear.Demo;

internal sealed class WindowsPage() : GalleryPage("Windows", "Flags say how a window looks and behaves. These apply to the playground.")
{
    private const string Playground = "Playground";
    private static readonly WindowFlags[] AllFlags = [.. Enum.GetValues<WindowFlags>().Where(flag => int.IsPow2((int)flag))];

    private WindowFlags _flags = WindowFlags.Border | WindowFlags.Title | WindowFlags.Movable | WindowFlags.Scalable
        | WindowFlags.Closable | WindowFlags.Minimizable;

    private NkRect _home;
    private int _lines = 2;
    private float _value = 0.4f;

    public override void Draw(NkContext ui)
    {
        ui.RowWrapping(24, minWidth: 130, mostColumns: 6);
        foreach (WindowFlags flag in AllFlags)
        {
            ui.CheckboxFlags($"{flag}", ref _flags, flag);
        }

        ui.Section("Windows are also worked by name");
        WindowInfo window = ui.GetWindow(Playground);
        ui.RowWrapping(28, minWidth: 110, mostColumns: 6);
        if (ui.Button(window.IsHidden ? "Show" : "Hide"))
        {
            ui.ShowWindow(Playground, window.IsHidden);
        }

        if (ui.Button(window.IsCollapsed ? "Unfold" : "Fold"))
        {
            ui.CollapseWindow(Playground, !window.IsCollapsed);
        }

        if (ui.Button("Focus"))
        {
            ui.FocusWindow(Playground);
        }

        if (ui.Button("Move"))
        {
            ui.SetWindowBounds(Playground, window.Bounds == _home ? _home.Offset(new Vector2(30)) : _home);
        }

        ui.Note($"It is at {window.Bounds.Position:F0}, and its size is {window.Bounds.Size:F0}.");
    }

    public override void DrawWindows(NkContext ui, NkRect area)
    {
        _home = area.Place(40, 320, 340, 260);
        if (ui.Begin(Playground, _home, _flags))
        {
            ui.Field("A slider", labelWidth: 70);
            ui.Slider(ref _value, 0f, 1f);
            ui.RowDynamic(26);
            for (int line = 1; line <= 10; line++)
            {
                ui.Tile($"Something to scroll, {line}", PageParts.Blue);
            }
        }

        ui.End();

        const WindowFlags Fitting = WindowFlags.Border | WindowFlags.Title | WindowFlags.Movable | WindowFlags.AutoSize;
        if (ui.Begin("Sized by its content", area.Place(430, 350, 240, 120), Fitting))
        {
            ui.RowDynamic(26);
            ui.Property("Lines", ref _lines, 0, 8, step: 1);
            ui.RowDynamic(18);
            for (int line = 1; line <= _lines; line++)
            {
                ui.Label($"Each line is longer than the last{"!!!!!!!!!!!!!!!!!!!!!!!!".AsSpan(0, 3 * line)}");
            }
        }

        ui.End();
    }
}
