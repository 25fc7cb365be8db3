using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Core.Views;

public enum Look
{
    /// <summary>A plan: bow to the right, port at the top.</summary>
    Down,

    /// <summary>An elevation from starboard: bow to the right.</summary>
    ToPort,

    /// <summary>An elevation from aft: port to the left.</summary>
    Forward,
}

/// <summary>
/// What one plan or elevation shows, for the report and the drawings alike. Everything is in metres, with x to the
/// right, y up the page and z towards the reader.
/// </summary>
/// <param name="Extent">The subject, without the strip of rack beside it or the reach of cranes.</param>
public sealed record View(string Title, Look Look, Box Extent)
{
    /// <summary>Null unless the view is a deck plan.</summary>
    public int? Deck { get; init; }

    /// <summary>Whether it is of the whole hull, and not of one module.</summary>
    public bool IsOfHull { get; init; }

    public IReadOnlyList<ViewShape> Shapes { get; init; } = [];

    public IReadOnlyList<ViewLine> Lines { get; init; } = [];

    public IReadOnlyList<ViewPipe> Pipes { get; init; } = [];

    /// <summary>Whether the rack lies along the bottom, so that dimensions belong at the top.</summary>
    public bool HasRackBelow => Shapes.Any(shape => shape.Kind == ShapeKind.Rack && shape.Box.Max.Y <= Extent.Min.Y);

    internal static Point3 Project(Look look, Point3 point) => look switch
    {
        Look.ToPort => new Point3(point.X, point.Z, -point.Y),
        Look.Forward => new Point3(-point.Y, point.Z, -point.X),
        _ => point,
    };

    internal static Box Project(Look look, Box box) => Box.Between(Project(look, box.Min), Project(look, box.Max));
}

public enum ShapeKind
{
    /// <summary>A deck: its outline in a plan, a line in an elevation.</summary>
    Floor,

    /// <summary>A module among others on the hull.</summary>
    Module,
    Rack,

    /// <summary>The inner edge of the walkway round a deck.</summary>
    Walkway,
    Zone,
    ServiceSpace,
    Item,

    /// <summary>An item that rises into this deck from a lower one.</summary>
    ItemFromBelow,

    /// <summary>An item in a view of the whole hull, too small to tag.</summary>
    DistantItem,

    /// <summary>A point.</summary>
    Nozzle,

    /// <summary>A point.</summary>
    CentreOfGravity,

    /// <summary>Where something stood in an earlier layout.</summary>
    Ghost,

    /// <summary>A fixed structure; in an elevation also a given footprint that has a height.</summary>
    Structure,

    /// <summary>What a module or a structure stands on. In a plan it is under the deck.</summary>
    Stool,

    /// <summary>As a shape, a stair tower; as a line, its flights, treads and landings.</summary>
    Stairs,

    /// <summary>As a shape, one of the way's four strips; as a line, its inner edge.</summary>
    EscapeWay,

    /// <summary>As a shape, the sky over an item on a lower deck; as a line, the edge of any opening.</summary>
    Opening,

    /// <summary>Room for a name, of which nothing else is drawn.</summary>
    Caption,

    /// <summary>A line: the ship's outline, or its main deck.</summary>
    Hull,

    /// <summary>A line, named by its number: across the ship in a plan, a tick in an elevation.</summary>
    Frame,

    /// <summary>A line: the circle that a crane reaches.</summary>
    Reach,
}

/// <summary>What is no box and no pipe.</summary>
public sealed record ViewLine(ShapeKind Kind, IReadOnlyList<Point3> Points)
{
    /// <summary>It belongs by the first point, and is not among the view's labels.</summary>
    public string Name { get; init; } = "";

    public static ViewLine Ring(ShapeKind kind, IReadOnlyList<Point3> corners) => new(kind, [.. corners, corners[0]]);
}

/// <param name="Name">A tag, or what the shape is called.</param>
public sealed record ViewShape(ShapeKind Kind, Box Box, string Name)
{
    /// <summary>The item that the shape is, or belongs to.</summary>
    public PlacedItem? Item { get; init; }

    /// <summary>Whether it is a nozzle that the router placed.</summary>
    public bool IsAssumed { get; init; }

    public bool IsLabelled { get; init; } = Name.Length > 0;

    /// <summary>Whether it hides what is behind it.</summary>
    public bool IsSolid =>
        Kind is ShapeKind.Item or ShapeKind.ItemFromBelow or ShapeKind.DistantItem or ShapeKind.Structure;

    /// <summary>The mark for a centre of gravity in a plan, above all else; none if nothing weighs anything.</summary>
    internal static IEnumerable<ViewShape> Of(Weight weight) => weight.CentreOfGravity is { } centre
        ? [new ViewShape(ShapeKind.CentreOfGravity, Flat.Around(centre with { Z = 1e6 }, 0, 0), "")]
        : [];
}
