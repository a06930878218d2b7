namespace Nuklear;

/// <summary>How the sizes of a row or space are meant.</summary>
public enum RowFormat
{
    /// <summary>As shares of the panel's width, from 0 to 1.</summary>
    Dynamic,

    /// <summary>As logical units.</summary>
    Static,
}
