using FpsoLayout.Core.Checking;
using FpsoLayout.Files.Reports;
using FpsoLayout.Workflow;
using FpsoLayout.Workflow.Solving;

namespace FpsoLayout.Cli.Messages;

/// <summary>What a revision has changed.</summary>
internal static class RevisionSummary
{
    private const int MostLines = 20;

    public static void ShowChanges(Terminal terminal, IReadOnlyList<string> changes) =>
        terminal.List("Changed in the input:", changes, MostLines);

    public static void Show(Terminal terminal, LoadedProject input, UpdateResult result, bool wasInterrupted)
    {
        if (result.Revision is not { } revision)
        {
            PlantSummary.Show(terminal, input.Project, result.Search.Layout!, input.Baselines, wasInterrupted);
            return;
        }

        var last = Baseline.Priced(
            revision.IsInputUnknown ? "Last layout, today" : Baseline.LastLayout,
            revision.EarlierProject,
            revision.EarlierLayout);
        var change = new PlantChange(last.Verdict, Judge.Check(input.Project, result.Search.Layout!));
        string[] added = [.. change.NewItems.Select(item => $"item {item.Id}: {change.PlaceOf(item)}")];
        terminal.List("New:", added, MostLines);
        terminal.List("Moved:", [.. revision.Moves.Select(Describe)], MostLines);
        if (revision.Moves.Count == 0)
        {
            terminal.Line();
            terminal.Line("Nothing moved.");
        }

        ChangeTable.Show(terminal, "Change by module", change);
        PlantSummary.Show(terminal, input.Project, result.Search.Layout!, [last], wasInterrupted);
        if (revision.Offer is { } offer)
        {
            terminal.Line();
            terminal.Line(offer);
        }
    }

    public static ExitCode ShowFailure(Terminal terminal, UpdateResult result, bool wasInterrupted)
    {
        if (result.Refusal is not { } refusal)
        {
            return PlantSummary.ShowFailure(terminal, result.Search, wasInterrupted);
        }

        terminal.Error(refusal + ".");
        result.Search.Reasons.ToList().ForEach(reason => terminal.Note("  " + reason));
        return ExitCode.NoValidLayout;
    }

    private static string Describe(RevisionMove move) =>
        $"{(move.IsModule ? "module" : "item")} {move.Id}: {move.What}{(move.Why.Length > 0 ? $" ({move.Why})" : "")}";
}
