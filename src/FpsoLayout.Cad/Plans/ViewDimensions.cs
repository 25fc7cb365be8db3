using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Views;
using static FpsoLayout.Cad.Plans.Sheet;

namespace FpsoLayout.Cad.Plans;

/// <summary>Decides what a view's dimensions give: its size, and where its modules, items or decks are.</summary>
/// <param name="covers">What centre lines break for, on the sheet.</param>
internal sealed class ViewDimensions(Viewport port, List<Box> covers)
{
    /// <summary>Millimetres from the edge to a dimension that stands beyond a row of ordinates.</summary>
    private const double BeyondOrdinates = 34;

    private readonly Sheet sheet = port.Sheet;
    private readonly Box extent = port.Extent;

    private EdgeDimensions Left => new(sheet, isVertical: true, extent.Min.X, outward: -1);

    private EdgeDimensions Below => new(sheet, isVertical: false, extent.Min.Y - port.FrameBand, outward: -1);

    private EdgeDimensions Above => new(sheet, isVertical: false, extent.Max.Y, outward: 1);

    public void Draw()
    {
        if (port.View.Look != Look.Down)
        {
            OfElevation();
        }
        else if (port.View.IsOfHull)
        {
            OfHull();
        }
        else
        {
            OfDeck();
        }
    }

    private List<Box> Boxes(ShapeKind kind) =>
        [.. port.View.Shapes.Where(shape => shape.Kind == kind).Select(shape => port.OnSheet(shape.Box))];

    private void OfDeck()
    {
        bool isAbove = port.View.HasRackBelow;
        double edge = isAbove ? extent.Max.Y : extent.Min.Y;
        EdgeDimensions outboard = isAbove ? Above : Below;
        outboard.Linear(extent.Min.X, extent.Max.X, BeyondOrdinates);
        Left.Linear(extent.Min.Y, extent.Max.Y, BeyondOrdinates);
        sheet.Circle(Pens.Dimension, extent.Min, 1.5);

        List<Box> items = Boxes(ShapeKind.Item);
        if (outboard.Ordinates(items.Select(item => item.Centre.X), extent.Min.X, extent.Max.X))
        {
            items.ForEach(item => CentreLine(item, item.Centre with { Y = edge }, items));
        }

        if (Left.Ordinates(items.Select(item => item.Centre.Y), extent.Min.Y, extent.Max.Y))
        {
            items.ForEach(item => CentreLine(item, item.Centre with { X = extent.Min.X }, items));
        }
    }

    private void OfHull()
    {
        Box rack = Boxes(ShapeKind.Rack)[0];
        IEnumerable<double> Ends(bool isPort) => Boxes(ShapeKind.Module)
            .Where(module => module.Centre.Y > rack.Centre.Y == isPort)
            .SelectMany(module => (double[])[module.Min.X, module.Max.X]);

        Box topsides = Boxes(ShapeKind.Module).Aggregate(rack, (all, module) => all.Union(module));
        Above.Ordinates(Ends(isPort: true), rack.Min.X, topsides.Max.X);
        Below.Ordinates(Ends(isPort: false), rack.Min.X, topsides.Max.X);
        Below.Linear(rack.Min.X, topsides.Max.X, BeyondOrdinates);
        Chain([topsides.Min.Y, rack.Min.Y, rack.Max.Y, topsides.Max.Y], 14);

        // Overall, a ship is as wide as its beam.
        Box overall = port.View.Lines.FirstOrDefault(line => line.Kind == ShapeKind.Hull) is { } outline
            ? port.OnSheet(Flat.Extent(outline.Points))
            : topsides;
        Left.Linear(overall.Min.Y, overall.Max.Y, 24);
        sheet.Circle(Pens.Dimension, At(rack.Min.X, rack.Centre.Y), 1.5);
        CentreLine(At(extent.Min.X - 6, rack.Centre.Y), At(extent.Max.X + 6, rack.Centre.Y));
    }

    private void OfElevation()
    {
        List<double> floors =
            [.. Boxes(ShapeKind.Floor).Select(floor => Math.Round(floor.Min.Y, 6)).Distinct().Order()];

        // The ship's ends and its depth are not given, and so are not dimensioned.
        Point3 datum = port.OnSheet(default(Point3));
        Box decks = Boxes(ShapeKind.Floor).Aggregate(new Box(datum, datum), (all, floor) => all.Union(floor));
        Below.Linear(decks.Min.X, decks.Max.X, 15 - port.FrameBand);
        Chain(floors, 16);
        Left.Linear(datum.Y, extent.Max.Y, 26);

        double last = double.NegativeInfinity;
        foreach (double floor in floors.Where(floor => floor > last + 7))
        {
            last = floor;
            Point3 foot = At(extent.Max.X + Viewport.Overhang + 3, floor);
            sheet.Line(Pens.Dimension, foot - At(2, 0), foot + At(25, 0));
            sheet.Line(Pens.Dimension, foot, foot + At(-1.2, 2), foot + At(1.2, 2), foot);
            string level = Level(port.InMetres(floor - datum.Y));
            sheet.Text(Pens.Dimension, level, foot + At(2, 2.4), Normal);
        }
    }

    private void Chain(List<double> stations, double offset)
    {
        foreach ((double from, double to) in stations.Zip(stations.Skip(1)))
        {
            Left.Linear(from, to, offset, isAlone: false);
        }
    }

    /// <summary>
    /// Only a stub where other items are in the way, since pieces between them would look like pipes.
    /// </summary>
    private void CentreLine(Box item, Point3 onEdge, List<Box> items)
    {
        const double Stub = 2.5;
        if (!items.Exists(other => other != item && Flat.Clip(item.Centre, onEdge, other) is not null))
        {
            CentreLine(item.Centre, onEdge);
        }
        else if (Flat.Clip(item.Centre, onEdge, item.Grown(Stub)) is var (_, fraction))
        {
            CentreLine(item.Centre, item.Centre + ((onEdge - item.Centre) * fraction));
        }
    }

    private void CentreLine(Point3 from, Point3 to) =>
        Occlusion.Split([from, to], covers).Seen.ForEach(piece => sheet.Line(Pens.CentreLine, piece));
}
