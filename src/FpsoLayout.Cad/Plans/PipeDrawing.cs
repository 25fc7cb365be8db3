using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Views;
using FpsoLayout.Dxf.Drafting;

namespace FpsoLayout.Cad.Plans;

/// <summary>Draws a view's pipes to size where the scale allows, and broken under nearer ones.</summary>
/// <param name="solids">On the sheet, as the texts are.</param>
internal sealed class PipeDrawing(Viewport port, List<Box> solids, List<Box> texts)
{
    /// <summary>Millimetres. The two lines of a thinner pipe would run together.</summary>
    private const double ThinnestDouble = 0.9;

    private const double GapAtCrossing = 0.5, Hair = 1e-3;

    private readonly Sheet sheet = port.Sheet;

    private readonly List<Leg> legs =
    [
        .. from pipe in port.View.Pipes
           where !pipe.IsEndOn && pipe.Line.Kind == PipeLineKind.Routed
           from leg in pipe.Legs
           select new Leg(pipe, port.OnSheet(leg), HalfWidthOf(pipe, port.Sheet)),
    ];

    public void Draw()
    {
        foreach (ViewPipe pipe in port.View.Pipes)
        {
            List<Point3> centreLine = [.. pipe.CentreLine().Select(port.OnSheet)];
            Box extent = Flat.Extent(centreLine).Grown(HalfWidthOf(pipe, sheet) + GapAtCrossing);
            double depth = centreLine[0].Z + Hair;
            List<Box> nearer = solids.FindAll(solid => solid.Max.Z > depth && Flat.Overlap(solid, extent))
                .ConvertAll(solid => solid.Grown(-Hair));
            if (pipe.IsEndOn)
            {
                DrawEndOn(pipe, centreLine[0], nearer);
            }
            else
            {
                List<Box> covers = [.. texts.FindAll(text => Flat.Overlap(text, extent)), .. CoversOf(pipe, extent)];
                DrawStretch(pipe, centreLine, nearer, covers);
            }
        }
    }

    private static Pen PenOf(ViewPipe pipe) => pipe.Line.Kind switch
    {
        PipeLineKind.Routed => Pens.Pipe,
        PipeLineKind.Estimate => Pens.PipeSketched,
        _ => Pens.PipeUnrouted,
    };

    private static Pen HiddenPenOf(ViewPipe pipe) =>
        pipe.Line.Kind == PipeLineKind.Routed ? Pens.PipeHidden : Pens.Hidden;

    /// <summary>The line at this distance to the left of another.</summary>
    private static List<Point3> Parallel(List<Point3> line, double distance)
    {
        Point3 LeftOf(int leg)
        {
            leg = Math.Clamp(leg, 0, line.Count - 2);
            Point3 along = (line[leg + 1] - line[leg]) * (1 / Flat.Distance(line[leg], line[leg + 1]));
            return new Point3(-along.Y, along.X, 0);
        }

        Point3 Mitre(int corner)
        {
            Point3 before = LeftOf(corner - 1), after = LeftOf(corner);
            double cosine = (before.X * after.X) + (before.Y * after.Y);
            return (before + after) * (distance / Math.Max(0.5, 1 + cosine));
        }

        return [.. line.Select((point, i) => point + Mitre(i))];
    }

    /// <summary>Zero for a pipe that is drawn as one line.</summary>
    private static double HalfWidthOf(ViewPipe pipe, Sheet sheet) =>
        pipe.Radius * sheet.MillimetresPerMetre is var radius && 2 * radius >= ThinnestDouble ? radius : 0;

    /// <summary>A nearer pipe hides this one; one at the same depth is joined to it, and opens its side.</summary>
    private IEnumerable<Box> CoversOf(ViewPipe pipe, Box extent) =>
        from other in legs.FindAll(leg => Flat.Overlap(leg.WithGap, extent))
        where !ReferenceEquals(other.Pipe, pipe) && other.Pipe.Nearness > pipe.Nearness - Hair
        let isJoined = other.Pipe.Nearness < pipe.Nearness + Hair || ReferenceEquals(other.Pipe.Line, pipe.Line)
        where other.HalfWidth > 0 || !isJoined
        select isJoined ? other.CentreLine.Grown(other.HalfWidth - Hair) : other.WithGap;

    private void DrawStretch(ViewPipe pipe, List<Point3> centreLine, List<Box> nearer, List<Box> covers)
    {
        double half = HalfWidthOf(pipe, sheet);
        List<List<Point3>> sides = half > 0 ? [Parallel(centreLine, half), Parallel(centreLine, -half)] : [centreLine];
        foreach (List<Point3> side in sides.SelectMany(side => Occlusion.Split(side, covers).Seen))
        {
            var (seen, hidden) = Occlusion.Split(side, nearer);
            seen.ForEach(piece => sheet.Line(PenOf(pipe), piece));
            if (port.View.Deck is not null)
            {
                hidden.ForEach(piece => sheet.Line(HiddenPenOf(pipe), piece));
            }
        }
    }

    private void DrawEndOn(ViewPipe pipe, Point3 centre, List<Box> nearer)
    {
        const double Smallest = 0.4, Ring = 0.8;
        bool isDeckPlan = port.View.Deck is not null, isRiser = isDeckPlan && pipe.IsRiser;
        bool isHidden = nearer.Exists(solid => Flat.Overlap(solid, new Box(centre, centre)));
        double radius = Math.Max(Smallest, HalfWidthOf(pipe, sheet));
        Box symbol = new Box(centre, centre).Grown(radius + (isRiser ? Ring : 0));
        if ((isHidden && !isDeckPlan) || texts.Exists(text => Flat.Overlap(text, symbol)))
        {
            return;
        }

        Pen pen = isHidden ? HiddenPenOf(pipe) : PenOf(pipe);
        sheet.Circle(pen, centre, radius);
        if (isRiser)
        {
            sheet.Circle(pen, centre, radius + Ring);
        }
    }

    private sealed record Leg(ViewPipe Pipe, Box CentreLine, double HalfWidth)
    {
        public Box WithGap { get; } = CentreLine.Grown(HalfWidth + GapAtCrossing);
    }
}
