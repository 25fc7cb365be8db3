using FpsoLayout.Files.Reports;
using FpsoLayout.Workflow;
using FpsoLayout.Workflow.Solving;

namespace FpsoLayout.Cli.Messages;

/// <summary>What regenerating has changed.</summary>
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

        terminal.List("Moved:", [.. revision.Moves.Select(Describe)], MostLines);
        if (revision.Moves.Count == 0)
        {
            terminal.Line();
            terminal.Line("Nothing moved.");
        }

        var last = Baseline.Priced(Baseline.LastLayout, revision.EarlierProject, revision.EarlierLayout);
        PlantSummary.Show(terminal, input.Project, result.Search.Layout!, [last], wasInterrupted);
        if (revision.Offer is { } offer)
        {
            terminal.Line();
            terminal.Line(offer);
        }
    }

    private static string Describe(RevisionMove move) =>
        $"{(move.IsModule ? "module" : "item")} {move.Id}: {move.What}{(move.Why.Length > 0 ? $" ({move.Why})" : "")}";
}
