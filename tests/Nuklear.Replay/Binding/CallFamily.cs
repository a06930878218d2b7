namespace Nuklear.Replay;

/// <summary>
/// Binds a family of Nuklear's functions to our API. Every subclass is found and made once for each scene, and each of its public
/// methods is the function of that name (<c>LayoutRowDynamic</c> is <c>layout_row_dynamic</c>), with the C function's parameters
/// and result. <see cref="ArgumentReader"/> lists the parameter types; a <c>ref</c> or <c>out</c> parameter takes <c>&amp;x</c>.
/// </summary>
/// <remarks>A binding for a <c>_label</c> function also serves its <c>_text</c> twin, whose string is followed by a length.</remarks>
public abstract class CallFamily
{
    /// <summary>The context that the scene runs in.</summary>
    protected NkContext Ui => Table.Ui;

    internal CallTable Table { private get; set; } = null!;

    /// <summary>Runs before each pass of the program, for a family that keeps state from call to call.</summary>
    protected internal virtual void BeginFrame()
    {
    }

    /// <summary>Runs around every call of every family, for a <c>using</c> scope that a scene opens and closes by two calls.</summary>
    protected internal virtual object? Around(Func<object?> binding) => binding();

    /// <summary>This scene's instance of another family.</summary>
    protected T Family<T>()
        where T : CallFamily => Table.Families.OfType<T>().Single();
}
