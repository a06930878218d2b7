namespace Nuklear.Replay;

/// <summary>A scene could not be read or played. The message starts with the line at fault.</summary>
public sealed class SceneException(int line, string message, Exception? cause = null) : Exception($"line {line}: {message}", cause);
