using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>Fades colours, as for a disabled widget. The default value leaves them as they are.</summary>
public readonly struct Shade
{
    private readonly float _loss;
    private readonly NkColor _toward;

    internal Shade(float factor, NkColor toward)
    {
        _loss = 1 - factor;
        _toward = toward;
    }

    /// <summary>The faded colour. Alpha stays as it is.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public NkColor Apply(NkColor color) => _loss == 0 ? color : Fade(color);

    private NkColor Fade(NkColor color) => new(Fade(color.R, _toward.R), Fade(color.G, _toward.G), Fade(color.B, _toward.B), color.A);

    private byte Fade(byte value, byte toward) => byte.CreateSaturating(toward + ((value - toward) * (1 - _loss)));
}

/// <summary>Which of a style's three looks a widget has.</summary>
public enum WidgetLook
{
    /// <summary>At rest.</summary>
    Normal,

    /// <summary>Under the pointer.</summary>
    Hover,

    /// <summary>Pressed.</summary>
    Active,
}

/// <summary>Chooses style fields by look.</summary>
public static class WidgetLookExtensions
{
    /// <summary>The one of three fields that belongs to this look.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ref readonly T Pick<T>(this WidgetLook look, in T normal, in T hover, in T active) =>
        ref look == WidgetLook.Normal ? ref normal : ref look == WidgetLook.Hover ? ref hover : ref active;
}
