using FpsoLayout.Core;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Reports.Tables;

/// <summary>The tables that say what the result rests on: its searches and its lists.</summary>
internal static class ResultTables
{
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
            + "Where there are several, only the search of the plant bounds the whole project."
            + (layout.Project.Hull is { Alpha: var alpha } ? Weighting(alpha) : ""),
    };

    private static string Weighting(double alpha) =>
        $" The plant's objective is not its total: piping counts {Figures.Plain(alpha)} times, "
        + $"area {Figures.Plain(1 - alpha)}, and supports and decks 0.5.";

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
            [.. lists.SelectMany(Of)])
        {
            IsSortable = false,
        };
    }
}
