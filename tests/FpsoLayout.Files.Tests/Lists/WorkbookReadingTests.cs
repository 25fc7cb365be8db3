using System.IO.Compression;
using ClosedXML.Excel;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Tests.Lists;

public sealed class WorkbookReadingTests : ListTest
{
    private const string FirstSheet = "xl/worksheets/sheet1.xml";

    [Fact]
    public void Read_MergedFormattedAndStruckOutCells_ReadAsTheyLook()
    {
        string path = Workbook(
            sheet =>
            {
                Array.ForEach(["A1:D1", "A2:A3", "B2:B3", "C2:D2", "B4:B6"], range => sheet.Range(range).Merge());
                sheet.Cell("A4").Style.NumberFormat.Format = "000";
                sheet.Cell("C4").Style.NumberFormat.Format = "#,##0 \"mm\"";
                sheet.Cell("A5").Style.Font.Strikethrough = true;
            },
            ["Equipment list"],
            ["Tag", "Module", "Envelope"],
            ["", "", "Length", "Height"],
            [7, "M-1", 4300, "2,5"],
            ["V-2", "", 1, 1],
            ["V-3", "", 5.084, "5,084"]);

        Assert.Equal(
            "{equipment: [{id: 007, module: M-1, length: 4.3, height: 2.5}, "
                + "{id: V-3, module: M-1, length: 5.084, height: 5.084}]}",
            Read(path).ToString());
        Assert.Contains("sheet Plan1, row 5: the row is passed over, as it is struck out: V-2", Warnings);
    }

    [Fact]
    public void Read_StruckOutOrRaisedDigits_AreNoPartOfTheFigure()
    {
        string path = Workbook(
            sheet =>
            {
                sheet.Cell("B2").CreateRichText().AddText("80").SetStrikethrough()
                    .AddText("85").SetStrikethrough(false);
                sheet.Cell("C2").CreateRichText().AddText("4")
                    .AddText("1").SetVerticalAlignment(XLFontVerticalTextAlignmentValues.Superscript);
            },
            ["Tag", "Weight", "Height"],
            ["V-1"]);

        Assert.Equal("V-1 ?x?x4 85", Items(Read(path)));
    }

    [Fact]
    public void Read_Excel97Workbook_HasItsFormatsMergesAndHiddenSheets()
    {
        DraftRecord draft = Read(Drafts.Fixture("lists/excel-97.xls"));

        Assert.Equal(("V-1 12x4x4.5 85; K-2 10x3x3 90", "L-1 V-1>K-2 6"), (Items(draft), Pipes(draft)));
        Assert.Equal("Separação", draft.Records("equipment").First()["name"]!.ToString());
        Assert.Contains("sheet Old: the sheet is passed over", Warnings);
    }

    [Fact]
    public void Read_OtherSheets_ArePassedOverWithAWord()
    {
        string path = Workbook(
            sheet =>
            {
                sheet.CopyTo("Rev A").Hide();
                sheet.Workbook.AddWorksheet("Budget").Cell("A1").Value = "Pumps";
                sheet.Workbook.AddWorksheet("Capa").Cell("A1").Value = "P-76";
                sheet.Workbook.AddWorksheet("Empty");
            },
            ["Tag", "Weight"],
            ["V", 1]);

        Assert.Equal("{equipment: [{id: V, weight: 1}]}", Read(path).ToString());
        Assert.Collection(
            Warnings.Split('\n'),
            first => Assert.Contains("sheet Rev A", first),
            second => Assert.Contains("sheet Budget", second));
    }

    [Theory]
    [InlineData("<c r='B2'><f>[1]Other!A1*2</f><v>2.5</v></c>", "{id: V, height: 1, weight: 2.5}")]
    [InlineData("<c r='B2' t='str'><f>\"2,5 t\"</f><v>2,5 t</v></c>", "{id: V, height: 1, weight: 2.5}")]
    [InlineData("<c r='B2' t='str'><f>IF(1,\"\",2)</f><v></v></c>", "{id: V, height: 1}")]
    [InlineData("<c r='B2'><f t='array' ref='B2:C2'>E2:F2</f><v>2.5</v></c>", "{id: V, height: 1, weight: 2.5}")]
    public void Read_Formula_GivesItsSavedResult(string cell, string expected) =>
        Assert.Equal(expected, Read(WithCell(cell)).Records("equipment").Single().ToString());

