using FpsoLayout.Cad.Reading;
using FpsoLayout.Cli.Messages;
using FpsoLayout.Core;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Input;
using FpsoLayout.Workflow;
using FpsoLayout.Workflow.Loading;
using FpsoLayout.Workflow.Revising;

namespace FpsoLayout.Cli.Inspecting;

/// <summary>An inspection for people. Its faults are what was asked for, so they go to the standard output.</summary>
/// <param name="isBrief">Whether to keep to a screen or two.</param>
internal sealed class InspectionText(Inspection inspection, Terminal terminal, bool isBrief)
{
    /// <summary>A list's items are what its user came to check, so more of them are shown.</summary>
    private const int MostListedItems = 40, MostRows = 15, MostLines = 8;

    /// <summary>More errors of one cause than this, or warnings, are summed up in one line.</summary>
    private const int MostErrors = 5, MostWarnings = 2;

    private const string TheRest = "--all or --json shows the rest";

    private int ShortList => isBrief ? MostLines : int.MaxValue;

    public void Show()
    {
        if (inspection.Drawing is { } drawing)
        {
            ShowDrawing(drawing);
        }
        else
        {
            terminal.Line($"Inputs: {string.Join(", ", inspection.Paths)}");
        }

        PlantSummary.ShowRemembered(terminal, inspection.Inputs);
        ListText.ShowAccounts(inspection.Problems.RowAccounts, terminal);
        ShowRead();
        ShowOtherLevels();
        ShowProblems("Passed over, and other warnings:", areErrors: false);
        ShowProblems("Errors:", areErrors: true);
        terminal.List("Still needed:", inspection.Needs);
        terminal.Line();
        if (inspection.Loaded is { } loaded)
        {
            ShowProject(loaded);
        }
        else
        {
            terminal.Line(Verdict());
        }
    }

    private static string Units(double? stated, double? used) =>
        used is not { } metres ? "not stated; give them with --units"
        : stated == used ? DrawingUnits.NameOf(metres)
        : $"{DrawingUnits.NameOf(metres)}, from --units; " +
            $"the drawing states {(stated is { } own ? DrawingUnits.NameOf(own) : "none")}";

    private static string Cell(DraftValue? value) => value switch
    {
        null => "-",
        DraftNumber number => Figures.Plain(number.Value),
        DraftList list => $"{list.Entries.Count}",
        _ => value.ToString()!,
    };

    private string Verdict() =>
        inspection.Findings.Any(problem => problem.IsError) ? "It cannot be solved until the errors are mended."
        : inspection.Needs.Count == 0 ? "It holds no plant to solve."
        : inspection.Merged["equipment"] is null ? "It cannot be solved until these are given."
        : "For a project file with example prices, clearances and modules to edit, run: " +
            Phrases.CommandLine(["init", .. inspection.Paths]);

    private void ShowDrawing(InspectedDrawing drawing)
    {
        string companion = InputFiles.CompanionOf(drawing.File.Path);
        terminal.Line($"Drawing: {drawing.File.Path}");
        if (drawing.Snapshot is { Model: { } model, OtherModels: var others })
        {
            terminal.Line($"Model: {model}{(others.Count == 0 ? "" : $"; --model reads {string.Join(", ", others)}")}");
        }

        terminal.Line($"Units: {Units(drawing.Snapshot.MetresPerUnit, drawing.Contents.MetresPerUnit)}");
        terminal.Line($"Companion: {companion}{(File.Exists(companion) ? "" : " (absent)")}");
        terminal.Line($"On the input levels: {Phrases.Count(drawing.Snapshot.Elements.Count, "element")}, " +
            $"{drawing.Contents.PassedOver.Count} passed over");
    }

