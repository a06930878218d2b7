namespace Nuklear;

/// <summary>What happened to a widget in this frame.</summary>
public readonly struct Interaction
{
    private readonly InteractionBits _bits;

    internal Interaction(NkId id, NkRect bounds, InteractionBits bits) => (Id, Bounds, _bits) = (id, bounds, bits);

    /// <summary>The widget's id; none for a widget that takes no input.</summary>
    public NkId Id { get; }

    /// <summary>The widget's rectangle.</summary>
    public NkRect Bounds { get; }

    /// <summary>The look to draw it with.</summary>
    public WidgetLook Look => Has(InteractionBits.LooksActive) ? WidgetLook.Active : IsHovered ? WidgetLook.Hover : WidgetLook.Normal;

    /// <summary>Whether any of it lies inside the clip rectangle, so that it needs drawing.</summary>
    public bool IsVisible => Has(InteractionBits.Visible);

    /// <summary>Whether it is in a disabled scope.</summary>
    public bool IsDisabled => Has(InteractionBits.Disabled);

    /// <summary>Whether the pointer is over it, with nothing in the way.</summary>
    public bool IsHovered => Has(InteractionBits.Hovered);

    /// <summary>Whether it became hovered in this frame.</summary>
    public bool Entered => Has(InteractionBits.Entered);

    /// <summary>Whether it stopped being hovered in this frame.</summary>
    public bool Left => Has(InteractionBits.Left);

    /// <summary>Whether the left button went down on it in this frame.</summary>
    public bool JustPressed => Has(InteractionBits.JustPressed);

    /// <summary>Whether the left button went down on it and is still down, wherever the pointer is now.</summary>
    public bool IsHeld => Has(InteractionBits.Held);

    /// <summary>Whether the button that was held on it went up in this frame, wherever the pointer is.</summary>
    public bool JustReleased => Has(InteractionBits.JustReleased);

    /// <summary>Whether it was clicked, tapped, or activated by keyboard or gamepad.</summary>
    public bool Clicked => Has(InteractionBits.Clicked);

    /// <summary>Whether the second press of a double click fell on it.</summary>
    public bool DoubleClicked => Has(InteractionBits.DoubleClicked);

    /// <summary>Whether it was right-clicked or long-pressed, or the menu key was pressed on it.</summary>
    public bool RightClicked => Has(InteractionBits.RightClicked);

    /// <summary>Whether it has the focus. A click gives that too.</summary>
    public bool IsFocused => Has(InteractionBits.Focused);

    /// <summary>Whether it should act on keys: it has the focus, and takes text or was reached by keyboard.</summary>
    public bool HasKeys => Has(InteractionBits.HasKeys);

    /// <summary>Whether it has the focus for the first frame.</summary>
    public bool GainedFocus => Has(InteractionBits.GainedFocus);

    /// <summary>Whether it lost the focus since it last ran. This is reported once.</summary>
    public bool LostFocus => Has(InteractionBits.LostFocus);

    /// <summary>Whether the user changed its value in this frame.</summary>
    public bool Changed => Has(InteractionBits.Changed);

    /// <summary>Whether the user confirmed its value in this frame, as with Enter in a field.</summary>
    public bool Committed => Has(InteractionBits.Committed);

    internal bool Has(InteractionBits bits) => (_bits & bits) != 0;

    internal Interaction With(InteractionBits bits) => new(Id, Bounds, _bits | bits);
}

[Flags]
internal enum InteractionBits
{
    Visible = 1 << 0,
    Disabled = 1 << 1,
    Hovered = 1 << 2,
    Entered = 1 << 3,
    Left = 1 << 4,
    JustPressed = 1 << 5,
    Held = 1 << 6,
    JustReleased = 1 << 7,
    Clicked = 1 << 8,
    DoubleClicked = 1 << 9,
    RightClicked = 1 << 10,
    Focused = 1 << 11,
    HasKeys = 1 << 12,
    GainedFocus = 1 << 13,
    LostFocus = 1 << 14,
    Changed = 1 << 15,
    Committed = 1 << 16,
    LooksActive = 1 << 17,
    Unfocusable = 1 << 18,
}
