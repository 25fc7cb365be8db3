namespace FpsoLayout.Core.Geometry;

/// <summary>An item is first mirrored (its own y negated), then turned anticlockwise.</summary>
/// <param name="Rotation">Degrees; a valid layout has 0, 90, 180 or 270.</param>
public readonly record struct Orientation(int Rotation, bool Mirrored)
{
    public static IReadOnlyList<Orientation> All { get; } =
        [.. Enumerable.Range(0, 8).Select(i => new Orientation(i % 4 * 90, i >= 4))];

    /// <summary>Whether the item's length runs across the ship.</summary>
    public bool IsAthwart => QuarterTurns % 2 == 1;

    private int QuarterTurns => (int)Math.Round(Rotation / 90.0) & 3;

    /// <summary>Takes an offset from the item's own axes to its module's.</summary>
    public Point3 Apply(Point3 offset)
    {
        double x = offset.X, y = Mirrored ? -offset.Y : offset.Y;
        return QuarterTurns switch
        {
            0 => new Point3(x, y, offset.Z),
            1 => new Point3(-y, x, offset.Z),
            2 => new Point3(-x, -y, offset.Z),
            _ => new Point3(y, -x, offset.Z),
        };
    }

    public Box Apply(Box box) => Box.Between(Apply(box.Min), Apply(box.Max));
}
