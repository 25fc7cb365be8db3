using FpsoLayout.Core.Input;
using FpsoLayout.Files.Lists.Records;
using FpsoLayout.Files.Lists.Sheets;
using FpsoLayout.Files.Lists.Values;

namespace FpsoLayout.Files.Lists.Equipment;

/// <summary>Turns a nozzle list into items that hold nothing but their nozzles, to be merged with the rest.</summary>
internal sealed class NozzleList(Table table, ListContext context)
{
    private static readonly string[] Axes = ["x", "y", "z"];

    private static readonly Reason
        CarriedDown = new("nozzles without equipment belong to the item above them"),
        Pending = new("its position is TBD or on HOLD", "Lines to it end at the centre of its item's box."),
        NoOwner = new("its item is not laid out on its own");

    /// <summary>Each suggestion compares every id, so thousands would take minutes.</summary>
    private int suggestionsLeft = 200;

    public IEnumerable<DraftRecord> Read()
    {
        var nozzles = new List<(string Owner, DraftRecord Nozzle)>();
        var records = table.Rows.Select(row => row.Number).ToHashSet();
        Row? tagged = null;
        foreach (Row row in table.Sheet.Rows.Skip(table.Header.RowIndex + 1))
        {
            // Nozzle schedules give the tag once, on the item's first row, which may be one that is passed over.
            tagged = table.CellOf(row, "equipment") is null ? tagged : row;
            if (records.Contains(row.Number) && OwnersOf(row, tagged) is { Length: > 0 } owners)
            {
                DraftRecord nozzle = table.ReadRecord(row, "equipment");
                nozzles.AddRange(owners.Select(owner => (owner, nozzle)));
            }
        }

        return nozzles.GroupBy(pair => pair.Owner, pair => pair.Nozzle)
            .Select(item => new DraftRecord(item.First().Place).Set("id", item.Key).Set("nozzles", item));
    }

    private string[] OwnersOf(Row row, Row? tagged)
    {
        if (tagged is null)
        {
            context.Problems.Error(
                table.Sheet.At(row),
                "the nozzle names no equipment",
                "Give its item's tag in a column headed Equipment.");
            return [];
        }

        string tag = table.CellOf(tagged, "equipment")!.Text;
        bool isPending = Axes.Any(axis => FigureText.StateOf(table.CellOf(row, axis)) == FigureState.Pending);
        if (isPending || context.IsLeftOut(tag))
        {
            table.Ledger.PassOver(row, isPending ? Pending : NoOwner, $"{tag} {table.TextOf(row, "id")}");
            return [];
        }

        string[] owners = context.Known.Resolve(tag);
        if (row != tagged)
        {
            table.Ledger.Assume(row, CarriedDown, Excerpt.Of(tag));
        }
        else if (owners.Length == 0)
        {
            context.Problems.Error(
                table.At(row, table.Header["equipment"]!),
                $"unknown equipment \"{Excerpt.Of(tag)}\"",
                suggestionsLeft-- > 0 ? Words.Suggest(tag, context.Known.All) : "Correct the tag.");
        }

        return owners;
    }
}
