using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Core.Projects;

/// <summary>How people get about in every module that has equipment.</summary>
/// <param name="Width">Of the escape way round each deck's edge.</param>
/// <param name="Headroom">The height that pipes leave free over ways and aisles.</param>
/// <param name="Aisle">The width of the way to each item.</param>
/// <param name="StairLength">Along x.</param>
public sealed record Access(double Width, double Headroom, double Aisle, double StairLength, double StairWidth)
{
    /// <summary>The centres of two towers in diagonally opposite corners, just inside the escape way.</summary>
    /// <param name="isAftToPort">Whether the aft tower stands to port, and so the forward one to starboard.</param>
    public Stairs StairsOf(double moduleLength, double moduleWidth, bool isAftToPort)
    {
        double aft = Width + (StairLength / 2), starboard = Width + (StairWidth / 2);
        double forward = moduleLength - aft, port = moduleWidth - starboard;
        return isAftToPort
            ? new Stairs([new Point3(aft, port, 0), new Point3(forward, starboard, 0)])
            : new Stairs([new Point3(aft, starboard, 0), new Point3(forward, port, 0)]);
    }

    public Box TowerAt(Point3 centre, double height) => new(
        new Point3(centre.X - (StairLength / 2), centre.Y - (StairWidth / 2), 0),
        new Point3(centre.X + (StairLength / 2), centre.Y + (StairWidth / 2), height));
}

/// <summary>The centres of a module's stair towers, in its frame.</summary>
public sealed record Stairs(IReadOnlyList<Point3> Centres)
{
    /// <summary>Whether the aftmost tower is the one further to port.</summary>
    public bool IsAftToPort => Centres is [var one, var other] && (one.X - other.X) * (one.Y - other.Y) < 0;

    public bool Equals(Stairs? other) => other is not null && Centres.SequenceEqual(other.Centres);

    public override int GetHashCode() => Centres.Count == 0 ? 0 : Centres[0].GetHashCode();
}
