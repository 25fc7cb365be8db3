using System.Globalization;
using System.Text.RegularExpressions;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files.Lists.Headings;
using FpsoLayout.Files.Lists.Sheets;
using FpsoLayout.Files.Lists.Values;

namespace FpsoLayout.Files.Lists.Records;

/// <summary>
/// A recognised list, which reads its rows into records with the project file's field names and units.
/// </summary>
internal sealed partial class Table
{
    private static readonly Reason
        NotedFigure = new("figures are read without their notes", "Check that no note changes a figure."),
        SeveralSizes = new("a line of several sizes is priced at the largest");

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
    private readonly int allRows;

    public Table(Sheet sheet, Header header, ListSettings settings, Problems problems)
    {
        (Sheet, Ledger, this.problems) = (sheet, new RowLedger(sheet), problems);
        Header = DoubtfulColumns.Settle(sheet, ColumnUnits.Complete(sheet, header));
        var data = new DataRows(Sheet, Header, Ledger, problems);
        (Rows, allRows) = (data.Select(new RowStatus(Sheet, Header, settings, problems)), data.All.Count);
        columns = [.. Header.Kind.Written.Select(field => Header[field.Name]).OfType<Column>()];
        numbers = new NumberReader(Sheet, Header, Rows, problems);
        new HeaderReview(this, problems).Report();
    }

    /// <summary>The same list, whose faults and readings are told to no one.</summary>
    private Table(Table table)
    {
        (Sheet, Header, Rows, columns, problems) = (table.Sheet, table.Header, table.Rows, [], new Problems());
        Ledger = new RowLedger(Sheet);
        Header withRivals = Header with { Columns = [.. Header.Columns.UnionBy(Header.Rivals, one => one.Index)] };
        numbers = new NumberReader(Sheet, withRivals, Rows, problems);
    }
    public Sheet Sheet { get; }

    public Header Header { get; }

    /// <summary>Those that are records, and are not marked as deleted.</summary>
    public IReadOnlyList<Row> Rows { get; }

    public RowLedger Ledger { get; }

    /// <summary>The cells whose figures were taken as metres or tonnes for want of a unit.</summary>
    public IReadOnlySet<Place> WithoutUnit => numbers.WithoutUnit;

    /// <summary>For a look at cells that are not used, and so cannot be wrong.</summary>
    public Table Quietly => field ??= new Table(this);

    public Cell? CellOf(Row row, string field) => Header[field] is { } column ? row[column.Index] : null;

    /// <summary>Null also for a dash.</summary>
    public string? TextOf(Row row, string field) =>
        CellOf(row, field)?.Text is { } text && !Spelling.IsPlaceholder(text) ? text : null;

    public Place At(Row row, Column column) => Sheet.At(row, column.Index, column.Heading.Text);

    public List<DraftRecord> ReadRecords() => [.. Rows.Select(row => ReadRecord(row))];

    /// <param name="except">Fields that the caller works out.</param>
    public DraftRecord ReadRecord(Row row, params string[] except) =>
        columns.Where(column => !except.Contains(column.Field.Name)).Aggregate(
            new DraftRecord(Sheet.At(row)),
            (record, column) => record.Set(column.Field.Name, Read(row, column)));

    /// <summary>Null for a blank cell, and for a wrong one, which is reported.</summary>
    public DraftValue? Read(Row row, Column column)
    {
        Quantity quantity = column.Field.Quantity;
        if (row[column.Index] is not { } cell || (quantity != Quantity.Text && Spelling.IsPlaceholder(cell.Text)))
        {
            return null;
        }

        Place place = At(row, column);
        return cell.Fault is { } fault ? Fault(place, fault.Cause, fault.Remedy) : quantity switch
        {
            Quantity.Text =>
                new DraftText(column.Field == Header.Kind.Key ? Tags.Unquoted(cell.Text) : cell.Text, place),
            Quantity.Word => new DraftText(Translated(cell.Text), place),
            Quantity.Flag => ReadFlag(cell.Text, place),
            Quantity.Decks => ReadDecks(cell.Text, place),
            Quantity.Lengths => ReadLengths(cell, column, place),
            Quantity.PipeSize => ReadPipeSize(row, cell, column),
            _ => ReadFigure(row, cell, column),
        };
    }

    /// <param name="cell">The column's cell, or a part of it.</param>
    /// <param name="sharedUnit">One that another part of the cell gives for all of it.</param>
    public DraftNumber? ReadFigure(Row row, Cell cell, Column column, Unit? sharedUnit = null)
    {
        string whole = row[column.Index]!.Text;
        if (FigureText.WithoutNotes(whole) != Spelling.Plain(whole).Trim())
        {
            Ledger.Assume(row, NotedFigure, $"{Excerpt.Of(whole)} in row {row.Number}");
        }

        Unit? unit = sharedUnit ?? column.Heading.UnitFor(column.Field) ?? Header.UnitIn(row, column) ?? column.Unit;
        return numbers.Read(cell, unit == column.Unit ? column : column with { Unit = unit }, At(row, column), whole);
    }

