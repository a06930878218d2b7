using System.Numerics;

namespace Nuklear.Demo;

internal sealed class PropertiesPage()
    : GalleryPage("Properties", "Drag a property's name, step it with its arrows, or click its number and type.")
{
    private Vector3 _position = new(1.5f, 0, -12.25f);
    private int _count = 12;
    private long _population = 8_200_000_000;
    private float _scale = 1.27f;
    private double _tolerance = 0.005;
    private decimal _price = 19.99m;
    private byte _alpha = 200;

    public override void Draw(NkContext ui)
    {
        ui.Section("Any type of number");
        ui.RowWrapping(28, minWidth: 260, mostColumns: 2);
        ui.Property("int", ref _count, 0, 100, step: 1);
        ui.Property("long", ref _population, 0, long.MaxValue, step: 1_000_000);
        ui.Property("float", ref _scale, 0.1f, 10f, step: 0.1f);
        ui.Property("double", ref _tolerance, 0, 1, step: 0.001, new PropertyOptions { Precision = 4 });
        ui.Property("decimal", ref _price, 0m, 1000m, step: 0.5m);
        ui.Property("byte, repeating", ref _alpha, byte.MinValue, byte.MaxValue, step: (byte)1, new PropertyOptions { Repeat = true });
        ui.Note($"A value is never rounded to what is shown: the float is exactly {_scale}.");

        ui.Section("A vector, dragged slowly");
        var slow = new PropertyOptions { DragSpeed = 0.01, Precision = 2 };
        ui.RowWrapping(28, minWidth: 150, mostColumns: 3);
        ui.Property("X", ref _position.X, -100f, 100f, step: 0.25f, slow);
        ui.Property("Y", ref _position.Y, -100f, 100f, step: 0.25f, slow);
        ui.Property("Z", ref _position.Z, -100f, 100f, step: 0.25f, slow);
        ui.Note($"Its length is {_position.Length():F3}.");

        ui.Section("A hidden name");
        ui.Field("The int again", 28);
        ui.Property("##count", ref _count, 0, 100, step: 1);
    }
}
