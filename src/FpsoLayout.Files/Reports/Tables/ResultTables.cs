using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Files.Reports.Tables;

/// <summary>The tables that say how good the layout is.</summary>
internal static class ResultTables
{
    public static Table Cost(JudgedLayout layout, ReportBaseline? baseline)
    {
        Row Part(string name, LayoutCost cost, Func<LayoutCost, double> part)
        {
            double? before = baseline is null ? null : part(baseline.Cost), saving = before - part(cost);
            return new Row("", name, part(cost), Share(part(cost), cost.Total), before, saving, Share(saving, before));
        }

        return new Table(
            "Cost",
            [
                new("Part"), Column.Cost(layout.Label), Column.Percent("Share"),
                Column.Cost(baseline?.Label ?? "Baseline"), Column.Cost("Saving"), Column.Percent("Saving (%)"),
            ],
            layout.Verdict.Cost is not { } cost ? [] :
            [
                Part("Area", cost, c => c.Area), Part("Support", cost, c => c.Support), Part("Pipe", cost, c => c.Pipe),
                Part("Total", cost, c => c.Total) with { Tone = Tone.Total },
            ]);
    }

    public static Table Alternatives(IReadOnlyList<JudgedLayout> alternatives) => new(
        "Alternatives",
        [
            Column.Whole("No."), new("Alternative"), Column.Measure("Length (m)"), Column.Cost("Area"), Column.Cost("Support"), Column.Cost("Pipe"),
            Column.Cost("Total"), new("Status"), Column.Percent("Gap"),
        ],
        [
            .. alternatives.Select((layout, i) => new Row(
                $"a{i}", i + 1, layout.Label, layout.Plant.IsOnHull || layout.Plant.Modules.Count == 1 ? layout.Plant.Length : null,
                layout.Verdict.Cost!.Area, layout.Verdict.Cost.Support, layout.Verdict.Cost.Pipe, layout.Verdict.Cost.Total,
                !layout.Verdict.IsValid ? "not valid" : layout.Layout.IsOptimal ? "proven" : "valid", layout.Gap > 0 ? layout.Gap : null)),
        ]);

    public static Table Rules(JudgedLayout layout)
    {
        var outcomes = layout.Verdict.Rules.ToLookup<RuleOutcome, Rule>(outcome => outcome.Rule, ReferenceEqualityComparer.Instance);
        return new Table(
            "Rules",
            [new("Rule"), new("State"), new("In this layout")],
            [.. layout.Project.Rules.Select(rule => RuleRow(layout, rule, [.. outcomes[rule]]))])
        {
            Note = "A rule binds when it holds with nothing to spare, so relaxing it may lower the cost. "
                + "A rule that has no margin to measure, such as a side, is shown as met.",
        };
    }

    public static Table Searches(JudgedLayout layout) => new(
        "Searches",
        [
            new("Stage"), new("Module"), new("Status"), Column.Cost("Objective"), Column.Cost("Lower bound"), Column.Percent("Gap"),
            Column.Measure("Seconds"),
        ],
        [
            .. layout.Layout.Searches.Select(search => new Row(
                layout.KeyOf(search.Module ?? ""), Words.Of(search.Stage), search.Module, search.IsOptimal ? "proven" : "not proven",
                search.Objective, double.IsFinite(search.LowerBound) ? search.LowerBound : null, JudgedLayout.GapOf(search), search.Seconds)),
        ])
    {
        Note = "No answer to a search can be below its lower bound. The gap is the most that a longer search could still gain.",
    };

    /// <summary>A rule may cover hundreds of pairs, so the row tells only of the few that decide its state.</summary>
    private static Row RuleRow(JudgedLayout layout, Rule rule, List<RuleOutcome> outcomes)
    {
        const int MostTold = 4;
        (string state, Tone tone, List<RuleOutcome> deciding) =
            outcomes.FindAll(outcome => !outcome.Holds) is { Count: > 0 } broken ? ("broken", Tone.Bad, broken)
            : outcomes.FindAll(outcome => outcome.Binds == true) is { Count: > 0 } binding ? ("binds", Tone.Caution, binding)
            : (outcomes.Count == 0 ? "does not apply" : outcomes[0].Binds is null ? "met" : "has slack", Tone.Plain, outcomes);
        string detail = string.Join("; ", deciding.Take(MostTold).Select(outcome => outcome.Detail))
            + (deciding.Count > MostTold ? $"; and {deciding.Count - MostTold} more" : "");
        return new Row(string.Join(' ', rule.Items.Concat(rule.Others).Select(layout.KeyOf)), rule.Describe(), state, detail) { Tone = tone };
    }

    private static double? Share(double? part, double? whole) => whole > 0 ? part / whole : null;
}
