namespace Nuklear.Rendering.Tests;

public sealed class TextureRequestTests
{
    [Theory]
    [InlineData(NkPixelFormat.Alpha8, new byte[] { 10, 20 }, "#ffffff0a #ffffff14")]
    [InlineData(NkPixelFormat.Rgba32, new byte[] { 1, 2, 3, 4, 5, 6, 7, 8 }, "#01020304 #05060708")]
    public void ARegionIsCopiedAsRgbaWithNoPadding(NkPixelFormat format, byte[] pixels, string expected)
    {
        (var store, var tracker) = (new TextureStore(), new TextureTracker());
        NkTexture texture = store.Create(4, 4, format);
        Assert.True(tracker.TryGetRequest(store, out TextureRequest request));
        tracker.Acknowledge(request);
        store.Write(texture, new PixelRect(2, 1, 1, 2), pixels);
        Assert.True(tracker.TryGetRequest(store, out request));

        var texels = new NkColor[2];
        request.CopyRegion(texels);
        Assert.Equal(expected, string.Join(' ', texels));
        Assert.Throws<ArgumentException>("destination", () => request.CopyRegion(new NkColor[1]));
    }
}
