using FpsoLayout.Core;
using FpsoLayout.Core.Input;
using FpsoLayout.Files.Lists.Headings;
using FpsoLayout.Files.Lists.Sheets;
using FpsoLayout.Files.Lists.Values;
using static FpsoLayout.Core.Input.MetricSize;

namespace FpsoLayout.Files.Lists.Records;

/// <summary>
/// Reads the figures of one list into metres, tonnes and inches of pipe. A figure that could mean two things is an
/// error.
/// </summary>
internal sealed class NumberReader
{
    /// <summary>No FPSO is this many metres long, and no pipe this many across.</summary>
    private const double LongestInMetres = 500, WidestPipeInMetres = 1;

    /// <summary>Heavier in tonnes than any one item of a topsides.</summary>
    private const double HeaviestItemInTonnes = 2000;

    /// <summary>Only these DN are also common sizes in inches.</summary>
    private static readonly double[] DnOrInches = [20, 32, 40];

    /// <summary>Plant design systems give a position as E 400 S 180 U 1200. The first letter is the plus.</summary>
    private static readonly Dictionary<string, string> Compass = new() { ["x"] = "EW", ["y"] = "NS", ["z"] = "UD" };

    private readonly Problems problems;
    private readonly DecimalHabit listHabit;
    private readonly Dictionary<int, DecimalHabit> columnHabits;
    private readonly HashSet<int> askedForUnit = [];
    private readonly HashSet<Place> withoutUnit = [];
    private readonly bool isAmerican;

    /// <summary>The pipe sizes that have no unit of their own.</summary>
    private readonly double[] bareSizes;

    public NumberReader(Sheet sheet, Header header, IReadOnlyList<Row> rows, Problems problems)
    {
        this.problems = problems;
        var typed = header.Columns.Where(column => column.Field.IsNumeric && column.Field.Quantity != Quantity.PipeSize)
            .ToDictionary(column => column.Index, column => TypedIn(column, rows));
        TypedNumber[] all = [.. typed.Values.SelectMany(numbers => numbers)];

        // Spreadsheets separate with semicolons where the comma is the decimal mark.
        listHabit = new DecimalHabit(all, sheet.Separator switch { ',' => '.', ';' => ',', _ => null });
        columnHabits = typed.ToDictionary(column => column.Key, column => new DecimalHabit(column.Value, null));
        isAmerican = header.Kind == ListKind.Equipment && header.Columns.Select(column => column.Unit)
            .Concat(all.Select(number => Unit.Named(number.Suffix)))
            .Concat(header.UnitColumns.SelectMany(_ => rows, (index, row) => Unit.Named(row[index]?.Text ?? "")))
            .Any(unit => unit is { IsAmerican: true } || unit == Unit.Inch);
        bareSizes = header["size"] is { } sizes ? BareSizes(sizes, rows) : [];
    }

    /// <summary>The cells whose figures were taken as metres or tonnes for want of a unit.</summary>
    public IReadOnlySet<Place> WithoutUnit => withoutUnit;

    /// <param name="whole">The text of the cell, of which <paramref name="cell"/> may be a part.</param>
    public DraftNumber? Read(Cell cell, Column column, Place place, string whole)
    {
        Quantity quantity = column.Field.Quantity;
        TypedNumber? number = cell.Number is { } stored
            ? new TypedNumber(cell.Text, stored, stored, cell.Suffix)
            : Parse(cell.Text, column.Field);
        Unit? own = number is null ? null : UnitOf(number.Suffix, quantity), unit = own ?? column.Unit;
        if (number is null || (own is null && number.Suffix.Length > 0))
        {
            return Fault(place, $"\"{Excerpt.Of(whole)}\" is not a number", $"Write it as {Example(quantity)}.");
        }

        if ((number.IsAmbiguous ? Settle(number, column, unit) : number.With('.')) is not { } value)
        {
            string grouped = string.Concat(number.Digits.Where(char.IsAsciiDigit));
            return Fault(
                place,
                $"\"{cell.Text}\" is ambiguous: it may have decimals or thousands",
                $"Write {number.Digits}0 for the first, or {grouped} for the second.");
        }

        if (UnitsInDoubt(value, column.Field, unit, isOwn: own is not null) is { } units)
        {
            string cause = unit is null
                ? $"{Figures.Plain(value)} has no unit, and the list leaves the unit in doubt"
                : $"{Figures.Plain(value)} is said to be in {unit.Name}, but the list leaves that in doubt";
            return askedForUnit.Add(column.Index) ? Fault(place, cause, $"Add {units} to the heading.") : null;
        }

        withoutUnit.UnionWith(unit is null ? [place] : []);
        return unit is null ? new DraftNumber(value, place) : Converted(value, unit, quantity, place);
    }

    private static TypedNumber? Parse(string text, Field field)
    {
        text = FigureText.WithoutNotes(text);
        if (Compass.TryGetValue(field.Name, out string? ways) && text is [var way, .. var rest]
            && ways.Contains(way) && rest.TrimStart() is [>= '0' and <= '9', ..])
        {
            text = (way == ways[0] ? "" : "-") + rest.TrimStart();
        }

        bool isLength = field.Quantity is Quantity.Length or Quantity.Lengths or Quantity.Dimensions;
        return isLength && FeetAndInches.Parse(text) is { } inches
            ? new TypedNumber(text, inches, inches, Unit.Inch.Name)
            : TypedNumber.Parse(text);
    }

