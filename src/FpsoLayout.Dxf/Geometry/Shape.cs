namespace FpsoLayout.Dxf.Geometry;

/// <summary>An entity's geometry as points, arcs and round faces, which can be measured exactly in any frame.</summary>
public sealed class Shape
{
    private static readonly Vec[] AxisDirections =
        [Vec.UnitX, -Vec.UnitX, Vec.UnitY, -Vec.UnitY, Vec.UnitZ, -Vec.UnitZ];

    private readonly List<Vec> points = [];
    private List<(int PointsBefore, Arc Arc)>? arcs;
    private List<RoundFace>? faces;

    /// <summary>The displacement over which a thickness sweeps the shape.</summary>
    public Vec Thickness { get; set; }

    public IReadOnlyList<Vec> Points => points;

    /// <summary>The work of measuring it, in points.</summary>
    public long Work => points.Count + 8L * (arcs?.Count ?? 0) + (faces?.Sum(face => 6L * face.Rim.Count + 6) ?? 0);

    public void Clear()
    {
        points.Clear();
        arcs?.Clear();
        faces?.Clear();
        Thickness = default;
    }

    public void Add(Vec point) => points.Add(point);

    /// <summary>Adds what lies between the arc's ends; the ends are points of their own.</summary>
    public void Add(Arc arc) => (arcs ??= []).Add((points.Count, arc));

    public void AddWithEnds(Arc arc)
    {
        Add(arc.At(0));
        Add(arc);
        if (!arc.IsWhole)
        {
            Add(arc.At(arc.Sweep));
        }
    }

    internal void Add(RoundFace face) => (faces ??= []).Add(face);

    public Bounds BoundsIn(in Frame frame)
    {
        Bounds bounds = Bounds.Empty;
        foreach (Vec point in points)
        {
            bounds = bounds.With(frame.Point(point));
        }

        for (int i = 0; i < arcs?.Count; i++)
        {
            bounds = bounds.Union(arcs[i].Arc.In(frame).Bounds());
        }

        if (faces?.Count > 0)
        {
            bounds = bounds.Union(Bounds.Of(Bulges(frame, AxisDirections)));
        }

        return Thickness == default ? bounds : bounds.Swept(frame.Vector(Thickness));
    }

    /// <summary>
    /// Points of the shape, in order if it is a curve, among them its exact extremes along each direction.
    /// </summary>
    public List<Vec> Trace(Frame frame, IReadOnlyList<Vec> directions, int samplesPerTurn)
    {
        var traced = new List<Vec>(points.Count);
        for (int i = 0, arc = 0; i < points.Count; i++)
        {
            traced.Add(frame.Point(points[i]));
            for (; arc < arcs?.Count && arcs[arc].PointsBefore <= i + 1
                && traced.Count <= DxfLimits.PlacedPoints; arc++)
            {
                traced.AddRange(arcs[arc].Arc.In(frame).Between(directions, samplesPerTurn));
            }
        }

        if (faces?.Count > 0)
        {
            IEnumerable<Vec> compass = Enumerable.Range(0, samplesPerTurn)
                .Select(i => Frame.Turned(360.0 * i / samplesPerTurn, default).X);
            traced.AddRange(Bulges(frame, [.. directions, .. directions.Select(direction => -direction), .. compass]));
        }

        if (Thickness != default)
        {
            traced.AddRange(traced.ConvertAll(point => point + frame.Vector(Thickness)));
        }

        return traced;
    }

    private IEnumerable<Vec> Bulges(Frame frame, Vec[] directions) =>
        faces!.SelectMany(face => directions.Select(direction => face.Furthest(frame.PullBack(direction))))
            .OfType<Vec>().Select(frame.Point);
}
