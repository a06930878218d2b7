using System.Runtime.InteropServices;

namespace Nuklear.Backends.Software;

/// <summary>
/// Paints frames into your pixels, with no GPU. It blends straight alpha in gamma space, so over a transparent background
/// the result is premultiplied.
/// </summary>
public sealed class SoftwareRenderer : IDisposable
{
    private readonly DamageTracker _damage;
    private readonly Dictionary<NkTexture, UserTexture> _textures = [];
    private readonly List<PixelRect> _painted = new(16);

    // What the target is known to hold the last frame under, or null if it must be painted whole.
    private Setup? _shown;
    private PinnedTarget? _painting;
    private bool _isDisposed;

    /// <summary>Makes a renderer.</summary>
    /// <param name="options">How shapes become triangles.</param>
    /// <param name="meshMemory">Where the triangles live.</param>
    /// <param name="damageMemory">Where <see cref="RenderChanges"/> keeps the last frame. A fixed block must be its own.</param>
    public SoftwareRenderer(ConverterOptions options = default, NkMemory meshMemory = default, NkMemory damageMemory = default)
    {
        Converter = new FrameConverter(options, meshMemory);
        _damage = new DamageTracker(damageMemory);
    }

    /// <summary>The renderer's converter, for changing its options or seeing whether its mesh fitted.</summary>
    public FrameConverter Converter { get; }

    /// <summary>
    /// The pixels being painted, for a <see cref="CustomDrawing"/>. It must keep within <see cref="CustomDrawArgs.Clip"/>.
    /// </summary>
    /// <exception cref="InvalidOperationException">No frame is being painted.</exception>
    public unsafe PixelTarget Target => _painting is { } pinned
        ? new PixelTarget(new Span<byte>((void*)pinned.Address, pinned.Length), pinned.Width, pinned.Height, pinned.Order, pinned.Stride)
        : throw new InvalidOperationException("The target can be used only while a custom drawing is called.");

    /// <summary>
    /// Says which pixels one of the app's textures stands for. They are not copied: after changing them, invalidate the
    /// texture on the context. An image whose texture was never set draws nothing.
    /// </summary>
    /// <param name="texture">A name of your choice, from <see cref="NkTexture.FromHandle"/>.</param>
    /// <param name="pixels">Rows from the top, with no padding.</param>
    /// <param name="width">The width in texels.</param>
    /// <param name="height">The height in texels.</param>
    /// <param name="format">The layout of the pixels.</param>
    /// <exception cref="ArgumentException">The texture is not the app's, or the pixels are not of the given size.</exception>
    public void SetTexture(
        NkTexture texture, ReadOnlyMemory<byte> pixels, int width, int height, NkPixelFormat format = NkPixelFormat.Rgba32)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(width);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(height);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(
            Math.Max(width, height),
            ushort.MaxValue,
            width > height ? nameof(width) : nameof(height));
        if (texture.Owner != TextureOwner.User)
        {
            throw new ArgumentException("Only a texture from NkTexture.FromHandle can be set.", nameof(texture));
        }

        long size = (long)width * height * (format == NkPixelFormat.Alpha8 ? 1 : 4);
        if (pixels.Length != size)
        {
            throw new ArgumentException($"A texture of {width} by {height} takes {size} bytes, not {pixels.Length}.", nameof(pixels));
        }

