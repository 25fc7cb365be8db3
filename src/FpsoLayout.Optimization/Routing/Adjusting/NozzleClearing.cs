using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Routing.Adjusting;

/// <summary>Lays out again the modules whose nozzles no small move frees, with rules to keep the ways clear.</summary>
internal static class NozzleClearing
{
    private const int MostAttempts = 3;

    private static readonly TimeSpan LongestAttempt = TimeSpan.FromSeconds(3);

    /// <summary>The layout with the fewest blocked nozzles; the given one unless another has fewer.</summary>
    public static Layout Run(NozzleNudging start, SolveSettings settings, CancellationToken cancellation)
    {
        Project project = start.Plant.Project;
        SearchRun run = SearchRun.Of(settings, cancellation);
        NozzleNudging best = start, latest = start;
        var keepClear = new List<Rule>();
        var modules = new HashSet<string>();
        for (int attempt = 0; attempt < MostAttempts && !cancellation.IsCancellationRequested; attempt++)
        {
            List<Terminal> blocked = latest.Blocked.FindAll(end => !latest.IsBlockedByItsOwnItem(end));
            if (blocked.Count == 0)
            {
                break;
            }

            modules.UnionWith(blocked.Select(end => end.Module));
            keepClear.AddRange(blocked.SelectMany(end => KeepingClear(latest.Plant, end, latest.WayOut(end)!)));
            Project restricted = Restricted(start.Plant, modules, keepClear);
            SearchRun brief = run.For(settings.TimeLimit / MostAttempts).AtMost(LongestAttempt);
            Layout? layout = PlantSolver
                .Resume(restricted, latest.Plant.Layout.Bare(), settings.Disturbable, brief, settings.Engine).Layout;
            if (layout is null || Judge.Check(project, layout) is not { IsValid: true, Plant: { } plant })
            {
                break;
            }

            latest = new NozzleNudging(plant, _ => true, cancellation);
            latest.Run();
            best = latest.Blocked.Count < best.Blocked.Count ? latest : best;
        }

        return best.Plant.Layout;
    }

    /// <summary>Every item keeps its module, and those of the other modules their places too.</summary>
    private static Project Restricted(PlacedPlant plant, HashSet<string> modules, List<Rule> keepClear)
    {
        IEnumerable<Rule> pins =
            from item in plant.Modules.Where(module => !modules.Contains(module.Id)).SelectMany(module => module.Items)
            select ExtraRules.At(item.Id, item.Position);
        IEnumerable<Rule> sides = plant.Modules.Where(module => module.Side is not null)
            .Select(module => ExtraRules.OnSide(module.Id, module.Side!.Value));
        return plant.Project with
        {
            Equipment = [.. plant.Project.Equipment.Select(item => item with { Module = plant.ModuleOf(item.Id) })],
            Rules = [.. plant.Project.Rules, .. pins, .. sides, .. keepClear],
        };
    }

    /// <summary>
    /// A service space keeps equipment from the nozzle. It may overlap zones and other service spaces, so those that
    /// are in the way are widened as well.
    /// </summary>
    private static Rule[] KeepingClear(PlacedPlant plant, Terminal end, Stub way)
    {
        PlacedModule module = plant.FindModule(end.Module)!;
        PlacedItem item = plant.FindItem(end.Id)!;
        double room = end.Largest.Radius + Gaps.Tight(end.Largest.Radius) + Tolerances.Length;
        Box needed = Box.Between(way.End, way.Tip).Moved(default(Point3) - module.Origin).Grown(room);

        // A space may overlap the escape way too, so one that faces it reaches across it.
        double escape = plant.Project.Access?.Width ?? 0;
        bool facesEscape = module.Footprint.Grown(-escape - room).GapInPlanTo(new Box(way.Tip, way.Tip)) > 0;
        Box clear = needed.Union(needed.Moved(way.Heading.Step(facesEscape && way.Heading.Axis < 2 ? escape : 0)));
        var own = Box.Between(DeckPlan.OwnPoint(item, clear.Min), DeckPlan.OwnPoint(item, clear.Max));
        double reach = Math.Max(0, Overhang(needed, item.Box));
        return
        [
            ExtraRules.KeepingClear(item.Id, own),
            .. module.Zones.Where(zone => zone.Box.GapTo(needed) < 0)
                .Select(zone => ExtraRules.Widened(zone, module, reach)),
            .. module.ServiceSpaces.Where(space => space.Box.GapTo(needed) < 0)
                .Select(space => ExtraRules.Widened(space, reach)),
        ];
    }

    /// <summary>How far a box reaches beyond an item, in plan.</summary>
    private static double Overhang(Box box, Box item) => Math.Max(
        Math.Max(item.Min.X - box.Min.X, box.Max.X - item.Max.X),
        Math.Max(item.Min.Y - box.Min.Y, box.Max.Y - item.Max.Y));
}
