namespace Nuklear;

/// <summary>The limits of the toolkit. They are properties, not constants, so that a later release can raise them.</summary>
public static class NkLimits
{
    /// <summary>How deep windows, groups, trees and popups nest, taken together. Scopes have the same limit of their own.</summary>
    public static int Nesting => 256;

    /// <summary>The most columns in a row.</summary>
    public static int Columns => 4096;

    /// <summary>How many of a row's first columns can be sized by their content.</summary>
    public static int AutoColumns => 16;

    /// <summary>The most points in a polygon or polyline.</summary>
    public static int PolygonPoints => 65_536;

    /// <summary>The most UTF-8 bytes that one text command draws. The rest is cut off, like text that is too wide.</summary>
    public static int DrawnTextBytes => 65_536;

    /// <summary>The longest text, in UTF-8 bytes, that a text widget edits. Typing stops there, and a longer text is refused.</summary>
    public static int EditedTextBytes => 1 << 28;

    /// <summary>The most bytes of undo history for each text widget. The oldest edits go first; a larger one ends the history.</summary>
    public static int UndoBytes => 4 << 20;

    /// <summary>
    /// The longest line, in UTF-8 bytes, that a text box is sure to show unbroken; with word wrap, four times that. A longer one
    /// goes on in the next row. The text itself is not changed.
    /// </summary>
    public static int UnfoldedLineBytes => 1024;

    /// <summary>The largest value, in bytes, that <c>State</c> keeps. <c>StateSpan</c> keeps larger ones.</summary>
    public static int StateBytes => 1024;

    /// <summary>The largest position or size in a layout, in logical units. Larger ones are cut to it.</summary>
    public static float Coordinate => 1 << 24;

    /// <summary>The largest width or height of a library texture, in texels.</summary>
    public static int TextureSize => 16_384;
}
