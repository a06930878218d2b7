namespace Nuklear;

/// <summary>What kind of thing a widget is. Each role also has its own counter for ids.</summary>
public enum WidgetRole
{
    /// <summary>A widget that no other role describes.</summary>
    Custom,

    /// <summary>A window.</summary>
    Window,

    /// <summary>A group, or another widget that only holds others.</summary>
    Group,

    /// <summary>A popup or modal dialog.</summary>
    Dialog,

    /// <summary>The open list of a menu, combo or context menu.</summary>
    Menu,

    /// <summary>A menu bar.</summary>
    MenuBar,

    /// <summary>An item of a menu or combo, or the header of a menu.</summary>
    MenuItem,

    /// <summary>A tooltip.</summary>
    Tooltip,

    /// <summary>Text.</summary>
    Label,

    /// <summary>A picture.</summary>
    Image,

    /// <summary>A button.</summary>
    Button,

    /// <summary>A checkbox.</summary>
    Checkbox,

    /// <summary>One option of several.</summary>
    Radio,

    /// <summary>Text that can be selected as a whole.</summary>
    Selectable,

    /// <summary>A slider.</summary>
    Slider,

    /// <summary>A knob.</summary>
    Knob,

    /// <summary>A progress bar.</summary>
    Progress,

    /// <summary>A number that is stepped, dragged or typed.</summary>
    Property,

    /// <summary>A text field or editor.</summary>
    TextEdit,

    /// <summary>The header of a combo box.</summary>
    Combo,

    /// <summary>A colour picker.</summary>
    ColorPicker,

    /// <summary>A chart.</summary>
    Chart,

    /// <summary>A tree node or section.</summary>
    TreeNode,

    /// <summary>A list or log view.</summary>
    List,

    /// <summary>A table.</summary>
    Table,

    /// <summary>A row of a table.</summary>
    Row,

    /// <summary>The header of a table's column.</summary>
    ColumnHeader,

    /// <summary>A bar of tabs.</summary>
    TabBar,

    /// <summary>One tab.</summary>
    Tab,

    /// <summary>A divider that can be dragged.</summary>
    Splitter,

    /// <summary>A scrollbar.</summary>
    Scrollbar,

    /// <summary>A rule.</summary>
    Separator,
}
