using FpsoLayout.Core.Input;
using FpsoLayout.Files.Lists.Sheets;
using FpsoLayout.Files.Lists.Values;

namespace FpsoLayout.Files.Lists.Headings;

/// <summary>Settles, from their cells and their neighbours, the headings that mean several things.</summary>
internal static class DoubtfulColumns
{
    public static Header Settle(Sheet sheet, Header header) =>
        header with { Columns = [.. header.Columns.Select(column => Settle(sheet, header, column)).OfType<Column>()] };

    /// <summary>Null for a column that is not what its heading seemed.</summary>
    private static Column? Settle(Sheet sheet, Header header, Column column)
    {
        IEnumerable<string> texts =
            sheet.Rows.Skip(header.RowIndex + 1).Select(row => row[column.Index]?.Text).OfType<string>();
        bool hasSizes = header["length"] is not null || header["dimensions"] is not null;
        return column.Field.Name switch
        {
            "diameter" when header["size"] is null && IsNominal(column, texts) =>
                column with { Field = header.Kind["size"] },

            // An item's "Size" may be its rating, and its "ID" a serial number.
            "anySize" when !hasSizes && texts.Any(text => SizeCell.Split(text).Length > 1) =>
                column with { Field = header.Kind["dimensions"] },
            "anySize" => null,
            "shellDiameter" when column is { Heading.Words: ["id"], Unit: null } && header["tangent"] is null => null,
            _ => column,
        };
    }

    /// <summary>In a line list a plain "Diameter" in inches or DN is the nominal size.</summary>
    private static bool IsNominal(Column diameter, IEnumerable<string> texts) =>
        !diameter.Heading.Words.Intersect(["outside", "outer", "od", "externo"]).Any()
        && texts.SelectMany(NominalSize.Split).Select(size => Unit.Named(TypedNumber.Parse(size)?.Suffix ?? ""))
            .Prepend(diameter.Unit)
            .Any(unit => unit == Unit.Inch || unit == Unit.Dn);
}
