using System.Globalization;
using System.Text.RegularExpressions;
using FpsoLayout.Core.Input;
using FpsoLayout.Files.Lists.Headings;
using FpsoLayout.Files.Lists.Sheets;
using FpsoLayout.Files.Lists.Values;

namespace FpsoLayout.Files.Lists.Records;

/// <summary>A recognised list, which reads its rows into records with the project file's field names and units.</summary>
internal sealed partial class Table
{
    private static readonly string[] BoxFields = ["length", "width", "height"];

    private static readonly Dictionary<string, string> Translations = new (string Word, string Others)[]
    {
        ("port", "bombordo bb ps portside"),
        ("starboard", "boreste estibordo be sb stbd"),
        ("hull", "casco"),
        ("row", "fileira"),
        ("escape", "fuga rotadefuga escapeway escaperoute"),
        ("centres", "centers centros"),
        ("centred", "centered"),
        ("stairs", "escada escadas"),
    }.SelectMany(word => word.Others.Split(' '), (word, other) => KeyValuePair.Create(other, word.Word)).ToDictionary();

    private readonly Column[] columns;
    private readonly NumberReader numbers;
    private readonly Problems problems;

    public Table(Sheet sheet, Header header, Problems problems)
    {
        (Sheet, Header, this.problems) = (sheet, ColumnUnits.Complete(sheet, header), problems);
        HeaderReview.Review(Sheet, Header, problems);
        Rows = new DataRows(Sheet, Header, problems).Select();
        columns = [.. Header.Kind.Fields.Select(field => Header[field.Name]).OfType<Column>()];
        numbers = new NumberReader(Sheet, Header, Rows, problems);
    }

    public Sheet Sheet { get; }

    public Header Header { get; }

    public IReadOnlyList<Row> Rows { get; }

    public List<DraftRecord> ReadRecords() => [.. Rows.Select(ReadRecord)];

    /// <summary>Null for a blank cell, and for a wrong one, which is reported.</summary>
    public DraftValue? Read(Row row, Column column)
    {
        if (row[column.Index] is not { } cell || (column.Field.Quantity != Quantity.Text && Spelling.IsPlaceholder(cell.Text)))
        {
            return null;
        }

        Place place = Sheet.At(row, column.Index, column.Heading.Text);
        return cell.Fault is { } fault ? Fault(place, fault.Cause, fault.Remedy) : column.Field.Quantity switch
        {
            Quantity.Text => new DraftText(column.Field == Header.Kind.Key ? Tags.Unquoted(cell.Text) : cell.Text, place),
            Quantity.Word => new DraftText(Translations.GetValueOrDefault(Spelling.Key(cell.Text)) ?? WordGap().Replace(cell.Text, ""), place),
            Quantity.Flag => ReadFlag(cell.Text, place),
            Quantity.Decks => ReadDecks(cell.Text, place),
            Quantity.Lengths => ReadLengths(cell, column, place),
            Quantity.Dimensions => ReadDimensions(cell.Text, column, place),
            _ => numbers.Read(cell, column, place),
        };
    }

    [GeneratedRegex(@"[\s_-]")]
    private static partial Regex WordGap();

    [GeneratedRegex(@"^([0-9]{1,2})(?:-([0-9]{1,2}))?$")]
    private static partial Regex DeckRange();

    private DraftRecord ReadRecord(Row row)
    {
        var record = new DraftRecord(Sheet.At(row));
        foreach (Column column in columns)
        {
            DraftValue? value = Read(row, column);
            if (value is DraftRecord box)
            {
                // A size in a column of its own comes before the same size in "L x W x H".
                Array.ForEach(BoxFields, size => record.Set(size, record[size] ?? box[size]));
            }
            else
            {
                record.Set(column.Field.Name, value);
            }
        }

        return record;
    }

    private DraftValue? ReadFlag(string text, Place place) => Spelling.Key(text) switch
    {
        "yes" or "y" or "true" or "sim" or "s" or "verdadeiro" or "x" or "1" => new DraftFlag(true, place),
        "no" or "n" or "false" or "nao" or "falso" or "0" => new DraftFlag(false, place),
        _ => Fault(place, $"\"{Excerpt.Of(text)}\" is neither yes nor no", "Write yes or no, or leave the cell empty."),
    };

    private DraftValue? ReadDecks(string text, Place place)
    {
        static int Deck(Group digits) => int.Parse(digits.Value, CultureInfo.InvariantCulture);

        if (Spelling.Key(text) is "all" or "todos")
        {
            return null;
        }

        (int First, int Last)[] ranges = [.. Spelling.Plain(text).Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries)
            .Select(part => DeckRange().Match(part))
            .Select(range => range.Success ? (Deck(range.Groups[1]), Deck(range.Groups[range.Groups[2].Success ? 2 : 1])) : (1, 0))];
        return ranges.Length <= FieldReader.MostDecks && ranges.All(range => range.First <= range.Last)
            ? new DraftList(
                ranges.SelectMany(range => Enumerable.Range(range.First, range.Last - range.First + 1)).Select(deck => new DraftNumber(deck, place)),
                place)
            : Fault(place, $"\"{Excerpt.Of(text)}\" is not a list of decks", "Write it as 0; 2 or 0-2, in a cell formatted as text.");
    }

    private DraftValue? ReadLengths(Cell cell, Column column, Place place)
    {
        if (LengthChoices.Split(cell.Text) is not { } parts)
        {
            return Fault(place, $"\"{Excerpt.Of(cell.Text)}\" may be one length or two", "End each length with \";\".");
        }

        Cell[] lengths = cell.Number is null ? [.. parts.Select(part => new Cell(part))] : [cell];
        column = column with { Unit = Unit.Named(TypedNumber.Parse(parts[^1])?.Suffix ?? "") ?? column.Unit };
        return new DraftList(lengths.Select(length => numbers.Read(length, column, place)).OfType<DraftValue>(), place);
    }

    private DraftValue? ReadDimensions(string text, Column column, Place place)
    {
        string[] parts = Spelling.Plain(text).Split(['x', 'X', '*'], StringSplitOptions.TrimEntries);
        if (parts.Length != BoxFields.Length)
        {
            return Fault(
                place,
                $"\"{Excerpt.Of(text)}\" is not length x width x height",
                "Give the three sizes of the box round the item, such as 4.3 x 3.7 x 2.5.");
        }

        // In "4300 x 3700 x 2500 mm" the last unit is meant for all.
        column = column with { Unit = Unit.Named(TypedNumber.Parse(parts[^1])?.Suffix ?? "") ?? column.Unit };
        return BoxFields.Zip(parts).Aggregate(
            new DraftRecord(place),
            (box, size) => box.Set(size.First, numbers.Read(new Cell(size.Second), column, place)));
    }

    private DraftValue? Fault(Place place, string cause, string remedy)
    {
        problems.Error(place, cause, remedy);
        return null;
    }
}
