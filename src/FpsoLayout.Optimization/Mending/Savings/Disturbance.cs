namespace FpsoLayout.Optimization.Mending.Savings;

/// <summary>The ways in which a change disturbs those who have worked from a module.</summary>
[Flags]
internal enum Upset
{
    None = 0,

    /// <summary>It lies further forward or aft.</summary>
    Slid = 1,

    /// <summary>Its items stand otherwise, or it has another size.</summary>
    Rearranged = 2,

    /// <summary>It has gained or lost an item.</summary>
    Exchanged = 4,

    /// <summary>It is on the other side, or has passed a neighbour.</summary>
    Reordered = 8,
}

/// <summary>Which modules a change disturbs, and what they cost.</summary>
internal static class Disturbance
{
    /// <summary>Whether any module changes side or order.</summary>
    public static bool Reorders(Layout before, Layout after) =>
        Between(before, after).Values.Any(upset => upset.HasFlag(Upset.Reordered));

    /// <summary>By module; those that are left alone are absent.</summary>
    public static Dictionary<string, Upset> Between(Layout before, Layout after)
    {
        var upsets = new Dictionary<string, Upset>();
        void Mark(string module, Upset upset) => upsets[module] = upsets.GetValueOrDefault(module) | upset;

        foreach ((ItemPlacement was, ItemPlacement now) in Placements.MovedItems(before, after))
        {
            Upset upset = was.Module == now.Module ? Upset.Rearranged : Upset.Rearranged | Upset.Exchanged;
            Mark(was.Module, upset);
            Mark(now.Module, upset);
        }

        var modules = Placements.ModulePairs(before, after)
            .Where(pair => pair.Was.Length + pair.Now.Length > 0).ToList();
        var inSameRow = modules.Where(pair => pair.Was.Side is not null && pair.Was.Side == pair.Now.Side).ToList();
        foreach ((ModulePlacement was, ModulePlacement now) in modules)
        {
            bool isInBoth = was.Side is not null && now.Side is not null;
            bool hasPassed = inSameRow.Exists(
                other => isInBoth && other.Now.Side == now.Side && other.Was.X < was.X != other.Now.X < now.X);
            Upset upset = (now.IsBuiltLike(was) ? Upset.None : Upset.Rearranged)
                | (now.IsAt(was) ? Upset.None : Upset.Slid)
                | (isInBoth && (was.Side != now.Side || hasPassed) ? Upset.Reordered : Upset.None);
            if (upset != Upset.None)
            {
                Mark(now.Id, upset);
            }
        }

        return upsets;
    }

    /// <summary>
    /// The objective, shared out among the modules in proportion to what each costs: its own area, decks, supports
    /// and pipes, and half of each pipe that leaves it.
    /// </summary>
    public static Dictionary<string, double> Shares(Verdict verdict)
    {
        PlacedPlant plant = verdict.Plant!;
        double OwnCost(PlacedModule module) => verdict.ModuleCosts.GetValueOrDefault(module.Id)?.Total
            ?? plant.Project.Costs.AreaPerSquareMetre * module.Placement.Length * module.Placement.Width;

        var costs = plant.Modules.ToDictionary(module => module.Id, OwnCost);
        foreach (Pipe pipe in plant.Project.Pipes.Where(plant.CrossesModules))
        {
            string[] ends = [plant.ModuleOf(pipe.From), plant.ModuleOf(pipe.To)];
            double half = plant.CostOf(pipe).Total / 2;
            Array.ForEach(ends, module => costs[module] = costs.GetValueOrDefault(module) + half);
        }

        double scale = costs.Values.Sum() is > 0 and var sum ? verdict.Objective!.Value / sum : 0;
        return costs.ToDictionary(cost => cost.Key, cost => cost.Value * scale);
    }
}
