using ClosedXML.Excel;
using FpsoLayout.Files.Reports;

namespace FpsoLayout.Files.Tests.Reports;

public class ResultsWorkbookTests
{
    [Fact]
    public void Write_Module_HasTheTablesWithNumbersAsNumbers()
    {
        using XLWorkbook workbook = Written(SampleReports.Module());
        Assert.Equal(["Summary", "Cost", "Modules", "Equipment", "Pipes", "Weights", "Rules"], workbook.Worksheets.Select(sheet => sheet.Name));
        Assert.Equal(7180, workbook.Worksheet("Cost").Cell("B5").Value.GetNumber());
        Assert.Equal(8, workbook.Worksheet("Pipes").Cell("H2").Value.GetNumber());

        // (1 t at 2 m + 1 t at 12 m + 6 t at 12 m + 2 t at 5 m) / 10 t
        Assert.Equal(9.6, workbook.Worksheet("Weights").Cell("F2").Value.GetNumber());
    }

    [Theory]
    [InlineData("=1+1")]
    [InlineData("'A")]
    [InlineData("007")]
    public void Write_TagThatLooksLikeSomethingElse_StaysText(string tag)
    {
        using XLWorkbook workbook = Written(SampleReports.Module(tag));
        IXLCell cell = workbook.Worksheet("Equipment").Cell("A2");
        Assert.False(cell.HasFormula);
        Assert.Equal(tag, cell.Value.GetText());
    }

    private static XLWorkbook Written(LayoutReport report)
    {
        var file = new MemoryStream();
        ResultsWorkbook.Write(report, file);
        return new XLWorkbook(file);
    }
}
