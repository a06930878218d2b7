namespace Nuklear;

/// <summary>
/// Knows which part of the writer's buffers belongs to which layer. Layers that are still right close ranks and the others
/// are written after them, so a window that keeps changing ends up last and nothing is copied for the rest.
/// </summary>
internal sealed class LayerMeshes(Heap heap, MeshWriter writer)
{
    private readonly NativeList<Stored> _stored = new(heap);

    // For each layer of the frame, its place in _stored or -1.
    private readonly NativeList<int> _places = new(heap);

    private Extent Written => new(writer.Vertices.Count, writer.Indices.Count, writer.Batches.Count);

    /// <summary>Drops the meshes that the frame does not show, or all, and starts the writer after the others.</summary>
    public void Begin(NkFrame frame, bool mayKeep)
    {
        ReadOnlySpan<LayerSpan> layers = frame.PresentedLayers.Span;
        _places.Clear();
        bool hasRoom = _places.TryReserve(layers.Length) & _stored.TryReserve(layers.Length);
        _places.Extend(hasRoom ? layers.Length : 0).Fill(-1);
        int kept = 0;
        Extent end = default;
        for (int i = 0, shift = 0; i < _stored.Count && mayKeep && hasRoom; i++)
        {
            Stored old = _stored[i];
            int order = Find(layers, old.Id, old.Order + shift);
            shift = order < 0 ? shift : order - old.Order;
            if (order >= 0 && layers[order].Version == old.Version)
            {
                Move(old, end);
                _places[order] = kept;
                _stored[kept++] = old with { Order = order, Start = end };
                end = new Extent(end.Vertices + old.Size.Vertices, end.Indices + old.Size.Indices, end.Batches + old.Size.Batches);
            }
        }

        _stored.Truncate(kept);
        writer.Vertices.Truncate(end.Vertices);
        writer.Indices.Truncate(end.Indices);
        writer.Batches.Truncate(end.Batches);
        writer.Begin(frame.Textures);
        if (!hasRoom)
        {
            writer.Refuse(MeshOverflow.Workspace);
        }
    }

    /// <summary>Gives a layer's batches, which are made now unless they were kept.</summary>
    public ReadOnlySpan<MeshBatch> Get(int order, FrameLayer layer, LayerTessellator tessellator)
    {
        if (order < _places.Count && _places[order] >= 0)
        {
            Stored kept = _stored[_places[order]];
            return writer.Overflow == MeshOverflow.None ? writer.Batches.Span.Slice(kept.Start.Batches, kept.Size.Batches) : default;
        }

        Extent start = Written;
        tessellator.Add(layer.Bytes);
        if (writer.Overflow == MeshOverflow.None)
        {
            var size = new Extent(Written.Vertices - start.Vertices, Written.Indices - start.Indices, Written.Batches - start.Batches);
            _stored.TryAdd(new Stored(layer.Id, layer.Version, order, start, size));
        }

        return writer.Batches.Span[start.Batches..];
    }

    private static int Find(ReadOnlySpan<LayerSpan> layers, NkId id, int guess)
    {
        if ((uint)guess < (uint)layers.Length && layers[guess].Id == id)
        {
            return guess;
        }

        int order = layers.Length - 1;
        while (order >= 0 && layers[order].Id != id)
        {
            order--;
        }

        return order;
    }

    private void Move(in Stored layer, Extent to)
    {
        Extent from = layer.Start;
        if (from == to)
        {
            return;
        }

        writer.Vertices.Span.Slice(from.Vertices, layer.Size.Vertices).CopyTo(writer.Vertices.Span[to.Vertices..]);
        writer.Indices.Span.Slice(from.Indices, layer.Size.Indices).CopyTo(writer.Indices.Span[to.Indices..]);
        for (int i = 0; i < layer.Size.Batches; i++)
        {
            MeshBatch batch = writer.Batches[from.Batches + i];
            writer.Batches[to.Batches + i] = batch.IsCustom ? batch : batch with
            {
                VertexOffset = batch.VertexOffset - from.Vertices + to.Vertices,
                IndexOffset = batch.IndexOffset - from.Indices + to.Indices,
            };
        }
    }

    private readonly record struct Extent(int Vertices, int Indices, int Batches);

    private readonly record struct Stored(NkId Id, long Version, int Order, Extent Start, Extent Size);
}
