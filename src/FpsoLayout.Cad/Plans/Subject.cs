using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Views;

namespace FpsoLayout.Cad.Plans;

/// <summary>What one numbered drawing is of: the hull, or a module.</summary>
/// <param name="Module">Null for the hull.</param>
/// <param name="Views">Given how many metres beyond the subject they show.</param>
internal sealed record Subject(
    string Number,
    string Title,
    PlacedModule? Module,
    Func<double, IReadOnlyList<View>> Views,
    IReadOnlyList<Schedule> Lists)
{
    /// <summary>The hull first, if there is one, then each module that holds equipment.</summary>
    public static List<Subject> AllOf(PlacedPlant plant)
    {
        // Off a hull the modules' places mean nothing, so neither would a line between them.
        List<PipeLine> lines = [.. PipeLine.Of(plant).Where(line => plant.IsOnHull || !plant.CrossesModules(line.Pipe))];
        List<PlacedModule> equipped = [.. plant.Modules.Where(module => module.Items.Count > 0)];
        bool hasHull = plant.IsOnHull || equipped.Count == 0;
        string? NumberOf(PlacedModule module) =>
            equipped.FindIndex(other => other.Id == module.Id) is >= 0 and int index ? Numbered(index + (hasHull ? 2 : 1)) : null;

        List<Subject> modules = equipped.ConvertAll(module => OfModule(plant, module, lines, NumberOf(module)!));
        return hasHull ? [OfHull(plant, lines, NumberOf), .. modules] : modules;
    }

    private static string Numbered(int number) => FormattableString.Invariant($"GA-{number:000}");

    private static Subject OfHull(PlacedPlant plant, List<PipeLine> lines, Func<PlacedModule, string?> drawingOf)
    {
        List<View> views = plant is { IsOnHull: true, Modules.Count: > 0 } ? [HullViews.Plan(plant, lines)] : [];
        if (views.Count > 0 && plant.Project.Equipment.Count > 0)
        {
            views.Add(HullViews.Elevation(plant, lines));
        }

        Schedule[] lists =
        [
            Schedules.Modules(plant, drawingOf),
            Schedules.Tiers(plant),
            Schedules.Lines("LINES BETWEEN MODULES", plant, plant.Project.Pipes.Where(plant.CrossesModules), home: null),
        ];
        return new Subject(Numbered(1), "Topsides", null, _ => views, lists);
    }

    private static Subject OfModule(PlacedPlant plant, PlacedModule module, List<PipeLine> lines, string number)
    {
        var views = new ModuleViews(plant, module, lines);
        var pipes = plant.Project.Pipes
            .Where(pipe => plant.ModuleOf(pipe.From) == module.Id || plant.ModuleOf(pipe.To) == module.Id);
        return new Subject(
            number,
            $"Module {module.Id}{(module.Module.Name is { } name ? $": {name}" : "")}",
            module,
            overhang => [.. views.DeckPlans(overhang), .. views.Elevations(overhang)],
            [Schedules.Equipment(module), Schedules.Lines("LINE LIST", plant, pipes, module.Id)]);
    }
}
