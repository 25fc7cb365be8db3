using System.Text;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Tests.Lists;

/// <summary>Lists as other companies and programs write them: a file of each kind, then its other spellings.</summary>
public sealed class ExportedListTests : ListTest
{
    private const string DrumAndPump = "V-101 9x3x3.5 40; P-101 2.5x1x1.2 2";

    [Theory]
    [InlineData("overall-length.csv", "V-101 12.8x3x4.5 70; V-102 9.2x2.4x3.2 45")]
    [InlineData("count-nos.csv", "F-101A 1x1x2 1.5; F-101B 1x1x2 1.5; V-101 6x2x2.5 12")]
    [InlineData(
        "tag-at-range.csv",
        "2100-PU-001 2x1x1.5 3; 2100-PU-002 2x1x1.5 3; 2100-PU-003 2x1x1.5 3; 2100-PU-004 2x1x1.5 3")]
    [InlineData("scrapped.csv", "P-102 3x1.2x1.5 4; V-101 6x2x2.5 12")]
    [InlineData("standing-zh.csv", "V-101 1.2x1.2x3.6 2.5; V-102 3.6x1.2x1.2 2.5")]
    [InlineData(
        "diameter-signs.csv", "V-101 1.2x1.2x3.6 2.5; V-102 1x1x2.5 1.5; V-103 4.8x1.6x1.6 5; V-104 0.9x0.9x1.85 0.7")]
    [InlineData("id-heading.csv", "V-101 1.2x1.2x3.6 2.5")]
    [InlineData("client-tag.csv", DrumAndPump)]
    [InlineData("attout.txt", DrumAndPump)]
    [InlineData("not-a-date.xlsx", DrumAndPump)]
    [InlineData("nameless-sheet.xlsx", DrumAndPump)]
    [InlineData("format-twice.xlsx", DrumAndPump)]
    [InlineData("backslash.xlsx", DrumAndPump)]
    [InlineData("part-case.xlsx", DrumAndPump)]
    [InlineData("cell-names.xlsx", DrumAndPump)]
    public void Read_EquipmentList_GivesItsItems(string file, string items)
    {
        DraftRecord draft = Read(Input(file));
        Assert.Equal((items, ""), (Items(draft), Refusals));
        Assert.DoesNotContain("<>", draft.ToString());
        Assert.Empty(draft.Records("modules"));
    }

    [Theory]
    [InlineData("slash-eq.csv", "slash-lines.csv", "/100-PL-1/B1 /V-101>/P-101 4")]
    [InlineData("tag-format.xlsx", "tag-format-lines.csv", "L-1 V-101>P-102 4")]
    [InlineData("eq.csv", "size-nb.csv", "L-1 V-101>P-101 4; L-2 P-101>V-101 2")]
    public void Read_LineList_GivesItsPipes(string equipment, string lines, string pipes) =>
        Assert.Equal(pipes, Pipes(Read(Input(equipment), Input(lines))));

    [Fact]
    public void Read_CompassPositions_AreCoordinates() => Assert.Equal(
        ["[{id: N1, x: -2.75, y: 0, z: 0.1}]", "[{id: N1, x: 0.4, y: -0.18, z: 1.2}]"],
        Read(Input("compass-nozzles.csv"), Input("eq.csv")).Records("equipment").Select(item => $"{item["nozzles"]}"));

    [Theory]
    [InlineData("size-date.csv", "row 3, column D \"Size\": the cell holds the date")]
    [InlineData("web-page.xls", "this is a web page.*as .xlsx")]
    [InlineData("xml-2003.xls", "this is an XML Spreadsheet 2003.*as .xlsx")]
    public void Read_FileThatIsNoList_IsNamedForWhatItIs(string file, string message) =>
        Assert.Matches(message, Errors(Input(file)));

    [Fact]
    public void Read_OtherEncoding_IsStatedInTheProjectOrAWorkbook()
    {
        const string Pump = "[{id: P-101, name: 原油泵, length: 2.4, width: 0.9, height: 1.1, weight: 1.6}]";
        string list = Input("east-asian.csv");
        var problems = new Problems();
        Assert.Null(ProjectLists.Read([list], Known, problems));
        Assert.Contains("\"encoding\": \"GBK\"", problems.All[0].Remedy);

        Assert.Equal(Pump, $"{Read(list, Workbook(_ => { }, ["Setting", "Value"], ["Encoding", "GBK"]))["equipment"]}");

        Known = Drafts.Parse("""{"lists": {"encoding": "gb18030"}}""");
        Assert.Equal((Pump, ""), ($"{Read(list)["equipment"]}", Warnings));

        Known = Drafts.Parse("""{"lists": {"encoding": "Chinese, I think"}}""");
        Assert.Contains("lists.encoding is", Errors(list));
    }

