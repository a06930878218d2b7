using System.Diagnostics;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace Nuklear.Rendering.Tests;

/// <summary>The runtime picks its instructions at start-up, so the plain and the narrow paths run in child processes.</summary>
public class InstructionSetTests
{
    /// <summary>The child process: writes what it drew for the test to compare.</summary>
    private static void Main()
    {
        using var output = new BinaryWriter(Console.OpenStandardOutput());
        output.Write(Vector128.IsHardwareAccelerated);
        output.Write(Vector256.IsHardwareAccelerated);
        foreach ((_, byte[] bytes) in Results())
        {
            output.Write(bytes.Length);
            output.Write(bytes);
        }
    }

    [Theory]
    [InlineData("DOTNET_EnableHWIntrinsic", false)]
    [InlineData("DOTNET_EnableAVX2", true)]
    public void VectorInstructionsChangeNoResult(string switchedOff, bool keepsVectors)
    {
        var start = new ProcessStartInfo(Environment.GetEnvironmentVariable("DOTNET_HOST_PATH") ?? "dotnet")
        {
            ArgumentList = { typeof(InstructionSetTests).Assembly.Location },
            Environment = { [switchedOff] = "0" },
            RedirectStandardOutput = true,
        };
        using Process child = Process.Start(start)!;
        using var output = new BinaryReader(child.StandardOutput.BaseStream);
        Assert.Equal((keepsVectors, false), (output.ReadBoolean(), output.ReadBoolean()));
        foreach ((string name, byte[] bytes) in Results())
        {
            byte[] theirs = output.ReadBytes(output.ReadInt32());
            Assert.True(bytes.AsSpan().SequenceEqual(theirs), $"The {name} differ from byte {bytes.AsSpan().CommonPrefixLength(theirs)}.");
        }
    }

    private static IEnumerable<(string Name, byte[] Bytes)> Results()
    {
        foreach ((float scale, NkIndexFormat format) in new[] { (1f, NkIndexFormat.Bits16), (1.5f, NkIndexFormat.Bits32) })
        {
            using var stage = new Stage(320, 240) { Scale = scale };
            using var converter = new FrameConverter(new ConverterOptions { IndexFormat = format });
            NkTexture texture = stage.Atlas.Textures.Create(PictureScene.TextureSide, PictureScene.TextureSide, NkPixelFormat.Rgba32);
            stage.Atlas.Textures.Write(
                texture, new PixelRect(0, 0, PictureScene.TextureSide, PictureScene.TextureSide), PictureScene.Texels(1));
            List<NkId> ids = [];
            NkFrame frame = stage.Run(ui => Draw(ui, texture, ids));
            NkMesh mesh = converter.Convert(frame);
            yield return ("ids", MemoryMarshal.AsBytes(CollectionsMarshal.AsSpan(ids)).ToArray());
            yield return ("commands", frame.Bytes.ToArray());
            yield return ("indices", mesh.IndexBytes.ToArray());
            yield return ("vertices", mesh.VertexBytes.ToArray());
            yield return ("pixels", Stage.Paint(frame).Bytes);
        }
    }

    private static void Draw(NkContext ui, NkTexture texture, List<NkId> ids)
    {
        const string Line = "WAVE To the quick, brown fox; é";
        if (ui.Begin("Widgets", new NkRect(140, 5, 170, 230), WindowFlags.Title | WindowFlags.Border))
        {
            (bool isOn, float value) = (true, 0.3f);
            ui.RowDynamic(20, columns: 2);
            ui.Checkbox("Enabled", ref isOn);
            ui.Slider(ref value, 0f, 1f);
            ui.RowDynamic(18);
            for (int length = Line.Length; length > 0; length--)
            {
                ids.Add(ui.NextId(WidgetRole.Custom, Line.AsSpan(0, length)));
                ui.Button(Line.AsSpan(0, length));
            }
        }

        ui.End();
        using (ui.Overlay())
        {
            for (int seed = 0; seed < 150; seed++)
            {
                ui.Canvas.Clip = NkRect.Unclipped;
                RandomDrawing.Draw(ui.Canvas, seed, texture, random => random.NextSingle() * 130);
            }
        }
    }
}
