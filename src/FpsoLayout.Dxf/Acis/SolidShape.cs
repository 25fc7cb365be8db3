using FpsoLayout.Dxf.Geometry;

namespace FpsoLayout.Dxf.Acis;

/// <summary>
/// Finds what bounds an ACIS model: its vertices, its curved edges, and the faces that bulge between them.
/// </summary>
/// <remarks>
/// Links are told apart by the class that they point to, since their positions differ between versions.
/// </remarks>
internal sealed class SolidShape
{
    private const int RimStepsPerTurn = 64, TransformNumbers = 13;

    private static readonly string[] Owners = ["edge", "coedge", "loop", "face", "wire", "shell", "lump", "body"];

    private readonly List<AcisRecord> records;
    private readonly Shape shape;
    private readonly HashSet<AcisRecord> revolved = [];
    private readonly Frame? onlyFrame;
    private readonly Lazy<ILookup<AcisRecord?, AcisRecord>> coedgesByFace;

    private SolidShape(List<AcisRecord> records, Shape shape)
    {
        (this.records, this.shape) = (records, shape);
        List<AcisRecord> bodies = [.. All("body")];
        onlyFrame = bodies.Count switch
        {
            0 => throw AcisRecord.Unreadable("it has no body"),
            1 => FrameOfBody(bodies[0]),
            _ => null,
        };
        coedgesByFace = new(() => All("coedge").ToLookup(coedge => Link(Link(coedge, "loop"), "face")));
    }

    /// <returns>Why the shape may be inexact, or null.</returns>
    public static string? Read(List<AcisRecord> records, Shape shape)
    {
        var solid = new SolidShape(records, shape);
        solid.AddVerticesAndEdges();
        solid.AddBulgingFaces();
        return shape.Work == 0 ? throw AcisRecord.Unreadable("it holds no shape that can be measured")
            : records.Exists(record => record.Name is "spline-surface" or "intcurve-curve")
                ? "it has spline faces or edges, which are measured only roughly, "
                    + "so its box may be too small or too large"
                : null;
    }

    private IEnumerable<AcisRecord> All(string @class) => records.Where(record => record.Class == @class);

    private AcisRecord? Link(AcisRecord? from, string @class, int skip = 0)
    {
        // No link that matters comes later, and a damaged record could have any number.
        for (int i = 0; i < Math.Min(from?.Pointers.Count ?? 0, 16); i++)
        {
            if ((uint)from!.Pointers[i] < records.Count && records[from.Pointers[i]].Class == @class && skip-- == 0)
            {
                return records[from.Pointers[i]];
            }
        }

        return null;
    }

    private Frame FrameOf(AcisRecord record)
    {
        if (onlyFrame is { } frame)
        {
            return frame;
        }

        foreach (string owner in Owners[(Array.IndexOf(Owners, record.Class) + 1)..])
        {
            record = Link(record, owner) ?? record;
        }

        return FrameOfBody(record);
    }

    private Frame FrameOfBody(AcisRecord body)
    {
        if (Link(body, "transform") is not { } transform)
        {
            return Frame.World;
        }

        int at = transform.Numbers.Count - TransformNumbers;
        double scale = transform.Number(at + 12);
        return new Frame(
            transform.Vector(at) * scale,
            transform.Vector(at + 3) * scale,
            transform.Vector(at + 6) * scale,
            transform.Vector(at + 9));
    }

    private void AddVerticesAndEdges()
    {
        foreach (AcisRecord vertex in All("vertex"))
        {
            shape.Add(FrameOf(vertex).Point(PointOf(vertex)));
        }

        foreach (AcisRecord edge in All("edge"))
        {
            if (ArcOf(edge) is { } arc)
            {
                shape.AddWithEnds(arc.In(FrameOf(edge)));
            }
        }
    }

    private Vec PointOf(AcisRecord? vertex) =>
        Link(vertex, "point")?.Vector(0) ?? throw AcisRecord.Unreadable("a vertex has no point");

