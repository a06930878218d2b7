using System.Runtime.InteropServices;

namespace Nuklear.Testing;

/// <summary>A picture of a frame: rows of R, G, B and A bytes from the top.</summary>
public sealed class Screenshot
{
    private const string UpdateVariable = "NUKLEAR_UPDATE_SCREENSHOTS";

    private readonly byte[] _pixels;

    /// <summary>Makes a transparent picture, for pixels that come from elsewhere.</summary>
    /// <exception cref="ArgumentOutOfRangeException">A side is not from 1 to <see cref="NkLimits.TextureSize"/>.</exception>
    public Screenshot(int width, int height)
    {
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(width);
        ArgumentOutOfRangeException.ThrowIfNegativeOrZero(height);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(width, NkLimits.TextureSize);
        ArgumentOutOfRangeException.ThrowIfGreaterThan(height, NkLimits.TextureSize);
        (Width, Height, _pixels) = (width, height, new byte[width * height * 4]);
    }

    /// <summary>The pixels in a row.</summary>
    public int Width { get; }

    /// <summary>The number of rows.</summary>
    public int Height { get; }

    /// <summary>All bytes.</summary>
    public Span<byte> Pixels => _pixels;

    private Span<NkColor> Colors => MemoryMarshal.Cast<byte, NkColor>(Pixels);

    /// <summary>One pixel.</summary>
    public NkColor this[int x, int y]
    {
        get
        {
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)x, (uint)Width, nameof(x));
            ArgumentOutOfRangeException.ThrowIfGreaterThanOrEqual((uint)y, (uint)Height, nameof(y));
            return Colors[(y * Width) + x];
        }
    }

    /// <summary>Reads a PNG file of up to 8 bits a channel that is not interlaced.</summary>
    /// <exception cref="InvalidDataException">It is not such a file. The message says why.</exception>
    public static Screenshot Load(string path) => PngReader.Read(File.ReadAllBytes(path), path);

    /// <summary>Writes a PNG file, and makes its folder if need be.</summary>
    public void Save(string path)
    {
        Directory.CreateDirectory(Path.GetDirectoryName(Path.GetFullPath(path))!);
        File.WriteAllBytes(path, PngWriter.Write(this));
    }

    /// <summary>
    /// Compares this with a stored PNG file. If they differ, or the file is missing, it writes NAME.actual.png and NAME.diff.png beside
    /// it and throws. With the environment variable NUKLEAR_UPDATE_SCREENSHOTS set to 1 it stores this picture instead.
    /// </summary>
    /// <param name="path">The stored file.</param>
    /// <param name="tolerance">By how much, out of 255, a channel may differ.</param>
    /// <param name="allowedPixels">How many pixels may differ by more.</param>
    /// <exception cref="UiTestException">The pictures differ.</exception>
    public void AssertMatches(string path, int tolerance = 0, int allowedPixels = 0)
    {
        if (Environment.GetEnvironmentVariable(UpdateVariable) == "1")
        {
            Save(path);
        }

        (string actualPath, string diffPath) = (Path.ChangeExtension(path, ".actual.png"), Path.ChangeExtension(path, ".diff.png"));
        if (!File.Exists(path))
        {
            Save(actualPath);
            throw new UiTestException($"{path} does not exist. If {actualPath} is right, rename it, or run with {UpdateVariable}=1.");
        }

        Screenshot stored = Load(path);
        Screenshot difference = Difference(stored, tolerance, out int count);
        bool isSameSize = stored.Width == Width && stored.Height == Height;
        if (isSameSize && count <= allowedPixels)
        {
            File.Delete(actualPath);
            File.Delete(diffPath);
            return;
        }

        Save(actualPath);
        difference.Save(diffPath);
        string problem = isSameSize
            ? $"{count} pixels differ from {path}"
            : $"The picture is {Width} by {Height}, but {path} is {stored.Width} by {stored.Height}";
        throw new UiTestException($"{problem}. See {actualPath} and {diffPath}, where differences are red.");
    }

    private Screenshot Difference(Screenshot other, int tolerance, out int count)
    {
        var difference = new Screenshot(Math.Max(Width, other.Width), Math.Max(Height, other.Height));
        count = 0;
        for (int i = 0; i < difference.Colors.Length; i++)
        {
            (int y, int x) = Math.DivRem(i, difference.Width);
            bool isInBoth = x < Math.Min(Width, other.Width) && y < Math.Min(Height, other.Height);
            (NkColor a, NkColor b) = isInBoth ? (this[x, y], other[x, y]) : default;
            int most = Math.Max(Math.Max(Math.Abs(a.R - b.R), Math.Abs(a.G - b.G)), Math.Max(Math.Abs(a.B - b.B), Math.Abs(a.A - b.A)));
            bool differs = !isInBoth || most > tolerance;
            byte faded = (byte)(128 + ((a.R + a.G + a.B) / 6));
            difference.Colors[i] = differs ? new NkColor(255, 0, 0) : new NkColor(faded, faded, faded);
            count += differs ? 1 : 0;
        }

        return difference;
    }
}
