namespace Nuklear;

/// <summary>The look of a table.</summary>
public struct TableStyle
{
    /// <summary>The background of the header.</summary>
    public StyleItem HeaderNormal;

    /// <summary>The background of a sortable header under the pointer.</summary>
    public StyleItem HeaderHover;

    /// <summary>The background of a sortable header while pressed.</summary>
    public StyleItem HeaderActive;

    /// <summary>The titles and the sign of the order.</summary>
    public NkColor HeaderText;

    /// <summary>The border, and the lines in the header.</summary>
    public NkColor Line;

    /// <summary>The background of every second row.</summary>
    public StyleItem Stripe;

    /// <summary>The background of a row under the pointer.</summary>
    public StyleItem RowHover;

    /// <summary>The background of a selected row.</summary>
    public StyleItem RowSelected;

    /// <summary>The space to the left and right of a cell's widget.</summary>
    public float CellPadding;

    /// <summary>The colour factor while disabled.</summary>
    public float DisabledFactor;
}
