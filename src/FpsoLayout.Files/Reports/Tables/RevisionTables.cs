using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Files.Reports.Tables;

/// <summary>The tables that say how a layout differs from the one that it replaces.</summary>
internal static class RevisionTables
{
    public static IReadOnlyList<Table> Of(JudgedLayout layout)
    {
        if (layout.Earlier is not { } earlier)
        {
            return [];
        }

        var change = new PlantChange(earlier.Verdict, layout.Verdict);
        Table[] added = change.NewItems.Count > 0 ? [NewItems(layout, change)] : [];
        Table byModule = ChangeTables.ByModule("Change by module", change, layout);
        return [byModule, .. added, Moves(layout, earlier), Changes(earlier), Cost(layout, earlier)];
    }

    private static Table NewItems(JudgedLayout layout, PlantChange change) => new(
        "New items",
        [new("Tag"), new("Where it went")],
        [.. change.NewItems.Select(item => new Row(layout.KeyOf(item.Id), item.Id, change.PlaceOf(item)))]);

    private static Table Changes(EarlierLayout earlier) =>
        new("What changed", [new("In the input")], [.. earlier.Revision.Changes.Select(change => new Row("", change))]);

    private static Table Moves(JudgedLayout layout, EarlierLayout earlier) => new(
        "What moved",
        [new("Tag") { MostShown = 30 }, new("Kind"), new("Move"), new("Why")],
        [
            .. from move in earlier.Revision.Moves
               select new Row(layout.KeyOf(move.Id), move.Id, move.IsModule ? "module" : "item", move.What, move.Why),
            .. from run in layout.Revised?.Rerouted() ?? []
               join pipe in layout.Project.Pipes on run.Id equals pipe.Id
               group pipe by run.Route is null ? "no longer routed" : "routed anew" into pipes
               let keys = string.Join(' ', pipes.Select(layout.KeyOf))
               select new Row(keys, string.Join(", ", pipes.Select(pipe => pipe.Id)), "pipe", pipes.Key, null),
        ]);

    private static Table Cost(JudgedLayout layout, EarlierLayout earlier)
    {
        LayoutCost? before = earlier.Verdict.Cost, after = layout.Verdict.Cost;
        static object?[] Cells(double? was, double? now) => [was, now, now - was, CostTables.Share(now - was, was)];

        List<Row> rows = before is null || after is null
            ? []
            : CostTables.ByPart([before, after], part => Cells(part(before), part(after)));
        if (earlier.Verdict.RoutedCost is { } routedBefore && layout.Verdict.RoutedCost is { } routedAfter)
        {
            rows.Add(new Row("", ["Total as routed", .. Cells(routedBefore.Total, routedAfter.Total)]));
        }

        return new Table(
            "Cost before and after",
            [
                new("Part"), Column.Cost("Before"), Column.Cost("After"), Column.Cost("Change"),
                Column.Percent("Change (%)"),
            ],
            rows)
        {
            Note = earlier.Revision.IsInputUnknown
                ? "The earlier layout does not say what it was made for, so it is priced with today's input."
                : "The cost before is that of the earlier layout with the input as it was then.",
        };
    }
}
