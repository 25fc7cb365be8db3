using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Cad.Reading.Measuring;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Dgn;
using FpsoLayout.Dgn.Elements;
using FpsoLayout.Dxf;
using FpsoLayout.Dxf.Geometry;

namespace FpsoLayout.Cad.DgnHost;

/// <summary>Where an element is shown.</summary>
/// <param name="Frame">From its stored coordinates to the snapshot's.</param>
/// <param name="Holder">The axes of the innermost cell that it is in, or the world's.</param>
/// <param name="Directions">Those along which its extremes must be exact: the axes of all that it is in.</param>
internal sealed record Setting(Frame Frame, Frame Holder, Vec[] Directions, int SamplesPerTurn);

/// <summary>Gives an element that is no cell its kind and its points.</summary>
internal static class ElementPlacer
{
    /// <summary>MicroStation rounds a box outwards to whole storage steps, so it may be larger by so many.</summary>
    private const double Rounding = 3;

    /// <param name="blank">The element with its handle, type and level.</param>
    public static SnapshotElement Place(SnapshotElement blank, DgnElement element, Setting setting)
    {
        Point3 At(Xyz stored) => setting.Frame.Point(stored.ToVec()).ToPoint();
        List<Point3> range = [.. element.Range?.Corners().Select(At) ?? []];
        blank = blank with { Position = range.Count == 0 ? default : range.Extent().Centre };
        try
        {
            return element.Content switch
            {
                Text text => blank with { Kind = ElementKind.Text, Text = text.Words, Position = At(text.Anchor) },
                Outline outline => OfOutline(Traced(blank, outline.Pieces, setting), outline.IsClosed, setting),
                Ellipse ellipse => Traced(blank, [ellipse.Rim], setting) with
                {
                    Kind = ElementKind.Circle,
                    IsClosed = true,
                    Position = At(ellipse.Rim.Centre),
                },
                Body body => OfBody(blank, body, range, setting),
                SmartSolid solid => OfSmartSolid(blank, solid, element.Range, setting),
                RangeOnly only when range.Count > 0 && range.Extent().Size.Z > Slack(setting) =>
                    blank with { Kind = ElementKind.Body, Points = range, Fault = only.Why },
                RangeOnly only => blank with { Fault = only.Why ?? "a flat parametric element has no outline to read" },
                Unreadable unreadable => blank with { Fault = unreadable.Why },
                _ => blank,
            };
        }
        catch (DxfException misfit)
        {
            return blank with { Fault = misfit.Message };
        }
    }

    public static BlockAxes ToAxes(this Frame frame) => new(frame.X.ToPoint(), frame.Y.ToPoint(), frame.Z.ToPoint());

    private static double Slack(Setting setting) => Rounding * setting.Frame.X.ToPoint().Length();

    private static double Height(List<Point3> points, Setting setting) =>
        TurnedBox.Round(points, setting.Holder.ToAxes()).Size.Z;

    private static SnapshotElement Traced(SnapshotElement blank, IReadOnlyList<Piece> pieces, Setting setting) =>
        blank with
        {
            Kind = ElementKind.Body,
            Points = pieces.ToShape().Trace(setting.Frame, setting.Directions, setting.SamplesPerTurn)
                .ConvertAll(DxfGeometry.ToPoint),
            Fault = pieces.Any(piece => piece is RoughPiece) ? "it has a curve that is known only by its points" : null,
        };

    /// <summary>A shape is a face. One that is level in its cell is also how an outline is drawn.</summary>
    private static SnapshotElement OfOutline(SnapshotElement traced, bool isClosed, Setting setting)
    {
        double step = Slack(setting) / Rounding;
        IReadOnlyList<Point3> all = traced.Points;
        List<Point3> points = [.. all.Where((point, i) => i == 0 || (point - all[i - 1]).Length() > step / 2)];
        if (isClosed && points.Count > 1 && (points[^1] - points[0]).Length() <= step / 2)
        {
            points.RemoveAt(points.Count - 1);
        }

        ElementKind kind = points.Count == 1 ? ElementKind.Point
            : isClosed && points.Count > 0 && Height(points, setting) > Slack(setting) ? ElementKind.Body
            : ElementKind.Curve;
        return traced with { Kind = kind, Points = points, IsClosed = isClosed, Position = points.FirstOrDefault() };
    }

    /// <summary>The face of a solid of revolution may bulge between its edges, which its range then shows.</summary>
    private static SnapshotElement OfBody(SnapshotElement blank, Body body, List<Point3> range, Setting setting)
    {
        SnapshotElement edges = Traced(blank, body.Edges, setting);
        bool mayBulge = blank.Type is "Solid" or "Surface" && range.Count > 0 && edges.Points.Count > 0
            && body.Edges.Any(edge => edge is not PointsPiece);
        return mayBulge && !Fills(edges.Points, range, setting.Frame, setting)
            ? edges with { Fault = "it has curved faces that reach beyond its edges, so its box may be too small" }
            : edges;
    }

    /// <summary>Whether the points reach as far along some axes as the corners of a box that the file stores.</summary>
    private static bool Fills(IReadOnlyList<Point3> points, List<Point3> corners, Frame axes, Setting setting)
    {
        Point3 excess = TurnedBox.Round(corners, axes.ToAxes()).Size - TurnedBox.Round(points, axes.ToAxes()).Size;
        return Enumerable.Range(0, 3).All(axis => Math.Abs(excess[axis]) <= Slack(setting));
    }

    /// <summary>Its edges, if they fill the box that MicroStation measured. A dome bulges beyond them.</summary>
    private static SnapshotElement OfSmartSolid(
        SnapshotElement blank, SmartSolid solid, DgnRange? range, Setting setting)
    {
        bool hasOwnBox = solid.OwnBox.Low != solid.OwnBox.High;
        Frame own = hasOwnBox ? setting.Frame.Of(solid.Axes.ToFrame()) : setting.Frame;
        DgnRange? box = hasOwnBox ? solid.OwnBox : range;
        List<Point3> corners = [.. box?.Corners().Select(corner => own.Point(corner.ToVec()).ToPoint()) ?? []];
        SnapshotElement edges = Traced(
            blank, solid.Edges, setting with { Directions = [.. setting.Directions.Union(own.Gradients)] });
        if (corners.Count == 0)
        {
            return edges with { Fault = "the file stores no box for it, so it is measured by its edges alone" };
        }

        if (edges is { Fault: null, Points.Count: > 0 } && Fills(edges.Points, corners, own, setting))
        {
            return edges;
        }

        Point3 up = setting.Holder.Gradients[2].ToPoint();
        bool isUpright = hasOwnBox && own.Gradients.Any(axis => Math.Abs(axis.ToPoint().Dot(up)) > 1 - 1e-6);
        return edges with
        {
            Points = corners,
            Fault = isUpright ? null : "it has curved faces, and the box that the file stores for it may be too large",
        };
    }
}
