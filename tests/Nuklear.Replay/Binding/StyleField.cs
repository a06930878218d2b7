using System.Reflection;
using System.Reflection.Emit;

namespace Nuklear.Replay;

/// <summary>The field of an <see cref="NkStyle"/> that one of Nuklear's paths names, such as <c>window.header.padding</c>.</summary>
public sealed class StyleField
{
    private const BindingFlags Lookup = BindingFlags.Public | BindingFlags.Instance | BindingFlags.IgnoreCase;

    private readonly NkStyle _style;
    private readonly string _path;
    private readonly MethodInfo _sheet;
    private readonly List<FieldInfo> _fields = [];

    public StyleField(NkStyle style, string path)
    {
        (_style, _path) = (style, path);
        string[] names = Constants.WithoutUnderscores(path).Split('.');
        string sheet = names[0] switch
        {
            "tab" => nameof(NkStyle.Tree),
            "scrollh" => nameof(NkStyle.HorizontalScrollbar),
            "scrollv" => nameof(NkStyle.VerticalScrollbar),
            _ => names[0],
        };
        _sheet = typeof(NkStyle).GetProperty(sheet, Lookup)?.GetMethod ?? throw Unknown();
        Type = _sheet.ReturnType.GetElementType()!;
        foreach (string name in names[1..])
        {
            _fields.Add(Type.GetField(name, Lookup) ?? throw Unknown());
            Type = _fields[^1].FieldType;
        }
    }

    private delegate ref T Accessor<T>(NkStyle style);

    public Type Type { get; }

    public object Value
    {
        get => CallForType(nameof(Get))!;
        set => CallForType(nameof(Set), value);
    }

    /// <summary>The field itself. Reflection only copies structs, so the way to it is compiled.</summary>
    public ref T As<T>()
    {
        if (typeof(T) != Type)
        {
            throw new FormatException($"The style field `{_path}` holds {Type.Name}, not {typeof(T).Name}.");
        }

        var method = new DynamicMethod(_path, Type.MakeByRefType(), [typeof(NkStyle)]);
        ILGenerator code = method.GetILGenerator();
        code.Emit(OpCodes.Ldarg_0);
        code.Emit(OpCodes.Call, _sheet);
        _fields.ForEach(member => code.Emit(OpCodes.Ldflda, member));
        code.Emit(OpCodes.Ret);
        return ref method.CreateDelegate<Accessor<T>>()(_style);
    }

    private T Get<T>() => As<T>();

    private void Set<T>(T value) => As<T>() = value;

    private object? CallForType(string name, params object[] arguments) =>
        typeof(StyleField).GetMethod(name, BindingFlags.NonPublic | BindingFlags.Instance)!.MakeGenericMethod(Type).Invoke(this, arguments);

    private FormatException Unknown() => new($"There is no style field `{_path}`.");
}