    [Theory]
    [InlineData("<c r='B2'><f>1+1</f></c>", "sheet Plan1, row 2, column B \"Weight\": the formula has no saved result")]
    [InlineData("<c r='B2'><f>1+1</f><v/></c>", "the formula has no saved result")]
    [InlineData("<c r='B2' t='e'><f>1/0</f><v>#DIV/0!</v></c>", "the formula fails with #DIV/0!")]
    [InlineData("<c r='B2'><v>1</c>", "the workbook is damaged")]
    public void Read_CellWithoutAValue_NamesIt(string cell, string expected) =>
        Assert.Contains(expected, Errors(WithCell(cell)));

    [Theory]
    [InlineData("<hyperlinks><hyperlink ref='A1:XFD1048576' location='A1'/></hyperlinks>")]
    [InlineData("<dataValidations><dataValidation type='unheardOf' sqref='B2'/></dataValidations>")]
    [InlineData(
        "<legacyDrawing xmlns:r='http://schemas.openxmlformats.org/officeDocument/2006/relationships' r:id='lost'/>")]
    public void Read_UnsoundTrimmings_AreLeftOut(string trimming) =>
        Assert.Equal("V ?x?x1 2", Items(Read(WithCell("<c r='B2'><v>2</v></c>", trimming))));

    [Fact]
    public void Read_SizeTurnedIntoADate_SaysSo() =>
        Assert.Contains(
            "column C \"Size\": the cell holds the date or time 2024-01-02",
            Errors(Workbook(_ => { }, ["From", "To", "Size"], ["A", "B", new DateTime(2024, 1, 2)])));

    [Fact]
    public void Read_DamagedOrForeignWorkbook_GivesAdvice()
    {
        File.WriteAllBytes(Folder.File("old.xls"), [0xD0, 0xCF, 0x11, 0xE0, 0xA1, 0xB1, 0x1A, 0xE1]);
        ZipFile.Open(Folder.File("open.ods"), ZipArchiveMode.Create).Dispose();

        Assert.Contains("save it as .xlsx", Errors(Folder.File("old.xls")));
        Assert.Contains("save it as .xlsx", Errors(Folder.File("open.ods")));
    }

    [Theory]
    [InlineData("\"V-\"0", "0.0", "V-101 ?x?x? 5084.26")]
    [InlineData("\\P\\-0000", "#,##0 \"kg\"", "P-0101 ?x?x? 5.084")]
    [InlineData("0\"A\"", "0.0,\"t\"", "101A ?x?x? 5.084")]
    [InlineData("00-000", "_(* #,##0_);_(* \\(#,##0\\);_(* \"-\"??_);_(@_)", "00-101 ?x?x? 5084.26")]
    public void Read_NumberFormats_GiveTagsAsShownAndFiguresInFull(string tag, string weight, string item) =>
        Assert.Equal(item, Items(Read(Workbook(
            sheet =>
            {
                sheet.Cell("A2").Style.NumberFormat.Format = tag;
                sheet.Cell("B2").Style.NumberFormat.Format = weight;
            },
            ["Tag", "Weight (t)"],
            [101, 5084.26]))));

    [Fact]
    public void Read_StruckOutFigureOrUnnumberedLine_IsNotUsed()
    {
        Assert.Equal("V ?x?x? 4", Items(Read(Workbook(
            sheet => sheet.Cell("B2").Style.Font.Strikethrough = true,
            ["Tag", "Operating weight", "Dry weight"],
            ["V", 9, 4]))));
        Assert.Equal("line 1 B>C", Pipes(Read(Workbook(
            sheet => sheet.Row(2).Style.Font.Strikethrough = true, ["From", "To"], ["A", "B"], ["B", "C"]))));
    }

    [Fact]
    public void Read_Excel97WorkbookWithAStruckOutFont_IsRefused()
    {
        Read(Drafts.Fixture("lists/excel-97.xls"));
        Assert.Equal("", Refusals);

        byte[] content = File.ReadAllBytes(Drafts.Fixture("lists/excel-97.xls"));
        int font = Enumerable.Range(0, content.Length).First(at => content.AsSpan(at) is [0x31, 0, _, 0, 200, 0, ..]);
        content[font + 6] |= 8;
        File.WriteAllBytes(Folder.File("struck.xls"), content);
        Read(Folder.File("struck.xls"));
        Assert.Contains("Save it as .xlsx", Refusals);
    }

    [Theory]
    [InlineData("<c><v>2</v></c><c r='E2' t='e'><v>#REF!</v></c><c r='F2' s='999' t='s'><v>77</v></c>")]
    [InlineData("<c r='B2' t='inlineStr'><is><t>2</t><rPh><t>9</t></rPh></is></c><c r='XFD1048576'><v>x</v></c>")]
    [InlineData("<c r='B2'><f t='array' ref='B2:XFD1048576'>1</f><v>2</v></c>")]
    public void Read_OddCells_StopNothing(string cells) => Assert.Equal("V ?x?x1 2", Items(Read(WithCell(cells))));

