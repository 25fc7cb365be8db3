using FpsoLayout.Core;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using FpsoLayout.Optimization.Partitioning;

namespace FpsoLayout.Optimization.Conflicts;

/// <summary>Finds, without a search, the plain reasons why a project can have no layout.</summary>
internal static class Obstacles
{
    private const double Rounding = 1e-6;

    public static IReadOnlyList<string> Find(Project project)
    {
        Module[] laidOut = [.. project.Modules.Where(module => module.IsLaidOut)];
        var foreAft = project.Rules.OfType<ForeAftRule>().SelectMany(rule => rule.Items).ToHashSet();
        return [.. project.Equipment.Select(item => Misfit(item, foreAft.Contains(item.Id), [.. laidOut.Where(module => module.Id == (item.Module ?? module.Id))])).OfType<string>(),
            .. Overweight(project, laidOut), .. BrokenAssignments(project), .. Overlong(project)];
    }

    private static string? Misfit(Item item, bool isForeAft, Module[] homes)
    {
        static bool Fits(double length, double width, Module module) => width <= module.Width + Rounding && !(length > module.MaxLength + Rounding);
        static string Room(Module module) =>
            $"{Figures.Metres(module.Width)} wide" + (module.MaxLength is { } most ? $" and at most {Figures.Metres(most)} long" : "");

        Module[] roomy = [.. homes.Where(module => Fits(item.Length, item.Width, module) || (!isForeAft && Fits(item.Width, item.Length, module)))];
        if (roomy.Length == 0 && homes.MaxBy(module => module.Width * (module.MaxLength ?? 1e9)) is { } largest)
        {
            bool turnedFits = homes.Any(module => Fits(item.Width, item.Length, module));
            return $"{item.Id} is {Figures.Metres(item.Length)} long and {Figures.Metres(item.Width)} wide{(isForeAft ? " and must lie fore and aft" : "")}, but "
                + (homes.Length == 1 ? $"{largest.Id} is {Room(largest)}. " : $"fits no module: the largest, {largest.Id}, is {Room(largest)}. ")
                + $"Raise the module's maxLength or width{(turnedFits ? $", or drop the foreAft rule on {item.Id}" : "")}.";
        }

        return item.Module is null && roomy.Length > 0 && roomy.All(module => item.Weight > module.MaxWeight + Rounding)
            ? $"{item.Id} weighs {Figures.Tonnes(item.Weight)}, but no module that it fits may weigh over "
                + $"{Figures.Tonnes(roomy.Max(module => module.MaxWeight!.Value))}. Raise a maxWeight."
            : null;
    }

    private static IEnumerable<string> Overweight(Project project, Module[] laidOut)
    {
        var assigned = project.Equipment.ToLookup(item => item.Module, item => item.Weight);
        foreach (Module module in laidOut.Where(module => assigned[module.Id].Sum() > module.MaxWeight + Rounding))
        {
            yield return $"The items assigned to {module.Id} weigh {Figures.Tonnes(assigned[module.Id].Sum())}, over its maxWeight of "
                + $"{Figures.Tonnes(module.MaxWeight!.Value)}. Raise it, or move an item to another module.";
        }

        double total = project.Equipment.Sum(item => item.Weight), allowed = laidOut.Sum(module => module.MaxWeight + Rounding ?? double.PositiveInfinity);
        if (assigned[null].Any() && total > allowed)
        {
            yield return $"The equipment weighs {Figures.Tonnes(total)}, but the modules' maxWeight adds up to {Figures.Tonnes(allowed)}. Raise it, or add a module.";
        }
    }

    /// <summary>With every item assigned no partition runs, so nothing else would notice a rule that the assignments break.</summary>
    private static IEnumerable<string> BrokenAssignments(Project project) => project.Equipment.Count == 0 || project.Equipment.Any(item => item.Module is null)
        ? []
        : Judge.Check(project, PartitionLayout.Of(project, item => item.Module!)).Rules.Where(outcome => !outcome.Holds)
            .Select(outcome => $"The rule {outcome.Rule.Describe()} cannot hold: {outcome.Detail}. Change an item's module, or drop the rule.");

    private static IEnumerable<string> Overlong(Project project)
    {
        if (project.Hull is not { MaxLength: { } most } hull)
        {
            yield break;
        }

        Module[] given = [.. project.Modules.Where(module => !module.IsLaidOut)];
        double rows = (given.Sum(module => module.Length!.Value + hull.ModuleGap) / 2) - hull.ModuleGap;
        foreach (Module module in given.Where(module => module.Length > most + Rounding))
        {
            yield return $"{module.Id} is {Figures.Metres(module.Length!.Value)} long, but the hull's maxLength is {Figures.Metres(most)}. Raise it.";
        }

        if (rows > most + Rounding)
        {
            yield return $"Even in two equal rows the modules need {Figures.Metres(rows)}, "
                + $"but the hull's maxLength is {Figures.Metres(most)}. Raise it, or lower moduleGap.";
        }
    }
}
