using FpsoLayout.Core;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Files.Reports;
using FpsoLayout.Workflow.Writing;

namespace FpsoLayout.Cli.Messages;

/// <summary>Options side by side, a column each, and how each differs from the first.</summary>
internal static class OptionSummary
{
    public static void Show(Terminal terminal, IReadOnlyList<Alternative> options, ReportNoise noise)
    {
        Verdict[] verdicts = [.. options.Select(option => Judge.Check(option.Choice.Project, option.Choice.Layout))];
        PlantChange[] changes = [.. verdicts.Select(verdict => new PlantChange(verdicts[0], verdict))];
        string[] headings = [.. options.Select((option, i) => $"{i + 1}: {option.Choice.Label}")];
        IEnumerable<string> differences = Enumerable.Range(2, options.Count - 1).Select(number => $"{number} less 1");
        var table = new TextTable(1, ["Option", .. headings, .. differences]);
        void Add(string label, IEnumerable<double> figures, Func<double, string> show)
        {
            double[] all = [.. figures];
            IEnumerable<string> extras = all.Skip(1).Select(figure => ChangeTable.Signed(figure - all[0], show));
            table.Add([label, .. all.Select(show), .. extras]);
        }

        table.Add(["File", .. options.Select(option => Path.GetFileName(option.Files.Json))]);
        Add("Length", changes.Select(change => change.Total.After.Length), Figures.Metres);
        Add("Weight", changes.Select(change => change.Total.After.Weight), Figures.Tonnes);
        LayoutCost[] costs = [.. verdicts.Select(verdict => verdict.Cost!)];
        foreach ((int index, string label) in CostSummary.PartsInUse(costs))
        {
            Add(label, costs.Select(cost => cost.Parts[index].Value), Figures.Cost);
        }

        Add(options[0].Choice.Project.Costs.Heading("Total"), costs.Select(cost => cost.Total), Figures.Cost);
        if (verdicts.All(verdict => verdict.RoutedCost is not null))
        {
            Add("As routed", verdicts.Select(verdict => verdict.RoutedCost!.Total), Figures.Cost);
        }

        table.Show(terminal);
        foreach ((int index, PlantChange change) in changes.Index())
        {
            ChangeTable.Show(terminal, $"{index + 1} less 1, by module", change);
            RouteSummary.ShowCount(terminal, verdicts[index].Plant!, $"{options[index].Choice.Label}: routed");
        }

        terminal.Line();
        noise.Notes.ToList().ForEach(terminal.Line);
    }
}
