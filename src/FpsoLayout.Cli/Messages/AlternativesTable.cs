using FpsoLayout.Core;
using FpsoLayout.Core.Checking;
using FpsoLayout.Files.Reports;
using FpsoLayout.Workflow.Solving;

namespace FpsoLayout.Cli.Messages;

/// <summary>Alternatives side by side, a row each.</summary>
internal static class AlternativesTable
{
    public static void Show(Terminal terminal, IReadOnlyList<(ReportAlternative Choice, string File)> alternatives, IReadOnlyList<Baseline> baselines)
    {
        var table = new TextTable(3, "Alternative", "File", "Status", "Length", "Area", "Support", "Pipe", "Total", "Objective");
        foreach ((ReportAlternative choice, string file) in alternatives)
        {
            Verdict verdict = Judge.Check(choice.Project, choice.Layout);
            table.Add([choice.Label, Path.GetFileName(file), CostSummary.Status(choice.Layout), .. Costs(verdict), Figures.Cost(verdict.Objective!.Value)]);
        }

        foreach (Baseline baseline in baselines)
        {
            table.Add([baseline.Label, "", "", .. Costs(baseline.Verdict)]);
        }

        table.Show(terminal);
        foreach ((ReportAlternative choice, _) in alternatives)
        {
            PlantSummary.ShowRoutes(terminal, choice.Layout, $"{choice.Label}: routed");
        }
    }

    /// <summary>Off a hull the length is that of the modules together.</summary>
    private static string[] Costs(Verdict verdict) =>
    [
        Figures.Metres(verdict.Plant!.IsOnHull ? verdict.Plant.Length : verdict.Plant.Modules.Sum(module => module.Placement.Length)),
        .. new[] { verdict.Cost!.Area, verdict.Cost.Support, verdict.Cost.Pipe, verdict.Cost.Total }.Select(Figures.Cost),
    ];
}
