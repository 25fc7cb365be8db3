using FpsoLayout.Core.Rules;

namespace FpsoLayout.Files.Reports.Tables;

/// <summary>The rules, with those that are broken or that bind first.</summary>
internal static class RuleTable
{
    /// <summary>A cell of a workbook holds no more, so further facts go on in another row.</summary>
    private const int FactsInARow = 150;

    private const int MostUnfolded = 3;

    private enum State
    {
        Broken,
        Binds,
        HasSlack,
        Met,
        DoesNotApply,
    }

    public static Table Of(JudgedLayout layout)
    {
        var outcomes = layout.Verdict.Rules
            .ToLookup<RuleOutcome, Rule>(outcome => outcome.Rule, ReferenceEqualityComparer.Instance);
        return new Table(
            "Rules",
            [new("Rule"), new("State"), new("In this layout") { HasLines = true }, new("Type")],
            [
                .. from rule in layout.Project.Rules
                   let state = outcomes[rule].Select(StateOf).DefaultIfEmpty(State.DoesNotApply).Min()
                   orderby state
                   let deciding = outcomes[rule].Where(outcome => state > State.Binds || StateOf(outcome) == state)
                   from row in RowsOf(layout, rule, state, [.. deciding.Select(outcome => outcome.Detail)])
                   select row,
            ])
        {
            Note = "A rule binds when it holds with nothing to spare, so relaxing it may lower the cost. "
                + "A rule that has no margin to measure, such as a side, is shown as met.",
        };
    }

    private static State StateOf(RuleOutcome outcome) => outcome switch
    {
        { Holds: false } => State.Broken,
        { Binds: true } => State.Binds,
        { Binds: false } => State.HasSlack,
        _ => State.Met,
    };

    /// <summary>Every fact that breaks or binds a rule is told. Any other may cover thousands of pairs.</summary>
    private static IEnumerable<Row> RowsOf(JudgedLayout layout, Rule rule, State state, string[] facts)
    {
        (string words, Tone tone) = state switch
        {
            State.Broken => ("broken", Tone.Bad),
            State.Binds => ("binds", Tone.Caution),
            State.HasSlack => ("has slack", Tone.Plain),
            State.Met => ("met", Tone.Plain),
            _ => ("does not apply", Tone.Plain),
        };
        bool isSummed = tone == Tone.Plain && facts.Length > MostUnfolded;
        string[] told = isSummed
            ? [$"it holds in all {Phrase.Whole(facts.Length)} cases", .. facts.Length < FactsInARow ? facts : []]
            : facts;
        string keys = string.Join(' ', rule.Named.Select(layout.KeyOf));
        return told.Chunk(FactsInARow).DefaultIfEmpty([]).Select(lines =>
            new Row(keys, RuleWords.Of(rule), words, string.Join('\n', lines), (rule.StatedAs ?? rule).Type)
            {
                Tone = tone,
                IsFolded = isSummed,
            });
    }
}
