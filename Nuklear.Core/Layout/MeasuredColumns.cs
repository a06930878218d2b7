using System.Runtime.CompilerServices;

namespace Nuklear;

/// <summary>The widths of a template's automatic columns: those in use, and those that this frame's widgets ask for.</summary>
internal struct MeasuredColumns
{
    public ColumnWidths InUse;
    public ColumnWidths Asked;

    /// <summary>One bit for each automatic column.</summary>
    public int AutoMask;

    /// <summary>The frame that last used the template.</summary>
    public int Frame;

    /// <summary>The template that the same panel used before this one in that frame.</summary>
    public StateRef<MeasuredColumns> Previous;

    /// <summary>Takes over the widths that were asked for, and says whether they differ.</summary>
    public bool Adopt(bool onlyGrows)
    {
        for (int i = 0; onlyGrows && i < NkLimits.AutoColumns; i++)
        {
            Asked[i] = Math.Max(Asked[i], InUse[i]);
        }

        bool differs = !((ReadOnlySpan<float>)InUse).SequenceEqual(Asked);
        InUse = Asked;
        return differs;
    }
}

[InlineArray(16)]
internal struct ColumnWidths
{
    private float _first;
}
