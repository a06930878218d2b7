namespace Nuklear.Rendering.Tests;

public class OwnFontTests
{
    private static readonly NkRect Line = new(10, 20, 80, 10);

    [Fact]
    public void ATableWithNoKerningAndATextureOfTheAppsOwnKeepsShapesOffThatTexture()
    {
        using var stage = new Stage(font: _ => new CellFont());
        using var converter = new FrameConverter();
        NkMesh mesh = converter.Convert(stage.Draw(canvas =>
        {
            canvas.DrawText(Line, "x xx", NkColor.White);
            canvas.FillRect(Line, NkColor.Black);
        }));
        Assert.Equal([10f, 23, 30, 10], mesh.Corners().Chunk(6).Select(quad => quad[0].Position.X));
        Assert.Equal([CellFont.Sheet, default], mesh.Batches.ToArray().Select(batch => batch.Texture));
    }

    [Fact]
    public void AFontThatNeverMovesTheCursorIsNamedInsteadOfHanging()
    {
        using var stage = new Stage(font: _ => new CellFont());
        using var converter = new FrameConverter();
        NkFrame frame = stage.Draw(canvas => canvas.DrawText(Line, "é", NkColor.White));
        Assert.Contains("CellFont.GetGlyphs", Assert.Throws<InvalidOperationException>(() => converter.Convert(frame)).Message);
    }

    private sealed class CellFont() : NkFont(10)
    {
        public static NkTexture Sheet => NkTexture.FromHandle(4);

        public override float Measure(ReadOnlySpan<byte> utf8) => utf8.Length * 6.6f;

        public override int GetGlyphs(ReadOnlySpan<byte> utf8, float scale, ref GlyphCursor cursor, Span<NkGlyph> glyphs) => 0;

        public override AsciiGlyphTable GetAsciiTable(float scale)
        {
            var table = new AsciiGlyphTable(Sheet);
            table.SetGlyph(' ', 6.6f, default, default);
            table.SetGlyph('x', 6.6f, new NkRect(0, 0, 6, 10), new NkRect(0, 0, 1, 1));
            return table;
        }
    }
}
