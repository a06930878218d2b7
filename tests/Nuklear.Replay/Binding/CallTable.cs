using System.Reflection;
using System.Text;

namespace Nuklear.Replay;

/// <summary>Finds the binding for a function's name and calls it with the scene's arguments.</summary>
internal sealed class CallTable
{
    private static readonly Type[] FamilyTypes =
        [.. typeof(CallFamily).Assembly.GetTypes().Where(type => type.IsSubclassOf(typeof(CallFamily)) && !type.IsAbstract)];

    private static readonly ILookup<string, MethodInfo> Methods = FamilyTypes
        .SelectMany(type => type.GetMethods(BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly))
        .ToLookup(method => method.Name, StringComparer.OrdinalIgnoreCase);

    private readonly Dictionary<Type, CallFamily> _families;
    private readonly ArgumentReader _reader;

    public CallTable(NkContext ui, ArgumentReader reader)
    {
        (Ui, _reader) = (ui, reader);
        _families = FamilyTypes.ToDictionary(type => type, Create);
    }

    public NkContext Ui { get; }

    public IEnumerable<CallFamily> Families => _families.Values;

    /// <summary>Returns the function's result, or null if it has none.</summary>
    public object? Call(string name, string[] arguments)
    {
        MethodInfo? exact = Find(name);
        MethodInfo method = exact ?? Find(LabelTwinOf(name)) ?? throw new NotSupportedException($"The call `{name}` is not bound.");
        ParameterInfo[] parameters = method.GetParameters();
        int expected = parameters.Length + (exact is null ? 1 : 0);
        if (arguments.Length != expected)
        {
            throw new FormatException($"`{name}` takes {expected} arguments, not {arguments.Length}.");
        }

        int counted = exact is null ? Array.FindIndex(parameters, parameter => parameter.ParameterType == typeof(string)) : -1;
        string[] tokens = counted < 0 ? arguments : [.. arguments[..(counted + 1)], .. arguments[(counted + 2)..]];
        object?[] values = [.. parameters.Select((parameter, i) => _reader.Read(tokens[i], parameter.ParameterType))];
        if (counted >= 0)
        {
            values[counted] = FirstBytes((string)values[counted]!, _reader.Read<int>(arguments[counted + 1]));
        }

        object?[] before = [.. values];
        Func<object?> binding = () => method.Invoke(_families[method.DeclaringType!], BindingFlags.DoNotWrapExceptions, null, values, null);
        object? result = Families.Aggregate(binding, (inner, family) => () => family.Around(inner))();
        for (int i = 0; i < values.Length; i++)
        {
            if (parameters[i].ParameterType.IsByRef && tokens[i].StartsWith('&') && !Equals(before[i], values[i]))
            {
                _reader.Find(tokens[i]).Value = values[i]!;
            }
        }

        return result;
    }

    /// <summary>Cuts text as C does with a pointer and a length.</summary>
    public static string FirstBytes(string text, int length)
    {
        byte[] utf8 = Encoding.UTF8.GetBytes(text);
        return Encoding.UTF8.GetString(utf8, 0, Math.Clamp(length, 0, utf8.Length));
    }

    private static MethodInfo? Find(string name) => Methods[Constants.WithoutUnderscores(name)].ToArray() switch
    {
        [var one, var other, ..] => throw new AmbiguousMatchException($"{one.DeclaringType} and {other.DeclaringType} both bind `{name}`."),
        var found => found.FirstOrDefault(),
    };

    private static string LabelTwinOf(string name) => name == "text_wrap_colored"
        ? "label_colored_wrap"
        : string.Join('_', name.Split('_').Select(word => word == "text" ? "label" : word));

    private CallFamily Create(Type type)
    {
        var family = (CallFamily)Activator.CreateInstance(type)!;
        family.Table = this;
        return family;
    }
}
