using System.Numerics;

namespace Nuklear;

/// <summary>
/// Splits a concave polygon into triangles. Only a clipped corner's neighbours are tried again, and only reflex corners near
/// an ear are tested against it, so large polygons stay quick. One that crosses itself still ends, with some triangles.
/// </summary>
internal sealed class EarClipper(Heap heap, MeshWriter writer)
{
    private readonly NativeList<Corner> _corners = new(heap);
    private readonly NativeList<int> _cells = new(heap);
    private readonly NativeList<int> _triangles = new(heap);
    private Vector2 _origin;
    private Vector2 _cellsPerPixel;
    private int _side;
    private int _winding;
    private int _queueHead;
    private int _queueTail;

    /// <summary>Twice the signed area of a triangle. Doubles keep its sign right for long slivers.</summary>
    public static double Turn(Vector2 a, Vector2 b, Vector2 c) =>
        (((double)b.X - a.X) * ((double)c.Y - a.Y)) - (((double)b.Y - a.Y) * ((double)c.X - a.X));

    /// <summary>Gives three point numbers for each triangle, or nothing if memory ran out.</summary>
    public ReadOnlySpan<int> Triangulate(ReadOnlySpan<Vector2> points, int winding)
    {
        _side = (int)MathF.Sqrt(points.Length / 4) + 1;
        _winding = winding;
        if (!(writer.TryResize(_corners, points.Length) & writer.TryResize(_cells, _side * _side)
            & writer.TryResize(_triangles, 3 * (points.Length - 2))))
        {
            return default;
        }

        Link(points);
        Span<Corner> corners = _corners.Span;
        Span<int> triangles = _triangles.Span;
        for (int written = 0, survivor = 0; written < triangles.Length;)
        {
            bool isStuck = _queueHead < 0;
            int tip = isStuck ? survivor : Dequeue();
            (int before, int after) = (corners[tip].Before, corners[tip].After);
            if (!isStuck && corners[tip].MustWait)
            {
                Enqueue(tip);
            }
            else if (isStuck || IsEar(points, before, tip, after))
            {
                (triangles[written], triangles[written + 1], triangles[written + 2]) = (before, tip, after);
                written += 3;
                (corners[before].After, corners[after].Before, corners[tip].IsReflex, survivor) = (after, before, false, after);
                Revisit(points, before);
                Revisit(points, after);
            }
        }

        return triangles;
    }

    private void Link(ReadOnlySpan<Vector2> points)
    {
        (Vector2 min, Vector2 max) = (points[0], points[0]);
        foreach (Vector2 point in points)
        {
            (min, max) = (Vector2.MinNative(min, point), Vector2.MaxNative(max, point));
        }

        (_origin, _cellsPerPixel, _queueHead) = (min, new Vector2(_side) / (max - min + Vector2.One), -1);
        _cells.Span.Fill(-1);
        for (int i = 0; i < points.Length; i++)
        {
            _corners[i] = new Corner { Before = (i + points.Length - 1) % points.Length, After = (i + 1) % points.Length, IsReflex = true };
            Revisit(points, i);
            if (_corners[i].IsReflex)
            {
                (int column, int row) = CellOf(points[i]);
                ref int cell = ref _cells[(row * _side) + column];
                (_corners[i].NextInCell, cell) = (cell, i);
            }
        }
    }

    private (int Column, int Row) CellOf(Vector2 point)
    {
        Vector2 cell = (point - _origin) * _cellsPerPixel;
        return (Math.Min((int)cell.X, _side - 1), Math.Min((int)cell.Y, _side - 1));
    }

    private void Revisit(ReadOnlySpan<Vector2> points, int index)
    {
        ref Corner corner = ref _corners[index];
        corner.IsReflex &= Turn(points[corner.Before], points[index], points[corner.After]) * _winding <= 0;

        // A clipped corner's neighbour waits a round. Taken at once it would start a fan, whose long ears are slow to test.
        corner.MustWait = corner.IsQueued;
        if (!corner.IsQueued)
        {
            Enqueue(index);
        }
    }

    private void Enqueue(int index)
    {
        ref Corner corner = ref _corners[index];
        (corner.IsQueued, corner.MustWait, corner.NextInQueue) = (true, false, -1);
        (_queueHead < 0 ? ref _queueHead : ref _corners[_queueTail].NextInQueue) = index;
        _queueTail = index;
    }

    private int Dequeue()
    {
        int index = _queueHead;
        (_queueHead, _corners[index].IsQueued) = (_corners[index].NextInQueue, false);
        return index;
    }

    private bool IsEar(ReadOnlySpan<Vector2> points, int before, int tip, int after)
    {
        (Vector2 a, Vector2 b, Vector2 c) = (points[before], points[tip], points[after]);
        double turn = Turn(a, b, c) * _winding;
        if (turn <= 0)
        {
            return turn == 0;
        }

        Span<Corner> corners = _corners.Span;
        (int left, int top) = CellOf(Vector2.MinNative(a, Vector2.MinNative(b, c)));
        (int right, int bottom) = CellOf(Vector2.MaxNative(a, Vector2.MaxNative(b, c)));
        for (int row = top; row <= bottom; row++)
        {
            foreach (int head in _cells.Span[((row * _side) + left)..((row * _side) + right + 1)])
            {
                for (int other = head; other >= 0; other = corners[other].NextInCell)
                {
                    Vector2 point = points[other];
                    if (corners[other].IsReflex && Turn(c, a, point) * _winding >= 0 && Turn(a, b, point) * _winding >= 0
                        && Turn(b, c, point) * _winding >= 0 && point != a && point != b && point != c)
                    {
                        return false;
                    }
                }
            }
        }

        return true;
    }

    private struct Corner
    {
        public int Before;
        public int After;
        public int NextInCell;
        public int NextInQueue;
        public bool IsReflex;
        public bool IsQueued;
        public bool MustWait;
    }
}
