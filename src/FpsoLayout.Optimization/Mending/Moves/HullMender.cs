using FpsoLayout.Core.Rules;
using FpsoLayout.Optimization.HullRows;

namespace FpsoLayout.Optimization.Mending.Moves;

/// <summary>
/// Sets mended modules on the hull as near as can be to where they were. Each is tied to its earlier place by an
/// imaginary pipe that outweighs all the real ones, and rules hold the order.
/// </summary>
internal sealed class HullMender
{
    private const long StepsToSlide = 40, StepsToReorder = 300;
    private const int MostTriedAlone = 24;

    private readonly Project project, unbalanced, bare;
    private readonly Hull hull;
    private readonly Dictionary<string, ModulePlacement> places;
    private readonly SearchRun run;

    /// <param name="earlier">The places to stay near.</param>
    public HullMender(ProjectModel model, Layout earlier, SearchRun run)
    {
        (project, hull, this.run) = (model.Project, model.Project.Hull!, run);
        unbalanced = model.Without(limit => limit is Heel);
        bare = model.Without(limit => limit is Heel or Zone) with { Pipes = [] };
        places = earlier.Modules.Where(module => module is { Length: > 0, Side: not null, X: not null })
            .ToDictionary(module => module.Id);
    }

    /// <summary>Whether modules of these lengths have room in their order. What they hold need not fit them.</summary>
    public bool HasRoomFor(Layout draft) =>
        HullSearch.Solve(InOrder(bare, draft, []), draft, draft, run.Untimed(StepsToSlide) with { StopsAtFirst = true })
            .Best is not null;

    /// <summary>With every side and the order as they were, whatever the balance; null if they cannot be.</summary>
    public Layout? Slid(Layout draft) => Search(unbalanced, draft, [], mayFlip: false, StepsToSlide);

    /// <summary>With as few modules out of their order as is found possible; null if no order is valid.</summary>
    public Layout? Reordered(Layout draft)
    {
        HashSet<string> named = [.. Judge.Check(project, draft).Faults.SelectMany(fault => fault.Ids)];
        string[] all = [.. places.Keys.OrderByDescending(named.Contains)];
        double Burden(Layout layout) => Judge.Check(Tied(project, draft), layout).Objective!.Value;

        return Search(project, draft, [], mayFlip: false, StepsToSlide)
            ?? all.Take(MostTriedAlone).Select(id => Search(project, draft, [id], mayFlip: false, StepsToSlide))
                .OfType<Layout>().MinBy(Burden)
            ?? Search(project, draft, all, mayFlip: false, StepsToReorder)
            ?? Unflipped(Search(project, draft, all, mayFlip: true, StepsToReorder), draft);
    }

    private Layout? Search(Project rules, Layout draft, string[] free, bool mayFlip, long steps)
    {
        Project held = Tied(InOrder(rules, draft, free), draft);
        if (HullSearch.Solve(held, draft, draft, run.Untimed(steps), mayFlip).Best is not { } found)
        {
            return null;
        }

        // What has not moved keeps its figures to the last digit.
        Layout exact = found.With(
            Placements.ModulePairs(draft, found).Where(pair => pair.Now.IsAt(pair.Was))
                .Select(pair => pair.Now with { X = pair.Was.X }),
            []);
        return new[] { exact, found }.FirstOrDefault(layout => Judge.Check(rules, layout).IsValid);
    }

    /// <summary>A module that is new, or that a rule has sent across the rack, is always free.</summary>
    private Project InOrder(Project rules, Layout draft, string[] free)
    {
        IEnumerable<Rule> order = ExtraRules.InOrder(
            from module in draft.Modules.Where(module => module.Length > 0 && !free.Contains(module.Id))
            let was = places.GetValueOrDefault(module.Id)
            where was?.Side == module.Side
            select was);
        return rules with { Rules = [.. rules.Rules, .. order] };
    }

    private Project Tied(Project rules, Layout draft)
    {
        // At alpha 0 no pipe would count, not even these.
        double alpha = Math.Clamp(hull.Alpha, 0.01, 0.99);
        double outboard = (hull.RackWidth / 2) + draft.Modules.Max(module => module.Width) + hull.ModuleGap + 1;
        double pipes = project.Pipes.Sum(pipe => project.Costs.RatesOf(pipe).Level);
        double rate = 1 + pipes + (2 * outboard * project.Costs.AreaPerSquareMetre * (1 - alpha) / alpha);
        (string Module, Structure Post)[] posts =
        [
            .. from module in draft.Modules.Where(module => module.Length > 0)
               join was in places.Values on module.Id equals was.Id
               let y = was.Side == Side.Port ? outboard : -outboard
               let x = was.Start()!.Value + (module.Length / 2)
               select (module.Id, new Structure($"\0{module.Id}", x, y, 0, 0, 0)),
        ];
        return rules with
        {
            Hull = hull with { Alpha = alpha, Structures = [.. hull.Structures, .. posts.Select(tie => tie.Post)] },
            Pipes =
            [
                .. rules.Pipes,
                .. posts.Select(tie => new Pipe(tie.Post.Id, tie.Module, tie.Post.Id, 0) { PumpingPerMetre = rate }),
            ],
        };
    }

    /// <summary>The search flips modules for any saving, so each goes back if it can.</summary>
    private Layout? Unflipped(Layout? found, Layout draft) => found is null ? null : draft.Modules.Aggregate(
        found,
        (layout, was) =>
        {
            ModulePlacement now = layout.Modules.First(module => module.Id == was.Id);
            IEnumerable<ItemPlacement> items = draft.Equipment.Where(item => item.Module == was.Id);
            Layout back = layout.With([now with { Stairs = was.Stairs }], items);
            return now.Side == was.Side && Judge.Check(project, back).IsValid ? back : layout;
        });
}
