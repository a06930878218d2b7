using System.Runtime.InteropServices;

namespace Nuklear;

/// <summary>Callbacks through which the toolkit gets all its memory.</summary>
public abstract class NkAllocator
{
    /// <summary>Returns a block aligned to 8 bytes that stays in place until it is freed, or zero to refuse.</summary>
    public abstract nint Allocate(int bytes);

    /// <summary>Takes back a block from <see cref="Allocate"/>, with the size that was asked for.</summary>
    public abstract void Free(nint block, int bytes);
}

internal sealed unsafe class SystemAllocator : NkAllocator
{
    public override nint Allocate(int bytes)
    {
        try
        {
            return (nint)NativeMemory.Alloc((nuint)bytes);
        }
        catch (OutOfMemoryException)
        {
            return 0;
        }
    }

    public override void Free(nint block, int bytes) => NativeMemory.Free((void*)block);
}
