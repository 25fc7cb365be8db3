using FpsoLayout.Core.Input;
using FpsoLayout.Files.Lists.Sheets;
using FpsoLayout.Files.Lists.Values;

namespace FpsoLayout.Files.Lists.Headings;

/// <summary>Finds the units that a list gives outside its headings.</summary>
internal static class ColumnUnits
{
    private static readonly HashSet<string> NoteWords =
        [.. "dimensions dimension lengths coordinates weights weight units unit dimensoes medidas coordenadas pesos peso unidades unidade".Split(' ')];

    /// <summary>The row below the headings, if it holds units and no figures.</summary>
    public static Row? UnitRow(Sheet sheet, Header header)
    {
        Row? row = sheet.Rows.ElementAtOrDefault(header.RowIndex + 1);
        string[] texts = [.. header.Columns.Where(column => column.Field.IsNumeric).Select(column => row?[column.Index]?.Text).OfType<string>()];
        bool hasFigures = texts.Any(text => text.Any(char.IsAsciiDigit));
        return header.Kind != ListKind.Settings && !hasFigures && texts.Any(text => UnitIn(text) is not null) ? row : null;
    }

    public static Header Complete(Sheet sheet, Header header)
    {
        Row? unitRow = UnitRow(sheet, header);
        Column WithUnit(Column column) => column.Unit is not null || column.Field.Measure is null
            ? column
            : column with { Unit = UnitIn(unitRow?[column.Index]?.Text ?? "") ?? FromNotes(sheet, header, column.Field) };

        header = header with { Columns = [.. header.Columns.Select(WithUnit)] };
        return header["diameter"] is { } diameter && header["size"] is null && IsNominal(sheet, header, diameter)
            ? header with { Columns = [.. header.Columns.Select(column => column == diameter ? column with { Field = header.Kind["size"] } : column)] }
            : header;
    }

    private static Unit? UnitIn(string text) => Unit.Named(text) ?? Unit.In(Spelling.Words(text)).FirstOrDefault();

    /// <summary>From a title such as "All dimensions in mm, weights in kg", or a group heading such as "Dimensions (mm)".</summary>
    private static Unit? FromNotes(Sheet sheet, Header header, Field field)
    {
        Unit[] units =
        [
            .. from row in sheet.Rows.Take(header.RowIndex)
               from cell in row.Cells.Values
               let words = Spelling.Words(cell.Text)
               where field.Quantity is Quantity.Length or Quantity.Dimensions or Quantity.Mass && words.Any(NoteWords.Contains)
               from unit in Unit.In(words.Where((word, index) => IsMeantAsUnit(words, index)))
               where unit.Measure == field.Measure
               select unit,
        ];
        return units.Distinct().Count() == 1 ? units[0] : null;
    }

    /// <summary>Not the "in" of "in mm", nor the M of "module M-10".</summary>
    private static bool IsMeantAsUnit(string[] words, int index) =>
        index > 0 && words[index] != "in" && (words[index - 1] is "in" or "em" || NoteWords.Contains(words[index - 1]) || words[index].Length > 1)
        && !(index + 1 < words.Length && words[index].Length == 1 && char.IsAsciiDigit(words[index + 1][0]));

    /// <summary>In a line list a plain "Diameter" in inches or DN is the nominal size.</summary>
    private static bool IsNominal(Sheet sheet, Header header, Column diameter) =>
        !Spelling.Words(diameter.Heading.Text).Intersect(["outside", "outer", "od", "externo"]).Any()
        && sheet.Rows.Skip(header.RowIndex + 1).Select(row => row[diameter.Index]).OfType<Cell>()
            .Select(cell => Unit.Named(TypedNumber.Parse(NominalSize.AsNumberAndUnit(cell.Text))?.Suffix ?? "")).Prepend(diameter.Unit)
            .Any(unit => unit == Unit.Inch || unit == Unit.Dn);
}
