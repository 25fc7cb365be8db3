using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Views;

/// <summary>The floor of one deck, as everything draws it. Its boxes are flat, in the module's frame.</summary>
/// <param name="Openings">For tall items and service spaces, open sky and stairs. They may overlap.</param>
public sealed record Floor(int Deck, Box Outline, IReadOnlyList<Box> Openings)
{
    private const double Thickness = 0.1, WidestGap = 0.25, Sliver = 1e-3;

    public double Level => Outline.Min.Z;

    /// <summary>Boxes that tile what the openings leave.</summary>
    public IReadOnlyList<Box> Pieces => Openings.Aggregate(
        HasArea(Outline) ? [Outline] : new List<Box>(),
        (pieces, opening) => [.. pieces.SelectMany(piece => Without(piece, Cut(piece, opening)))]);

    /// <summary>The inner edge of the escape way; null if the project asks for none.</summary>
    public Box? Inside { get; private init; }

    /// <summary>Four strips: along starboard and port, then across the aft and the forward end.</summary>
    public IReadOnlyList<Box> EscapeWay => Inside is not { } inside ? [] :
    [
        Outline with { Max = Outline.Max with { Y = inside.Min.Y } },
        Outline with { Min = Outline.Min with { Y = inside.Max.Y } },
        new(inside.Min with { X = Outline.Min.X }, inside.Max with { X = inside.Min.X }),
        new(inside.Min with { X = inside.Max.X }, inside.Max with { X = Outline.Max.X }),
    ];

    /// <summary>From deck 0 up to the highest that carries an item. A module without equipment has none.</summary>
    public static IReadOnlyList<Floor> Of(PlacedModule module, Project project)
    {
        // A third of the clearance each, so that a strip of floor is left between two openings.
        double gap = Math.Min(WidestGap, project.Clearance.Horizontal / 3);
        List<(Box Box, double Gap)> tall =
        [
            .. module.Items.Select(item => (item.BoxWithSky, gap)),
            .. module.ServiceSpaces.Select(space => (space.Box, 0.0)),
            .. module.StairTowers.Select(tower => (tower, 0.0)),
        ];
        Floor At(int deck)
        {
            double z = deck * module.Module.DeckHeight;
            var outline = new Box(new Point3(0, 0, z), new Point3(module.Placement.Length, module.Placement.Width, z));

            // No opening cuts the escape way.
            Box inside = Cut(outline, outline.Grown(-project.Access?.Width ?? 0));
            IEnumerable<Box> openings =
                from passing in tall
                where passing.Box.Min.Z < z - Sliver && passing.Box.Max.Z > z + Sliver
                select Cut(inside, passing.Box.Grown(passing.Gap));
            return new Floor(deck, outline, [.. openings.Where(HasArea)])
            {
                Inside = project.Access?.Width > 0 && HasArea(inside) ? inside : null,
            };
        }

        return [.. Enumerable.Range(0, CountOf(module)).Select(At)];
    }

    /// <summary>The solid under a flat piece of floor.</summary>
    public static Box Slab(Box flat) => flat with { Min = flat.Min with { Z = flat.Max.Z - Thickness } };

    /// <summary>A given footprint at its height, in the plant's frame; null if it has none.</summary>
    public static Box? BlockOf(PlacedModule module) => module is { Items: [], Module.Height: > 0 and double height }
        ? module.Footprint with { Max = module.Footprint.Max with { Z = height } }
        : null;

    public static int CountOf(PlacedModule module) => Math.Min(module.DeckCount, module.Module.MaxDecks);

    internal IEnumerable<ViewLine> EdgeOfEscapeWay(Point3 origin) =>
        Inside is { } inside ? [ViewLine.Ring(ShapeKind.EscapeWay, Flat.Corners(inside.Moved(origin)))] : [];

    /// <summary>An opening splits a piece into those aft, forward and to either side of it.</summary>
    private static IEnumerable<Box> Without(Box piece, Box hole) => !HasArea(hole) ? [piece] : new Box[]
    {
        piece with { Max = piece.Max with { X = hole.Min.X } },
        piece with { Min = piece.Min with { X = hole.Max.X } },
        new(hole.Min with { Y = piece.Min.Y }, hole.Max with { Y = hole.Min.Y }),
        new(hole.Min with { Y = hole.Max.Y }, hole.Max with { Y = piece.Max.Y }),
    }.Where(HasArea);

    /// <summary>The part of a floor under or over a box.</summary>
    private static Box Cut(Box floor, Box box) => new(
        new Point3(Math.Max(floor.Min.X, box.Min.X), Math.Max(floor.Min.Y, box.Min.Y), floor.Min.Z),
        new Point3(Math.Min(floor.Max.X, box.Max.X), Math.Min(floor.Max.Y, box.Max.Y), floor.Max.Z));

    private static bool HasArea(Box box) => box.Size.X > Sliver && box.Size.Y > Sliver;
}
