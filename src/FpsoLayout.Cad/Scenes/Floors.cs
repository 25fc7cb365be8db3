using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Cad.Scenes;

/// <summary>Draws a slab under each deck, with an opening wherever a tall item passes through.</summary>
internal static class Floors
{
    private const double Thickness = 0.1, WidestGap = 0.25, Sliver = 1e-3;

    public static void Draw(PlacedModule module, Clearance clearance, Sketch sketch)
    {
        // A third of the clearance each, so that a strip of floor is left between two openings.
        double gap = Math.Min(WidestGap, clearance.Horizontal / 3);
        for (int deck = 0; deck < Math.Min(module.DeckCount, module.Module.MaxDecks); deck++)
        {
            double z = deck * module.Module.DeckHeight;
            var slab = new Box(module.Footprint.Min with { Z = z - Thickness }, module.Footprint.Max with { Z = z });
            List<Box> openings = [.. module.Items.Select(item => item.Box.Moved(module.Origin))
                .Where(box => box.Min.Z < z - Sliver && box.Max.Z > z + Sliver)
                .Select(box => Cut(slab, box.Grown(gap)))
                .Where(HasArea)];
            if (Pieces(slab, openings) is { Count: > 0 } pieces)
            {
                sketch.Slab(LayoutLevels.Floor(deck), module.Id, slab, openings, pieces);
            }
        }
    }

    /// <summary>
    /// Each opening splits the pieces that it meets into those aft, forward and to either side of it.
    /// </summary>
    private static List<Box> Pieces(Box slab, List<Box> openings) => openings.Aggregate(
        HasArea(slab) ? [slab] : new List<Box>(),
        (pieces, opening) => [.. pieces.SelectMany(piece => Without(piece, Cut(piece, opening)))]);

    private static IEnumerable<Box> Without(Box piece, Box hole) => !HasArea(hole) ? [piece] : new Box[]
    {
        piece with { Max = piece.Max with { X = hole.Min.X } },
        piece with { Min = piece.Min with { X = hole.Max.X } },
        new(hole.Min with { Y = piece.Min.Y }, hole.Max with { Y = hole.Min.Y }),
        new(hole.Min with { Y = hole.Max.Y }, hole.Max with { Y = piece.Max.Y }),
    }.Where(HasArea);

    /// <summary>The part of a slab under or over a box.</summary>
    private static Box Cut(Box slab, Box box) => new(
        new Point3(Math.Max(slab.Min.X, box.Min.X), Math.Max(slab.Min.Y, box.Min.Y), slab.Min.Z),
        new Point3(Math.Min(slab.Max.X, box.Max.X), Math.Min(slab.Max.Y, box.Max.Y), slab.Max.Z));

    private static bool HasArea(Box box) => box.Size.X > Sliver && box.Size.Y > Sliver;
}
