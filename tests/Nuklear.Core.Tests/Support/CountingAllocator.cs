using System.Runtime.InteropServices;

namespace Nuklear.Core.Tests;

/// <summary>Keeps track of every block, fills new ones with rubbish, and can refuse one call.</summary>
internal sealed class CountingAllocator(int failingCall = -1) : NkAllocator
{
    private readonly Dictionary<nint, int> _live = new(4096);

    public int Calls { get; private set; }

    public int LiveBlocks => _live.Count;

    /// <summary>Repeats a run with each of its calls refused in turn. It must end with the same labels, and leak nothing.</summary>
    public static void FailEachCall(Func<CountingAllocator, string[]> run)
    {
        var counter = new CountingAllocator();
        string[] labels = run(counter);
        for (int call = 0; call < counter.Calls; call++)
        {
            var failing = new CountingAllocator(call);
            Assert.Equal(labels, run(failing));
            Assert.Equal(0, failing.LiveBlocks);
        }
    }

    public override nint Allocate(int bytes)
    {
        if (Calls++ == failingCall)
        {
            return 0;
        }

        nint block = Marshal.AllocHGlobal(bytes);
        Scribble(block, bytes);
        _live.Add(block, bytes);
        return block;
    }

    public override void Free(nint block, int bytes)
    {
        Assert.True(_live.Remove(block, out int allocated) && allocated == bytes, "A block was freed twice, or with another size.");
        Scribble(block, bytes);
        Marshal.FreeHGlobal(block);
    }

    private static void Scribble(nint block, int bytes)
    {
        for (int i = 0; i < bytes; i++)
        {
            Marshal.WriteByte(block, i, 0xA5);
        }
    }
}
