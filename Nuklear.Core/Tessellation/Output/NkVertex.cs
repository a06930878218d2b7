using System.Numerics;
using System.Runtime.InteropServices;

namespace Nuklear;

/// <summary>The standard vertex of 20 bytes: two floats, two floats and the bytes R, G, B, A.</summary>
/// <param name="Position">Device pixels from the top left corner of the picture.</param>
/// <param name="Uv">Texture coordinates, from 0 to 1 with the origin at the top left.</param>
/// <param name="Color">The colour that the texel is multiplied by.</param>
[StructLayout(LayoutKind.Sequential, Pack = 4)]
public readonly record struct NkVertex(Vector2 Position, Vector2 Uv, NkColor Color);
