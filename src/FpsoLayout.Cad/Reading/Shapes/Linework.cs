using FpsoLayout.Cad.Reading.Measuring;
using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Cad.Reading.Shapes;

/// <summary>Finds the shapes that open lines and arcs make, however they meet, cross and stick out.</summary>
internal sealed class Linework
{
    private readonly List<Stroke> closed;

    /// <param name="outlines">Closed curves against which the lines may end, as a vessel's heads do.</param>
    public Linework(List<Found> lines, IEnumerable<Found> outlines, double metresPerUnit)
    {
        ILookup<bool, Stroke> runs = Joining.Runs(lines, _ => false)
            .Select(run => new Stroke(run.First, run.Points)).ToLookup(run => run.IsClosed);
        (Outlines, Open) = ([.. runs[true]], [.. runs[false]]);
        var open = new PlanIndex<Stroke>(Open, stroke => stroke.Extent);
        closed = [.. Outlines, .. outlines.Select(curve => new Stroke(curve, [.. curve.Points, curve.Points[0]]))];
        Gap = Touching.GapAmong(Open.Concat(closed).Select(stroke => stroke.Extent), metresPerUnit);
        closed.RemoveAll(outline => !open.Near(outline.Extent.Grown(Gap)).Any());
    }

    /// <summary>The lines that close by meeting end to end.</summary>
    public List<Stroke> Outlines { get; }

    public List<Stroke> Open { get; }

    /// <summary>Drawing units by which a line may stop short.</summary>
    public double Gap { get; }

    /// <summary>Each area that the open lines bound, on their own or with a closed outline.</summary>
    public IEnumerable<Shape> Areas() =>
        Elevations().SelectMany(Clusters).SelectMany(strokes => new PlanGraph(strokes, Gap).Areas());

    /// <summary>Each body that is drawn by its edges.</summary>
    public IEnumerable<Shape> Wireframes() =>
        from edges in Joining.ByCorners(Open.TrueForAll(IsLevel) ? [] : WithoutLooseEnds(), stroke => stroke.Points)
        where edges.Exists(edge => !edge.IsClosed && !IsLevel(edge))
        select new Shape(edges[0].Source, [.. edges.SelectMany(edge => edge.Points)]);

    private bool IsLevel(Stroke stroke) => stroke.Extent.Size.Z <= Gap;

    private List<List<Stroke>> Elevations()
    {
        List<List<Stroke>> elevations = [];
        foreach (Stroke stroke in Open.Concat(closed).Where(IsLevel).OrderBy(stroke => stroke.Extent.Min.Z))
        {
            if (elevations.Count == 0 || stroke.Extent.Min.Z > elevations[^1][0].Extent.Min.Z + Gap)
            {
                elevations.Add([]);
            }

            elevations[^1].Add(stroke);
        }

        return Gap > 0 ? elevations : [];
    }

    /// <summary>Lines that lie apart are taken apart, so that hatching in one place spoils nothing elsewhere.</summary>
    private IEnumerable<List<Stroke>> Clusters(List<Stroke> strokes)
    {
        var index = new PlanIndex<Stroke>(strokes, stroke => stroke.Extent);
        return Joining.Connected(strokes, stroke => index.Near(stroke.Extent.Grown(Gap)));
    }

    private List<Stroke> WithoutLooseEnds()
    {
        List<Stroke> all = [.. Open, .. closed];
        ILookup<Point3, Stroke> atJoint = all.SelectMany(stroke => stroke.Points, (stroke, point) => (stroke, point))
            .ToLookup(corner => Joining.Joint(corner.point), corner => corner.stroke);
        HashSet<Stroke> loose = [];
        IEnumerable<Stroke> Others(Stroke stroke, Point3 point) =>
            atJoint[Joining.Joint(point)].Where(other => other != stroke && !loose.Contains(other));

        var doubtful = new Queue<Stroke>(Open);
        while (doubtful.TryDequeue(out Stroke? stroke))
        {
            if (!stroke.IsClosed && !stroke.Ends.All(end => Others(stroke, end).Any()) && loose.Add(stroke))
            {
                stroke.Points.SelectMany(point => Others(stroke, point)).ToList().ForEach(doubtful.Enqueue);
            }
        }

        return all.FindAll(stroke => !loose.Contains(stroke));
    }
}
