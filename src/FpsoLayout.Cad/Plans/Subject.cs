using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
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
        var views = new PlantViews(plant);
        List<PlacedModule> equipped = [.. plant.Modules.Where(module => module.Items.Count > 0)];
        bool hasHull = plant.IsOnHull || equipped.Count == 0;
        int first = hasHull ? 2 : 1;
        var numbers = equipped.Select((module, index) => (module.Id, Numbered(first + index))).ToDictionary();
        List<Subject> modules = equipped.ConvertAll(module => OfModule(plant, module, views, numbers[module.Id]));
        return hasHull ? [OfHull(plant, views, numbers), .. modules] : modules;
    }

    private static string Numbered(int number) => FormattableString.Invariant($"GA-{number:000}");

    private static Subject OfHull(PlacedPlant plant, PlantViews all, Dictionary<string, string> drawings)
    {
        List<View> views = plant is { IsOnHull: true, Modules.Count: > 0 } ? [all.HullPlan()] : [];
        if (views.Count > 0 && (plant.Project.Equipment.Count > 0 || Ship.Of(plant) is not null))
        {
            views.Add(all.HullElevation());
        }

        // The second kind, such as from a given footprint to the rack, would be on no other sheet.
        bool IsOnHull(Pipe pipe) => plant.CrossesModules(pipe)
            || !(drawings.ContainsKey(plant.ModuleOf(pipe.From)) || drawings.ContainsKey(plant.ModuleOf(pipe.To)));

        Schedule[] lists =
        [
            Schedules.Modules(plant, drawings),
            Schedules.Structures(plant),
            Schedules.Headers(plant),
            Schedules.Tiers(plant),
            Schedules.Lines("LINES BETWEEN MODULES", plant, [.. plant.Project.Pipes.Where(IsOnHull)], home: null),
        ];
        return new Subject(Numbered(1), "Topsides", null, _ => views, lists);
    }

    private static Subject OfModule(PlacedPlant plant, PlacedModule module, PlantViews all, string number)
    {
        ModuleViews views = all.Of(module);
        var pipes = plant.Project.Pipes
            .Where(pipe => plant.ModuleOf(pipe.From) == module.Id || plant.ModuleOf(pipe.To) == module.Id);
        return new Subject(
            number,
            $"Module {module.Id}{(module.Module.Name is { } name ? $": {name}" : "")}",
            module,
            overhang => [.. views.DeckPlans(overhang), .. views.Elevations(overhang)],
            [Schedules.Equipment(module), Schedules.Lines("LINE LIST", plant, [.. pipes], module.Id)]);
    }
}
