using System.Text;

namespace Nuklear.Replay;

/// <summary>The font of the recordings: code point c advances <c>height / 3 + c % 4</c> pixels.</summary>
public sealed class SceneFont(float height) : NkFont(height)
{
    public override float Measure(ReadOnlySpan<byte> utf8)
    {
        int width = 0;
        while (!utf8.IsEmpty)
        {
            Rune.DecodeFromUtf8(utf8, out Rune rune, out int length);
            width += ((int)Height / 3) + (rune.Value % 4);
            utf8 = utf8[length..];
        }

        return width;
    }
}
