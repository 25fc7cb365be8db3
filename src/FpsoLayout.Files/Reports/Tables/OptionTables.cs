using FpsoLayout.Core;

namespace FpsoLayout.Files.Reports.Tables;

/// <summary>What sets each option against the first.</summary>
internal static class OptionTables
{
    public static IReadOnlyList<Table> Of(Comparison options) =>
        options is { Noise: { } noise, Layouts: [var first, _, ..] }
            ?
            [
                .. options.Layouts.Index().Skip(1).Select(option => ChangeTables.ByModule(
                    $"Option {option.Index + 1} against 1",
                    new PlantChange(first.Verdict, option.Item.Verdict),
                    first)),
                Trials(noise, options.Layouts),
            ]
            : [];

    public static IEnumerable<Finding> Findings(Comparison options) =>
        from option in options.Noise is null ? [] : options.Layouts.Skip(1)
        let first = options.Layouts[0]
        let total = new PlantChange(first.Verdict, option.Verdict).Total
        select new Finding(
            option.Label,
            (total.Cost.Total >= 0.05 ? "+" : "") + option.Project.Costs.Amount(total.Cost.Total),
            $"{Phrase.Against(total.After.Cost.Total, total.Before.Cost.Total)} {first.Label}. "
                + $"Weight {Figures.Tonnes(total.After.Weight)} against {Figures.Tonnes(total.Before.Weight)}; "
                + $"length {Phrase.Metres(total.After.Length)} against {Phrase.Metres(total.Before.Length)}.");

    private static Table Trials(ReportNoise noise, IReadOnlyList<JudgedLayout> options) => new(
        "Trials",
        [
            Column.Whole("Trial"),
            .. options.Select((_, i) => Column.Cost($"Option {i + 1}") with { Group = "Total" }),
            .. options.Skip(1).Select((_, i) => Column.Cost($"Option {i + 2}") with { Group = "More than option 1" }),
        ],
        [
            .. noise.Trials.Select((totals, trial) => new Row(
                "", [trial + 1, .. totals, .. totals.Skip(1).Select(total => total - totals[0])])),
        ])
    {
        Note = "Trial 1 lies in the middle, and is the one that is written and shown here.",
    };
}
