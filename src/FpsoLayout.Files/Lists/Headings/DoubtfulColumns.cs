using FpsoLayout.Core.Input;
using FpsoLayout.Files.Lists.Equipment;
using FpsoLayout.Files.Lists.Records;
using FpsoLayout.Files.Lists.Sheets;
using FpsoLayout.Files.Lists.Values;

namespace FpsoLayout.Files.Lists.Headings;

/// <summary>Settles, from their cells and their neighbours, the headings that mean several things.</summary>
internal static class DoubtfulColumns
{
    private static readonly string[] UnitWords = ["unit", "units", "uom", "um", "un", "unidade", "unid"];

    public static Header Settle(Sheet sheet, Header header)
    {
        int[] units = [.. header.Cells
            .Where(cell => header.Kind != ListKind.Settings && HoldsUnits(sheet, header, cell))
            .Select(cell => cell.Index)];
        IEnumerable<Column> columns = header.Columns.Where(column => !units.Contains(column.Index))
            .Select(column => Settle(sheet, header, column)).OfType<Column>();
        return header with { Columns = [.. columns, .. Sparing(sheet, header)], UnitColumns = units };
    }

    private static IEnumerable<string> Texts(Sheet sheet, Header header, int column) =>
        sheet.Rows.Skip(header.RowIndex + 1).Select(row => row[column]?.Text).OfType<string>();

    private static bool HoldsUnits(Sheet sheet, Header header, HeadingCell cell) =>
        !cell.IsIgnored && (cell.Own.Words.Intersect(UnitWords).Any() || cell.Own.Is("uom"))
        && IsMostly(Texts(sheet, header, cell.Index), text => Unit.Named(text) is not null);

    private static bool IsMostly(IEnumerable<string> texts, Func<string, bool> holds) =>
        texts.Where(text => !Spelling.IsPlaceholder(text)).Sum(text => holds(text) ? 1 : -1) > 0;

    /// <summary>A column of "2 x 100%" gives the sparing, whatever it is called.</summary>
    private static IEnumerable<Column> Sparing(Sheet sheet, Header header) => header.Cells
        .Where(cell => header.Kind == ListKind.Equipment && header["sparing"] is null && !cell.IsIgnored)
        .Where(cell => header.Columns.All(column => column.Index != cell.Index))
        .Where(cell => IsMostly(Texts(sheet, header, cell.Index), UnitCount.IsSparing))
        .Take(1).Select(cell => new Column(cell.Index, cell.Own, header.Kind["sparing"]));

    /// <summary>Null for a column that is not what its heading seemed.</summary>
    private static Column? Settle(Sheet sheet, Header header, Column column)
    {
        IEnumerable<string> texts = Texts(sheet, header, column.Index);
        bool hasSizes = header["length"] is not null || header["dimensions"] is not null;
        return column.Field.Name switch
        {
            "diameter" when header["size"] is null && IsNominal(column, texts) =>
                column with { Field = header.Kind["size"] },

            // An item's "Size" may be its rating, its "Configuration" a type and its "Item" a row's number.
            "anySize" when !hasSizes && texts.Any(text => SizeCell.Split(text).Length > 1) =>
                column with { Field = header.Kind["dimensions"] },
            "anySize" => null,
            "shellDiameter" when column.Unit is null && MayBeSerial(header, column, texts) => null,
            "sparing" when !texts.Any(MayCount) => null,
            "orientation" when !column.Heading.Text.StartsWith("orienta", StringComparison.OrdinalIgnoreCase)
                && texts.All(text => Vessel.SaidToStand(text, "") is null) => null,
            "id" when header.Kind == ListKind.Equipment && !column.Heading.IsMapped && IsMostly(texts, IsSerial) =>
                header.Rivals.FirstOrDefault(rival => rival.Field == column.Field
                    && IsMostly(Texts(sheet, header, rival.Index), DataRows.LooksLikeTag)
                    && !IsMostly(Texts(sheet, header, rival.Index), IsSerial)) ?? column,
            _ => column,
        };
    }

    private static bool IsSerial(string text) => !text.Any(char.IsLetter);

    private static bool MayCount(string text) => text.Any(char.IsAsciiDigit) || UnitCount.Parse(text) is not null
        || Spelling.Words(text).Intersect(["standby", "stand", "spare", "spared", "twin", "duplex", "pair"]).Any();

    /// <summary>"ID" is an inside diameter only over figures, and beside a shell's length if it stands alone.</summary>
    private static bool MayBeSerial(Header header, Column column, IEnumerable<string> texts)
    {
        string letters = string.Concat(Spelling.Key(column.Heading.Text).Where(char.IsAsciiLetter));
        bool IsFigure(string text) => FeetAndInches.Parse(text) is not null
            || (TypedNumber.Parse(text)?.Suffix is { } unit && (unit.Length == 0 || Unit.Named(unit) is not null));

        return letters.EndsWith("id", StringComparison.Ordinal) && !column.Heading.IsMapped
            && !column.Heading.Words.Contains("d")
            && ((letters == "id" && header["tangent"] is null) || !texts.Any(IsFigure));
    }

    /// <summary>In a line list a plain "Diameter" in inches or DN is the nominal size.</summary>
    private static bool IsNominal(Column diameter, IEnumerable<string> texts) =>
        !diameter.Heading.Words.Intersect(["outside", "outer", "od", "externo"]).Any()
        && texts.SelectMany(NominalSize.Split).Select(size => Unit.Named(TypedNumber.Parse(size)?.Suffix ?? ""))
            .Prepend(diameter.Unit)
            .Any(unit => unit == Unit.Inch || unit == Unit.Dn);
}
