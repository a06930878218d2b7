namespace Nuklear;

/// <summary>The rows of a long list that must be submitted in this frame. It works with <c>foreach</c>.</summary>
/// <param name="Begin">The index of the first row.</param>
/// <param name="End">The index after the last row.</param>
public readonly record struct RowRange(int Begin, int End)
{
    /// <summary>The number of rows.</summary>
    public int Count => End - Begin;

    /// <summary>Steps through the indices.</summary>
    public Enumerator GetEnumerator() => new(this);

    /// <summary>Steps through the indices of a <see cref="RowRange"/>.</summary>
    public struct Enumerator
    {
        private readonly int _end;

        internal Enumerator(RowRange range) => (Current, _end) = (range.Begin - 1, range.End);

        /// <summary>The index that <see cref="MoveNext"/> came to.</summary>
        public int Current { get; private set; }

        /// <summary>Goes to the next index, if there is one.</summary>
        public bool MoveNext() => ++Current < _end;
    }
}
