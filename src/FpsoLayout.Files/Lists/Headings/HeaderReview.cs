using FpsoLayout.Core.Input;
using FpsoLayout.Files.Lists.Sheets;

namespace FpsoLayout.Files.Lists.Headings;

/// <summary>Tells the user of every sheet and column that is not read, or not read for certain.</summary>
internal static class HeaderReview
{
    private const int MostListed = 20;

    private static readonly HashSet<string> ProseNames =
    [
        "notes", "note", "remarks", "comments", "help", "readme", "instructions", "cover", "revisions",
        "notas", "observacoes", "obs", "comentarios", "ajuda", "leiame", "instrucoes", "capa", "revisoes",
    ];

    /// <param name="isFatal">Whether the file holds no other list.</param>
    public static void ReportUnrecognised(Sheet sheet, bool isFatal, Problems problems)
    {
        ListKind? named = Header.Named(sheet);
        if (named is not null && (named != ListKind.Settings || isFatal))
        {
            problems.Error(sheet.Place, "no row of headings was found", $"Put a row above the list with headings from: {Titles(named)}.");
        }
        else if (isFatal)
        {
            problems.Error(
                sheet.Place,
                "no row of headings names a list",
                $"An equipment list has headings from: {Titles(ListKind.Equipment)}. A line list has headings from: {Titles(ListKind.Lines)}.");
        }
        else if (!ProseNames.Contains(Spelling.Key(sheet.Title)))
        {
            problems.Warn(
                sheet.Place,
                "the sheet is passed over, as no row of headings names a list",
                "If it is one, give it the headings of the template workbook.");
        }
    }

    public static void Review(Sheet sheet, Header header, Problems problems)
    {
        Row row = sheet.Rows[header.RowIndex];
        Place At(Column column) => sheet.At(row, column.Index, column.Heading.Text);

        foreach (Column column in header.Columns)
        {
            if (column.Heading.HasUnknownUnit(column.Field))
            {
                problems.Error(
                    At(column),
                    $"{column.Heading.Remark} is not a known unit",
                    $"Write the heading as \"{column.Field.Title}\", or with mm, cm, in, ft, kg or lb.");
            }
            else if (column is { Field.Quantity: Quantity.PricePerLength, Unit: null })
            {
                problems.Warn(
                    At(column),
                    "the heading does not say per what, so it is read as a cost per metre",
                    $"If that is right, call it \"{column.Field.Title}\".");
            }
        }

        var reported = new HashSet<int>(header.Columns.Select(column => column.Index));
        foreach (Column rival in header.Rivals.Where(rival => rival.Field.Name != "name"))
        {
            if (header[rival.Field.Name] is { } taken && (taken.Rank == rival.Rank || rival.Field.IsNumeric) && reported.Add(rival.Index))
            {
                string cause = $"column {Sheet.Letter(taken.Index)} {Quoted(taken.Heading)} also gives the {rival.Field.Headings[0].ToLowerInvariant()}";
                problems.Add(taken.Rank == rival.Rank
                    ? new Problem(At(rival), cause, "Rename or remove one of them.")
                    : new Problem(
                        At(rival),
                        $"{cause}, and is the one used",
                        $"To use this one, call it \"{rival.Field.Headings[0]}\" and keep its unit.",
                        IsError: false));
            }
        }

        ReportIgnored(sheet, header, [.. row.Cells.Where(cell => !reported.Contains(cell.Key)).Select(cell => cell.Value.Text)], problems);
    }

    private static void ReportIgnored(Sheet sheet, Header header, string[] ignored, Problems problems)
    {
        Heading[] listed = [.. ignored.Where(text => !ProseNames.Contains(Spelling.Key(text))).Take(MostListed).Select(text => new Heading(text))];
        Field[] absent = [.. header.Kind.Fields.Where(field => header[field.Name] is null && field.Quantity != Quantity.Dimensions)];
        if (listed.Length > 0)
        {
            string slips = string.Concat(
                listed.Select(heading => heading.Nearest(absent) is { } meant ? $"Did you mean \"{meant}\" for {Quoted(heading)}? " : ""));
            problems.Warn(
                sheet.At(sheet.Rows[header.RowIndex]),
                $"columns not used: {string.Join(", ", listed.Select(Quoted))}{(listed.Length == MostListed ? ", ..." : "")}",
                slips.Length > 0 ? slips.TrimEnd()
                : absent.Length > 0 ? $"The list could also have: {string.Join(", ", absent.Select(field => field.Title))}."
                : "The layout does not need them.");
        }
    }

    private static string Quoted(Heading heading) => $"\"{Excerpt.Of(heading.Text)}\"";

    private static string Titles(ListKind kind) => string.Join(", ", kind.Fields.Select(field => field.Title));
}
