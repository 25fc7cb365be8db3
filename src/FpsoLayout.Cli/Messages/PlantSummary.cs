using FpsoLayout.Core;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization;
using FpsoLayout.Workflow;
using FpsoLayout.Workflow.Loading;
using FpsoLayout.Workflow.Regenerating;
using FpsoLayout.Workflow.Solving;

namespace FpsoLayout.Cli.Messages;

/// <summary>The result of a run: cost, proof, modules with their weights, and routes.</summary>
internal static class PlantSummary
{
    private const int MostModules = 20;

    public static void Show(
        Terminal terminal,
        Project project,
        Layout layout,
        IReadOnlyList<Baseline> baselines,
        bool wasInterrupted,
        double? lateSaving = null)
    {
        if (wasInterrupted)
        {
            terminal.Note("Interrupted: this is the best layout so far.");
        }

        Verdict verdict = Judge.Check(project, layout);
        CostSummary.ShowHeadline(terminal, verdict, wasInterrupted ? null : lateSaving);
        CostSummary.ShowCost(terminal, verdict, baselines);
        ShowModules(terminal, verdict.Plant!, MostModules);
        RouteSummary.Show(terminal, verdict.Plant!);
    }

    /// <summary>The warnings, the project in a line, the rows read of each list, and what a drawing adds.</summary>
    /// <param name="remembered">What the drawing will remember, if that is not what it did.</param>
    public static void ShowInput(Terminal terminal, LoadedProject input, RememberedInput? remembered = null)
    {
        terminal.Report(input.Warnings);
        if (input.Warnings.Any(warning => warning.StopsSearch))
        {
            terminal.Warning("as it is, this project cannot be solved; the command inspect lists why.");
        }

        terminal.Line(Phrases.Contents(input.Project));
        input.Lists.ToList().ForEach(account => terminal.Line($"  {account}"));
        ShowRemembered(terminal, input.Inputs, remembered);
    }

    public static void ShowRemembered(Terminal terminal, InputSet inputs, RememberedInput? remembered = null)
    {
        inputs.Notes.ToList().ForEach(terminal.Line);
        if ((remembered ?? inputs.Recalled).Describe() is { Length: > 0 } things)
        {
            terminal.Line($"Remembered: {things}. --forget drops one.");
        }
    }

    /// <summary>Why there is no layout, as a clause.</summary>
    public static string Failure(SolveResult result, bool wasInterrupted) =>
        result.Outcome == Outcome.Impossible ? "the project is impossible: no layout satisfies its rules and limits"
        : wasInterrupted ? "the run was interrupted before it found a layout"
        : result.IsOutOfTime ? "no layout was found in time, but one may exist"
        : "no layout was found, though none is proven impossible";

    public static ExitCode ShowFailure(Terminal terminal, SolveResult result, bool wasInterrupted)
    {
        terminal.Error(Failure(result, wasInterrupted) + ".");
        result.Reasons.ToList().ForEach(reason => terminal.Note("  " + reason));
        if (result.IsOutOfTime && !wasInterrupted)
        {
            terminal.Note("  --time-limit SECONDS allows more time.");
        }

        return ExitCode.NoValidLayout;
    }

    /// <param name="most">Of more modules than this, only the first few are listed.</param>
    public static void ShowModules(Terminal terminal, PlacedPlant plant, int most = int.MaxValue)
    {
        if (plant.Layout.IsPartitionOnly)
        {
            ShowPartition(terminal, plant, most);
            return;
        }

        string[] hullHeadings = plant.IsOnHull ? ["Side", "Centre x"] : [];
        string[] loadHeadings = plant.Project.Equipment.Count > 0
            ? ["Decks", "Items", "Weight", "Centre of gravity"]
            : [];
        var table = new TextTable(1, ["Module", "Length", "Width", .. hullHeadings, .. loadHeadings]);
        foreach (PlacedModule module in plant.Modules)
        {
            ModulePlacement placed = module.Placement;
            string[] onHull = plant.IsOnHull ? [Words.Of(placed.Side!.Value), Figures.Metres(placed.X!.Value)] : [];
            Weight weight = Weight.Of(module);
            string[] load = module.Items.Count == 0
                ? []
                :
                [
                    $"{module.DeckCount}",
                    $"{module.Items.Count}",
                    Figures.Tonnes(weight.Tonnes),
                    $"{weight.CentreOfGravity}",
                ];
            table.Add([module.Id, Figures.Metres(placed.Length), Figures.Metres(placed.Width), .. onHull, .. load]);
        }

        table.Show(terminal, most);
        IEnumerable<string> ids = plant.Layout.Modules.Select(module => module.Id);
        if (ids.Where(id => plant.FindModule(id) is null).ToList() is [_, ..] empty)
        {
            terminal.Line($"Left empty: {Phrases.FirstFew(empty)}");
        }

        if (plant.IsOnHull)
        {
            string length = $"Topsides: {Figures.Metres(plant.Length)} long";
            terminal.Line(length + (Weight.Of(plant) is { CentreOfGravity: { } centre } total
                ? $", {Figures.Tonnes(total.Tonnes)} of equipment, centre of gravity {centre} in the hull's frame"
                : ""));
        }
    }

    private static void ShowPartition(Terminal terminal, PlacedPlant plant, int most)
    {
        var contents = plant.Project.Equipment.ToLookup(item => plant.ModuleOf(item.Id));
        var table = new TextTable(1, "Module", "Items", "Weight", "Limit");
        foreach (Module module in plant.Project.Modules.Where(module => module.IsLaidOut))
        {
            table.Add(
                module.Id,
                $"{contents[module.Id].Count()}",
                Figures.Tonnes(contents[module.Id].Sum(item => item.Weight)),
                module.MaxWeight is { } limit ? Figures.Tonnes(limit) : "-");
        }

        table.Show(terminal, most);
    }
}