    /// <summary>Call when the rows have been read.</summary>
    public void Close()
    {
        RowAccount account = Ledger.Close(Header.Kind.Title, allRows, problems);
        if (Header.Kind.IsAccounted && allRows > 0)
        {
            problems.Account(account with { Columns = [.. Header.Columns.Select(Described)] });
        }
    }

    /// <summary>What a column was taken for, so that no unit is assumed unseen.</summary>
    private static string Described(Column column)
    {
        string field = column.Field.Headings[0].ToLowerInvariant();
        string? usual = column.Field.Quantity switch
        {
            Quantity.Length or Quantity.Dimensions => "m",
            Quantity.Mass => "t",
            Quantity.PipeSize => "inches",
            _ => null,
        };
        string unit = usual is null ? "" : column.Unit is { } own ? $" ({own.Name})" : $" ({usual} unless a cell says)";
        string heading = Excerpt.Of(column.Heading.Text);
        return column.Heading.Is(field) ? field + unit : $"\"{heading}\" as {field}{unit}";
    }

    private static string Translated(string word) =>
        Translations.GetValueOrDefault(Spelling.Key(word)) ?? WordGap().Replace(word, "");

    [GeneratedRegex(@"[\s_-]")]
    private static partial Regex WordGap();

    [GeneratedRegex(@"^([0-9]{1,2})(?:-([0-9]{1,2}))?$")]
    private static partial Regex DeckRange();

    private DraftValue? ReadPipeSize(Row row, Cell cell, Column column)
    {
        Place place = At(row, column);
        Cell[] sizes = cell.Number is null ? [.. NominalSize.Split(cell.Text).Select(size => new Cell(size))] : [cell];
        if (sizes.Length == 0)
        {
            CellFault fault = NominalSize.IsDate(cell.Text)
                ? CellFault.OfDate(cell.Text)
                : new($"\"{Excerpt.Of(cell.Text)}\" is not a pipe size", "Write it as 6, 1 1/2\" or DN150.");
            return Fault(place, fault.Cause, fault.Remedy);
        }

        DraftNumber[] read = [.. sizes.Select(size => ReadFigure(row, size, column)).OfType<DraftNumber>()];
        DraftNumber? largest = read.MaxBy(size => size.Value);
        if (read.Any(size => size.Value != largest!.Value))
        {
            Ledger.Assume(row, SeveralSizes, $"{Excerpt.Of(cell.Text)} as {largest} in");
        }

        return largest;
    }

    private DraftValue? ReadFlag(string text, Place place) => StatusWords.IsYes(text) || StatusWords.IsNo(text)
        ? new DraftFlag(StatusWords.IsYes(text), place)
        : Fault(place, $"\"{Excerpt.Of(text)}\" is neither yes nor no", "Write yes or no, or leave the cell empty.");

    private DraftValue? ReadDecks(string text, Place place)
    {
        static int Deck(Group digits) => int.Parse(digits.Value, CultureInfo.InvariantCulture);

        if (Spelling.Key(text) is "all" or "todos")
        {
            return null;
        }

        (int, int) Ends(Match range) =>
            range.Success ? (Deck(range.Groups[1]), Deck(range.Groups[range.Groups[2].Success ? 2 : 1])) : (1, 0);

        string[] parts = Spelling.Plain(text).Split([',', ';', ' '], StringSplitOptions.RemoveEmptyEntries);
        (int First, int Last)[] ranges = [.. parts.Select(part => Ends(DeckRange().Match(part)))];
        return ranges.Length <= FieldReader.MostDecks && ranges.All(range => range.First <= range.Last)
            ? new DraftList(
                ranges.SelectMany(range => Enumerable.Range(range.First, range.Last - range.First + 1))
                    .Select(deck => new DraftNumber(deck, place)),
                place)
            : Fault(
                place,
                $"\"{Excerpt.Of(text)}\" is not a list of decks",
                "Write it as 0; 2 or 0-2, in a cell formatted as text.");
    }

    private DraftValue? ReadLengths(Cell cell, Column column, Place place)
    {
        if (LengthChoices.Split(cell.Text) is not { } parts)
        {
            return Fault(place, $"\"{Excerpt.Of(cell.Text)}\" may be one length or two", "End each length with \";\".");
        }

        Cell[] lengths = cell.Number is null ? [.. parts.Select(part => new Cell(part))] : [cell];
        column = column with { Unit = Unit.Named(TypedNumber.Parse(parts[^1])?.Suffix ?? "") ?? column.Unit };
        return new DraftList(
            lengths.Select(length => numbers.Read(length, column, place, cell.Text)).OfType<DraftValue>(), place);
    }

    private DraftValue? Fault(Place place, string cause, string remedy)
    {
        problems.Error(place, cause, remedy);
        return null;
    }
}
