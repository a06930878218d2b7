using static Nuklear.Replay.ToggleCalls;

namespace Nuklear.Replay;

internal sealed class RangeCalls : CallFamily
{
    public bool SliderFloat(float min, ref float value, float max, float step) => Ui.Slider(ref value, min, max, step);

    public bool SliderInt(int min, ref int value, int max, int step) => Ui.Slider(ref value, min, max, step);

    public float SlideFloat(float min, float value, float max, float step) => After(SliderFloat(min, ref value, max, step), value);

    public int SlideInt(int min, int value, int max, int step) => After(SliderInt(min, ref value, max, step), value);

    public bool KnobFloat(float min, ref float value, float max, float step, Heading zero, float deadZone) =>
        Ui.Knob(ref value, min, max, step, new KnobOptions { ZeroDirection = zero, DeadZoneDegrees = deadZone });

    public bool KnobInt(int min, ref int value, int max, int step, Heading zero, float deadZone) =>
        Ui.Knob(ref value, min, max, step, new KnobOptions { ZeroDirection = zero, DeadZoneDegrees = deadZone });

    public bool Progress(ref ulong value, ulong max, bool isModifiable)
    {
        if (!isModifiable)
        {
            Ui.Progress(value, max);
        }

        return isModifiable && Ui.Progress(ref value, max);
    }

    public ulong Prog(ulong value, ulong max, bool isModifiable) => After(Progress(ref value, max, isModifiable), value);

    public bool ColorPick(ref Vector4 color, bool hasAlpha)
    {
        NkColorF picked = ColorCalls.ToColorF(color);
        bool isSet = Ui.ColorPicker(ref picked, new ColorPickerOptions { NoAlpha = !hasAlpha });
        color = ColorCalls.ToVector(picked);
        return isSet;
    }

    public Vector4 ColorPicker(Vector4 color, bool hasAlpha) => After(ColorPick(ref color, hasAlpha), color);
}
