namespace Nuklear.Benchmarks;

/// <summary>Something whose frames are timed.</summary>
internal abstract class Workload : IDisposable
{
    /// <summary>The part of a frame that is not timed.</summary>
    public virtual void Prepare()
    {
    }

    public abstract void Run();

    public abstract void Dispose();
}
