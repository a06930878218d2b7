using System.Numerics;

namespace Nuklear;

/// <summary>A mouse cursor that the UI draws itself.</summary>
/// <param name="Image">The picture.</param>
/// <param name="Size">Its size in logical units.</param>
/// <param name="HotSpot">The point of the picture that lies at the pointer.</param>
public readonly record struct CursorImage(NkImage Image, Vector2 Size, Vector2 HotSpot);
