using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Views;
using FpsoLayout.Dxf.Drafting;
using static FpsoLayout.Cad.Plans.Sheet;

namespace FpsoLayout.Cad.Plans;

/// <summary>Draws a view's lines: the hull and its frames, the cranes' reach, stairs, ways and openings.</summary>
/// <param name="solids">On the sheet, as the texts are.</param>
internal sealed class LineDrawing(Viewport port, List<Box> solids, List<Box> texts)
{
    private const double Hair = 1e-3, LongestCaption = 80;

    private readonly Sheet sheet = port.Sheet;
    private readonly View view = port.View;

    /// <param name="figures">Those of the view's dimensions, which a crane's circle may cross.</param>
    public void Draw(List<Box> figures)
    {
        List<Box> topsides =
        [
            .. from shape in view.Shapes
               where shape.Kind is ShapeKind.Module or ShapeKind.Rack or ShapeKind.Structure
               select port.OnSheet(shape.Box),
        ];
        List<Box> written = [.. texts, .. figures, .. NumberFrames()];
        foreach (ViewLine line in view.Lines)
        {
            List<Point3> points = [.. line.Points.Select(port.OnSheet)];
            double depth = points.Max(point => point.Z) + Hair;
            List<Box> covers = line.Kind switch
            {
                ShapeKind.Frame when view.Look == Look.Down => topsides,
                ShapeKind.Hull or ShapeKind.Stairs => solids.FindAll(solid => solid.Max.Z > depth),
                _ => [],
            };
            Occlusion.Split(points, [.. covers.Select(cover => cover.Grown(-Hair)), .. written]).Seen
                .ForEach(piece => sheet.Line(Pens.Of(line.Kind), piece));
            if (line.Kind == ShapeKind.Reach)
            {
                Point3 beyond = At(0, Math.CopySign(Normal, line.Points[0].Y));
                sheet.FittedText(Pens.Reach, line.Name, points[0] + beyond, Normal, LongestCaption, Alignment.Centre);
            }
        }
    }

    /// <summary>In a row under the view: each frame if there is room, else every fifth or tenth.</summary>
    /// <returns>The room that they take.</returns>
    private List<Box> NumberFrames()
    {
        List<(string Number, double X)> frames =
        [
            .. from line in view.Lines
               where line.Kind == ShapeKind.Frame
               select (line.Name, port.OnSheet(line.Points[0]).X),
        ];
        if (frames.Count == 0)
        {
            return [];
        }

        double width = frames.Max(frame => WidthOf(frame.Number, Normal)) + 2;
        double y = port.Extent.Min.Y - (port.FrameBand / 2);
        long step = frames.Count > 1 ? Ship.EveryNth(width / (frames[1].X - frames[0].X)) : 1;
        int zero = Math.Max(0, frames.FindIndex(frame => frame.Number == "0"));
        foreach ((string number, double x) in frames.Where((_, index) => (index - zero) % step == 0))
        {
            sheet.Text(Pens.ShipFrame, number, At(x, y), Normal, Alignment.Centre);
        }

        double left = Math.Min(port.Extent.Min.X - 1, frames[0].X - (width / 2));
        sheet.Text(Pens.ShipFrame, "FRAME", At(left, y), Normal, Alignment.Right);
        return [new Box(At(left - WidthOf("FRAME", Normal), y - Normal), At(frames[^1].X + width, y + Normal))];
    }
}
