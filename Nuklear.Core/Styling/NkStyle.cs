using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;

namespace Nuklear;

/// <summary>The look of everything. Assign to a field to change it for good, or use <c>PushStyle</c> to change it for a while.</summary>
public sealed class NkStyle
{
    private StyleData _data;

    /// <summary>Starts with Nuklear's classic look.</summary>
    public NkStyle() => Reset();

    /// <summary>Labels.</summary>
    public ref TextStyle Text => ref _data.Text;

    /// <summary>Buttons.</summary>
    public ref ButtonStyle Button => ref _data.Button;

    /// <summary>The items of menus, combos and context menus.</summary>
    public ref ButtonStyle ContextualButton => ref _data.ContextualButton;

    /// <summary>The headers of menus.</summary>
    public ref ButtonStyle MenuButton => ref _data.MenuButton;

    /// <summary>Radios.</summary>
    public ref ToggleStyle Option => ref _data.Option;

    /// <summary>Checkboxes.</summary>
    public ref ToggleStyle Checkbox => ref _data.Checkbox;

    /// <summary>Selectables.</summary>
    public ref SelectableStyle Selectable => ref _data.Selectable;

    /// <summary>Sliders.</summary>
    public ref SliderStyle Slider => ref _data.Slider;

    /// <summary>Knobs.</summary>
    public ref KnobStyle Knob => ref _data.Knob;

    /// <summary>Progress bars.</summary>
    public ref ProgressStyle Progress => ref _data.Progress;

    /// <summary>Properties.</summary>
    public ref PropertyStyle Property => ref _data.Property;

    /// <summary>Text fields and editors.</summary>
    public ref EditStyle Edit => ref _data.Edit;

    /// <summary>Charts.</summary>
    public ref ChartStyle Chart => ref _data.Chart;

    /// <summary>The horizontal scrollbars of panels.</summary>
    public ref ScrollbarStyle HorizontalScrollbar => ref _data.HorizontalScrollbar;

    /// <summary>The vertical scrollbars of panels.</summary>
    public ref ScrollbarStyle VerticalScrollbar => ref _data.VerticalScrollbar;

    /// <summary>Tree nodes and sections.</summary>
    public ref TreeStyle Tree => ref _data.Tree;

    /// <summary>Combo boxes.</summary>
    public ref ComboStyle Combo => ref _data.Combo;

    /// <summary>Bars of tabs.</summary>
    public ref TabBarStyle TabBar => ref _data.TabBar;

    /// <summary>Splitters.</summary>
    public ref SplitterStyle Splitter => ref _data.Splitter;

    /// <summary>Tables.</summary>
    public ref TableStyle Table => ref _data.Table;

    /// <summary>The mark on the target of a drag.</summary>
    public ref DropTargetStyle DropTarget => ref _data.DropTarget;

    /// <summary>Windows, groups and popups.</summary>
    public ref WindowStyle Window => ref _data.Window;

    /// <summary>The ring around the widget that the keyboard is on.</summary>
    public ref FocusRingStyle FocusRing => ref _data.FocusRing;

    /// <summary>The colour that disabled widgets fade toward. Its alpha is not used.</summary>
    public ref NkColor FadeColor => ref _data.FadeColor;

    /// <summary>
    /// Whether symbols keep their shape in the middle of their room, and those made of lines go with the font's size. Nuklear's
    /// stretch to fill it.
    /// </summary>
    public ref bool ProportionalSymbols => ref _data.ProportionalSymbols;

    /// <summary>Whether the UI draws the mouse cursor itself, from the images of <see cref="Cursor"/>.</summary>
    public ref bool CursorVisible => ref _data.CursorVisible;

    internal ReadOnlySpan<byte> Bytes => MemoryMarshal.AsBytes(new ReadOnlySpan<StyleData>(in _data));

    /// <summary>The image of one cursor shape, drawn while <see cref="CursorVisible"/> is set.</summary>
    public ref CursorImage Cursor(NkCursor shape)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)shape, (uint)CursorImages.Count, nameof(shape));
        return ref _data.Cursors[(int)shape];
    }

    /// <summary>Sets every field but the cursors to Nuklear's metrics, with the colours of a palette or the classic ones.</summary>
    public void Reset(NkPalette? palette = null) => new ClassicStyle(palette ?? new NkPalette()).WriteTo(this);

    /// <summary>Sets every field but the cursors to a built-in look.</summary>
    /// <param name="theme">The look.</param>
    /// <param name="accent">
    /// The colour of marks, handles, selections and the focus ring, in place of blue. It is made lighter or darker if it would not
    /// stand out. The classic theme has no accent.
    /// </param>
    public void SetTheme(NkTheme theme, NkColor? accent = null)
    {
        ArgumentOutOfRangeException.ThrowIfGreaterThan((uint)theme, (uint)NkTheme.Light, nameof(theme));
        if (theme == NkTheme.Classic)
        {
            Reset();
            return;
        }

        ThemeColors colors = theme == NkTheme.Dark ? ThemeColors.Dark : ThemeColors.Light;
        new ModernStyle(colors.WithAccent(accent ?? colors.Accent)).WriteTo(this);
    }

    /// <summary>Takes over every field of another style.</summary>
    public void CopyFrom(NkStyle other)
    {
        ArgumentNullException.ThrowIfNull(other);
        _data = other._data;
    }

    // One block of plain values, so that a whole style can be copied and compared at once.
    private struct StyleData
    {
        public TextStyle Text;
        public ButtonStyle Button;
        public ButtonStyle ContextualButton;
        public ButtonStyle MenuButton;
        public ToggleStyle Option;
        public ToggleStyle Checkbox;
        public SelectableStyle Selectable;
        public SliderStyle Slider;
        public KnobStyle Knob;
        public ProgressStyle Progress;
        public PropertyStyle Property;
        public EditStyle Edit;
        public ChartStyle Chart;
        public ScrollbarStyle HorizontalScrollbar;
        public ScrollbarStyle VerticalScrollbar;
        public TreeStyle Tree;
        public ComboStyle Combo;
        public TabBarStyle TabBar;
        public SplitterStyle Splitter;
        public TableStyle Table;
        public DropTargetStyle DropTarget;
        public WindowStyle Window;
        public FocusRingStyle FocusRing;
        public NkColor FadeColor;
        public bool ProportionalSymbols;
        public bool CursorVisible;
        public CursorImages Cursors;
    }

    [InlineArray(Count)]
    private struct CursorImages
    {
        public const int Count = (int)NkCursor.ResizeTopRightDownLeft + 1;

        private CursorImage _first;
    }
}
