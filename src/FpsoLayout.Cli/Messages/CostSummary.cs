using FpsoLayout.Core;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Workflow.Solving;

namespace FpsoLayout.Cli.Messages;

/// <summary>What a layout costs, and how far that is proven.</summary>
internal static class CostSummary
{
    /// <summary>The cost by part with a column for each baseline, or the cut of a partition.</summary>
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

        Verdict[] columns = [verdict, .. baselines.Select(baseline => baseline.Verdict)];
        var table = new TextTable(1, ["Cost", "This layout", .. baselines.Select(baseline => baseline.Label)]);
        table.Add(["Area", .. columns.Select(column => Figures.Cost(column.Cost!.Area))]);
        table.Add(["Support", .. columns.Select(column => Figures.Cost(column.Cost!.Support))]);
        table.Add(["Pipe", .. columns.Select(column => Figures.Cost(column.Cost!.Pipe))]);
        table.Add(["Total", .. columns.Select(column => Figures.Cost(column.Cost!.Total))]);
        table.Add([
            plant.IsOnHull ? $"Objective (hull, alpha {Figures.Plain(plant.Project.Hull!.Alpha)})" : "Objective",
            .. columns.Select(column => Figures.Cost(column.Objective!.Value))]);
        table.Show(terminal);
        foreach (Baseline baseline in baselines)
        {
            terminal.Line($"{baseline.Label}: {Comparison(cost.Total, baseline.Verdict.Cost!.Total)}");
        }
    }

    public static void ShowStatus(Terminal terminal, Layout layout)
    {
        var table = new TextTable(1, "Search", "Objective", "Lower bound", "Gap", "Time");
        foreach (SearchRecord search in layout.Searches)
        {
            table.Add(
                Phrases.Search(search.Stage, search.Module),
                Figures.Cost(search.Objective),
                Phrases.Bound(search.LowerBound),
                search.IsOptimal ? "proven" : Phrases.OpenGap(Phrases.Gap(search.Objective, search.LowerBound)),
                Phrases.Seconds(search.Seconds));
        }

        table.Show(terminal);
        terminal.Line($"Status: {Status(layout)}");
    }

    public static string Status(Layout layout)
    {
        if (layout.IsOptimal)
        {
            return layout.Searches.Count == 1 ? "optimal (proven, gap 0%)" : "optimal (each search proven, gap 0%)";
        }

        double[] gaps = [.. layout.Searches.Where(search => !search.IsOptimal).Select(search => Phrases.Gap(search.Objective, search.LowerBound))];
        return gaps.Length == 0 ? "feasible" : $"feasible (not proven, {(gaps.Length > 1 ? "largest " : "")}gap {Phrases.OpenGap(gaps.Max())})";
    }

    private static string Comparison(double total, double baseline)
    {
        double saving = baseline - total;
        string amount = Figures.Cost(Math.Abs(saving)) + (baseline > 0 ? $" ({Figures.Percent(Math.Abs(saving) / baseline)})" : "");
        return Math.Abs(saving) < 0.05 ? "this layout costs the same." : saving > 0 ? $"this layout saves {amount}." : $"this layout costs {amount} more.";
    }
}
