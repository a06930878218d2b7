namespace Nuklear;

/// <summary>Undoes a change of font, clip, layer or disabled state when it is disposed.</summary>
public ref struct NkScope : IDisposable
{
    private readonly ScopeKind _kind;
    private readonly NkFont _font;
    private readonly NkRect _clip;
    private readonly bool _wasDisabled;
    private ScopeTicket _ticket;

    internal NkScope(Shell shell, ScopeKind kind)
    {
        _ticket = new ScopeTicket(shell);
        (_kind, _font, _clip, _wasDisabled) = (kind, shell.Canvas.Font, shell.Canvas.Clip, shell.Painter.Disabled);
    }

    /// <summary>Undoes the change.</summary>
    public void Dispose()
    {
        if (_ticket.Return(out bool isSamePlace) is not { } shell)
        {
            return;
        }

        switch (_kind)
        {
            case ScopeKind.Font:
                shell.Canvas.Font = _font;
                break;
            case ScopeKind.Disabled:
                shell.Painter.Disabled = _wasDisabled;
                break;
            case ScopeKind.Clip when isSamePlace || _ticket.IsInSamePanel(shell):
                shell.Canvas.Clip = _clip;
                break;
            case ScopeKind.Overlay when shell.Frame.IsBeingRecorded:
                shell.ResumeDrawing(_ticket.IsInSamePanel(shell) ? _clip : shell.Panel.Clip);
                break;
        }
    }
}

/// <summary>Goes back to the ids from before <c>PushId</c> when it is disposed.</summary>
public ref struct IdScope : IDisposable
{
    private readonly IdSeeds _seeds;
    private ScopeTicket _ticket;

    internal IdScope(Shell shell, NkId id)
    {
        shell.RequireFrame("PushId");
        _ticket = new ScopeTicket(shell);
        _seeds = shell.Ids.Seeds;
        shell.Ids.Enter(shell.Ids.Unique(id));
    }

    /// <summary>Goes back to the earlier ids.</summary>
    public void Dispose()
    {
        // A container that has ended since has already put back the ids from around it.
        if (_ticket.Return(out bool isSamePlace) is { } shell && isSamePlace)
        {
            shell.Ids.Seeds = _seeds;
        }
    }
}

/// <summary>Puts a style field back when it is disposed.</summary>
public ref struct StyleScope<T> : IDisposable
    where T : unmanaged
{
    private readonly ref T _field;
    private readonly T _saved;
    private ScopeTicket _ticket;

    internal StyleScope(Shell shell, ref T field, T value)
    {
        _ticket = new ScopeTicket(shell);
        _field = ref field;
        _saved = field;
        field = value;
    }

    /// <summary>Puts the field back.</summary>
    public void Dispose()
    {
        if (_ticket.Return(out _) is not null)
        {
            _field = _saved;
        }
    }
}

internal enum ScopeKind
{
    Font,
    Clip,
    Disabled,
    Overlay,
}

/// <summary>Counts a scope as open, and remembers where it was opened. Scopes hold what they undo, so they take no memory.</summary>
internal struct ScopeTicket
{
    private readonly long _container;
    private readonly NkId _panel;
    private readonly int _frame;
    private Shell? _shell;

    public ScopeTicket(Shell shell)
    {
        shell.RequireAlive();
        if (shell.Frame.IsBeingRecorded && shell.Loop.OpenScopes >= NkLimits.Nesting)
        {
            throw new InvalidOperationException($"More than {NkLimits.Nesting} scopes would be open. Is a using statement missing?");
        }

        (_shell, _container, _panel, _frame) =
            (shell, shell.Containers.Serial, shell.Panel.Id, shell.Frame.IsBeingRecorded ? shell.FrameNumber : -1);
        shell.Loop.OpenScopes += _frame < 0 ? 0 : 1;
    }

    public readonly bool IsInSamePanel(Shell shell) => _frame == shell.FrameNumber && _panel == shell.Panel.Id;

    /// <summary>Returns the shell the first time, and null after that.</summary>
    public Shell? Return(out bool isSamePlace)
    {
        Shell? shell = _shell;
        _shell = null;
        bool isSameFrame = shell is not null && _frame == shell.FrameNumber;
        isSamePlace = isSameFrame && _container == shell!.Containers.Serial;
        if (isSameFrame)
        {
            shell!.Loop.OpenScopes--;
        }

        return shell;
    }
}
