using System.Text;

namespace Nuklear.Rendering.Tests;

/// <summary>RGBA pixels in rows from the top.</summary>
public sealed class Picture(int width, int height)
{
    public int Width => width;

    public int Height => height;

    public byte[] Bytes { get; } = new byte[width * height * 4];

    public NkColor this[int x, int y]
    {
        get
        {
            int at = ((y * width) + x) * 4;
            return new NkColor(Bytes[at], Bytes[at + 1], Bytes[at + 2], Bytes[at + 3]);
        }
    }

    /// <summary>The same picture upside down, as OpenGL reads it back.</summary>
    public Picture Flipped()
    {
        var flipped = new Picture(width, height);
        for (int y = 0; y < height; y++)
        {
            Bytes.AsSpan(y * width * 4, width * 4).CopyTo(flipped.Bytes.AsSpan((height - 1 - y) * width * 4));
        }

        return flipped;
    }

    /// <summary>Counts the pixels in which some channel differs by more than a tolerance.</summary>
    public int CountDifferences(Picture other, int tolerance = 0)
    {
        Assert.Equal((width, height), (other.Width, other.Height));
        (byte[] mine, byte[] theirs) = (Bytes, other.Bytes);
        int count = 0;
        for (int at = 0; (at += mine.AsSpan(at).CommonPrefixLength(theirs.AsSpan(at))) < mine.Length; at++)
        {
            if (Math.Abs(mine[at] - theirs[at]) > tolerance)
            {
                count++;
                at |= 3;
            }
        }

        return count;
    }

    /// <summary>Writes a Netpbm file into a folder beside the tests, and returns its path.</summary>
    public string Save(string name)
    {
        string path = Path.Combine(Directory.CreateDirectory(Path.Combine(AppContext.BaseDirectory, "pictures")).FullName, name + ".pam");
        string header = $"P7\nWIDTH {width}\nHEIGHT {height}\nDEPTH 4\nMAXVAL 255\nTUPLTYPE RGB_ALPHA\nENDHDR\n";
        File.WriteAllBytes(path, [.. Encoding.ASCII.GetBytes(header), .. Bytes]);
        return path;
    }
}
