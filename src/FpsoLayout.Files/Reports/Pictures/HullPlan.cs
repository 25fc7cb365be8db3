using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Views;

namespace FpsoLayout.Files.Reports.Pictures;

/// <summary>The ship and its modules, from above and from starboard.</summary>
internal sealed class HullPlan
{
    private const double Tallest = 440;

    private readonly JudgedLayout layout;
    private readonly Ship ship;
    private readonly View plan;
    private readonly Box all;
    private readonly double scale;

    /// <param name="pixels">The width to fill. The plan is wider if its modules would be too small to label.</param>
    /// <param name="longest">Of the plants that are to have the same scale.</param>
    public HullPlan(JudgedLayout layout, double pixels, double? longest = null)
    {
        PlacedPlant plant = layout.Plant;
        (this.layout, ship, plan) = (layout, Ship.Sketched(plant)!, layout.Views.HullPlan());
        plan = plan with
        {
            Shapes = [.. plan.Shapes, .. layout.Revised?.GhostsOnHull() ?? []],
            Lines = Ship.Of(plant) is null ? [ViewLine.Ring(ShapeKind.Hull, ship.Outline), .. plan.Lines] : plan.Lines,
        };
        all = ViewPainter.ExtentOf(plan).Union(ship.Body);
        List<double> lengths = [.. plant.Modules.Select(module => module.Placement.Length).Order()];
        double typical = lengths[lengths.Count / 2], shortfall = (longest ?? plant.Length) - plant.Length;
        double toFit = (pixels - (2 * Canvas.Margin)) / (all.Size.X + shortfall);
        scale = Math.Min(Math.Max(toFit, 16 / typical), Tallest / all.Size.Y);
    }

    public Markup Plan()
    {
        var canvas = new Canvas(all, scale);
        Box body = ship.Body, topsides = layout.Plant.Modules.Select(module => module.Footprint)
            .Aggregate(layout.Plant.Rack!.Value, (both, next) => both.Union(next));
        var painter = new ViewPainter(layout, plan, canvas);
        painter.PaintGround();

        // The ship's ends are only a sketch, so what is measured is the topsides, and the beam if there is one.
        canvas.Dimension(layout.Project.Hull!.Beam is null
            ? topsides
            : new Box(topsides.Min with { Y = body.Min.Y }, topsides.Max with { Y = body.Max.Y }));
        canvas.Note((body.Centre with { X = body.Max.X }) + canvas.Pixels(19, 0), "BOW", "bearing");
        canvas.Note((body.Min with { Y = all.Max.Y }) + canvas.Pixels(18, 10), "PORT", "bearing");
        FrameNumbers.Draw(canvas, plan, all.Min.Y);
        string reach = plan.Lines.Any(line => line.Kind == ShapeKind.Reach) ? "; arcs are the reach of cranes" : "";
        string omitted = painter.PaintContents();
        return canvas.Figure($"Modules, pipe rack and the pipes that leave a module{reach}{omitted}", "plan");
    }

    public Markup Elevation()
    {
        // At this scale a module has room for its id, but not for its side too.
        static ViewShape Shortened(ViewShape shape) =>
            shape.Kind == ShapeKind.Caption ? shape with { Name = shape.Name[..shape.Name.LastIndexOf(' ')] } : shape;

        View view = layout.Views.HullElevation();
        view = view with { Shapes = [.. view.Shapes.Select(Shortened)] };
        var canvas = new Canvas(view.Extent, Math.Min(scale, Tallest / view.Extent.Size.Y));
        var painter = new ViewPainter(layout, view, canvas);
        painter.PaintGround();
        FrameNumbers.Draw(canvas, view, view.Extent.Min.Y);
        canvas.Note((view.Extent.Min with { Y = 0 }) - canvas.Pixels(14, 0), "+0", "tick");
        const string Caption = "Elevation looking to port; starboard modules are named above port ones";
        return canvas.Figure(Caption + painter.PaintContents(), "plan elevation");
    }
}
