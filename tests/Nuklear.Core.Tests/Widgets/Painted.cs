using System.Numerics;
using System.Text;
using Nuklear.Testing;

namespace Nuklear.Core.Tests.Widgets;

/// <summary>Reads back what the last frame drew.</summary>
internal static class Painted
{
    /// <summary>A tester whose UI is one row in a window with no title, so that all text is the widgets' own.</summary>
    public static UiTester InRow(float height, float width, int columns, Action<NkContext> widgets) => Apps.InWindow(
        ui =>
        {
            ui.RowStatic(height, width, columns);
            widgets(ui);
        },
        flags: default);

    public static List<(string Text, Vector2 Position, NkColor Color)> Texts(UiTester app)
    {
        List<(string, Vector2, NkColor)> texts = [];
        foreach (DrawCommand command in app.Frame.Commands)
        {
            if (command.Kind == CommandKind.Text)
            {
                texts.Add((Encoding.UTF8.GetString(command.Text.Utf8), command.Text.Position, command.Text.Color));
            }
        }

        return texts;
    }

    public static string[] Lines(UiTester app) => [.. Texts(app).Select(text => text.Text)];

    /// <summary>The filled rectangles of a colour.</summary>
    public static List<NkRect> Rects(UiTester app, NkColor color)
    {
        List<NkRect> rects = [];
        foreach (DrawCommand command in app.Frame.Commands)
        {
            if (command.Kind == CommandKind.RectFilled && command.Rect.Color == color)
            {
                rects.Add(command.Rect.Bounds);
            }
        }

        return rects;
    }

    public static int Count(UiTester app, CommandKind kind)
    {
        int count = 0;
        foreach (DrawCommand command in app.Frame.Commands)
        {
            count += command.Kind == kind ? 1 : 0;
        }

        return count;
    }
}
