namespace Nuklear.Demo;

/// <summary>A bad flag or file. Its message is all that the user is shown.</summary>
internal sealed class UsageException(string message) : Exception(message);
