using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files.Disk;
using FpsoLayout.Files.Lists.Headings;
using FpsoLayout.Files.Lists.Sheets;

namespace FpsoLayout.Files.Lists.Records;

/// <summary>Opens workbooks and CSV files, and finds the lists in them.</summary>
internal sealed class ListFiles
{
    private readonly Problems problems;
    private readonly ListSettings given;
    private readonly List<(string Path, (Sheet Sheet, Header? Header)[] Sheets)> files = [];
    private readonly List<Sheet> unread = [];

    /// <param name="given">What the other inputs say of how to read lists.</param>
    public ListFiles(IReadOnlyList<string> paths, ListSettings given, Problems problems)
    {
        (this.given, this.problems) = (given, problems);
        foreach (string path in paths)
        {
            if (Open(path) is { } sheets)
            {
                IEnumerable<Sheet> filled = sheets.Where(sheet => sheet.Rows.Count > 0);
                files.Add((path, [.. filled.Select(sheet => (sheet, Header.Find(sheet, given.Headings)))]));
            }
        }
    }

    /// <summary>The lists of names and values, which come first as they may say how to read the rest.</summary>
    public IEnumerable<Table> SettingTables() =>
        from file in files
        from found in file.Sheets
        where !found.Sheet.IsHidden && HoldsSettings(found.Header)
        select new Table(found.Sheet, found.Header!, given, problems);

    public List<Table> OtherTables(ListSettings settings)
    {
        bool hasNewHeadings = settings.Headings.Count > given.Headings.Count;
        Header? Again(Sheet sheet, Header? header) =>
            hasNewHeadings && !HoldsSettings(header) ? Header.Find(sheet, settings.Headings) : header;

        return [.. files.SelectMany(file => Recognise(
            file.Path, [.. file.Sheets.Select(found => (found.Sheet, Again(found.Sheet, found.Header)))], settings))];
    }

    /// <summary>For a plant without lines: a sheet whose rows mostly run from tag to tag is its line list.</summary>
    public void RefuseUnreadLines(KnownIds known)
    {
        bool JoinsItems(Row row) => row.Cells.Values.Select(cell => known.Find(cell.Text)).OfType<string>()
            .Distinct().Count(id => id.Any(char.IsLetter) && known.IsItem(id)) > 1;

        foreach (Sheet sheet in unread.Where(sheet => 2 * sheet.Rows.Count(JoinsItems) >= sheet.Rows.Count))
        {
            problems.Refuse(
                sheet.Place,
                "the sheet seems to be a line list, but its headings are not understood",
                "Hide it, or map its headings in the project file, as in " +
                "\"lists\": {\"headings\": {\"Von\": \"From\", \"Nach\": \"To\"}}.");
        }
    }

    private static bool HoldsSettings(Header? header) => header?.Kind is { } kind
        && (kind == ListKind.Settings || kind == ListKind.DrawingNames || kind == ListKind.ListNames);

    /// <summary>Goes by the content, since exports are often misnamed.</summary>
    private List<Sheet>? Open(string path)
    {
        try
        {
            return InputFile.Read(path, problems) switch
            {
                null => null,
                [(byte)'P', (byte)'K', < 8, < 8, ..] archive => WorkbookSheets.Read(archive, path),
                [0xD0, 0xCF, 0x11, 0xE0, ..] old => OpenOld(old, path),
                byte[] content => TextFile.Decode(content, path, problems) is { } text
                    ? [CsvSheet.Read(text, path, sheet => Header.Find(sheet, given.Headings)?.Score ?? 0)]
                    : null,
            };
        }
        catch (RefusedInputException refusal)
        {
            problems.Add(refusal.Problem);
            return null;
        }
    }

    private List<Sheet> OpenOld(byte[] content, string path)
    {
        List<Sheet> sheets = OldWorkbookSheets.Read(content, path);
        problems.Warn(
            new Place(path),
            "in an .xls workbook, struck-out and raised text is read like any other",
            "If it has struck-out rows or raised footnote marks, save it as .xlsx.");
        return sheets;
    }

    private List<Table> Recognise(string path, (Sheet Sheet, Header? Header)[] found, ListSettings settings)
    {
        bool holdsList = found.Any(pair => pair.Header is not null && !pair.Sheet.IsHidden);
        var tables = new List<Table>();
        foreach ((Sheet sheet, Header? header) in found)
        {
            if (sheet.IsHidden && header is not null)
            {
                problems.Warn(sheet.Place, "the sheet is passed over, as it is hidden", "Unhide it to have it read.");
            }
            else if (header is null && !sheet.IsHidden)
            {
                HeaderReview.ReportUnrecognised(sheet, isFatal: !holdsList, problems);
                unread.Add(sheet);
            }
            else if (header is not null && !HoldsSettings(header))
            {
                tables.Add(new Table(sheet, header, settings, problems));
            }
        }

        if (found.All(pair => pair.Sheet.IsHidden))
        {
            problems.Error(new Place(path), "the file is empty", "Save it again, or name another.");
        }
        else if (holdsList
            && found.All(pair => pair.Header is null || pair.Sheet.Rows.Count == pair.Header.RowIndex + 1))
        {
            problems.Warn(
                new Place(path), "there are headings, but no rows below them", "Check that the whole list was saved.");
        }

        return tables;
    }
}
