using FpsoLayout.Core;
using FpsoLayout.Core.Input;
using FpsoLayout.Files.Lists.Headings;
using FpsoLayout.Files.Lists.Sheets;
using FpsoLayout.Files.Lists.Values;

namespace FpsoLayout.Files.Lists.Records;

/// <summary>Reads the figures of one list into metres, tonnes and inches of pipe. A figure that could mean two things is an error.</summary>
internal sealed class NumberReader
{
    /// <summary>No FPSO is this many metres long, and no pipe this many across.</summary>
    private const double LongestInMetres = 500, WidestPipeInMetres = 1;

    /// <summary>Heavier in tonnes than any one item of a topsides.</summary>
    private const double HeaviestItemInTonnes = 2000;

    /// <summary>From here up, a bare size that is a DN is more often one than inches.</summary>
    private const double SmallestLikelyDn = 50;

    private readonly Problems problems;
    private readonly DecimalHabit listHabit;
    private readonly Dictionary<int, DecimalHabit> columnHabits;
    private readonly HashSet<Column> askedForUnit = [];

    public NumberReader(Sheet sheet, Header header, IReadOnlyList<Row> rows, Problems problems)
    {
        this.problems = problems;
        var typed = header.Columns.Where(column => column.Field.IsNumeric).ToDictionary(
            column => column.Index,
            column =>
                rows.Select(row => row[column.Index] is { Number: null } cell ? TypedNumber.Parse(cell.Text) : null).OfType<TypedNumber>().ToArray());

        // Spreadsheets separate with semicolons where the comma is the decimal mark.
        listHabit = new DecimalHabit(typed.Values.SelectMany(numbers => numbers), sheet.Separator switch { ',' => '.', ';' => ',', _ => null });
        columnHabits = typed.ToDictionary(column => column.Key, column => new DecimalHabit(column.Value, usualMark: null));
    }

    public DraftNumber? Read(Cell cell, Column column, Place place)
    {
        Quantity quantity = column.Field.Quantity;
        TypedNumber? number = cell.Number is { } stored
            ? new TypedNumber(cell.Text, stored, stored, Unit.Named(cell.Suffix) is null ? "" : cell.Suffix)
            : TypedNumber.Parse(quantity == Quantity.PipeSize ? NominalSize.AsNumberAndUnit(cell.Text) : cell.Text);
        Unit? own = number is null ? null : UnitOf(number.Suffix, quantity), unit = own ?? column.Unit;
        if (number is null || (own is null && number.Suffix.Length > 0))
        {
            return Fault(
                place,
                $"\"{Excerpt.Of(cell.Text)}\" is not a {(quantity == Quantity.PipeSize ? "pipe size" : "number")}",
                $"Write it as {Example(quantity)}.");
        }

        if ((number.IsAmbiguous ? Settle(number, column, unit) : number.With('.')) is not { } value)
        {
            string whole = string.Concat(number.Digits.Where(char.IsAsciiDigit));
            return Fault(
                place,
                $"\"{cell.Text}\" is ambiguous: it may have decimals or thousands",
                $"Write {number.Digits}0 for the first, or {whole} for the second.");
        }

        return unit is null ? WithoutUnit(value, column, place) : Converted(value, unit, quantity, place);
    }

    private static Unit? UnitOf(string suffix, Quantity quantity) =>
        Unit.Named(quantity == Quantity.PricePerLength ? suffix[(suffix.LastIndexOf('/') + 1)..] : suffix)
        ?? (quantity == Quantity.Plain && suffix is "°" ? new Unit(Measure.Ratio, 1) : null);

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

    /// <summary>Metres, tonnes or inches, unless the size of the figure says that the writer meant something else.</summary>
    private DraftNumber? WithoutUnit(double value, Column column, Place place)
    {
        string? units = column.Field switch
        {
            { Name: "diameter" } when value >= WidestPipeInMetres => "(m), (mm) or (in)",
            { Name: "weight" } when value > HeaviestItemInTonnes => "(t) or (kg)",
            { Name: "drawing.origin.x" or "drawing.origin.y" } => null,
            { Quantity: Quantity.Length or Quantity.Lengths or Quantity.Dimensions } when Math.Abs(value) > LongestInMetres => "(m) or (mm)",
            { Quantity: Quantity.PipeSize } when value >= SmallestLikelyDn && NominalSize.InchesOfDn(value) is not null => "(in) or (DN)",
            _ => null,
        };
        if (units is not null && askedForUnit.Add(column))
        {
            problems.Error(place, $"{Figures.Plain(value)} has no unit, and its size leaves the unit in doubt", $"Add {units} to the heading.");
        }

        return units is null ? new DraftNumber(value, place) : null;
    }

    private DraftNumber? Converted(double value, Unit unit, Quantity quantity, Place place)
    {
        if (quantity == Quantity.PipeSize && (unit == Unit.Dn || unit == Unit.Millimetre))
        {
            return NominalSize.InchesOfDn(value) is { } inches
                ? new DraftNumber(inches, place)
                : Fault(
                    place,
                    $"there is no nominal size DN {Figures.Plain(value)}",
                    "Give the nominal size, such as DN150 or 6\", not the outside diameter.");
        }

        double? factor = (quantity, unit.Measure) switch
        {
            (Quantity.Length or Quantity.Lengths or Quantity.Dimensions, Measure.Length) or (Quantity.Mass, Measure.Mass) or (Quantity.Plain, Measure.Ratio) => unit.Factor,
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
