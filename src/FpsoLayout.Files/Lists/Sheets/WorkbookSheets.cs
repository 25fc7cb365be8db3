using System.IO.Compression;
using System.Xml;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Lists.Sheets;

/// <summary>Reads the sheets of an .xlsx, and nothing else in it.</summary>
/// <remarks>
/// No library will do: ExcelDataReader sees neither struck-out text nor failed formulas, and those that see them refuse
/// many a workbook that Excel opens.
/// </remarks>
internal sealed class WorkbookSheets(string file, WorkbookCells cells)
{
    private const string SaveAgain = "Open it in a spreadsheet program and save it as .xlsx or .csv.";
    private const string Relationships = "http://schemas.openxmlformats.org/officeDocument/2006/relationships";
    private const string StrictRelationships = "http://purl.oclc.org/ooxml/officeDocument/relationships";

    /// <summary>What is read of a sheet that is too large, to tell whether it holds a list.</summary>
    private const int GlancedCells = 5_000;

    private long bytesLeft = Limits.UnpackedBytes, cellsLeft = Limits.Cells;

    public static List<Sheet> Read(byte[] content, string file)
    {
        try
        {
            using var archive = new ZipArchive(new MemoryStream(content));
            return Read(new WorkbookParts(archive), file);
        }
        catch (Exception error) when (error is XmlException or IOException or InvalidDataException)
        {
            string detail = Excerpt.Of(error.Message.TrimEnd('.'), longest: 100);
            throw new RefusedInputException(new Place(file), $"the workbook is damaged ({detail})", SaveAgain);
        }
    }

    private static List<Sheet> Read(WorkbookParts parts, string file)
    {
        string book = parts.Links("").Find(link => link.Type == "officeDocument").Name ?? "XL/WORKBOOK.XML";
        var links = parts.Links(book);
        ILookup<string, string> named = links.ToLookup(link => link.Id, link => link.Name);
        ZipArchiveEntry? PartOf(XmlReader sheet) =>
            parts[named[sheet["id", Relationships] ?? sheet["id", StrictRelationships] ?? ""].FirstOrDefault()];

        (string Name, bool IsHidden, ZipArchiveEntry? Part)[] sheets =
        [
            .. WorkbookParts.Elements(book.EndsWith(".BIN", StringComparison.Ordinal) ? null : parts[book])
                .Where(xml => xml.LocalName == "sheet").Take(Limits.Sheets + 1)
                .Select(xml => (xml["name"] ?? "", xml["state"] is "hidden" or "veryHidden", PartOf(xml))),
        ];
        if (sheets.Length is 0 or > Limits.Sheets)
        {
            throw sheets.Length == 0
                ? new RefusedInputException(new Place(file), "this is not an .xlsx workbook", SaveAgain)
                : new RefusedInputException(new Place(file), $"it has over {Limits.Sheets} sheets", Sheet.KeepLess);
        }

        ZipArchiveEntry? Linked(string type) => parts[links.Find(link => link.Type == type).Name];

        // The smallest first, so that a sheet of data beside the lists is what goes past the limits.
        var reader = new WorkbookSheets(file, new WorkbookCells(Linked("styles"), Linked("sharedStrings")));
        return
        [
            .. sheets.Index().OrderBy(sheet => sheet.Item.Part?.Length)
                .Select(one => (one.Index, Sheet: reader.Read(one.Item.Name, one.Item.IsHidden, one.Item.Part)))
                .OrderBy(read => read.Index).Select(read => read.Sheet),
        ];
    }

    /// <summary>The column from 0, and the row's number, of a cell such as B12.</summary>
    private static (int Column, int Row) Address(ReadOnlySpan<char> name)
    {
        (int column, int row) = (0, 0);
        foreach (char sign in name[..Math.Min(name.Length, "$XFD$1048576".Length)])
        {
            column = char.IsAsciiLetter(sign) ? (column * 26) + char.ToUpperInvariant(sign) - 'A' + 1 : column;
            row = char.IsAsciiDigit(sign) ? (row * 10) + sign - '0' : row;
        }

        return (Math.Clamp(column - 1, 0, Limits.Columns), row);
    }

    private Sheet Read(string name, bool isHidden, ZipArchiveEntry? part)
    {
        if (part is null && !isHidden && !string.IsNullOrWhiteSpace(name))
        {
            throw new InvalidDataException($"the sheet {name} is missing");
        }

        var rows = new SortedDictionary<int, Row>();
        var merged = new List<(int Column, int Top, int End)>();
        bool isTooLong = part?.Length > bytesLeft;
        (int column, int number, long count, long steps) = (-1, 0, 0, 0);
        foreach (XmlReader xml in WorkbookParts.Elements(part))
        {
            if ((isTooLong && ++steps > GlancedCells) || count > cellsLeft + GlancedCells || rows.Count > Limits.Rows)
            {
                break;
            }

            if (xml.LocalName == "row")
            {
                (column, number) = (-1, xml["r"] is { } given ? WorkbookCells.Index(given) : number + 1);
            }
            else if (xml.LocalName == "c")
            {
                (column, number) = xml["r"] is { } address ? Address(address) : (column + 1, number);
                if (cells.Read(xml) is { } cell)
                {
                    Row row = rows.GetValueOrDefault(number) ?? (rows[number] = new Row(number, []));
                    (row.Cells[column], count) = (cell, count + 1);
                }
            }
            else if (xml.LocalName == "mergeCell" && xml["ref"]?.Split(':') is [string first, string last])
            {
                merged.Add((Address(first).Column, Address(first).Row, Address(last).Row));
            }
        }

        bytesLeft -= isTooLong ? 0 : part?.Length ?? 0;
        Sheet sheet = Sheet.OfWorkbook(file, name, [.. rows.Values], merged, cellsLeft) with { IsHidden = isHidden };
        sheet = isTooLong ? sheet.Over($"{Limits.UnpackedMegabytes} MB unpacked") : sheet;
        cellsLeft -= sheet.Excess is null ? count : 0;
        return sheet;
    }
}
