namespace Nuklear.Backends.Veldrid;

/// <summary>
/// Disposes resources a few renders after their last use, when no command list that is being recorded or waits to be run can
/// name them. <c>DisposeWhenIdle</c> would keep them for ever in an app that never waits for its device.
/// </summary>
internal sealed class RetiredResources : IDisposable
{
    private const int Delay = 8;

    private readonly Queue<(IDisposable Resource, long Due)> _queue = [];
    private long _renders;

    public void Add(IDisposable resource) => _queue.Enqueue((resource, _renders + Delay));

    public void Advance()
    {
        _renders++;
        while (_queue.TryPeek(out (IDisposable Resource, long Due) oldest) && oldest.Due <= _renders)
        {
            _queue.Dequeue().Resource.Dispose();
        }
    }

    public void Dispose()
    {
        _renders += Delay;
        Advance();
    }
}
