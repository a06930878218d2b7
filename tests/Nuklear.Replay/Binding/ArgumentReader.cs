using System.Globalization;
using System.Text.Json;

namespace Nuklear.Replay;

/// <summary>A token as it is written, for a binding that reads it itself, such as <c>filter:hex</c>.</summary>
public readonly record struct Token(string Text);

/// <summary>
/// Reads a token as the type that a binding's parameter has. A number may be written as a constant and then has its C value.
/// An enum of ours is matched by name: <c>CHART_LINES</c> is a member <c>ChartLines</c> or <c>Lines</c>.
/// </summary>
public sealed class ArgumentReader(NkStyle style)
{
    private readonly Dictionary<float, SceneFont> _fonts = [];

    public OrderedDictionary<string, Variable> Variables { get; } = [];

    /// <summary>What <c>{i}</c> stands for.</summary>
    public int Index { get; set; }

    public T Read<T>(string token) => (T)Read(token, typeof(T));

    public object Read(string token, Type type)
    {
        type = type.IsByRef ? type.GetElementType()! : type;
        token = token.Replace("{i}", Index.ToString(CultureInfo.InvariantCulture), StringComparison.Ordinal);
        return token switch
        {
            _ when type == typeof(Token) => new Token(token),
            _ when type == typeof(Variable) => Find(token),
            _ when type == typeof(StyleField) => new StyleField(style, After("style:", token)),
            _ when token.StartsWith("style:", StringComparison.Ordinal) => Read<StyleField>(token).Value,
            ['$' or '&', ..] when type.IsEnum => ReadEnum(ValueFormat.Of(Find(token).Value), type),
            ['$' or '&', ..] => Variable.Cast(Find(token).Value, type),
            _ when type.IsEnum => ReadEnum(token, type),
            _ when type.IsPrimitive => Variable.Cast(ReadNumber(token), type),
            _ => ReadLiteral(token, type),
        };
    }

    /// <summary>The variable that <c>$x</c>, <c>&amp;x</c> or <c>x</c> names.</summary>
    public Variable Find(string token) =>
        Variables.GetValueOrDefault(token.TrimStart('$', '&')) ?? throw new FormatException($"There is no variable `{token}`.");

    public void Assign(string name, string token) => Find(name).Value = Read(token, Find(name).Value.GetType());

    public SceneFont Font(float height) => _fonts.TryGetValue(height, out SceneFont? font) ? font : _fonts[height] = new SceneFont(height);

    private static double ReadNumber(string token) =>
        double.TryParse(token, NumberStyles.Float, CultureInfo.InvariantCulture, out double number) ? number : Constants.ValueOf(token);

    private static object ReadEnum(string token, Type type) => token.Split('_') switch
    {
        _ when type == typeof(WindowFlags) => Constants.WindowFlagsOf(Constants.ValueOf(token)),
        _ when type == typeof(NkKey) => Events.KeyOf(token),
        ["HEADER", string side] when type == typeof(Alignment) => Constants.MemberOf(type, side),
        ["TOP" or "MIDDLE" or "BOTTOM", _] when type == typeof(Alignment) => Enum.Parse(type, token.Replace('_', ','), ignoreCase: true),
        _ when type == typeof(Alignment) => Constants.AlignmentOf(Constants.ValueOf(token)),
        _ => Enum.ToObject(
            type,
            token.Split('|').Aggregate(0, (all, name) =>
                all | Convert.ToInt32(Constants.MemberOf(type, name), CultureInfo.InvariantCulture))),
    };

    private static string After(string prefix, string token) => token.StartsWith(prefix, StringComparison.Ordinal)
        ? token[prefix.Length..]
        : throw new FormatException($"Expected `{prefix}...`, not `{token}`.");

    private static float[] ReadFloats(string token, int count = -1)
    {
        float[] numbers = [.. token.Split(',').Select(part => (float)ReadNumber(part))];
        return count < 0 || numbers.Length == count ? numbers : throw new FormatException($"Expected {count} numbers, not `{token}`.");
    }

    private static string ReadString(string token) =>
        token is ['"', .., '"']
            ? JsonSerializer.Deserialize<string>(token)!
            : throw new FormatException($"Expected a string, not `{token}`.");

    private static NkColor ReadColor(string token) => token is ['#', ..]
        && Convert.FromHexString(token[1..]) is [var r, var g, var b, var a]
        ? new NkColor(r, g, b, a)
        : throw new FormatException($"Expected a colour as #rrggbbaa, not `{token}`.");

    private static NkPalette ReadPalette(string[] colors)
    {
        PaletteColor[] entries = Enum.GetValues<PaletteColor>();
        if (colors.Length != entries.Length)
        {
            throw new FormatException($"A palette has {entries.Length} colours, not {colors.Length}.");
        }

        var palette = new NkPalette();
        Array.ForEach(entries, entry => palette[entry] = ReadColor(colors[(int)entry]));
        return palette;
    }

    private static NkRect ReadRect(float[] numbers) => new(numbers[0], numbers[1], numbers[2], numbers[3]);

    private static NkImage ReadImage(ReadOnlySpan<float> numbers) => numbers switch
    {
        [var id] => new NkImage(NkTexture.FromHandle((ulong)id)),
        [var id, var width, var height, var x, var y, var w, var h] =>
            new NkImage(NkTexture.FromHandle((ulong)id), (int)width, (int)height, new PixelRect((int)x, (int)y, (int)w, (int)h)),
        _ => throw new FormatException("An image is `image:ID` or `image:ID,W,H,X,Y,RW,RH`."),
    };

    private static NineSlice ReadSlice(float[] numbers) =>
        new(ReadImage(numbers.AsSpan(..7)), (int)numbers[7], (int)numbers[8], (int)numbers[9], (int)numbers[10]);

    private StyleItem ReadItem(string token) => token switch
    {
        ['i', ..] => (StyleItem)Read<NkImage>(token),
        ['s', ..] => (StyleItem)Read<NineSlice>(token),
        _ => (StyleItem)ReadColor(token),
    };

    private object ReadLiteral(string token, Type type) => type switch
    {
        _ when type == typeof(string) => ReadString(token),
        _ when type == typeof(string[]) => ReadString(token).Split('|'),
        _ when type == typeof(float[]) => ReadFloats(token),
        _ when type == typeof(Vector2[]) => ReadFloats(token).Chunk(2).Select(pair => new Vector2(pair)).ToArray(),
        _ when type == typeof(Vector2) => new Vector2(ReadFloats(token, 2)),
        _ when type == typeof(Vector4) => new Vector4(ReadFloats(token, 4)),
        _ when type == typeof(NkRect) => ReadRect(ReadFloats(token, 4)),
        _ when type == typeof(NkColor) => ReadColor(token),
        _ when type == typeof(NkPalette) => ReadPalette(token.Split(',')),
        _ when type == typeof(NkImage) => ReadImage(ReadFloats(After("image:", token))),
        _ when type == typeof(NineSlice) => ReadSlice(ReadFloats(After("slice:", token), 11)),
        _ when type == typeof(StyleItem) => ReadItem(token),
        _ when type == typeof(NkFont) => Font((float)ReadNumber(After("font:", token))),
        _ => throw new FormatException($"`{token}` cannot be read as {type.Name}."),
    };
}