    [Fact]
    public void Read_WesternCodePage_NeedsNoSetting()
    {
        File.WriteAllBytes(Folder.File("a.csv"), Encoding.Latin1.GetBytes("Tag,L x W x H (mm)\nP-1,2400×900×1100"));
        Assert.Equal("P-1 2.4x0.9x1.1 ?", Items(Read(Folder.File("a.csv"))));
    }

    [Theory]
    [InlineData("Name|L|W or ID|H or T/T\nV-1|Separator|10|3|4.5", "10x3x4.5")]
    [InlineData("Name|L or T/T|W or ID|H or T/T\nV-1|Separator|10|3|4.5", "11.5x3x4.5")]
    [InlineData("Name|L or T/T|W or ID|H or T/T\nV-1|Scrubber|2|2|6", "2x2x7")]
    [InlineData("Name|L or T/T|W or ID|H or T/T\nV-1|Vertical drum||2|6", "2x2x7")]
    [InlineData("Name|ID|T/T|Overall length\nV-1|Drum|2|6|7.8", "7.8x2x2")]
    [InlineData("Name|ID|T/T|Overall length\nV-1|Vertical drum|2|6|9", "2x2x9")]
    [InlineData("Length (m)|Length (ft)|W (m)|H (m)\nV-1|9|29.5|3|2", "9x3x2")]
    [InlineData("Equipment ID|Dimensions (mm)|Type\nV-1|A17F|Ø1000 x 2000|卧式", "2.5x1x1")]
    [InlineData("L|W|H|Configuration\nV-1|9|3|2|Skid mounted", "9x3x2")]
    public void Read_ColumnsOfOneSize_AreToldApartByEvidence(string list, string box) =>
        Assert.Equal($"V-1 {box} ?", Items(Read(Csv("Tag|" + list))));

    [Fact]
    public void Read_RowNumbersUnderItem_GiveWayToTheTags() =>
        Assert.Equal("V-1 P-1", Ids(Read(Csv("Item|Owner's tag no.|Weight\n1|V-1|5\n2|P-1|2"))));

    [Theory]
    [InlineData(
        "Tag|Length|Overall length|Weight\nV-1|6|6|1\nV-2|6|10|1", "differ in row 3.*\"Overall length\": \"ignore\"")]
    [InlineData("Tag|Length|Overall length|Weight\nV-1||10|1", "differ in row 2")]
    [InlineData("From|To|Size|DN\nA|B|6|100", "differ in row 2")]
    [InlineData("Tag|L|W|H|T/T\nV-1|6|3|3|10", "longer than the box.*\"T/T\": \"ignore\"")]
    [InlineData("Tag|L|W|H|Dimensions\nV-1|6|3|3|10 x 3 x 3", "longer than the box")]
    [InlineData("Kennung|Module|Length|Width|Height\nV-1|M-01|9|3|3", "\"Kennung\": \"Tag\"")]
    [InlineData("Tag|Weight|To be demolished\nV-1|1|Y", "\"To be demolished\": \"Deleted\"")]
    [InlineData("Tag|Weight|Configuration\nP-1|1|2 trains", "\"2 trains\" is not a quantity")]
    [InlineData("Tag|Weight|Sparing\nP-1|1|Duty/standby", "is not a quantity")]
    [InlineData("Tag|Weight|Qty\nP-1|1|1 (+1 spare)", "is not a quantity")]
    [InlineData("Tag|Dia|T/T|Orientation\nV-1|1|3|Inclined", "stands or lies")]
    [InlineData("Tag|Dimensions\nV-1|3 x 2 x 1 (yd)", "\"3 x 2 x 1 \\(yd\\)\" is not a number")]
    [InlineData("Tag|Dimensions\nV-1|3 x 2 x 1 (HxWxL)", "is not")]
    [InlineData("Equipment|Nozzle|X|Y|Z\nV-1|N1|N 5|0|0", "\"N 5\" is not a number")]
    [InlineData("From|To|Size\nA|B|1/2/24", "the date")]
    [InlineData("From|To|Size\nA|B|2024-03-04 00:00:00", "the date")]
    [InlineData("From|To|Size\nA|B|04-Mar", "the date")]
    [InlineData("From|To|Size\nA|B|03/04", "the date")]
    public void Read_CellOrColumnInDoubt_IsAnError(string list, string message)
    {
        Known = Drafts.Parse("""{"equipment": [{"id": "A"}, {"id": "B"}]}""");
        Assert.Matches(message, Errors(Csv(list), Csv("Tag|Mirrorable\nV-1|yes", "more.csv")));
    }

    [Theory]
    [InlineData("4 NB", "4")]
    [InlineData("NB 20", "0.75")]
    [InlineData("150x100 N.B.", "6")]
    [InlineData("20\" NB", "20")]
    [InlineData("6/3/4", "6")]
    public void Read_NominalBore_IsInInches(string cell, string inches) =>
        Assert.Equal($"line 1 A>B {inches}", Pipes(Read(Csv($"From;To;Size\nA;B;{cell}"))));

    private static string Input(string name) => Drafts.Fixture($"lists/inputs/{name}");
}
