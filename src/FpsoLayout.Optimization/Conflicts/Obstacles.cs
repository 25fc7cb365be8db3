using FpsoLayout.Core;
using FpsoLayout.Core.Rules;
using FpsoLayout.Optimization.Partitioning;

namespace FpsoLayout.Optimization.Conflicts;

/// <summary>Finds, without a search, the plain reasons why a project can have no layout.</summary>
internal static class Obstacles
{
    public static IReadOnlyList<string> Find(ProjectModel model)
    {
        Project project = model.Project;
        Module[] laidOut = [.. project.Modules.Where(module => module.IsLaidOut)];
        ILookup<string, Rule> foreAft = model.All<Stance>().Where(stance => (stance.AllowedPoses & Poses.Athwart) == 0)
            .ToLookup(stance => stance.Item, stance => stance.Rule);
        ILookup<string, Module> byId = laidOut.ToLookup(module => module.Id);
        Module[] HomesOf(Item item) => item.Module is { } given ? [.. byId[given]] : laidOut;
        string? MisfitOf(Item item) =>
            Misfit(item, foreAft[item.Id].FirstOrDefault(), model, HomesOf(item));

        return
        [
            .. project.Equipment.Select(MisfitOf).OfType<string>(),
            .. Overweight(project, laidOut),
            .. BrokenAssignments(project),
            .. Overlong(project),
            .. ShipObstacles.Find(model),
        ];
    }

    private static double? Longest(Module module) => module.Lengths.Count == 0
        ? module.MaxLength
        : module.Lengths.LastOrDefault(length => !(length > module.MaxLength + ItemLimits.Slack));

    /// <param name="foreAft">A rule that keeps it from lying athwartships.</param>
    private static string? Misfit(Item item, Rule? foreAft, ProjectModel model, Module[] homes)
    {
        (Project project, Clearance clearance) = (model.Project, model.Clearance);
        double edge = clearance.Edge;
        string margin = edge > project.Clearance.Edge ? "an escape way" : "an edge clearance";
        int FittingPoses(Module module) =>
            ItemLimits.Unruled(item, clearance).FittingPoses(Longest(module) ?? double.MaxValue, module.Width);
        string Size(Module module) => $"{Figures.Metres(module.Width)} wide"
            + (Longest(module) is { } most ? $" and at most {Figures.Metres(most)} long" : "")
            + (edge > 0 ? $", less {margin} of {Figures.Metres(edge)} all round" : "");

        bool FitsAthwart(Module module) => (FittingPoses(module) & Poses.Athwart) != 0;
        bool Holds(Module module) => (FittingPoses(module) & (foreAft is null ? Poses.All : Poses.ForeAft)) != 0;
        bool Bears(Module module) => !(item.Weight > module.MaxWeight + Tolerances.Weight);

        if (homes.Any(module => Bears(module) && Holds(module)))
        {
            return null;
        }

        Module[] roomy = [.. homes.Where(Holds)];
        if (roomy.Length == 0 && homes.MaxBy(module => module.Width * (Longest(module) ?? 1e9)) is { } largest)
        {
            string size = $"{Figures.Metres(item.Length)} long and {Figures.Metres(item.Width)} wide"
                + (foreAft is null ? "" : " and must lie fore and aft");
            string home = homes.Length == 1
                ? $"{largest.Id} is {Size(largest)}"
                : $"fits no module: the largest, {largest.Id}, is {Size(largest)}";
            string limit = largest.Lengths.Count > 0 ? "lengths" : "maxLength";
            string orTurn = homes.Any(FitsAthwart) ? $", or drop the {foreAft!.Type} rule on {item.Id}" : "";
            return $"{item.Id} is {size}, but {home}. Raise the module's {limit} or width{orTurn}.";
        }

        return item.Module is null && roomy.Length > 0
            ? $"{item.Id} weighs {Figures.Tonnes(item.Weight)}, but no module that it fits may weigh over "
                + $"{Figures.Tonnes(roomy.Max(module => module.MaxWeight!.Value))}. Raise a maxWeight."
            : null;
    }

    private static IEnumerable<string> Overweight(Project project, Module[] laidOut)
    {
        var assigned = project.Equipment.ToLookup(item => item.Module, item => item.Weight);
        bool IsOverweight(Module module) => assigned[module.Id].Sum() > module.MaxWeight + Tolerances.Weight;

        foreach (Module module in laidOut.Where(IsOverweight))
        {
            yield return $"The items assigned to {module.Id} weigh {Figures.Tonnes(assigned[module.Id].Sum())}, "
                + $"over its maxWeight of {Figures.Tonnes(module.MaxWeight!.Value)}. "
                + "Raise it, or move an item to another module.";
        }

        double total = project.Equipment.Sum(item => item.Weight);
        double allowed = laidOut.Sum(module => module.MaxWeight + Tolerances.Weight ?? double.PositiveInfinity);
        if (assigned[null].Any() && total > allowed)
        {
            yield return $"The equipment weighs {Figures.Tonnes(total)}, "
                + $"but the modules' maxWeight adds up to {Figures.Tonnes(allowed)}. Raise it, or add a module.";
        }
    }

    /// <summary>
    /// With every item assigned no partition runs, so nothing else would notice a rule that the assignments break.
    /// </summary>
    private static IEnumerable<string> BrokenAssignments(Project project)
    {
        if (project.Equipment.Count == 0 || project.Equipment.Any(item => item.Module is null))
        {
            return [];
        }

        Verdict verdict = Judge.Check(project, PartitionLayout.Of(project, item => item.Module!));
        return verdict.Rules.Where(outcome => !outcome.Holds).Select(outcome =>
            $"The rule {outcome.Rule.Describe()} cannot hold: {outcome.Detail}. "
            + "Change an item's module, or drop the rule.");
    }

    private static IEnumerable<string> Overlong(Project project)
    {
        if (project.Hull is not { MaxLength: { } most } hull)
        {
            yield break;
        }

        Module[] given = [.. project.Modules.Where(module => !module.IsLaidOut)];
        double rows = (given.Sum(module => module.Length!.Value + hull.ModuleGap) / 2) - hull.ModuleGap;
        foreach (Module module in given.Where(module => module.Length > most + ItemLimits.Slack))
        {
            yield return $"{module.Id} is {Figures.Metres(module.Length!.Value)} long, "
                + $"but the hull's maxLength is {Figures.Metres(most)}. Raise it.";
        }

        if (rows > most + (given.Length * ItemLimits.Slack))
        {
            yield return $"Even in two equal rows the modules need {Figures.Metres(rows)}, "
                + $"but the hull's maxLength is {Figures.Metres(most)}. Raise it, or lower moduleGap.";
        }
    }
}
