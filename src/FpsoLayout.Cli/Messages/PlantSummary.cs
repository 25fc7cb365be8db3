using FpsoLayout.Core;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization;
using FpsoLayout.Workflow.Solving;

namespace FpsoLayout.Cli.Messages;

/// <summary>The result of a run: cost, proof, modules with their weights, and routes.</summary>
internal static class PlantSummary
{
    private const int MostUnroutedListed = 50;

    public static void Show(Terminal terminal, Project project, Layout layout, IReadOnlyList<Baseline> baselines, bool wasInterrupted)
    {
        if (wasInterrupted)
        {
            terminal.Note("Interrupted: this is the best layout so far.");
        }

        Verdict verdict = Judge.Check(project, layout);
        CostSummary.ShowCost(terminal, verdict, baselines);
        CostSummary.ShowStatus(terminal, layout);
        ShowModules(terminal, verdict.Plant!);
        ShowRoutes(terminal, layout);
    }

    public static ExitCode ShowFailure(Terminal terminal, SolveResult result, bool wasInterrupted)
    {
        terminal.Error(result.Outcome == Outcome.Impossible
            ? "the project is impossible: no layout satisfies its rules and limits."
            : wasInterrupted ? "the run was interrupted before it found a layout."
            : "no layout was found in time, but one may exist.");
        result.Reasons.ToList().ForEach(reason => terminal.Note("  " + reason));
        return ExitCode.NoValidLayout;
    }

    public static void ShowModules(Terminal terminal, PlacedPlant plant)
    {
        if (plant.Layout.IsPartitionOnly)
        {
            ShowPartition(terminal, plant);
            return;
        }

        string[] hullHeadings = plant.IsOnHull ? ["Side", "Centre x"] : [];
        string[] loadHeadings = plant.Project.Equipment.Count > 0 ? ["Decks", "Items", "Weight", "Centre of gravity"] : [];
        var table = new TextTable(1, ["Module", "Length", "Width", .. hullHeadings, .. loadHeadings]);
        foreach (PlacedModule module in plant.Modules)
        {
            ModulePlacement placed = module.Placement;
            string[] onHull = plant.IsOnHull ? [Words.Of(placed.Side!.Value), Figures.Metres(placed.X!.Value)] : [];
            Weight weight = Weight.Of(module);
            string[] load = module.Items.Count == 0
                ? []
                : [$"{module.DeckCount}", $"{module.Items.Count}", Figures.Tonnes(weight.Tonnes), $"{weight.CentreOfGravity}"];
            table.Add([module.Id, Figures.Metres(placed.Length), Figures.Metres(placed.Width), .. onHull, .. load]);
        }

        table.Show(terminal);
        if (plant.Layout.Modules.Where(module => plant.FindModule(module.Id) is null).Select(module => module.Id).ToList() is [_, ..] empty)
        {
            terminal.Line($"Left empty: {string.Join(", ", empty)}");
        }

        if (plant.IsOnHull)
        {
            terminal.Line($"Topsides: {Figures.Metres(plant.Length)} long" + (Weight.Of(plant) is { CentreOfGravity: { } centre } total
                ? $", {Figures.Tonnes(total.Tonnes)} of equipment, centre of gravity {centre} in the hull's frame"
                : ""));
        }
    }

    public static void ShowRoutes(Terminal terminal, Layout layout, string lead = "Routed")
    {
        PipeRun[] routed = [.. layout.Pipes.Where(pipe => pipe.Route is not null)];
        string[] unrouted = [.. layout.Pipes.Where(pipe => pipe.WhyUnrouted is not null).Select(pipe => $"{pipe.Id}: {pipe.WhyUnrouted}")];
        if (routed.Length + unrouted.Length == 0)
        {
            return;
        }

        terminal.Line();
        terminal.Line($"{lead} {routed.Length} of {Phrases.Count(routed.Length + unrouted.Length, "pipe")}: "
            + $"{Figures.Metres(routed.Sum(pipe => pipe.RoutedLength ?? 0))} with {Phrases.Count(routed.Sum(pipe => pipe.Bends ?? 0), "bend")}, "
            + $"against an estimate of {Figures.Metres(routed.Sum(pipe => pipe.Length))}.");
        terminal.List("Not routed:", unrouted, MostUnroutedListed);
    }

    private static void ShowPartition(Terminal terminal, PlacedPlant plant)
    {
        var contents = plant.Project.Equipment.ToLookup(item => plant.ModuleOf(item.Id));
        var table = new TextTable(1, "Module", "Items", "Weight", "Limit");
        foreach (Module module in plant.Project.Modules.Where(module => module.IsLaidOut))
        {
            table.Add(
                module.Id,
                $"{contents[module.Id].Count()}",
                Figures.Tonnes(contents[module.Id].Sum(item => item.Weight)),
                module.MaxWeight is { } most ? Figures.Tonnes(most) : "-");
        }

        table.Show(terminal);
    }
}
