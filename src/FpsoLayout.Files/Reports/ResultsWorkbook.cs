using ClosedXML.Excel;
using FpsoLayout.Files.Reports.Tables;

namespace FpsoLayout.Files.Reports;

/// <summary>The report's tables as an Excel workbook, a sheet each.</summary>
public static class ResultsWorkbook
{
    private const int LongestCellText = 32_766;
    private const int WidestColumn = 90;

    public static void Write(LayoutReport report, Stream output)
    {
        var contents = new ReportContents(report);
        var summary = new Table(
            "Summary",
            [new("Result"), new("Value"), new("Detail")],
            [
                new Row("", "Project", contents.Title, null),
                .. contents.Findings.Select(finding => new Row("", finding.Name, finding.Value, finding.Detail)),
                .. contents.Main.Verdict.Violations.Select(violation => new Row("", "Violation", null, violation)),
            ]);

        using var workbook = new XLWorkbook();
        Table[] tables = [summary, contents.Cost, contents.Comparison, .. contents.Details];
        foreach (Table table in tables.Where(table => table.Rows.Count > 0))
        {
            Fill(workbook.AddWorksheet(table.Title), table);
        }

        // ClosedXML reads back and seeks as it saves, which the caller's stream need not allow.
        using var package = new MemoryStream();
        workbook.SaveAs(package);
        package.WriteTo(output);
    }

    private static void Fill(IXLWorksheet sheet, Table table)
    {
        foreach ((int index, Column column) in table.Columns.Index())
        {
            // Widths by character count: measuring text needs fonts, which a server may not have.
            int longest = table.Rows.Max(row => column.Show(row.Cells[index]).Length);
            sheet.Column(index + 1).Width = Math.Min(WidestColumn, Math.Max(longest, column.Heading.Length) + 3);
            if (column.Format is { } format)
            {
                sheet.Column(index + 1).Style.NumberFormat.SetFormat(format).Alignment.SetHorizontal(XLAlignmentHorizontalValues.Right);
            }

            Set(sheet.Cell(1, index + 1), column.Heading);
        }

        foreach ((int index, Row row) in table.Rows.Index())
        {
            foreach ((int column, object? value) in row.Cells.Index())
            {
                Set(sheet.Cell(index + 2, column + 1), value);
            }

            if (row.Tone == Tone.Total)
            {
                sheet.Range(index + 2, 1, index + 2, table.Columns.Count).Style.Font.SetBold();
            }
        }

        sheet.Range(1, 1, 1, table.Columns.Count).Style.Font.SetBold().Fill.SetBackgroundColor(XLColor.FromArgb(0xE3, 0xEA, 0xF2));
        sheet.SheetView.FreezeRows(1);
    }

    private static void Set(IXLCell cell, object? value)
    {
        switch (value)
        {
            case string { Length: > 0 } text:
                // ClosedXML takes a leading apostrophe as Excel's mark of text, which also keeps "=1+1" text when the cell is edited.
                cell.Value = (text[0] is '=' or '+' or '-' or '@' or '\'' ? "'" : "") + text[..Math.Min(text.Length, LongestCellText)];
                break;
            case int whole:
                cell.Value = whole;
                break;
            case double number when double.IsFinite(number):
                cell.Value = Math.Round(number, 6);
                break;
        }
    }
}
