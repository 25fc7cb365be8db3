using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Core.Layouts;

/// <summary>
/// The longest walk on a deck to the nearest corner of a stair. It goes along and across the ship, in ways as wide as
/// an aisle, round equipment, openings and low pipes. Places that no such way leads to do not count.
/// </summary>
/// <param name="From">Where it begins, in the module's frame.</param>
public sealed record StairWalk(double Metres, Point3 From)
{
    /// <summary>Metres. What is below a step is walked over. The others are for a project without access.</summary>
    private const double Step = 0.3, UsualAisle = 0.6, UsualHeadroom = 2.2;

    /// <summary>Stairs are towers, or zones reserved for them. Null if the deck has none within reach.</summary>
    /// <param name="lines">Those that may pass over the module. Only routed ones are in the way.</param>
    public static StairWalk? Longest(Project project, PlacedModule module, int deck, IEnumerable<PipeLine> lines)
    {
        List<Box> stairs =
        [
            .. module.StairTowers,
            .. from zone in module.Zones where zone.Deck == deck && zone.Rule.Use == ZoneUse.Stairs select zone.Box,
        ];
        if (stairs.Count == 0)
        {
            return null;
        }

        double floor = deck * module.Module.DeckHeight, head = floor + (project.Access?.Headroom ?? UsualHeadroom);
        double half = (project.Access?.Aisle ?? Math.Min(UsualAisle, project.Clearance.Horizontal)) / 2;
        IEnumerable<Box> pipes =
            from line in lines
            where line.Kind == PipeLineKind.Routed
            from leg in line.Segments
            select leg.Moved(default(Point3) - module.Origin).Grown(PipeSpacing.Radius(line.Pipe));
        IEnumerable<Box> bodies = module.Items.Select(item => item.BoxWithSky).Concat(pipes)
            .Where(box => box.Max.Z > floor + Step && box.Min.Z < head);
        IEnumerable<Box> openings = module.Items.Select(item => item.Box)
            .Concat(module.ServiceSpaces.Select(space => space.Box))
            .Where(box => box.Min.Z < floor - WalkGrid.Touch && box.Max.Z > floor + WalkGrid.Touch);

        // No opening cuts the escape way.
        var outline = new Box(default, new Point3(module.Placement.Length, module.Placement.Width, 0));
        Box inside = outline.Grown(-project.Access?.Width ?? 0);
        IEnumerable<Box> holes = openings.Select(box => WalkGrid.Within(inside, box));
        return new WalkGrid(outline.Grown(-half), [.. bodies.Concat(holes).Select(box => box.Grown(half))], stairs)
            .Longest();
    }
}
