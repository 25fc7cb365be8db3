using System.Globalization;
using System.IO.Compression;
using System.Text.RegularExpressions;
using System.Xml;
using ClosedXML.Excel;
using FpsoLayout.Core.Input;
using FpsoLayout.Files.Disk;

namespace FpsoLayout.Files.Lists.Sheets;

/// <summary>
/// Looks through a workbook's archive before it is loaded, because a small file can unpack into more than memory holds.
/// </summary>
internal static partial class WorkbookGuard
{
    private const string CopyTheLists = "Copy the lists into a new workbook, without the other sheets and pictures.";

    public static void Check(byte[] workbook, string file)
    {
        using var archive = new ZipArchive(new MemoryStream(workbook));
        long room = (long)Limits.UnpackedMegabytes << 20, elements = 0, cells = 0;
        Need(archive.Entries.Count <= Limits.WorkbookParts, file, Limits.WorkbookParts, "parts");
        Need(archive.Entries.Sum(entry => (double)entry.Length) <= room, file, Limits.UnpackedMegabytes, "MB unpacked");
        if (archive.GetEntry("xl/workbook.bin") is not null || archive.GetEntry("[Content_Types].xml") is null)
        {
            throw new RefusedInputException(
                new Place(file),
                "this is not an .xlsx workbook",
                "Open it in a spreadsheet program and save it as .xlsx or .csv.");
        }

        foreach (ZipArchiveEntry entry in archive.Entries)
        {
            using Stream packed = entry.Open();
            byte[]? part = InputFile.ReadAtMost(packed, room);
            Need(part is not null, file, Limits.UnpackedMegabytes, "MB unpacked");
            room -= part!.Length;
            foreach (XmlReader element in Elements(part))
            {
                Need(element.Depth < Limits.XmlDepth, file, Limits.XmlDepth, "levels of nesting");
                cells += CellsMadeBy(element);
                Need(cells <= Limits.Cells && ++elements <= 4L * Limits.Cells, file, Limits.Cells, "cells");
            }
        }
    }

    /// <summary>The loader makes a cell for each one that an array formula spans, empty or not.</summary>
    private static long CellsMadeBy(XmlReader element) => element.LocalName switch
    {
        "c" => 1,
        "f" when element.GetAttribute("t") != "shared" && element.GetAttribute("ref") is { } range => CellsIn(range),
        _ => 0,
    };

    private static long CellsIn(string range)
    {
        static long Span(Group ends, Func<string, int> number, int whole) =>
            ends.Success ? Math.Abs(number(ends.Captures[^1].Value) - number(ends.Captures[0].Value)) + 1L : whole;

        GroupCollection ends = CellRange().Match(range).Groups;
        return Span(ends["column"], XLHelper.GetColumnNumberFromLetter, XLHelper.MaxColumnNumber)
            * Span(ends["row"], digits => int.Parse(digits, CultureInfo.InvariantCulture), XLHelper.MaxRowNumber);
    }

    [GeneratedRegex(
        @"^(?:(?:\$?(?<column>[A-Z]{1,3}))?(?:\$?(?<row>[0-9]{1,7}))?(?::|$)){1,2}$", RegexOptions.IgnoreCase)]
    private static partial Regex CellRange();

    /// <summary>
    /// None after the point where a part stops being XML: pictures never are, and the loader reports a broken sheet.
    /// </summary>
    private static IEnumerable<XmlReader> Elements(byte[] part)
    {
        using var reader = XmlReader.Create(
            new MemoryStream(part), new XmlReaderSettings { DtdProcessing = DtdProcessing.Prohibit });
        while (TryRead(reader))
        {
            if (reader.NodeType == XmlNodeType.Element)
            {
                yield return reader;
            }
        }
    }

    private static bool TryRead(XmlReader reader)
    {
        try
        {
            return reader.Read();
        }
        catch (XmlException)
        {
            return false;
        }
    }

    private static void Need(bool holds, string file, int limit, string what)
    {
        if (!holds)
        {
            throw new RefusedInputException(
                new Place(file), $"the workbook is over the limit of {limit} {what}", CopyTheLists);
        }
    }
}