    private void ShowRead()
    {
        ShowTable("modules", "Module", MostRows, [], [("length", "Length m"), ("width", "Width m")]);
        ShowTable(
            "equipment",
            "Item",
            inspection.Drawing is null ? MostListedItems : MostRows,
            [("name", "Name"), ("module", "Module")],
            [
                ("length", "Length m"), ("width", "Width m"), ("height", "Height m"), ("weight", "Weight t"),
                ("nozzles", "Nozzles"),
            ]);
        ShowTable(
            "pipes",
            "Pipe",
            MostRows,
            [
                ("from", "From"), ("fromNozzle", "Nozzle"), ("to", "To"), ("toNozzle", "Nozzle"),
                ("branchOf", "Branch of"),
            ],
            [("size", "Size in"), ("costPerMetre", "Cost per m")]);
    }

    /// <summary>Columns in which no record has anything are left out.</summary>
    private void ShowTable(
        string list,
        string kind,
        int most,
        (string Field, string Title)[] words,
        (string Field, string Title)[] figures)
    {
        DraftRecord[] records = [.. inspection.Read.Records(list)];
        bool IsFilled((string Field, string Title) column) => records.Any(record => record[column.Field] is not null);

        (string Field, string Title)[] columns = [.. words.Where(IsFilled), .. figures.Where(IsFilled)];
        var table = new TextTable(2 + words.Count(IsFilled), [kind, "Found at", .. columns.Select(one => one.Title)]);
        int shown = isBrief ? most : records.Length;
        foreach (DraftRecord record in records.Take(shown))
        {
            string place = record.Place.Where;
            place = place.StartsWith("sheet ", StringComparison.Ordinal) ? place.Split(", ")[^1] : place;
            table.Add([record.Id ?? "-", place, .. columns.Select(column => Cell(record[column.Field]))]);
        }

        table.Show(terminal);
        if (records.Length > shown)
        {
            terminal.Line($"and {records.Length - shown} more; {TheRest}");
        }
    }

    private void ShowOtherLevels() => terminal.List(
        "Other levels, which are not read:",
        [.. inspection.Drawing?.Snapshot.OtherLevels.OrderByDescending(level => level.Value)
            .Select(level => $"{level.Key}: {Phrases.Count(level.Value, "element")}") ?? []],
        ShortList);

    private void ShowProblems(string heading, bool areErrors)
    {
        int most = !isBrief ? int.MaxValue : areErrors ? MostErrors : MostWarnings;
        ProblemGroup[] groups =
            [.. ProblemGroup.Of(inspection.Findings).Where(group => group.IsError == areErrors)];
        IEnumerable<string> lines = groups
            .SelectMany(group => group.Members.Count > most ? [group.Summary] : group.Members)
            .Select(problem => problem.ToString());
        bool isCut = groups.Any(group => group.Members.Count > most);
        terminal.List(heading, [.. lines, .. isCut ? [TheRest] : Array.Empty<string>()]);
    }

    private void ShowProject(LoadedProject loaded)
    {
        string readiness = inspection.IsReadyToSolve ? "Ready to solve." : Verdict();
        terminal.Line($"{readiness} {Phrases.Contents(loaded.Project)}");
        if (inspection.Drawing is not { } drawing)
        {
            return;
        }

        if (drawing.Contents.AsDrawn(loaded.Project) is { } drawn
            && Judge.Check(loaded.Project, drawn) is { Cost: { } cost } verdict)
        {
            string costs = verdict.IsValid ? "is valid and costs" : "would cost";
            terminal.Line($"The arrangement as drawn {costs} {Figures.Cost(cost.Total)}.");
            terminal.List("As a layout it is not valid, which does not hinder solving:", verdict.Violations, ShortList);
        }

        if (loaded.Drawings[0].Memory is { } last)
        {
            string total = Figures.Cost(Judge.Check(last.Project, last.Layout).Cost!.Total);
            terminal.Line($"A layout that costs {total} is drawn at {last.Origin} m.");
            IReadOnlyCollection<string> changes = ChangeSummary.Changes(last.Project, loaded.Project);
            terminal.List("Changed in the input since:", changes, ShortList);
        }
    }
}
