using System.Text;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files.Disk;
using FpsoLayout.Files.Lists.Headings;
using FpsoLayout.Files.Lists.Sheets;

namespace FpsoLayout.Files.Lists.Records;

/// <summary>Opens workbooks and CSV files, and finds the lists in them.</summary>
internal sealed class ListFiles
{
    private const string StateEncoding = "name its encoding, as in \"lists\": {\"encoding\": \"GBK\"}";

    /// <summary>What programs save under a list's name, by words near its start.</summary>
    private static readonly (string Sign, string Kind)[] OtherKinds =
    [
        ("office:spreadsheet\"", "an XML Spreadsheet 2003"), ("<html", "a web page"), ("<table", "a web page"),
        ("MIME-Version:", "a web page"), ("<?xml", "an XML file"), ("%PDF-", "a PDF document"),
        (@"{\rtf", "an RTF document"), ("ID;PWXL", "a SYLK sheet"),
        ("ISOGEN-FILES", "a piping component file (PCF)"),
        ("0\nSECTION", "a DXF drawing"),
    ];

    private readonly Problems problems;
    private readonly ListSettings given;
    private readonly SortedList<int, (string Path, (Sheet Sheet, Header? Header)[] Sheets)> files = [];
    private readonly List<Sheet> unread = [];

    /// <param name="given">What the other inputs say of how to read lists.</param>
    public ListFiles(IReadOnlyList<string> paths, ListSettings given, Problems problems)
    {
        (this.given, this.problems) = (given, problems);

        // The kind goes by the content, since exports are often misnamed. A workbook may state the texts' encoding.
        byte[]?[] contents = [.. paths.Select(path => InputFile.Read(path, problems))];
        foreach (int index in Enumerable.Range(0, paths.Count).OrderBy(at => contents[at] is not [0x50, 0x4B, ..]))
        {
            if (contents[index] is { } content && Open(content, paths[index]) is { } sheets)
            {
                IEnumerable<Sheet> filled = sheets.Where(sheet => sheet.Rows.Count > 0 || sheet.Excess is not null);
                files[index] = (paths[index], [.. filled.Select(sheet => (sheet, Header.Find(sheet, given.Headings)))]);
            }
        }
    }

    /// <summary>The lists of names and values, which come first as they may say how to read the rest.</summary>
    public DraftRecord ReadSettings(Place place, Problems into) => files.Values.SelectMany(file => file.Sheets)
        .Where(found => !found.Sheet.IsHidden && HoldsSettings(found.Header))
        .Select(found => SettingRecords.Read(new Table(found.Sheet, found.Header!, given, into), into))
        .Aggregate(new DraftRecord(place), (all, settings) => DraftMerge.Merge(all, settings, into));

    public List<Table> OtherTables(ListSettings settings)
    {
        bool hasNewHeadings = settings.Headings.Count > given.Headings.Count;
        Header? Again(Sheet sheet, Header? header) =>
            hasNewHeadings && !HoldsSettings(header) ? Header.Find(sheet, settings.Headings) : header;

        return [.. files.Values.SelectMany(file => Recognise(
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

    private List<Sheet>? Open(byte[] content, string path)
    {
        // A workbook may name its text's code page, which .NET knows only once this is done.
        Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);
        try
        {
            return content switch
            {
                [(byte)'P', (byte)'K', < 8, < 8, ..] => WorkbookSheets.Read(content, path),
                [0xD0, 0xCF, 0x11, 0xE0, ..] => OldWorkbookSheets.Read(content, path, problems),
                _ => OpenText(content, path),
            };
        }
        catch (RefusedInputException refusal)
        {
            problems.Add(refusal.Problem);
            return null;
        }
    }

    private List<Sheet>? OpenText(byte[] content, string path)
    {
        string start = TextFile.Tidy(Encoding.Latin1.GetString(content, 0, Math.Min(content.Length, 2048)));
        start = start.TrimStart('ï', '»', '¿', 'ÿ', 'þ', ' ', '\t', '\n');
        bool Shows(string sign) => start.StartsWith(sign, StringComparison.OrdinalIgnoreCase)
            || (start.StartsWith('<') && start.Contains(sign, StringComparison.OrdinalIgnoreCase));

        if (Array.Find(OtherKinds, kind => Shows(kind.Sign)).Kind is { } other)
        {
            throw new RefusedInputException(
                new Place(path), $"this is {other}, not a workbook or CSV file", "Save the list as .xlsx or .csv.");
        }

        string? encoding = given.Encoding ?? ListSection.Of(ReadSettings(Place.Nowhere, new Problems())).Encoding;
        return TextFile.Decode(content, path, encoding, StateEncoding, problems) is { } text
            ? [CsvSheet.Read(text, path, sheet => Header.Find(sheet, given.Headings)?.Score ?? 0)]
            : null;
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
            else if (sheet is { Excess: { } excess, IsHidden: false } && (header is not null || !holdsList))
            {
                problems.Add(excess);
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
            problems.Refuse(
                new Place(path), "there are headings, but no rows below them", "Save the whole list, or leave it out.");
        }

        return tables;
    }
}
