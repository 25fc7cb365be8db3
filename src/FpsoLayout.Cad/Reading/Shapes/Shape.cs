using FpsoLayout.Cad.Reading.Measuring;
using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Cad.Reading.Shapes;

/// <summary>What may turn out to be an item or a module. It is in drawing units until the units are settled.</summary>
internal sealed class Shape(Found source, TurnedBox box, IReadOnlyList<Point3> points)
{
    private double scale = 1;

    /// <summary>A bare shape, which has no axes of its own.</summary>
    public Shape(Found source, IReadOnlyList<Point3> points)
        : this(source, SmallestBox.Round(points), points) =>
        Faults = source.Element.Fault is null ? [] : [source];

    /// <summary>For one of several parts, that of the largest.</summary>
    public Found Source => source;

    public TurnedBox Box { get; set; } = box;

    /// <summary>Of its box, in plan.</summary>
    public double Area => Box.Size.X * Box.Size.Y;

    /// <summary>Whether it is too small to be anything but a mark, once it is in metres.</summary>
    public bool IsAMark => Faults.Count == 0 && Box.Size.Length() < Findings.LargestMark;

    /// <summary>Whether it is a module's outline that leaves a part of its box empty.</summary>
    public bool IsNoRectangle { get; set; }

    public double HullArea => SmallestBox.SignedArea([.. Corners]);

    /// <summary>The corners of its convex hull in plan.</summary>
    public IEnumerable<Point3> Corners => Hull.Select(corner => corner * scale);

    /// <summary>The touching shapes that it is made of; none if it was drawn as one.</summary>
    public IReadOnlyList<Shape> Parts { get; private init; } = [];

    /// <summary>For a part, the others that it touches.</summary>
    public List<Shape> Neighbours { get; } = [];

    /// <summary>The nozzles that its block holds, and their names.</summary>
    public NozzleMarks Nozzles { get; init; } = new();

    /// <summary>The other texts that its block holds.</summary>
    public List<Found> Texts { get; init; } = [];

    /// <summary>Those of its elements that are unreadable or inexact, to be reported once it has a name.</summary>
    public List<Found> Faults { get; init; } = [];

    private List<Point3> Hull => field ??= SmallestBox.CornersOf(points);

    public static Shape Of(IReadOnlyList<Shape> parts)
    {
        if (parts is [var only])
        {
            return only;
        }

        List<Point3> corners =
        [
            .. from part in parts
               let extent = part.Box.Extent
               from corner in part.Corners
               from z in new[] { extent.Min.Z, extent.Max.Z }
               select corner with { Z = z },
        ];
        return new Shape(parts.MaxBy(part => part.Area)!.Source, corners)
        {
            Parts = parts,
            IsNoRectangle = parts.MaxBy(part => part.Area)!.IsNoRectangle,
            Nozzles = NozzleMarks.Of(parts.Select(part => part.Nozzles)),
            Faults = [.. parts.SelectMany(part => part.Faults)],
        };
    }

    public void Scale(double factor)
    {
        (Box, scale) = (Box.Scaled(factor), scale * factor);
        Parts.ToList().ForEach(part => part.Scale(factor));
    }

    /// <summary>Whether its box lies round the other shape in plan.</summary>
    public bool Covers(Shape other, double gap) => other.Corners.All(corner => Box.PlanDistanceTo(corner) <= gap);
}
