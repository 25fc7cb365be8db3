using FpsoLayout.Core.Input;
using FpsoLayout.Files.Disk;
using FpsoLayout.Files.Lists.Headings;
using FpsoLayout.Files.Lists.Records;
using FpsoLayout.Files.Lists.Sheets;

namespace FpsoLayout.Files;

/// <summary>Reads equipment, nozzle and line lists, and the rest of a project, from workbooks and CSV files as people keep them.</summary>
public static class ProjectLists
{
    /// <summary>What the lists give, to be merged with the other inputs. Null, with errors, if any of them cannot be read for certain.</summary>
    /// <param name="paths">All the lists at once, since one may refer to another.</param>
    /// <param name="known">What the other inputs gave, so that the lists can name their equipment and modules.</param>
    public static DraftRecord? Read(IReadOnlyList<string> paths, DraftRecord known, Problems problems)
    {
        int before = problems.All.Count;
        DraftRecord draft = Assemble(paths, known, problems);
        return problems.All.Skip(before).Any(problem => problem.IsError) ? null : draft;
    }

    /// <summary>Whatever can be read, faults aside: what a drawing needs to know of lists that in turn refer to the drawing.</summary>
    public static DraftRecord Preview(IReadOnlyList<string> paths, DraftRecord known) => Assemble(paths, known, new Problems());

    private static DraftRecord Assemble(IReadOnlyList<string> paths, DraftRecord known, Problems problems)
    {
        Table[] tables = [.. paths.SelectMany(path => ReadTables(path, problems))];
        return new ListAssembly(tables, known, paths.Count == 0 ? Place.Nowhere : new Place(paths[0]), problems).Assemble();
    }

    private static List<Table> ReadTables(string path, Problems problems)
    {
        try
        {
            return ReadSheets(path, problems) is { } sheets ? Recognise([.. sheets.Where(sheet => sheet.Rows.Count > 0)], path, problems) : [];
        }
        catch (RefusedInputException refusal)
        {
            problems.Add(refusal.Problem);
            return [];
        }
    }

    /// <summary>Goes by the content, since exports are often misnamed.</summary>
    private static List<Sheet>? ReadSheets(string path, Problems problems) => InputFile.Read(path, problems) switch
    {
        null => null,
        [(byte)'P', (byte)'K', < 8, < 8, ..] archive => WorkbookSheets.Read(archive, path),
        [0xD0, 0xCF, 0x11, 0xE0, ..] => throw new RefusedInputException(
            new Place(path),
            "this is an old .xls workbook, or one with a password",
            "Open it in a spreadsheet program and save it as .xlsx without a password, or as .csv."),
        byte[] content =>
            TextFile.Decode(content, path, problems) is { } text ? [CsvSheet.Read(text, path, sheet => Header.Find(sheet)?.Score ?? 0)] : null,
    };

    private static List<Table> Recognise(Sheet[] sheets, string path, Problems problems)
    {
        (Sheet Sheet, Header? Header)[] found = [.. sheets.Select(sheet => (sheet, Header.Find(sheet)))];
        bool holdsList = found.Any(pair => pair.Header is not null && !pair.Sheet.IsHidden);
        var tables = new List<Table>();
        foreach ((Sheet sheet, Header? header) in found)
        {
            if (sheet.IsHidden && header is not null)
            {
                problems.Warn(sheet.Place, "the sheet is passed over, as it is hidden", "Unhide it to have it read.");
            }
            else if (header is not null)
            {
                tables.Add(new Table(sheet, header, problems));
            }
            else if (!sheet.IsHidden)
            {
                HeaderReview.ReportUnrecognised(sheet, isFatal: !holdsList, problems);
            }
        }

        if (sheets.All(sheet => sheet.IsHidden))
        {
            problems.Error(new Place(path), "the file is empty", "Save it again, or name another.");
        }
        else if (holdsList && tables.All(table => table.Rows.Count == 0))
        {
            problems.Warn(new Place(path), "there are headings, but no rows below them", "Check that the whole list was saved.");
        }

        return tables;
    }
}
