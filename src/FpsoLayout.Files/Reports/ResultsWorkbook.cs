using FpsoLayout.Files.Reports.Tables;

namespace FpsoLayout.Files.Reports;

/// <summary>The report's tables as an Excel workbook, a sheet each.</summary>
public static class ResultsWorkbook
{
    private const int WidestColumn = 90;

    public static void Write(LayoutReport report, Stream output)
    {
        var contents = ReportContents.Of(report);
        Table[] tables =
        [
            Summary(contents), contents.Cost, .. contents.Options, contents.Comparison, .. contents.Revision,
            .. contents.Details,
        ];
        WorkbookWriter.Write(tables.Where(table => table.Rows.Count > 0).Select(SheetOf), output);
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
            .. contents.Alternatives.Noise?.Notes.Select(note => new Row("", "Comparison", null, note)) ?? [],
        ]);

    private static WrittenSheet SheetOf(Table table)
    {
        WrittenColumn ColumnOf(Column column, int index)
        {
            string heading = column.FullHeading;
            int longest = Math.Max(table.Rows.Max(row => column.Show(row.Cells[index]).Length), heading.Length);
            return new WrittenColumn(heading, Math.Min(WidestColumn, longest + 3), column.Format);
        }

        object? Stored(object? cell, Column column) => cell switch
        {
            double number => Math.Round(number, 6),
            string lines when column.HasLines => lines.Replace("\n", "; ", StringComparison.Ordinal),
            _ => cell,
        };

        return new WrittenSheet(
            table.Title,
            [.. table.Columns.Select(ColumnOf)],
            table.Rows.Select(row => new WrittenRow(row.Cells.Zip(table.Columns, Stored), row.Tone == Tone.Total)));
    }
}
