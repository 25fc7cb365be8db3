using FpsoLayout.Cad.Reading;
using FpsoLayout.Cli.Messages;
using FpsoLayout.Core;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Input;
using FpsoLayout.Workflow;
using FpsoLayout.Workflow.Loading;
using FpsoLayout.Workflow.Regenerating;

namespace FpsoLayout.Cli.Inspecting;

/// <summary>An inspection for people. Its faults are what was asked for, so they go to the standard output.</summary>
internal static class InspectionText
{
    private const int MostLevels = 30, MostViolations = 10;

    public static void Show(Inspection inspection, Terminal terminal)
    {
        string path = inspection.Drawing.Path, companion = InputFiles.CompanionOf(path);
        terminal.Line($"Drawing: {path}");
        terminal.Line($"Units: {Units(inspection.Snapshot.MetresPerUnit, inspection.Contents.MetresPerUnit)}");
        terminal.Line($"Companion: {companion}{(File.Exists(companion) ? "" : " (absent)")}");
        terminal.Line(
            $"On the input levels: {Phrases.Count(inspection.Snapshot.Elements.Count, "element")}, {inspection.Contents.PassedOver.Count} passed over");
        ShowRead(inspection.Contents.Draft, terminal);
        terminal.List(
            "Other levels, which are not read:",
            [.. inspection.Snapshot.OtherLevels.OrderByDescending(level => level.Value)
                .Select(level => $"{level.Key}: {Phrases.Count(level.Value, "element")}")],
            MostLevels);
        ILookup<bool, string> problems = inspection.Problems.All.Distinct().ToLookup(problem => problem.IsError, problem => problem.ToString());
        terminal.List("Passed over, and other warnings:", [.. problems[false]]);
        terminal.List("Errors:", [.. problems[true]]);
        terminal.Line();
        if (inspection.Loaded is { } loaded)
        {
            ShowProject(inspection, loaded, terminal);
        }
        else
        {
            terminal.Line(inspection.Problems.HasErrors ? "It cannot be solved until the errors are mended." : "It holds no plant to solve.");
        }
    }

    private static string Units(double? stated, double? used) =>
        used is not { } metres ? "not stated; give them with --units"
        : DrawingUnits.NameOf(metres) + (stated == used ? "" : $", from --units; the drawing states {(stated is { } own ? DrawingUnits.NameOf(own) : "none")}");

    private static void ShowRead(DraftRecord draft, Terminal terminal)
    {
        static string Cell(DraftValue? value) => value switch
        {
            null => "-",
            DraftNumber number => Figures.Plain(number.Value),
            DraftList list => $"{list.Entries.Count}",
            _ => value.ToString()!,
        };

        void Table(string list, string kind, int words, params (string Field, string Heading)[] columns)
        {
            var table = new TextTable(2 + words, [kind, "Found at", .. columns.Select(column => column.Heading)]);
            foreach (DraftRecord record in draft.Records(list))
            {
                table.Add([record.Id ?? "-", record.Place.Where, .. columns.Select(column => Cell(record[column.Field]))]);
            }

            table.Show(terminal);
        }

        Table("modules", "Module", 0, ("length", "Length m"), ("width", "Width m"));
        Table(
            "equipment", "Item", 2, ("name", "Name"), ("module", "Module"),
            ("length", "Length m"), ("width", "Width m"), ("height", "Height m"), ("weight", "Weight t"), ("nozzles", "Nozzles"));
        Table("pipes", "Pipe", 4, ("from", "From"), ("fromNozzle", "Nozzle"), ("to", "To"), ("toNozzle", "Nozzle"), ("costPerMetre", "Cost per m"));
    }

    private static void ShowProject(Inspection inspection, LoadedProject loaded, Terminal terminal)
    {
        terminal.Line($"Ready to solve. {Phrases.Contents(loaded.Project)}");
        if (inspection.Contents.AsDrawn(loaded.Project) is { } drawn && Judge.Check(loaded.Project, drawn) is { Cost: { } cost } verdict)
        {
            terminal.Line($"The arrangement as drawn {(verdict.IsValid ? "is valid and costs" : "would cost")} {Figures.Cost(cost.Total)}.");
            terminal.List("As a layout it is not valid, which does not hinder solving:", verdict.Violations, MostViolations);
        }

        if (DrawingMemory.Decode(inspection.Snapshot.Memory) is { } last)
        {
            terminal.Line($"A layout that costs {Figures.Cost(Judge.Check(last.Project, last.Layout).Cost!.Total)} is drawn at {last.Origin} m.");
            terminal.List("Changed in the input since:", ChangeSummary.Changes(last.Project, loaded.Project));
        }
    }
}
