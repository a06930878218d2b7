using System.Numerics;

namespace Nuklear;

/// <summary>Lays out and scrolls the tabs of one bar. Their total length is that of the previous frame.</summary>
internal struct TabStrip
{
    private float _offset;
    private float _next;
    private float _end;
    private float _wantedOffset;
    private int _count;
    private int _selected;
    private int _heir;
    private bool _hasSelection;
    private bool _hasHeir;
    private bool _wasHeirOffered;
    private bool _viewChanged;

    public Interaction Bar { get; private set; }

    /// <summary>The part of the bar that the scroll buttons leave.</summary>
    public NkRect View { get; private set; }

    public float Length { get; private set; }

    public bool HasChanged { get; set; }

    private readonly bool Overflows => Length > Bar.Bounds.Width;

    private readonly float MaxOffset => Math.Max(Length - View.Width, 0);

    public void Begin(NkContext ui, NkRect cell)
    {
        Bar = ui.LastWidget;
        NkRect view = Overflows ? cell with { Width = Math.Max(cell.Width - (2 * ButtonWidth(ui)), 0) } : cell;
        (_viewChanged, View) = (view.Width != View.Width, view);
        _wantedOffset = _offset = Math.Clamp(_wantedOffset, 0, MaxOffset);
        (_next, _end, _count, _hasSelection, HasChanged) = (0, 0, 0, false, false);
    }

    /// <summary>Gives the next tab its place, and says whether it inherits the selection from one that is gone.</summary>
    public NkRect Take(float width, float spacing, bool isSelected, out bool isHeir)
    {
        width = Math.Clamp(width, 0, Math.Max(View.Width, 0));
        NkRect tab = View with { X = View.X + _next - MathF.Round(_offset), Width = width };
        (_end, _next) = (_next + width, Math.Min(_next + width + spacing, NkLimits.Coordinate));
        isHeir = _hasHeir && !_hasSelection && _heir == _count;
        if (isSelected && !_hasSelection)
        {
            if (_selected != _count || _viewChanged)
            {
                Reveal(tab);
            }

            (_hasSelection, _selected) = (true, _count);
        }

        _count++;
        return tab;
    }

    public void Reveal(NkRect tab) => _wantedOffset = _offset + (tab.X < View.X ? tab.X - View.X : Math.Max(tab.Right - View.Right, 0));

    public void End(NkContext ui, NkId id)
    {
        if (Overflows)
        {
            Scroll(ui, id);
        }

        // The heir is offered once, so that an app which wants no selection can rest.
        bool isStale = Length != _end;
        _wasHeirOffered = !_hasSelection && !isStale && (_wasHeirOffered || _hasHeir);
        (_hasHeir, _heir) = (!_hasSelection && _count > 0 && !HasChanged && !_wasHeirOffered, Math.Min(_selected, _count - 1));
        Length = _end;
        if (isStale || _hasHeir || HasChanged || Math.Clamp(_wantedOffset, 0, MaxOffset) != _offset)
        {
            ui.RequestFrame();
        }
    }

    private static float ButtonWidth(NkContext ui) => MathF.Round(ui.Font.Height) + 8;

    private void Scroll(NkContext ui, NkId id)
    {
        NkInput input = ui.Input;
        if (!ui.IsDisabled && ui.IsHovering(Bar.Bounds))
        {
            Vector2 notches = input.TakeWheel();
            bool isSwiped = input.IsTouch && !input.IsMousePressed(NkMouseButton.Left)
                && View.Contains(input.PressPosition(NkMouseButton.Left));
            _wantedOffset -= ((notches.X + notches.Y) * 3 * ui.Font.Height) + (isSwiped ? input.MouseDelta.X : 0);
        }

        float width = ButtonWidth(ui);
        var button = new NkRect(View.Right, View.Y + MathF.Floor((View.Height - width) / 2), width, width);
        _wantedOffset -= Button(ui, id.Child(0), button, Symbol.ChevronLeft, "Scroll left", _offset > 0);
        button = button with { X = button.Right };
        _wantedOffset += Button(ui, id.Child(1), button, Symbol.ChevronRight, "Scroll right", _offset < MaxOffset);
    }

    private readonly float Button(NkContext ui, NkId id, NkRect bounds, Symbol symbol, string name, bool canMove)
    {
        using NkScope disabled = ui.Disable(!canMove);
        Interaction button = ui.Interact(id, bounds, InteractFlags.Part);
        ui.Describe(button, WidgetRole.Button, name);
        if (button.IsVisible)
        {
            ref ButtonStyle style = ref ui.Style.TabBar.Button;
            ui.DrawButtonFrame(bounds, style, button.Look);
            NkColor color = ui.GetShade(style.ColorFactorText, style.DisabledFactor).Apply(style.TextHover);
            using StyleScope<bool> shaped = ui.PushStyle(ref ui.Style.ProportionalSymbols, true);
            ui.DrawSymbol(bounds, symbol, color);
        }

        return button.Clicked ? MathF.Ceiling(View.Width / 2) : 0;
    }
}
