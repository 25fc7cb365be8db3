using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Files.Reports.Tables;

/// <summary>The tables of costs, which list whatever parts a cost has.</summary>
internal static class CostTables
{
    public static Table Cost(JudgedLayout layout, ReportBaseline? baseline)
    {
        LayoutCost? cost = layout.Verdict.Cost, routed = layout.Verdict.RoutedCost;
        object?[] Cells(Func<LayoutCost?, double?> part)
        {
            double? before = part(baseline?.Cost), saving = before - part(cost);
            return [part(cost), Share(part(cost), cost?.Total), before, saving, Share(saving, before), part(routed)];
        }

        return new Table(
            "Cost",
            [
                new("Part"), Column.Cost(layout.Project.Costs.Heading(layout.Label)), Column.Percent("Share"),
                Column.Cost(baseline?.Label ?? "Baseline"), Column.Cost("Saving"), Column.Percent("Saving (%)"),
                Column.Cost("As routed"),
            ],
            cost is null ? [] : ByPart([cost, baseline?.Cost, routed], Cells));
    }

    public static Table Alternatives(Comparison comparison)
    {
        IReadOnlyList<JudgedLayout> alternatives = comparison.Layouts;
        IReadOnlyList<ShownPart> parts = ShownPart.Among(alternatives.Select(layout => layout.Verdict.Cost));
        Row Of(JudgedLayout layout, int index)
        {
            LayoutCost cost = layout.Verdict.Cost!;
            double? length = layout.Plant.IsOnHull || layout.Plant.Modules.Count == 1 ? layout.Plant.Length : null;
            string status = !layout.Verdict.IsValid ? "not valid" : layout.Proof.IsOptimal ? "proven" : "valid";
            double? gap = layout.Proof.Gap > 0 ? layout.Proof.Gap : null;
            double extra = comparison.ExtraCostOf(layout);
            string differences = ReferenceEquals(layout, comparison.Cheapest)
                ? (comparison.IsCheapest(layout) ? "This is the cheapest" : "")
                : string.Join('\n', layout.Difference!.InWords().DefaultIfEmpty("Nothing is placed otherwise"));
            return new Row(
                $"a{index}",
                [
                    index + 1, layout.Label, length, .. parts.Select(part => part.Of(cost)), cost.Total, status, gap,
                    extra, differences,
                ])
            {
                Tone = comparison.IsCheapest(layout) ? Tone.Good : layout.Verdict.IsValid ? Tone.Plain : Tone.Bad,
            };
        }

        return new Table(
            "Alternatives",
            [
                Column.Whole("No."), new("Alternative"), Column.Measure("Length (m)"),
                .. parts.Select(part => Column.Cost(part.Label)), Column.Cost("Total"), new("Status"),
                Column.Percent("Gap"), Column.Cost("Extra cost"), new("Against the cheapest") { HasLines = true },
            ],
            [.. alternatives.Select(Of)]);
    }

    /// <summary>A row for each part that the costs have, and one for their total.</summary>
    /// <param name="cellsOf">Given the way to take that row's figure from a cost.</param>
    public static List<Row> ByPart(LayoutCost?[] costs, Func<Func<LayoutCost?, double?>, object?[]> cellsOf) =>
    [
        .. ShownPart.Among(costs)
            .Select(part => new Row("", [part.Label, .. cellsOf(cost => cost is null ? null : part.Of(cost))])),
        new Row("", ["Total", .. cellsOf(cost => cost?.Total)]) { Tone = Tone.Total },
    ];

    public static double? Share(double? part, double? whole) => whole > 0 ? part / whole : null;
}
