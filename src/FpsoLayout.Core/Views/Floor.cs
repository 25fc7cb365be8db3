using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Views;

/// <summary>The floor of one deck, as everything draws it. Its boxes are flat, in the module's frame.</summary>
/// <param name="Openings">Wherever a tall item passes through.</param>
public sealed record Floor(int Deck, Box Outline, IReadOnlyList<Box> Openings)
{
    private const double WidestGap = 0.25, Sliver = 1e-3;

    public double Level => Outline.Min.Z;

    /// <summary>Boxes that tile what the openings leave.</summary>
    public IReadOnlyList<Box> Pieces => Openings.Aggregate(
        HasArea(Outline) ? [Outline] : new List<Box>(),
        (pieces, opening) => [.. pieces.SelectMany(piece => Without(piece, Cut(piece, opening)))]);

    /// <summary>From deck 0 up to the highest that carries an item. A module without equipment has none.</summary>
    public static IReadOnlyList<Floor> Of(PlacedModule module, Clearance clearance)
    {
        // A third of the clearance each, so that a strip of floor is left between two openings.
        double gap = Math.Min(WidestGap, clearance.Horizontal / 3);
        Floor At(int deck)
        {
            double z = deck * module.Module.DeckHeight;
            var outline = new Box(new Point3(0, 0, z), new Point3(module.Placement.Length, module.Placement.Width, z));
            IEnumerable<Box> passing = module.Items.Select(item => item.Box)
                .Where(box => box.Min.Z < z - Sliver && box.Max.Z > z + Sliver);
            return new Floor(deck, outline, [.. passing.Select(box => Cut(outline, box.Grown(gap))).Where(HasArea)]);
        }

        return [.. Enumerable.Range(0, Math.Min(module.DeckCount, module.Module.MaxDecks)).Select(At)];
    }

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
