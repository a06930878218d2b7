namespace Nuklear.Demo;

/// <summary>One topic of the gallery. A page keeps the values that its widgets edit.</summary>
public abstract class GalleryPage(string name, string summary)
{
    /// <summary>Its name in the list of pages, and for <c>--page</c>.</summary>
    public string Name => name;

    /// <summary>The line under its heading.</summary>
    public string Summary => summary;

    /// <summary>Submits its content into the open window.</summary>
    public abstract void Draw(NkContext ui);

    /// <summary>Submits windows of its own, which float over the page's area.</summary>
    public virtual void DrawWindows(NkContext ui, NkRect area)
    {
    }
}
