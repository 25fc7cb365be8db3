using System.Drawing;
using FpsoLayout.Files.Reports.Tables;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Worksheets;

namespace FpsoLayout.Files.Reports;

/// <summary>The report's tables as an Excel workbook, a sheet each.</summary>
/// <remarks>Every solve writes one, and ClosedXML takes longer to load than a small plant takes to solve.</remarks>
public static class ResultsWorkbook
{
    private const int LongestCellText = 32_766;
    private const int WidestColumn = 90;

    public static void Write(LayoutReport report, Stream output)
    {
        var contents = new ReportContents(report);
        Table[] tables =
            [Summary(contents), contents.Cost, contents.Comparison, .. contents.Revision, .. contents.Details];

        // The writer is asynchronous, but never has to wait for memory.
        using var package = new MemoryStream();
        WriteAsync(tables.Where(table => table.Rows.Count > 0), package).GetAwaiter().GetResult();
        package.WriteTo(output);
    }

    private static Table Summary(ReportContents contents) => new(
        "Summary",
        [new("Result"), new("Value"), new("Detail")],
        [
            new Row("", "Project", contents.Title, null),
            .. contents.Findings.Select(finding => new Row("", finding.Name, finding.Value, finding.Detail)),
            .. contents.Main.Verdict.Violations.Select(violation => new Row("", "Violation", null, violation)),
            .. from offer in (string?[])[contents.Main.Earlier?.Revision.Offer]
               where offer is not null
               select new Row("", "Not taken", null, offer),
        ]);

    private static async Task WriteAsync(IEnumerable<Table> tables, MemoryStream package)
    {
        // Some readers need every cell to say where it is.
        var options = new SpreadCheetahOptions
        {
            WriteCellReferenceAttributes = true,
            PreserveStringWhitespace = true,
            DocumentProperties = null,
        };
        using Spreadsheet workbook = await Spreadsheet.CreateNewAsync(package, options).ConfigureAwait(false);
        foreach (Table table in tables)
        {
            await workbook.StartWorksheetAsync(table.Title, OptionsFor(table)).ConfigureAwait(false);
            foreach (StyledCell[] row in RowsOf(table, workbook))
            {
                await workbook.AddRowAsync(row).ConfigureAwait(false);
            }
        }

        await workbook.FinishAsync().ConfigureAwait(false);
    }

    private static WorksheetOptions OptionsFor(Table table)
    {
        var options = new WorksheetOptions { FrozenRows = 1 };
        foreach ((int index, Column column) in table.Columns.Index())
        {
            // Widths by character count: measuring text needs fonts, which a server may not have.
            int longest = table.Rows.Max(row => column.Show(row.Cells[index]).Length);
            options.Column(index + 1).Width = Math.Min(WidestColumn, Math.Max(longest, column.Heading.Length) + 3);
        }

        return options;
    }

    private static IEnumerable<StyledCell[]> RowsOf(Table table, Spreadsheet workbook)
    {
        StyleId[] Styles(bool isBold, Color? fill = null) =>
            [.. table.Columns.Select(column => workbook.AddStyle(StyleOf(column, isBold, fill)))];

        StyleId[] heading = Styles(isBold: true, Color.FromArgb(0xE3, 0xEA, 0xF2));
        StyleId[] plain = Styles(isBold: false), total = Styles(isBold: true);
        yield return [.. table.Columns.Select(column => column.Heading).Zip(heading, CellOf)];
        foreach (Row row in table.Rows)
        {
            yield return [.. row.Cells.Zip(row.Tone == Tone.Total ? total : plain, CellOf)];
        }
    }

    private static Style StyleOf(Column column, bool isBold, Color? fill) => new()
    {
        // The format of text keeps a tag such as "=1+1" or "007" text even when its cell is edited.
        Format = column.Format is { } format
            ? NumberFormat.Custom(format)
            : NumberFormat.Standard(StandardNumberFormat.Text),
        Alignment = { Horizontal = column.Format is null ? HorizontalAlignment.None : HorizontalAlignment.Right },
        Font = { Bold = isBold },
        Fill = { Color = fill },
    };

    private static StyledCell CellOf(object? value, StyleId style) => value switch
    {
        string { Length: > 0 } text => new StyledCell(Storable(text), style),
        int whole => new StyledCell(whole, style),
        double number when double.IsFinite(number) => new StyledCell(Math.Round(number, 6), style),
        _ => default,
    };

    /// <summary>XML has no way to write these two, and the writer lets them through.</summary>
    private static string Storable(string text) =>
        text[..Math.Min(text.Length, LongestCellText)].Replace('\uFFFE', '\uFFFD').Replace('\uFFFF', '\uFFFD');
}
