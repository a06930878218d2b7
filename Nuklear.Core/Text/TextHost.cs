using System.ComponentModel;

namespace Nuklear;

/// <summary>The base of objects whose methods take an interpolated <see cref="NkText"/>. It lends the memory to format into.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class TextHost
{
    private protected TextHost(Scratch scratch) => Scratch = scratch;

    internal Scratch Scratch { get; }
}
