using FpsoLayout.Cli.Messages;
using FpsoLayout.Core;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Input;
using FpsoLayout.Workflow;
using FpsoLayout.Workflow.Regenerating;

namespace FpsoLayout.Cli.Hosting;

/// <summary>What a plugin's CHECK says. Details go to the terminal, and the headline comes back.</summary>
internal sealed class HostCheck(Terminal terminal)
{
    private const int MostViolations = 60;

    public string OfLayout(LoadedProject input)
    {
        (Verdict verdict, IReadOnlyList<string> notes) = LayoutAsLeft.Of(input)!;
        notes.ToList().ForEach(terminal.Line);
        return $"As you have left it, the layout {Judged(verdict)}.";
    }

    /// <summary>The arrangement of the input's own blocks.</summary>
    public string OfInput(LoadedProject input) => input.Drawings[0].Contents.AsDrawn(input.Project) is { } drawn
        && Judge.Check(input.Project, drawn) is { Cost: not null } verdict
            ? $"As drawn it {Judged(verdict)}."
            : "There is no cost as drawn: not all of it stands square on a deck of a drawn module.";

    public void ShowRead(DraftRecord draft)
    {
        static string Field(DraftRecord record, string name) =>
            record[name] is DraftNumber number ? Figures.Plain(number.Value) : record[name]?.ToString() ?? "-";

        static string Describe(DraftRecord item) =>
            $"{item.Id}: {Field(item, "length")} x {Field(item, "width")} x {Field(item, "height")} m, "
            + $"{Field(item, "weight")} t, {Phrases.Count(item.Records("nozzles").Count(), "nozzle")}, "
            + $"module {Field(item, "module")}";

        terminal.List("Equipment read:", [.. draft.Records("equipment").Select(Describe)]);
    }

    private string Judged(Verdict verdict)
    {
        CostSummary.ShowCost(terminal, verdict, []);
        terminal.List("Violations:", verdict.Violations, MostViolations);
        string validity = verdict.IsValid ? "is valid" : $"has {Phrases.Count(verdict.Violations.Count, "violation")}";
        return $"costs {verdict.Plant!.Project.Costs.Amount(verdict.Cost!.Total)} and {validity}";
    }
}
