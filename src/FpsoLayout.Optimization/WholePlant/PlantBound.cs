namespace FpsoLayout.Optimization.WholePlant;

/// <summary>Lower bounds on the objective of a whole plant.</summary>
internal static class PlantBound
{
    /// <summary>
    /// The hull is at least as long as half of all modules together, so each pays for half of the rack's width.
    /// </summary>
    public static double RackWidthPerModule(Project project, Layout draft) =>
        (project.Hull?.RackWidth ?? 0) / Math.Min(2, Math.Max(1, draft.Modules.Count(module => module.Length > 0)));

    /// <summary>Whatever the partition: each item's least support and floor, and each pipe's least length.</summary>
    public static double OfAnyPartition(PlantIndex index)
    {
        Project project = index.Project;
        ObjectiveWeights weights = ObjectiveWeights.Of(project);
        Module[] kinds =
            [.. project.Modules.Where(module => module.IsLaidOut).DistinctBy(each => (each.DeckHeight, each.MaxDecks))];
        Module[] HomesOf(Item item) => item.Module is { } given ? [project.Modules[index.ModuleIndex(given)]] : kinds;
        double OfItem(Item item) => HomesOf(item).Min(module =>
        {
            double support = Enumerable.Range(0, module.MaxDecks)
                .Min(deck => project.Costs.SupportPerTonne(module.Elevation(item, deck)));

            // Items that stand at different heights above a deck may share its floor.
            double floor = item.MinElevation == 0 ? item.Length * item.Width : 0;
            double perSquareMetre = (weights.Area * project.Costs.AreaPerSquareMetre / module.MaxDecks)
                + (weights.Structure * project.Costs.DeckPerSquareMetre);
            return (weights.Structure * item.Weight * support) + (floor * perSquareMetre);
        });

        bool KeepsClearance(PlantPipe pipe) =>
            pipe.From.Item < 0 || pipe.To.Item < 0 || !index.Model.Packages.AreOne(pipe.From.Item, pipe.To.Item);
        double pipes = project.Hull is null
            ? 0
            : index.PipesWeighted(weights.Pipe).Where(KeepsClearance).Sum(pipe => LeastCost(project, pipe));
        return project.Equipment.Sum(OfItem) + pipes + OfFootprints(project, (project.Hull?.RackWidth ?? 0) / 2);
    }

    /// <summary>
    /// For a given partition on a hull: what is not in the bounds of its modules
    /// <see cref="ModuleSurroundings.Anywhere"/>.
    /// </summary>
    public static double BetweenModules(PlantIndex index, Layout draft)
    {
        Project project = index.Project;
        bool Crosses(PlantPipe pipe) => (index.HomeOf(pipe.From, draft), index.HomeOf(pipe.To, draft)) is var (a, b)
            && a != b && draft.Modules[a].Length > 0 && draft.Modules[b].Length > 0;

        IEnumerable<PlantPipe> crossing = index.PipesWeighted(ObjectiveWeights.Of(project).Pipe).Where(Crosses);
        return crossing.Sum(pipe => pipe.Level * LeastAlongOrAcross(project, pipe))
            + OfFootprints(project, RackWidthPerModule(project, draft));
    }

    private static double OfFootprints(Project project, double rackWidthEach) => project.Hull is null
        ? 0
        : ObjectiveWeights.Of(project).Area * project.Costs.AreaPerSquareMetre
            * project.Modules.Sum(module => (module.Length ?? 0) * (module.WidthChoices[0] + rackWidthEach));

    /// <summary>Between two items: side by side, one over the other, or in two modules.</summary>
    private static double LeastCost(Project project, PlantPipe pipe)
    {
        if (pipe.From.Item < 0 || pipe.To.Item < 0 || pipe.From.Item == pipe.To.Item)
        {
            return 0;
        }

        (Item from, Item to) = (project.Equipment[pipe.From.Item], project.Equipment[pipe.To.Item]);
        (double fromZ, double toZ) = (from.PipeEnd(pipe.From.Nozzle).Z, to.PipeEnd(pipe.To.Nozzle).Z);
        double sideBySide = Inset(project, pipe.From) + Inset(project, pipe.To) + project.Clearance.Horizontal;
        double stacked = Math.Min(from.Height - fromZ + toZ, to.Height - toZ + fromZ) + project.Clearance.Vertical;
        double legs = project.Hull!.PipeModel == PipeModel.Nozzles
            ? Math.Max(0, Inset(project, pipe.From)) + Math.Max(0, Inset(project, pipe.To))
            : 0;
        double level = Math.Min(sideBySide, legs + LeastAlongOrAcross(project, pipe));
        return Math.Max(0, Math.Min(pipe.Level * level, pipe.Upright * stacked));
    }

    /// <summary>A pipe between two modules crosses the rack, or the gap between them.</summary>
    private static double LeastAlongOrAcross(Project project, PlantPipe pipe)
    {
        Hull hull = project.Hull!;
        double insets = hull.PipeModel == PipeModel.Nozzles ? Inset(project, pipe.From) + Inset(project, pipe.To) : 0;
        return Math.Clamp(hull.ModuleGap + insets, 0, hull.RackWidth);
    }

    /// <summary>
    /// How far a pipe's end lies inside the nearest side of its item or given footprint; negative if outside.
    /// </summary>
    private static double Inset(Project project, PipeEnd end)
    {
        if (end.Item < 0)
        {
            return (project.Modules[end.Module].Length ?? 0) / 2;
        }

        Item item = project.Equipment[end.Item];
        Point3 nozzle = item.PipeEnd(end.Nozzle);
        return Math.Min((item.Length / 2) - Math.Abs(nozzle.X), (item.Width / 2) - Math.Abs(nozzle.Y));
    }
}
