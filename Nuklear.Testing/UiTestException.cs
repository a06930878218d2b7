namespace Nuklear.Testing;

/// <summary>A widget was not found or could not be reached, or a screenshot differs from the stored one.</summary>
public sealed class UiTestException : Exception
{
    internal UiTestException(string message) : base(message)
    {
    }
}
