namespace Nuklear.Replay;

/// <summary>Sends the events of a <c>frame</c> line to the context.</summary>
internal static class Events
{
    private const float UsualSeconds = 1f / 64;

    /// <summary>Returns the seconds that the frame takes.</summary>
    public static float Send(SceneLine frame, NkInput input, ArgumentReader reader)
    {
        float seconds = UsualSeconds;
        ReadOnlySpan<string> tokens = frame.Tokens;

        // Nuklear's hosts report a double click as one more button, which goes down with or after the left one.
        int clicks = Presses(frame, "DOUBLE") ? 2 : 0;
        foreach (Range range in tokens.Split(";"))
        {
            switch (tokens[range])
            {
                case ["frame"]:
                    break;
                case ["move", string x, string y]:
                    input.MouseMove(new Vector2(reader.Read<float>(x), reader.Read<float>(y)));
                    break;
                case ["down", "DOUBLE"] when Presses(frame, "LEFT"):
                    break;
                case ["down", "DOUBLE"]:
                    input.MouseUp(NkMouseButton.Left);
                    input.MouseDown(NkMouseButton.Left, clickCount: clicks);
                    break;
                case ["down", string button]:
                    input.MouseDown(reader.Read<NkMouseButton>(button), clickCount: clicks);
                    break;
                case ["up", string button]:
                    input.MouseUp(button == "DOUBLE" ? NkMouseButton.Left : reader.Read<NkMouseButton>(button));
                    break;
                case ["scroll", string x, string y]:
                    input.MouseWheel(new Vector2(reader.Read<float>(x), reader.Read<float>(y)));
                    break;
                case ["keydown", string key]:
                    input.KeyDown(KeyOf(key));
                    break;
                case ["keyup", string key]:
                    input.KeyUp(KeyOf(key));
                    break;
                case ["type", string text]:
                    input.Text(reader.Read<string>(text));
                    break;
                case ["set", string name, string value]:
                    reader.Assign(name, value);
                    break;
                case ["elapse", string time]:
                    seconds = reader.Read<float>(time);
                    break;
                default:
                    throw new FormatException($"There is no event `{string.Join(' ', tokens[range])}`.");
            }
        }

        return seconds;
    }

    public static NkKey KeyOf(string name) => name switch
    {
        "DEL" or "KEY_DEL" => NkKey.Delete,
        _ => (NkKey)Constants.MemberOf(typeof(NkKey), name),
    };

    private static bool Presses(SceneLine frame, string button) => frame.Tokens.AsSpan().IndexOf(["down", button]) >= 0;
}
