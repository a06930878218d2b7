using System.ComponentModel;

namespace Nuklear;

/// <summary>The base of objects whose methods take an interpolated <see cref="NkText"/>. It lends the memory to format into.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class TextHost
{
    /// <summary>A field, so that an <see cref="NkText"/> can refer to it.</summary>
    internal readonly Scratch Scratch;

    private protected TextHost(Scratch scratch) => Scratch = scratch;
}
