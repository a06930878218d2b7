using System.Numerics;
using ImGuiNET;
using Nuklear.Backends.Software;
using StbImageWriteSharp;

namespace Nuklear.Benchmarks;

/// <summary>Paints what each toolkit makes of the scenes, so that anyone can see that they are given the same work.</summary>
internal static unsafe class Pictures
{
    // ImGui hides a new window for a frame, and both toolkits size scrollbars from the frame before.
    private const int Frames = 3;

    public static void Save(ComparedScene[] scenes, string folder)
    {
        Directory.CreateDirectory(folder);
        Console.WriteLine("scene ours_vertices ours_indices peer_vertices peer_indices");
        foreach (ComparedScene scene in scenes)
        {
            using var ours = new NuklearWorkload(scene);
            using var peer = new ImGuiWorkload(scene);
            for (int frame = 0; frame < Frames; frame++)
            {
                ours.Run();
                peer.Run();
            }

            NkMesh mesh = ours.Convert();
            ImDrawDataPtr data = ImGui.GetDrawData();
            int indices = mesh.IndexBytes.Length / sizeof(ushort);
            Console.WriteLine($"{scene.Name} {mesh.Vertices.Length} {indices} {data.TotalVtxCount} {data.TotalIdxCount}");

            using var renderer = new SoftwareRenderer();
            byte[] pixels = new byte[Scene.Width * Scene.Height * 4];
            renderer.Render(ours.Frame, new PixelTarget(pixels, Scene.Width, Scene.Height), NkColor.Black);
            Write(pixels, Path.Combine(folder, $"{scene.Name}-ours.png"));
            Write(Paint(data), Path.Combine(folder, $"{scene.Name}-peer.png"));
        }
    }

    private static void Write(byte[] pixels, string path)
    {
        using FileStream file = File.Create(path);
        new ImageWriter().WritePng(pixels, Scene.Width, Scene.Height, ColorComponents.RedGreenBlueAlpha, file);
    }

    private static byte[] Paint(ImDrawDataPtr data)
    {
        var picture = new Vector3[Scene.Width * Scene.Height];
        for (int i = 0; i < data.CmdListsCount; i++)
        {
            ImDrawListPtr list = data.CmdListsRange[i];
            for (int j = 0; j < list.CmdBuffer.Size; j++)
            {
                ImDrawCmdPtr command = list.CmdBuffer[j];
                ImDrawVert* vertices = (ImDrawVert*)list.VtxBuffer.Data + command.VtxOffset;
                ushort* index = (ushort*)list.IdxBuffer.Data + command.IdxOffset;
                for (ushort* end = index + command.ElemCount; index < end; index += 3)
                {
                    PaintTriangle(picture, command.ClipRect, vertices[index[0]], vertices[index[1]], vertices[index[2]]);
                }
            }
        }

        return [.. picture.SelectMany(color => new[] { (byte)color.X, (byte)color.Y, (byte)color.Z, byte.MaxValue })];
    }

    private static void PaintTriangle(Vector3[] picture, Vector4 clip, ImDrawVert a, ImDrawVert b, ImDrawVert c)
    {
        ImGui.GetIO().Fonts.GetTexDataAsAlpha8(out byte* atlas, out int width, out int height);
        Vector2 min = Vector2.Max(Vector2.Min(a.pos, Vector2.Min(b.pos, c.pos)), new Vector2(clip.X, clip.Y));
        Vector2 max = Vector2.Min(Vector2.Max(a.pos, Vector2.Max(b.pos, c.pos)), new Vector2(clip.Z, clip.W));
        float area = Vector2.Cross(b.pos - a.pos, c.pos - a.pos);
        for (int y = (int)min.Y; y < max.Y; y++)
        {
            for (int x = (int)min.X; x < max.X; x++)
            {
                // A little off the centre, so that no pixel lies on an edge that two triangles share.
                var point = new Vector2(x + 0.51f, y + 0.503f);
                float u = Vector2.Cross(point - a.pos, c.pos - a.pos) / area;
                float v = Vector2.Cross(b.pos - a.pos, point - a.pos) / area;
                if (u >= 0 && v >= 0 && u + v <= 1)
                {
                    Vector2 uv = (a.uv * (1 - u - v)) + (b.uv * u) + (c.uv * v);
                    Vector4 color = (ColorOf(a) * (1 - u - v)) + (ColorOf(b) * u) + (ColorOf(c) * v);
                    float alpha = color.W * atlas[((int)(uv.Y * height) * width) + (int)(uv.X * width)] / 255;
                    ref Vector3 pixel = ref picture[(y * Scene.Width) + x];
                    pixel = Vector3.Lerp(pixel, color.AsVector3() * 255, alpha);
                }
            }
        }
    }

    private static Vector4 ColorOf(ImDrawVert vertex) => ImGui.ColorConvertU32ToFloat4(vertex.col);
}
