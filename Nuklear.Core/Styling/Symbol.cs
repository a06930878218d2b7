namespace Nuklear;

/// <summary>A small sign drawn from shapes.</summary>
public enum Symbol
{
    /// <summary>Nothing.</summary>
    None,

    /// <summary>A cross.</summary>
    X,

    /// <summary>The font's underscore.</summary>
    Underscore,

    /// <summary>A disc.</summary>
    CircleSolid,

    /// <summary>A ring.</summary>
    CircleOutline,

    /// <summary>A filled rectangle.</summary>
    RectSolid,

    /// <summary>A frame.</summary>
    RectOutline,

    /// <summary>A filled triangle that points up.</summary>
    TriangleUp,

    /// <summary>A filled triangle that points down.</summary>
    TriangleDown,

    /// <summary>A filled triangle that points left.</summary>
    TriangleLeft,

    /// <summary>A filled triangle that points right.</summary>
    TriangleRight,

    /// <summary>The font's plus sign.</summary>
    Plus,

    /// <summary>The font's minus sign.</summary>
    Minus,

    /// <summary>The outline of a triangle that points up.</summary>
    TriangleUpOutline,

    /// <summary>The outline of a triangle that points down.</summary>
    TriangleDownOutline,

    /// <summary>The outline of a triangle that points left.</summary>
    TriangleLeftOutline,

    /// <summary>The outline of a triangle that points right.</summary>
    TriangleRightOutline,

    /// <summary>A chevron that points up.</summary>
    ChevronUp,

    /// <summary>A chevron that points right.</summary>
    ChevronRight,

    /// <summary>A chevron that points down.</summary>
    ChevronDown,

    /// <summary>A chevron that points left.</summary>
    ChevronLeft,

    /// <summary>Three bars.</summary>
    Hamburger,

    /// <summary>A tick.</summary>
    Check,
}
