using System.Buffers;
using System.Numerics;
using Veldrid;

namespace Nuklear.Backends.Veldrid;

/// <summary>A resource set for each texture: the app's, copies of the library's, and a white one for batches that have none.</summary>
internal sealed class TextureSet : IDisposable
{
    private readonly GraphicsDevice _device;
    private readonly ResourceLayout _layout;
    private readonly DeviceBuffer _picture;
    private readonly PixelFormat _target;
    private readonly RetiredResources _retired;
    private readonly Sampler _sampler;
    private readonly TextureTracker _tracker = new();
    private readonly Dictionary<NkTexture, Binding> _bindings = [];

    public TextureSet(GraphicsDevice device, ResourceLayout layout, DeviceBuffer picture, PixelFormat target, RetiredResources retired)
    {
        (_device, _layout, _picture, _target, _retired) = (device, layout, picture, target, retired);
        const SamplerAddressMode Clamp = SamplerAddressMode.Clamp;
        _sampler = device.ResourceFactory.CreateSampler(
            SamplerDescription.Linear with { AddressModeU = Clamp, AddressModeV = Clamp, AddressModeW = Clamp });
        Write(Create(default, 1, 1), new PixelRect(0, 0, 1, 1), [NkColor.White]);
    }

    public static bool IsDisposed(BindableResource image) => image is TextureView { IsDisposed: true } || TextureOf(image).IsDisposed;

    public static Texture TextureOf(BindableResource image) => (image as TextureView)?.Target ?? (Texture)image;

    public ResourceSet? Find(NkTexture name) =>
        _bindings.TryGetValue(name, out Binding? binding) && !IsDisposed(binding.Image) ? binding.Resources : null;

    /// <summary>Binds a texture or a view of one.</summary>
    public void Add(NkTexture name, BindableResource image)
    {
        // What OpenGL renders into a texture lies with its bottom row first.
        Texture texture = TextureOf(image);
        bool isUpsideDown = !_device.IsUvOriginTopLeft && texture.Usage.HasFlag(TextureUsage.RenderTarget);
        bool isLinear = HoldsLinearLight((image as TextureView)?.Format ?? texture.Format);
        DeviceBuffer sampling = _device.ResourceFactory.CreateBuffer(new BufferDescription(16, BufferUsage.UniformBuffer));
        _device.UpdateBuffer(sampling, 0, new Vector4(isUpsideDown ? 1 : 0, isLinear ? 1 : 0, HoldsLinearLight(_target) ? 1 : 0, 0));
        var contents = new ResourceSetDescription(_layout, _picture, sampling, image, _sampler);
        _bindings.Add(name, new Binding(image, sampling, _device.ResourceFactory.CreateResourceSet(contents)));
    }

    public void Remove(NkTexture name)
    {
        if (_bindings.Remove(name, out Binding? binding))
        {
            _retired.Add(binding.Resources);
            _retired.Add(binding.Sampling);
            if (name.Owner != TextureOwner.User)
            {
                _retired.Add(TextureOf(binding.Image));
            }
        }
    }

    public void Follow(TextureStore store)
    {
        while (_tracker.TryGetRequest(store, out TextureRequest request))
        {
            if (request.Kind == TextureRequestKind.Destroy)
            {
                Remove(request.Texture);
            }
            else
            {
                Texture texture = _bindings.TryGetValue(request.Texture, out Binding? binding)
                    ? TextureOf(binding.Image)
                    : Create(request.Texture, request.Data.Width, request.Data.Height);
                int count = request.Region.Width * request.Region.Height;
                NkColor[] texels = ArrayPool<NkColor>.Shared.Rent(count);
                request.CopyRegion(texels);
                Write(texture, request.Region, texels.AsSpan(0, count));
                ArrayPool<NkColor>.Shared.Return(texels);
            }

            _tracker.Acknowledge(request);
        }
    }

    public void Dispose()
    {
        foreach (NkTexture name in _bindings.Keys)
        {
            Remove(name);
        }

        _retired.Add(_sampler);
    }

    /// <summary>Whether shaders read and write linear light in this format, where the UI's colours are sRGB values.</summary>
    private static bool HoldsLinearLight(PixelFormat format) =>
        format is PixelFormat.R8_G8_B8_A8_UNorm_SRgb or PixelFormat.B8_G8_R8_A8_UNorm_SRgb
            or PixelFormat.BC1_Rgb_UNorm_SRgb or PixelFormat.BC1_Rgba_UNorm_SRgb or PixelFormat.BC2_UNorm_SRgb
            or PixelFormat.BC3_UNorm_SRgb or PixelFormat.BC7_UNorm_SRgb
            or PixelFormat.R16_G16_B16_A16_Float or PixelFormat.R32_G32_B32_A32_Float or PixelFormat.R11_G11_B10_Float;

    private Texture Create(NkTexture name, int width, int height)
    {
        const PixelFormat Format = PixelFormat.R8_G8_B8_A8_UNorm;
        _device.GetPixelFormatSupport(Format, TextureType.Texture2D, TextureUsage.Sampled, out PixelFormatProperties limits);
        if (width > limits.MaxWidth || height > limits.MaxHeight)
        {
            throw new NotSupportedException($"A texture of {width} by {height} is over this device's limit of {limits.MaxWidth}.");
        }

        Texture texture = _device.ResourceFactory.CreateTexture(
            TextureDescription.Texture2D((uint)width, (uint)height, 1, 1, Format, TextureUsage.Sampled));
        Add(name, texture);
        return texture;
    }

    private void Write(Texture texture, PixelRect region, ReadOnlySpan<NkColor> texels) =>
        _device.UpdateTexture(texture, texels, (uint)region.X, (uint)region.Y, 0, (uint)region.Width, (uint)region.Height, 1, 0, 0);

    private sealed record Binding(BindableResource Image, DeviceBuffer Sampling, ResourceSet Resources);
}
