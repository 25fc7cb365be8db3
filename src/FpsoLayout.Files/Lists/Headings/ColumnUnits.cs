using FpsoLayout.Core.Input;
using FpsoLayout.Files.Lists.Sheets;
using FpsoLayout.Files.Lists.Values;

namespace FpsoLayout.Files.Lists.Headings;

/// <summary>Finds the units, and the order of sizes, that a list gives outside its headings.</summary>
internal static class ColumnUnits
{
    private static readonly HashSet<string> NoteWords =
    [
        .. ("dimensions dimension dims sizes lengths coordinates weights weight masses units unit " +
            "dimensoes medidas coordenadas pesos peso unidades unidade").Split(' '),
    ];

    /// <summary>The row below the headings, if it holds units and no figures.</summary>
    public static Row? UnitRow(Sheet sheet, Header header)
    {
        Row? row = sheet.Rows.ElementAtOrDefault(header.RowIndex + 1);
        string[] texts = [.. header.Columns.Where(column => column.Field.IsNumeric)
            .Select(column => row?[column.Index]?.Text).OfType<string>()];
        bool hasFigures = texts.Any(text => text.Any(char.IsAsciiDigit));
        bool hasUnits = texts.Any(text => UnitIn(text) is not null && !FigureText.IsIncluded(text));
        return header.Kind != ListKind.Settings && !hasFigures && hasUnits ? row : null;
    }

    public static Header Complete(Sheet sheet, Header header)
    {
        Row? unitRow = UnitRow(sheet, header);
        string[] notes = [.. Notes(sheet, header)];
        Column Completed(Column column)
        {
            string below = unitRow?[column.Index]?.Text ?? "";
            bool lacksOrder = column is { Field.Quantity: Quantity.Dimensions, Sizes: null };
            return column.Field.Measure is null ? column : column with
            {
                Unit = column.Unit ?? UnitIn(below) ?? FromGroup(header, column) ?? FromNotes(notes, column.Field),
                Sizes = lacksOrder
                    ? notes.Prepend(below).Select(SizeHeading.Within).FirstOrDefault(order => order is not null)
                    : column.Sizes,
            };
        }

        return header with { Columns = [.. header.Columns.Select(Completed)] };
    }

    private static Unit? UnitIn(string text) =>
        Unit.Named(text) ?? Unit.In(Unit.Words(SizeWords.WithoutTangent(text))).FirstOrDefault();

    /// <summary>What stands above the headings, and alone in a row below them.</summary>
    private static IEnumerable<string> Notes(Sheet sheet, Header header) => sheet.Rows
        .Where((row, index) => index < header.RowIndex || (index > header.RowIndex && row.Cells.Count <= 2))
        .SelectMany(row => row.Cells.Values, (_, cell) => cell.Text);

    /// <summary>From a heading above several, such as "Main data (mm)".</summary>
    private static Unit? FromGroup(Header header, Column column) =>
        column.Field.Quantity is Quantity.Length or Quantity.Mass && header.GroupedColumns > 0
        && header.Cells.First(cell => cell.Index == column.Index).Grouped?.UnitFor(column.Field) is { } unit
        && unit.Measure == column.Field.Measure
            ? unit
            : null;

    /// <summary>From a title or footnote such as "All dimensions in mm, weights in kg".</summary>
    private static Unit? FromNotes(string[] notes, Field field)
    {
        if (field.Quantity is not (Quantity.Length or Quantity.Lengths or Quantity.Dimensions or Quantity.Mass))
        {
            return null;
        }

        Unit[] units =
        [
            .. from note in notes
               let words = Unit.Words(note)
               where words.Any(NoteWords.Contains)
               from unit in Unit.In(words.Where((word, index) => IsMeantAsUnit(words, index)))
               where unit.Measure == field.Measure
               select unit,
        ];
        return units.Distinct().Count() == 1 ? units[0] : null;
    }

    /// <summary>Not the "in" of "in mm", nor the M of "module M-10" or the ST of "unit ST-2".</summary>
    private static bool IsMeantAsUnit(string[] words, int index)
    {
        bool isAnnounced = index > 0 && (words[index - 1] is "in" or "em" || NoteWords.Contains(words[index - 1]));
        bool beginsTag = words[index].Length <= 2 && words[index] is not ("mm" or "kg")
            && index + 1 < words.Length && char.IsAsciiDigit(words[index + 1][0]);
        return index > 0 && words[index] != "in" && (isAnnounced || words[index].Length > 1) && !beginsTag;
    }
}
