using FpsoLayout.Core.Input;
using FpsoLayout.Files.Lists.Records;
using FpsoLayout.Files.Lists.Sheets;
using FpsoLayout.Files.Lists.Values;

namespace FpsoLayout.Files.Lists.Equipment;

/// <summary>Works out the items that a row stands for, from its tag and its quantity.</summary>
internal sealed class ParallelUnits
{
    /// <summary>A slash from A to a letter up to this is a range; later ones, as in A/S, mark a spare.</summary>
    private const char LastLetterOfRange = 'L';

    private const string IfOneSkid = "If a row is one skid, put its tag in quotes, as in \"P-101A/B\".";

    private static readonly Reason
        Expanded = new("rows stand for several items, each of the row's size and weight"),
        PairOrRange = new("a tag with a slash may be a pair or a range", "A quantity says which."),
        KeptAsOne = new("rows count several items, of which another input has one", "Check that it is one skid."),
        NotExpanded = new(
            "rows seem to stand for several items, but do not say which",
            "Give each a quantity, or say that it is one item in the project file, as in " +
            "\"equipment\": [{\"id\": \"P-101\"}].");

    private readonly Table table;
    private readonly KnownIds known;
    private readonly Problems problems;

    /// <summary>The tags that rows name outright, by what parallel units share.</summary>
    private readonly ILookup<string, string> listed;

    /// <param name="known">What other inputs and earlier lists gave.</param>
    public ParallelUnits(Table table, KnownIds known, Problems problems)
    {
        (this.table, this.known, this.problems) = (table, known, problems);
        listed = table.Rows.Select(row => TagOf(table, row)).OfType<string>()
            .SelectMany(tag => TagRange.Of(tag)?.Units ?? [tag])
            .Where(tag => TagRange.StemOf(tag) is not null)
            .ToLookup(tag => KnownIds.Loose(TagRange.StemOf(tag)!), KnownIds.Loose);
    }

    /// <summary>Without its notes and its count, unless it is in quotes.</summary>
    public static string? TagOf(Table table, Row row) => table.CellOf(row, "id")?.Text is not { } text ? null
        : Tags.IsQuoted(text) ? Tags.Unquoted(text)
        : UnitCount.InTag(FigureText.TagWithoutNotes(text)).Tag;

    /// <summary>Null if the row gives none, or a wrong one, which is reported.</summary>
    public int? QuantityOf(Row row)
    {
        string? quantity = table.TextOf(row, "quantity");
        int? count = quantity is null ? null : UnitCount.Parse(quantity);
        string? sparing = table.TextOf(row, "sparing");
        int? spared = sparing is null ? null : UnitCount.Parse(sparing);
        string tag = table.CellOf(row, "id")?.Text ?? "";
        if (quantity is null && sparing is not null && TagRange.StemOf(tag) is null && TagRange.Of(tag) is null)
        {
            // Nothing else counts this row's units.
            (quantity, count) = (sparing, spared);
        }

        if (quantity is not null && count is null or > UnitCount.Most && !FigureText.IsPending(quantity))
        {
            string cause = $"\"{Excerpt.Of(quantity)}\" is not a quantity of up to {UnitCount.Most}";
            Refuse(row, cause, "Write 2 or 2 x 50%, or map the column to \"ignore\" under lists.headings.");
            return null;
        }

        // A row for one of two units says "1" and "2 x 100%".
        if (count > 0 && spared is not null && count != spared && TagRange.StemOf(tag) is null)
        {
            Refuse(row, $"the quantity is {count}, but the sparing gives {spared}", "Make them agree.");
        }

        return count ?? (spared <= UnitCount.Most ? spared : null)
            ?? (Tags.IsQuoted(tag) ? null : UnitCount.InTag(FigureText.TagWithoutNotes(tag)).Count);
    }

