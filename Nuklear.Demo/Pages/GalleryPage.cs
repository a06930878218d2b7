namespace Nuklear.Demo;

/// <summary>One topic of the gallery. A page keeps the values that its widgets edit.</summary>
public abstract class GalleryPage
{
    /// <summary>Its name in the list of pages, and for <c>--page</c>.</summary>
    public abstract string Name { get; }

    /// <summary>Submits its content into the open window.</summary>
    public abstract void Draw(NkContext ui);
}
