using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Core.Projects;

/// <summary>A fixed box on the hull: quarters, flare tower, turret, riser balcony or crane.</summary>
/// <param name="X">Of its centre, in the hull's frame.</param>
/// <param name="Y">Of its centre, from the rack's centre line.</param>
public sealed record Structure(string Id, double X, double Y, double Length, double Width, double Height)
{
    public string? Name { get; init; }

    /// <summary>Of its base.</summary>
    public double Z { get; init; }

    public double Weight { get; init; }

    /// <summary>Null unless it is a crane.</summary>
    public double? Reach { get; init; }

    public Box Box => new(
        new Point3(X - (Length / 2), Y - (Width / 2), Z),
        new Point3(X + (Length / 2), Y + (Width / 2), Z + Height));
}