    public string[] Of(Row row, string tag, int? quantity)
    {
        // A drawing may hold P-101A/B as one skid; then the row describes that.
        bool isQuoted = Tags.IsQuoted(table.CellOf(row, "id")!.Text), isOne = isQuoted || known.Find(tag) is not null;
        string[] units = isOne ? [tag]
            : TagRange.Of(tag) is { } range ? Named(row, tag, range, quantity)
            : quantity > 1 ? Counted(row, tag, quantity.Value)
            : quantity is null && known.Resolve(tag) is { Length: > 1 } earlier ? earlier
            : [tag];
        int? said = quantity ?? row.Cells.Values.Max(cell => UnitCount.InDescription(cell.Text));
        if (units.Length > 1)
        {
            table.Ledger.Assume(row, Expanded, $"{tag} is {Listed(units)}");
        }
        else if (isQuoted || table.Header.IsOurOwn)
        {
            return units;
        }
        else if (isOne && quantity > 1 && TagRange.StemOf(tag) is null && TagRange.Of(tag) is null)
        {
            table.Ledger.Assume(row, KeptAsOne, Excerpt.Of(tag));
        }
        else if (!isOne && quantity is null
            && ((said > 1 && TagRange.StemOf(tag) is null) || TagRange.SeemsSeveral(tag)))
        {
            table.Ledger.Refuse(row, NotExpanded, tag);
        }

        return units;
    }

    private static string Listed(string[] units) => $"{string.Join(", ", units[..^1])} and {units[^1]}";

    private string[] Named(Row row, string tag, TagRange range, int? quantity)
    {
        string[][] readings = range.AsRange is null ? [range.Units] : [range.Units, range.AsRange];
        if (quantity is not null)
        {
            return readings.FirstOrDefault(units => units.Length == quantity)
                ?? Refuse(row, $"{tag} names {range.Units.Length} items, but the quantity is {quantity}",
                    "Make them agree. " + IfOneSkid, range.Units);
        }

        if (range.AsRange is not { } all)
        {
            return range.Units;
        }

        // Trains A/C and B/D are pairs, as the letters between have rows of their own.
        bool isPair = known.Find(all[0]) is not null
            ? known.Find(all[1]) is null
            : TagRange.StemOf(all[0]) is not { } stem || char.ToUpperInvariant(all[^1][^1]) > LastLetterOfRange
                || all[1..^1].Any(unit => listed[KnownIds.Loose(stem)].Contains(KnownIds.Loose(unit)));
        string taken = isPair ? $"the pair {Listed(range.Units)}" : $"the range {all[0]} to {all[^1]}";
        table.Ledger.Assume(row, PairOrRange, $"{tag} is taken as {taken}");
        return isPair ? range.Units : all;
    }

    private string[] Counted(Row row, string tag, int quantity)
    {
        string letters = string.Concat(Enumerable.Range('A', quantity).Select(letter => (char)letter));
        if (tag.EndsWith(letters, StringComparison.Ordinal) && tag.Length > quantity)
        {
            return [.. letters.Select(letter => tag[..^quantity].TrimEnd() + letter)];
        }

        // P-101A and P-101B on rows of their own may each say "2 x 100%".
        int siblings = TagRange.StemOf(tag) is { } stem ? listed[KnownIds.Loose(stem)].Count() : 0;
        if (siblings == quantity)
        {
            return [tag];
        }

        if (siblings > 1 || (siblings == 1 && tag[^1] == 'A') || TagRange.SeemsSeveral(tag))
        {
            return Refuse(row, $"the quantity is {quantity}, but it is not clear which items {tag} stands for",
                "Name them all, as in P-101A/B, or give each its own row with a quantity of 1.", tag);
        }

        return [.. letters.Select(letter => $"{tag}{(char.IsAsciiDigit(tag[^1]) ? "" : "-")}{letter}")];
    }

    private string[] Refuse(Row row, string cause, string remedy, params string[] meanwhile)
    {
        problems.Error(table.Sheet.At(row), cause, remedy);
        return meanwhile;
    }
}
