using FpsoLayout.Core;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Files.Reports;
using FpsoLayout.Workflow.Solving;
using FpsoLayout.Workflow.Writing;

namespace FpsoLayout.Cli.Messages;

/// <summary>Alternatives side by side, a row each.</summary>
internal static class AlternativesTable
{
    public static void Show(Terminal terminal, IReadOnlyList<Alternative> found, IReadOnlyList<Baseline> baselines)
    {
        Verdict[] verdicts = [.. found.Select(each => Judge.Check(each.Choice.Project, each.Choice.Layout))];
        var parts = CostSummary.PartsInUse(verdicts.Concat(baselines.Select(b => b.Verdict)).Select(v => v.Cost!));
        string[] Figured(Verdict verdict) =>
        [
            Figures.Metres(Length(verdict.Plant!)),
            .. parts.Select(part => verdict.Cost!.Parts[part.Index].Value).Select(Figures.Cost),
            Figures.Cost(verdict.Cost!.Total),
        ];

        string total = found[0].Choice.Project.Costs.Heading("Total");
        var table = new TextTable(
            3, ["Alternative", "File", "Status", "Length", .. parts.Select(part => part.Label), total, "Objective"]);
        foreach (((ReportAlternative choice, LayoutFiles files), Verdict verdict) in found.Zip(verdicts))
        {
            string[] words = [choice.Label, Path.GetFileName(files.Json), CostSummary.Status(choice.Layout)];
            table.Add([.. words, .. Figured(verdict), Figures.Cost(verdict.Objective!.Value)]);
        }

        foreach (Baseline baseline in baselines)
        {
            table.Add([baseline.Label, "", "", .. Figured(baseline.Verdict)]);
        }

        table.Show(terminal);
        foreach ((Alternative alternative, Verdict verdict) in found.Zip(verdicts))
        {
            RouteSummary.ShowCount(terminal, verdict.Plant!, $"{alternative.Choice.Label}: routed");
        }
    }

    /// <summary>Off a hull, that of the modules together.</summary>
    private static double Length(PlacedPlant plant) =>
        plant.IsOnHull ? plant.Length : plant.Modules.Sum(module => module.Placement.Length);
}
