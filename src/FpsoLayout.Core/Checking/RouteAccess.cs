using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Piping;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Checking;

/// <summary>Finds the items that could be walked up to until the pipes were laid.</summary>
internal static class RouteAccess
{
    public static IEnumerable<Violation> Find(PlacedPlant plant, List<PipeLine> lines, double tolerance) =>
        from module in plant.Modules
        from deck in Aisles.DecksOf(module, plant.Project.Access)
        from violation in OnDeck(module, deck, plant.Project.Access!, lines, Math.Max(tolerance, Tolerances.Length))
        select violation;

    private static IEnumerable<Violation> OnDeck(
        PlacedModule module, int deck, Access access, List<PipeLine> lines, double tolerance)
    {
        var bars = (
            from line in lines
            from leg in line.Segments
            let box = Aisles.Bar(leg, PipeSpacing.Radius(line.Pipe))
            where box.GapTo(Aisles.Headspace(module, deck, access)) < 0
            select (line.Pipe.Id, Box: box)).ToList();
        return
            from item in new Aisles(module, deck, access, bars.Select(bar => bar.Box), tolerance).ShutIn
            let way = new Aisles(module, deck, access, [], tolerance).WayTo(item)
            where way is not null
            let across = bars.Where(bar => way.Any(step => step.GapTo(bar.Box) <= 0)).Select(bar => bar.Id)
                .Distinct().ToList()
            select new Violation(
                $"{item.Id} is shut in by pipes: the way to it is barred by {string.Join(", ", across)}", item.Id)
            {
                Pipes = across,
            };
    }
}
