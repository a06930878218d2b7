using System.Globalization;

namespace Nuklear.Replay;

/// <summary>A variable of a scene. Its value keeps the declared type, whatever is stored in it.</summary>
public sealed class Variable(string name, string type, int capacity = 0)
{
    private object _value = type switch
    {
        "bool" or "int" or "listview" => (object)0,
        "uint" => 0u,
        "size" => 0ul,
        "float" => 0f,
        "double" => 0d,
        "rect" => default(NkRect),
        "colorf" => default(Vector4),
        "text" => "",
        _ => throw new FormatException($"There is no variable type `{type}`."),
    };

    public string Name => name;

    public bool IsListView => type == "listview";

    /// <summary>The bytes of a text's C buffer, the closing zero included.</summary>
    public int Capacity => capacity;

    /// <summary>The rows that <c>rows</c> loops over, for a list view.</summary>
    public (int First, int Count) Rows { get; set; }

    /// <summary>The value. A <c>bool</c> is an <c>int</c>, as in C, and a <c>colorf</c> is a <see cref="Vector4"/>.</summary>
    public object Value
    {
        get => _value;
        set => _value = Cast(value, _value.GetType());
    }

    public T As<T>() => (T)Cast(_value, typeof(T));

    /// <summary>Converts as C does: a fraction is cut off, and any number but zero is true.</summary>
    internal static object Cast(object value, Type to)
    {
        bool losesFraction = value is float or double && (to == typeof(int) || to == typeof(uint) || to == typeof(ulong));
        object whole = losesFraction ? Math.Truncate(Convert.ToDouble(value, CultureInfo.InvariantCulture)) : value;
        return Convert.ChangeType(whole, to, CultureInfo.InvariantCulture);
    }
}
