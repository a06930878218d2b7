namespace Nuklear.Replay;

internal sealed class PropertyCalls : CallFamily
{
    public bool PropertyInt(string name, int min, ref int value, int max, int step, float perPixel) =>
        Ui.Property(name, ref value, min, max, step, Options(perPixel));

    public bool PropertyFloat(string name, float min, ref float value, float max, float step, float perPixel) =>
        Ui.Property(name, ref value, min, max, step, Options(perPixel));

    public bool PropertyDouble(string name, double min, ref double value, double max, double step, float perPixel) =>
        Ui.Property(name, ref value, min, max, step, Options(perPixel));

    public int Propertyi(string name, int min, int value, int max, int step, float perPixel) =>
        ByValue(name, min, value, max, step, perPixel);

    public float Propertyf(string name, float min, float value, float max, float step, float perPixel) =>
        ByValue(name, min, value, max, step, perPixel);

    public double Propertyd(string name, double min, double value, double max, double step, float perPixel) =>
        ByValue(name, min, value, max, step, perPixel);

    private T ByValue<T>(string name, T min, T value, T max, T step, float perPixel)
        where T : struct, INumber<T>
    {
        Ui.Property(name, ref value, min, max, step, Options(perPixel));
        return value;
    }

    private PropertyOptions Options(float perPixel) => new() { DragSpeed = perPixel, Repeat = Family<ButtonCalls>().Repeats };
}
