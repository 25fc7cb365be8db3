using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Views;

/// <summary>Adds the ship to views of the plant.</summary>
internal static class ShipViews
{
    public static View InPlan(View view, Ship ship) => With(
        view,
        ship.Body,
        StructuresOf(ship, Look.Down),
        [
            ViewLine.Ring(ShapeKind.Hull, ship.Outline),
            .. ship.Frames.Select(frame => LineOf(frame, frame.Starboard, frame.Port)),
            .. from crane in ship.Structures
               where crane.Reach is not null
               select ViewLine.Ring(ShapeKind.Reach, Ship.ReachOf(crane)) with { Name = Ship.CaptionOfReach(crane) },
        ]);

    /// <summary>Each module is named on the ship's side, below where it stands: the starboard ones uppermost.</summary>
    public static View InElevation(View view, Ship ship, IReadOnlyList<PlacedModule> modules)
    {
        Box side = View.Project(Look.ToPort, ship.Body);
        ViewShape Caption(PlacedModule module)
        {
            (double height, bool isPort) = (side.Size.Y / 2, module.Side == Side.Port);
            var middle = new Point3(module.Footprint.Centre.X, side.Max.Y - (height * (isPort ? 1.5 : 0.5)), 0);
            string name = $"{module.Id} {(isPort ? "PORT" : "STBD")}";
            return new ViewShape(ShapeKind.Caption, Flat.Around(middle, module.Placement.Length, height), name);
        }

        IEnumerable<Box> stools = modules.SelectMany(ship.StoolsUnder).Concat(ship.Seats.Select(seat => seat.Box));
        Point3 stem = side.Min with { X = ship.Waterline.Max(point => point.X) };
        return With(
            view,
            side,
            [
                .. StructuresOf(ship, Look.ToPort),
                .. Stools(stools, Look.ToPort),
                .. modules.Select(Caption),
            ],
            [
                ViewLine.Ring(ShapeKind.Hull, [side.Min, stem, side.Max, side.Max with { X = side.Min.X }]),
                .. from frame in ship.Frames where frame.Port.X < stem.X select Tick(frame, frame.Port.X, side.Min.Y),
            ]);
    }

    /// <summary>In the module's frame: its stools under deck 0, or in an elevation on the main deck.</summary>
    public static View Under(View view, Ship ship, PlacedModule module)
    {
        Point3 toModule = default(Point3) - module.Origin;
        IEnumerable<ViewShape> stools = Stools(ship.StoolsUnder(module).Select(box => box.Moved(toModule)), view.Look);
        if (view.Look == Look.Down)
        {
            return view.Deck == 0 ? view with { Shapes = [.. view.Shapes, .. stools] } : view;
        }

        Point3 left = view.Extent.Min with { Y = Ship.MainDeck }, right = left with { X = view.Extent.Max.X };
        IReadOnlyList<ShipFrame> frames = view.Look == Look.ToPort ? ship.FramesUnder(module) : [];
        return With(
            view,
            new Box(left, right),
            stools,
            [
                new ViewLine(ShapeKind.Hull, [left, right]),
                .. frames.Select(frame => Tick(frame, frame.Port.X + toModule.X, Ship.MainDeck)),
            ]);
    }

    private static View With(View view, Box hull, IEnumerable<ViewShape> shapes, IEnumerable<ViewLine> lines)
    {
        List<ViewShape> added = [.. shapes];
        return view with
        {
            Extent = added.Where(shape => shape.Kind == ShapeKind.Structure)
                .Aggregate(view.Extent.Union(hull), (all, shape) => all.Union(shape.Box)),
            Shapes = [.. view.Shapes, .. added],
            Lines = [.. lines, .. view.Lines],
        };
    }

    private static IEnumerable<ViewShape> StructuresOf(Ship ship, Look look) => ship.Structures
        .Select(structure => new ViewShape(ShapeKind.Structure, View.Project(look, structure.Box), structure.Id));

    /// <summary>Of those that stand one behind another, the nearest.</summary>
    private static IEnumerable<ViewShape> Stools(IEnumerable<Box> boxes, Look look) => boxes
        .Select(box => View.Project(look, box)).OrderByDescending(box => box.Max.Z)
        .DistinctBy(box => (box.Min.X, box.Min.Y, box.Max.X)).Select(box => new ViewShape(ShapeKind.Stool, box, ""));

    private static ViewLine Tick(ShipFrame frame, double x, double level) =>
        LineOf(frame, new Point3(x, level, 0), new Point3(x, level + 0.5, 0));

    private static ViewLine LineOf(ShipFrame frame, Point3 from, Point3 to) =>
        new(ShapeKind.Frame, [from, to]) { Name = Figures.Plain(frame.Number) };
}
