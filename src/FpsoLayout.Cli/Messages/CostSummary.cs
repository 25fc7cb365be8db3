using FpsoLayout.Core;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Workflow.Solving;

namespace FpsoLayout.Cli.Messages;

/// <summary>What a layout costs, and how far that is proven.</summary>
internal static class CostSummary
{
    /// <summary>About as much as seeds differ by.</summary>
    private const double WorthMoreTime = 0.003;

    /// <summary>The cost by part, as routed and for each baseline, or the cut of a partition.</summary>
    public static void ShowCost(Terminal terminal, Verdict verdict, IReadOnlyList<Baseline> baselines)
    {
        if (verdict.Plant is not { } plant)
        {
            return;
        }

        if (verdict.Cost is not { } cost)
        {
            terminal.Line();
            terminal.Line($"Cut: {Figures.Cost(verdict.Cut)} (the cost per metre of the pipes between modules)");
            return;
        }

        List<(string Heading, LayoutCost Cost, double? Objective)> columns = [("This layout", cost, verdict.Objective)];
        if (verdict.RoutedCost is { } routed)
        {
            columns.Add(("As routed", routed, routed.Weighted(ObjectiveWeights.Of(plant.Project))));
        }

        columns.AddRange(baselines.Select(other => (other.Label, other.Verdict.Cost!, other.Verdict.Objective)));
        var table = new TextTable(
            1, [plant.Project.Costs.Heading("Cost"), .. columns.Select(column => column.Heading)]);
        foreach ((int index, string label) in PartsInUse(columns.Select(column => column.Cost)))
        {
            table.Add([label, .. columns.Select(column => Figures.Cost(column.Cost.Parts[index].Value))]);
        }

        table.Add(["Total", .. columns.Select(column => Figures.Cost(column.Cost.Total))]);
        string objective =
            plant.IsOnHull ? $"Objective (alpha {Figures.Plain(plant.Project.Hull!.Alpha)})" : "Objective";
        table.Add([objective, .. columns.Select(column => Figures.Cost(column.Objective!.Value))]);
        table.Show(terminal);
        foreach (Baseline baseline in baselines)
        {
            terminal.Line($"{baseline.Label}: {Comparison(cost.Total, baseline.Verdict.Cost!.Total)}");
        }
    }

    /// <summary>Explains why a valid layout states another cost, as one priced by another pipe model does.</summary>
    public static void ShowOtherPipeModel(Terminal terminal, Verdict verdict)
    {
        PlacedPlant plant = verdict.Plant!;
        PipeModel model = plant.Layout.PipeModel ?? PipeModel.Centres;
        if (plant is { IsOnHull: true, Layout.Cost: { } stated } && model != plant.PipeModel)
        {
            terminal.Line($"The file states {Figures.Cost(stated.Total)}, with pipes between modules measured from "
                + $"their {Words.Of(model)}; the project measures them from their {Words.Of(plant.PipeModel)}.");
        }
    }

    /// <summary>The parts that are not zero in all of these costs, by their places in a cost's list.</summary>
    public static IReadOnlyList<(int Index, string Label)> PartsInUse(IEnumerable<LayoutCost> costs) =>
    [
        .. from part in costs.Aggregate((sum, cost) => sum + cost).Parts.Index()
           where part.Item.Value != 0
           select (part.Index, part.Item.Label),
    ];

    /// <summary>The result, what is proven of it, and whether searching for longer seems worth while.</summary>
    /// <param name="lateSaving">The share that the last half of the search saved, if that is known.</param>
    public static void ShowHeadline(Terminal terminal, Verdict verdict, double? lateSaving)
    {
        Layout layout = verdict.Plant!.Layout;
        terminal.Line();
        if (verdict.Cost is { } cost)
        {
            Costs prices = verdict.Plant.Project.Costs;
            string routed = verdict.RoutedCost is { } asRouted ? $", or {prices.Amount(asRouted.Total)} as routed" : "";
            terminal.Line($"The layout costs {prices.Amount(cost.Total)}{routed}.");
        }

        string advice = lateSaving is { } saving && !layout.IsOptimal ? ". " + Advice(saving) : "";
        terminal.Line($"Status: {Status(layout)}{advice}");
    }

    public static string Status(Layout layout) => Whole(layout) switch
    {
        _ when layout is { IsOptimal: true, IsPartitionOnly: true } => "optimal (the cut is proven least)",
        _ when layout.IsOptimal => "optimal (proven, gap 0%)",
        { } search when Phrases.NarrowGap(search.Objective, search.LowerBound) is { } gap =>
            $"feasible (not proven, gap {gap})",
        _ => "feasible (not proven)",
    };

    private static string Advice(double lateSaving) => lateSaving switch
    {
        < 0.0001 => "The last half of the search saved nothing; another --seed may do more than a longer run.",
        < WorthMoreTime => $"The last half of the search saved only {Figures.Percent(lateSaving)}; "
            + "another --seed may do more than a longer run.",
        >= 1 => "The first layout took over half of the search, so a longer --time-limit should save much.",
        _ => $"The last half of the search saved {Figures.Percent(lateSaving)}, "
            + "so a longer --time-limit may save more.",
    };

    /// <summary>The search whose bound holds for all that was decided. A stage's says nothing of the plant.</summary>
    private static SearchRecord? Whole(Layout layout) =>
        layout.Searches.LastOrDefault(search => search.Stage == Stage.Plant)
        ?? (layout.Searches is [var only] ? only : null);

    private static string Comparison(double total, double baseline)
    {
        double saving = baseline - total;
        string amount = Figures.Cost(Math.Abs(saving))
            + (baseline > 0 ? $" ({Figures.Percent(Math.Abs(saving) / baseline)})" : "");
        if (Math.Abs(saving) < 0.05)
        {
            return "this layout costs the same.";
        }

        return saving > 0 ? $"this layout saves {amount}." : $"this layout costs {amount} more.";
    }
}