    // The ends come from the vertices, because older versions store no parameters.
    private Arc? ArcOf(AcisRecord? edge)
    {
        if (Link(edge, "curve") is not { Name: "ellipse-curve" } ellipse)
        {
            return null;
        }

        Vec centre = ellipse.Vector(0), u = ellipse.Vector(6);
        Vec v = ellipse.Vector(3).Unit.Cross(u) * (edge!.IsReversed == true ? -ellipse.Number(9) : ellipse.Number(9));
        double AngleOf(int end) => Link(edge, "vertex", end) is { } vertex && PointOf(vertex) - centre is var offset
            ? Math.Atan2(offset.Dot(v) * u.Dot(u), offset.Dot(u) * v.Dot(v))
            : 0;
        return Arc.Between(centre, u, v, AngleOf(0), AngleOf(1));
    }

    private void AddBulgingFaces()
    {
        foreach (AcisRecord face in All("face"))
        {
            switch (Link(face, "surface"))
            {
                case { Name: "sphere-surface" } sphere:
                    AddRoundFace(face, sphere.Vector(0), Vec.UnitZ, 0, sphere.Number(3));
                    break;
                case { Name: "torus-surface" } torus:
                    AddRoundFace(face, torus.Vector(0), torus.Vector(3).Unit, torus.Number(6), torus.Number(7));
                    break;
                case { Name: "cone-surface" } cone:
                    AddApex(face, cone);
                    break;
                case { Name: "spline-surface" } spline when IsWholeTurn(face) && revolved.Add(spline):
                    RevolvedSurface.Parallels(spline)
                        .ForEach(parallel => shape.AddWithEnds(parallel.In(FrameOf(face))));
                    break;
            }
        }
    }

    private void AddRoundFace(AcisRecord face, Vec centre, Vec axis, double ring, double tube)
    {
        bool facesInward = tube < 0 != (face.IsReversed == true);
        var rim = new List<(Vec, Vec)>();

        // An edge that the face uses twice is a seam, with the face on both sides.
        var byEdge = coedgesByFace.Value[face].GroupBy(coedge => Link(coedge, "edge"));
        foreach (var uses in byEdge.Where(uses => uses.Count() == 1))
        {
            List<Vec> path = PathOf(uses.Key);
            if (uses.First().IsReversed == true != facesInward)
            {
                path.Reverse();
            }

            rim.AddRange(path.Zip(path.Skip(1)).Where(step => step.First != step.Second));
        }

        shape.Add(new RoundFace(FrameOf(face), centre, axis, ring, Math.Abs(tube), rim));
    }

    private List<Vec> PathOf(AcisRecord? edge)
    {
        if (ArcOf(edge) is not { } arc)
        {
            return Link(edge, "vertex", 1) is { } end ? [PointOf(Link(edge, "vertex")), PointOf(end)] : [];
        }

        int steps = (int)(arc.Sweep / Math.Tau * RimStepsPerTurn) + 4;
        return [.. Enumerable.Range(0, steps + 1).Select(i => arc.At(arc.Sweep * i / steps))];
    }

    private bool IsWholeTurn(AcisRecord face) =>
        coedgesByFace.Value[face].Any(coedge => ArcOf(Link(coedge, "edge")) is { IsWhole: true });

    // A cone that is bounded by one whole ellipse runs to its apex, where there need be no vertex.
    private void AddApex(AcisRecord face, AcisRecord cone)
    {
        if (cone.Numbers.Count >= 12 && cone.Number(10) != 0
            && coedgesByFace.Value[face].ToList() is [var coedge] && ArcOf(Link(coedge, "edge")) is { IsWhole: true })
        {
            double height = cone.Vector(6).Length * cone.Number(11) / cone.Number(10);
            shape.Add(FrameOf(face).Point(cone.Vector(0) - cone.Vector(3).Unit * height));
        }
    }
}