    [Fact]
    public void Read_SheetOverALimit_IsRefusedOnlyIfItIsAList()
    {
        string rows = string.Concat(Enumerable.Repeat("<row><c><v>1</v></c></row>", Limits.Rows + 1));
        string path = Workbook(sheet => sheet.Workbook.AddWorksheet("Data"), ["Tag", "Weight"], ["V", 2]);
        Replace(path, "xl/worksheets/sheet2.xml", $"<worksheet><sheetData>{rows}</sheetData></worksheet>");
        Assert.Equal("V ?x?x? 2", Items(Read(path)));

        Assert.Contains("limit of 100000 rows", Errors(WithCell("", rows)));
        Assert.Contains("limit of 64 levels", Errors(WithCell(string.Concat(Enumerable.Repeat("<a>", 100_000)))));
    }

    [Fact]
    public void Read_ListThatUnpacksTooFar_IsRefused() => Assert.Contains(
        "limit of 128 MB unpacked",
        Errors(WithCell("", string.Concat(Enumerable.Repeat("<a/>".PadRight(1 << 10), 1 << 17)))));

    [Fact]
    public void Read_AnyFormatAndValueInAnUnusedColumn_StopsNothing() => Assert.All(Enumerable.Range(0, 20), seed =>
    {
        var random = new Random(seed);
        string[] codes =
            "0 # ? . , % / ; @ \\ * _ ' E+ e- [ ] [h] [>1] [$-416] [Red] yyyy mm d s .000 AM/PM General".Split(' ');
        string[] values = ["0", "-1", "0.37", "4e4", "1e15", "1e308", "-1e-300", "NaN", "x", "_xFFFFFFFF_", "_xD800_"];
        string Code() => string.Concat(random.GetItems(codes, random.Next(1, 7))).Replace("'", "\"");

        int[] styles = [.. Enumerable.Range(0, 200)];
        string path = WithCell("<c r='B2'><v>2</v></c>" + string.Concat(styles.Select(style =>
            $"<c r='E2' s='{style + 1}' t='{random.GetItems(["n", "n", "str"], 1)[0]}'>" +
            $"<v>{random.GetItems(values, 1)[0]}</v></c>")));
        Replace(
            path,
            "xl/styles.xml",
            "<styleSheet><numFmts>" +
            string.Concat(styles.Select(style => $"<numFmt numFmtId='{200 + style}' formatCode='{Code()}'/>")) +
            "</numFmts><cellXfs><xf/>" + string.Concat(styles.Select(style => $"<xf numFmtId='{200 + style}'/>")) +
            "</cellXfs></styleSheet>");

        Assert.Equal("V ?x?x1 2", Items(Read(path)));
    });

    [Fact]
    public void Read_DamagedBytes_GiveADraftOrAnError()
    {
        byte[] whole = File.ReadAllBytes(WithCell(""));
        Assert.All(Enumerable.Range(0, 60), seed =>
        {
            var random = new Random(seed);
            var problems = new Problems();
            int at = random.Next(whole.Length - 1);
            File.WriteAllBytes(
                Folder.File("damaged.xlsx"),
                [.. whole[..at], (byte)random.Next(256), .. seed % 3 == 0 ? [] : whole[(at + 1)..]]);

            Assert.Equal(ProjectLists.Read([Folder.File("damaged.xlsx")], Known, problems) is null, problems.HasErrors);
        });
    }

    private static void Replace(string workbook, string part, string xml)
    {
        using ZipArchive archive = ZipFile.Open(workbook, ZipArchiveMode.Update);
        archive.GetEntry(part)!.Delete();
        using var writer = new StreamWriter(archive.CreateEntry(part, CompressionLevel.Fastest).Open());
        writer.Write(xml);
    }

    /// <summary>A list of one item, whose weight cell is written as other programs write it.</summary>
    private string WithCell(string cell, string afterCells = "")
    {
        static string Text(string address, string text) => $"<c r='{address}' t='inlineStr'><is><t>{text}</t></is></c>";

        string path = Workbook(_ => { });
        Replace(
            path,
            FirstSheet,
            "<worksheet xmlns='http://schemas.openxmlformats.org/spreadsheetml/2006/main'><sheetData>"
            + $"<row r='1'>{Text("A1", "Tag")}{Text("B1", "Weight")}{Text("C1", "Height")}</row>"
            + $"<row r='2'>{Text("A2", "V")}{cell}<c r='C2'><v>1</v></c></row></sheetData>{afterCells}</worksheet>");
        return path;
    }
}