    private static TypedNumber[] TypedIn(Column column, IReadOnlyList<Row> rows)
    {
        IEnumerable<string> texts = rows.Select(row => row[column.Index])
            .Where(cell => cell is { Number: null }).Select(cell => cell!.Text);
        IEnumerable<string> figures = column.Field.Quantity == Quantity.Dimensions
            ? texts.SelectMany(SizeCell.Split).Select(size => size.Figure)
            : texts;
        return [.. figures.Select(figure => Parse(figure, column.Field)).OfType<TypedNumber>()];
    }

    private static double[] BareSizes(Column column, IReadOnlyList<Row> rows) =>
    [
        .. rows.Select(row => row[column.Index]?.Text ?? "").Distinct().SelectMany(NominalSize.Split)
            .Select(TypedNumber.Parse).Where(size => size is { Suffix: "" }).Select(size => size!.With('.')),
    ];

    private static Unit? UnitOf(string suffix, Quantity quantity) =>
        Unit.Named(quantity == Quantity.PricePerLength ? suffix[(suffix.LastIndexOf('/') + 1)..] : suffix)
        ?? (quantity == Quantity.Plain && suffix is "°" ? new Unit(Measure.Ratio, 1, "°") : null);

    private static string Example(Quantity quantity) => quantity switch
    {
        Quantity.PipeSize => "6, 1 1/2\" or DN150",
        Quantity.Mass => "5.1, 5,1 t or 5100 kg",
        Quantity.Length or Quantity.Lengths or Quantity.Dimensions => "4.3, 4,3 m or 4300 mm",
        _ => "12.5 or 12,5",
    };

    private double? Settle(TypedNumber number, Column column, Unit? unit)
    {
        bool isSmall = unit is { IsSmall: true }, isPrice = column.Field.Quantity == Quantity.PricePerLength;
        return columnHabits[column.Index].Settle(number, expectThousands: isSmall || isPrice, expectDecimals: true)
            ?? listHabit.Settle(number, expectThousands: isSmall, expectDecimals: !isSmall);
    }

    /// <summary>The units that the writer may have meant; null if there is no cause for doubt.</summary>
    /// <param name="isOwn">Whether the unit stands in the cell.</param>
    private string? UnitsInDoubt(double value, Field field, Unit? unit, bool isOwn) => field switch
    {
        { Quantity: Quantity.Mass } when unit == Unit.Ton && isAmerican => "(short tons) or (tonnes)",
        { Quantity: Quantity.PipeSize } when unit == Unit.Dn && !isOwn && bareSizes.All(size => size < SmallestDn) =>
            "(in), if these are inches,",
        _ when unit is not null => null,
        { Name: "diameter" } when value >= WidestPipeInMetres => "(m), (mm) or (in)",
        { Quantity: Quantity.Mass } when isAmerican => "(lb), (short tons) or (t)",
        { Quantity: Quantity.Mass } when value > HeaviestItemInTonnes && field.Name != "maxWeight" => "(t) or (kg)",
        { Name: "drawing.origin.x" or "drawing.origin.y" } => null,
        { Quantity: Quantity.Length or Quantity.Lengths or Quantity.Dimensions } =>
            isAmerican ? "(ft), (in) or (m)" : Math.Abs(value) > LongestInMetres ? "(m) or (mm)" : null,
        { Quantity: Quantity.PipeSize } when IsDn(value) && (!DnOrInches.Contains(value) || bareSizes.All(IsDn)) =>
            "(in) or (DN)",
        _ => null,
    };

    private DraftNumber? Converted(double value, Unit unit, Quantity quantity, Place place)
    {
        if (quantity == Quantity.PipeSize && (unit == Unit.Dn || unit == Unit.Millimetre))
        {
            return MetricSize.InchesOfDn(value) is { } inches
                ? new DraftNumber(inches, place)
                : Fault(
                    place,
                    $"there is no nominal size DN {Figures.Plain(value)}",
                    "Give the nominal size, such as DN150 or 6\", not the outside diameter.");
        }

        double? factor = (quantity, unit.Measure) switch
        {
            (Quantity.Length or Quantity.Lengths or Quantity.Dimensions, Measure.Length)
                or (Quantity.Mass, Measure.Mass) or (Quantity.Plain, Measure.Ratio) => unit.Factor,
            (Quantity.PricePerLength, Measure.Length) or (Quantity.Plain, Measure.Area) => 1 / unit.Factor,
            (Quantity.PipeSize, _) when unit == Unit.Inch => 1,
            (Quantity.Plain, _) when unit.Factor == 1 => 1,
            _ => null,
        };

        // Rounding makes 4300 mm exactly the 4.3 that a clean list would give.
        return factor is { } by
            ? new DraftNumber(by == 1 ? value : Math.Round(value * by, 9), place)
            : Fault(
                place,
                "the unit does not suit the column",
                $"Correct it in the cell or the heading. Figures here are written as {Example(quantity)}.");
    }

    private DraftNumber? Fault(Place place, string cause, string remedy)
    {
        problems.Error(place, cause, remedy);
        return null;
    }
}
