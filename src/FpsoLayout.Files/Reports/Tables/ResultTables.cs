using FpsoLayout.Core.Input;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Files.Reports.Tables;

/// <summary>The tables that say what the result rests on: its rules, its searches and its lists.</summary>
internal static class ResultTables
{
    public static Table Rules(JudgedLayout layout)
    {
        var outcomes = layout.Verdict.Rules
            .ToLookup<RuleOutcome, Rule>(outcome => outcome.Rule, ReferenceEqualityComparer.Instance);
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
            new("Stage"), new("Module"), new("Status"), Column.Cost("Objective"), Column.Cost("Lower bound"),
            Column.Percent("Gap"), Column.Measure("Seconds"),
        ],
        [
            .. layout.Layout.Searches.Select(search => new Row(
                layout.KeyOf(search.Module ?? ""), Words.Of(search.Stage), search.Module,
                search.IsOptimal ? "proven" : "not proven", search.Objective,
                Proof.GapOf(search) is null ? null : search.LowerBound, Proof.GapOf(search), search.Seconds)),
        ])
    {
        Note = "No answer to a search can be below its lower bound, so the gap is the most that it could still gain. "
            + "Where there are several, only the search of the plant bounds the whole project.",
    };

    /// <summary>For each list, a row for what was read and one for each cause of passing rows over.</summary>
    public static Table Lists(IReadOnlyList<RowAccount> lists)
    {
        static IEnumerable<Row> Of(RowAccount list) =>
        [
            new Row("", list.Place.ToString(), list.List, "read", list.Read, null, null),
            .. list.PassedOver.Select(cause => new Row(
                "", null, null, $"passed over as {cause.Cause}", cause.Rows.Count, string.Join(", ", cause.Rows),
                cause.Remedy.Length > 0 ? cause.Remedy : null) { Tone = Tone.Caution }),
            new Row("", null, null, "rows in all", list.Total, null, null) { Tone = Tone.Total },
        ];

        return new Table(
            "Lists",
            [
                new("File"), new("List"), new("Outcome"), Column.Whole("Rows"), new("Which") { MostShown = 200 },
                new("Remedy"),
            ],
            [.. lists.SelectMany(Of)]);
    }

    /// <summary>A rule may cover hundreds of pairs, so the row tells only of the few that decide its state.</summary>
    private static Row RuleRow(JudgedLayout layout, Rule rule, List<RuleOutcome> outcomes)
    {
        const int MostTold = 4;
        List<RuleOutcome> broken = outcomes.FindAll(outcome => !outcome.Holds);
        List<RuleOutcome> binding = outcomes.FindAll(outcome => outcome.Binds == true);
        string otherwise = outcomes.Count == 0 ? "does not apply" : outcomes[0].Binds is null ? "met" : "has slack";
        (string state, Tone tone, List<RuleOutcome> deciding) =
            broken.Count > 0 ? ("broken", Tone.Bad, broken)
            : binding.Count > 0 ? ("binds", Tone.Caution, binding)
            : (otherwise, Tone.Plain, outcomes);
        string detail = string.Join("; ", deciding.Take(MostTold).Select(outcome => outcome.Detail))
            + (deciding.Count > MostTold ? $"; and {deciding.Count - MostTold} more" : "");
        string keys = string.Join(' ', rule.Items.Concat(rule.Others).Select(layout.KeyOf));
        return new Row(keys, rule.Describe(), state, detail) { Tone = tone };
    }
}