        _textures[texture] = new UserTexture(pixels, width, height, format);
        _shown = null;
    }

    /// <summary>Forgets one of the app's textures, and returns whether it was set.</summary>
    public bool RemoveTexture(NkTexture texture)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        _shown = _textures.ContainsKey(texture) ? null : _shown;
        return _textures.Remove(texture);
    }

    /// <summary>Paints a whole frame: on a background, or over what the target holds if that is null.</summary>
    public void Render(NkFrame frame, PixelTarget target, NkColor? background = null)
    {
        NkMesh mesh = Start(frame);
        Paint(mesh, frame.Textures, target, [target.Bounds], background);
    }

    /// <summary>
    /// Paints only what differs from the last call, whose pixels the target must still hold. The result is exactly that of
    /// <see cref="Render"/>. All is painted the first time, after <see cref="Render"/>, and when the target's shape, the
    /// background, the options or the set of textures has changed.
    /// </summary>
    /// <returns>The rectangles that were painted. They do not overlap, and last until the next call.</returns>
    public ReadOnlySpan<PixelRect> RenderChanges(NkFrame frame, PixelTarget target, NkColor background)
    {
        var setup = new Setup(target.Bounds, target.Stride, target.Order, background, Converter.Options, default);
        Setup? shown = _shown;
        NkMesh mesh = Start(frame);
        setup = setup with { Picture = new PixelRect(0, 0, mesh.Width, mesh.Height) };
        ReadOnlySpan<PixelRect> damage = _damage.Update(frame);
        _painted.Clear();
        foreach (PixelRect rect in setup == shown && mesh.Overflow == MeshOverflow.None ? damage : [target.Bounds])
        {
            if (rect.Intersect(target.Bounds) is { IsEmpty: false } area)
            {
                _painted.Add(area);
            }
        }

        Paint(mesh, frame.Textures, target, CollectionsMarshal.AsSpan(_painted), background);
        _shown = mesh.Overflow == MeshOverflow.None ? setup : null;
        return CollectionsMarshal.AsSpan(_painted);
    }

    /// <summary>Frees all memory.</summary>
    public void Dispose()
    {
        ThrowIfPainting();
        _isDisposed = true;
        _textures.Clear();
        _damage.Dispose();
        Converter.Dispose();
    }

    private NkMesh Start(NkFrame frame)
    {
        ObjectDisposedException.ThrowIf(_isDisposed, this);
        ThrowIfPainting();
        _shown = null;
        return Converter.Convert(frame);
    }

    private void ThrowIfPainting()
    {
        if (_painting is not null)
        {
            throw new InvalidOperationException("A custom drawing cannot render with, or dispose, the renderer that called it.");
        }
    }

    private unsafe void Paint(
        NkMesh mesh, TextureStore store, PixelTarget target, scoped ReadOnlySpan<PixelRect> areas, NkColor? background)
    {
        fixed (byte* address = target.Pixels)
        {
            _painting = new PinnedTarget((nint)address, target.Pixels.Length, target.Width, target.Height, target.Order, target.Stride);
            try
            {
                foreach (PixelRect area in areas)
                {
                    if (background is { } color)
                    {
                        Rasterizer.Clear(target, area, color);
                    }

                    PaintArea(mesh, store, target, area);
                }
            }
            finally
            {
                _painting = null;
            }
        }
    }

    private void PaintArea(NkMesh mesh, TextureStore store, PixelTarget target, PixelRect area)
    {
        // The mesh's spans are read anew for each batch, as a custom drawing may have used the converter.
        for (int i = 0; i < mesh.Batches.Length; i++)
        {
            MeshBatch batch = mesh.Batches[i];
            PixelRect clip = batch.Clip.Intersect(area);
            if (clip.IsEmpty)
            {
                continue;
            }

            if (batch.IsCustom)
            {
                mesh.DrawCustom(batch, clip, this);
            }
            else if (TryGetSampler(batch.Texture, store, out Sampler sampler))
            {
                var rasterizer = new Rasterizer(target, clip, sampler);
                ReadOnlySpan<NkVertex> vertices = mesh.Vertices[batch.VertexOffset..];
                if (mesh.IndexFormat == NkIndexFormat.Bits16)
                {
                    rasterizer.Draw(vertices, MemoryMarshal.Cast<byte, ushort>(mesh.IndexBytes).Slice(batch.IndexOffset, batch.IndexCount));
                }
                else
                {
                    rasterizer.Draw(vertices, MemoryMarshal.Cast<byte, uint>(mesh.IndexBytes).Slice(batch.IndexOffset, batch.IndexCount));
                }
            }
        }
    }

    private bool TryGetSampler(NkTexture texture, TextureStore store, out Sampler sampler)
    {
        if (store.TryGetData(texture, out TextureData data))
        {
            sampler = new Sampler(data.Pixels.Span, data.Width, data.Height, data.Format);
            return true;
        }

        bool isSet = _textures.TryGetValue(texture, out UserTexture user);
        sampler = isSet ? new Sampler(user.Pixels.Span, user.Width, user.Height, user.Format) : Sampler.White;
        return isSet || texture.Owner == TextureOwner.None;
    }

    private readonly record struct UserTexture(ReadOnlyMemory<byte> Pixels, int Width, int Height, NkPixelFormat Format);

    private readonly record struct PinnedTarget(nint Address, int Length, int Width, int Height, PixelOrder Order, int Stride);

    private readonly record struct Setup(
        PixelRect Target, int Stride, PixelOrder Order, NkColor Background, ConverterOptions Options, PixelRect Picture);
}
