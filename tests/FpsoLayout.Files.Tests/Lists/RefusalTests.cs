namespace FpsoLayout.Files.Tests.Lists;

/// <summary>Lists that open, but would have another plant laid out than the one that they describe.</summary>
public sealed class RefusalTests : ListTest
{
    private const string Equipment =
        "Tag|Name|L|W|H|Weight\nV-101|Separator|9|3|3|40\nE-101|Cooler|6|1|2|11\nP-101A/B|Pump|3|1|1|4\n" +
        "FT-301|Filter|1|1|2|1\nK-201|Compressor|9|4|3|70\nK-210|DELETED|1|1|1|1\n";

    [Theory]
    [InlineData("V-103", "V-103")]
    [InlineData("V 103", "V 103")]
    [InlineData("V103 N2", "V103")]
    [InlineData("V-101A", "V-101A")]
    [InlineData("Drain pump P-301", "P-301")]
    [InlineData("Flare KO drum V-501", "V-501")]
    [InlineData("K-202 gas compressor flare side", "K-202")]
    [InlineData("Fuel gas system (UC-5401)", "UC-5401")]
    [InlineData("20-PA-001-A", "20-PA-001-A")]
    [InlineData("20VA001 vent", "20VA001")]
    [InlineData("PSV-7 on V-300", "V-300")]
    [InlineData("FT-302", "FT-302")]
    [InlineData("P-101A/B/C", "P-101C")]
    [InlineData("V-101 / K-305", "K-305")]
    public void Read_EndOnATagThatNoListHas_IsRefusedUntilMapped(string end, string tag)
    {
        Assert.DoesNotContain("rack", Lines($"L|E-101|{end}|6"));
        Assert.Contains($"no list has: {tag} (row 2)", Refusals);

        Settings($$"""{"ends": {"{{tag}}": "K-201"} }""");
        Assert.Contains("E-101>K-201", Lines($"L|E-101|{end}|6"));
        Assert.Equal("", Refusals);

        Settings("""{"ends": {"*": "ignore"} }""");
        Assert.DoesNotContain("rack", Lines($"L|E-101|{end}|6"));
        Assert.Equal("", Refusals);
    }

    [Theory]
    [InlineData("K-210")]
    [InlineData("PSV-101")]
    [InlineData("ATM")]
    [InlineData("LAB SINK")]
    [InlineData("N2 HEADER")]
    [InlineData("CO2 vent")]
    [InlineData("DN150 drain header")]
    [InlineData("TIE-IN TP-012")]
    [InlineData("PL-1009")]
    [InlineData("4\"-FG-2001-A1")]
    public void Read_EndOnNothingThatIsEquipment_IsNotRefused(string end)
    {
        Lines($"PL-1001|E-101|{end}|6");
        Assert.Equal("", Refusals);
    }

    [Fact]
    public void Read_EndsWithAPrefix_AreMappedByThePatternThatOneMessageGives()
    {
        const string Rows = "101|20-V-101 N2|20-E-101|8\nB|20-E-101|Pumps 20-P-101A/B|6\nC|20-K-201|20-XV-1|4\n" +
            "D|20-XV-1|FLARE|4\nE|20-V-101|20-K-210|2";
        Assert.Equal("", Lines(Rows));
        Assert.Contains("""{"ends": {"20-*": "*",""", Assert.Single(Refusals.Split('\n')));

        Settings("""{"ends": {"20-*": "*"} }""");
        Assert.Equal(
            "101 V-101>E-101 8; B-A E-101>P-101A 6; B-B E-101>P-101B 6 off B-A; C K-201>rack 4", Lines(Rows));
        Assert.Equal("", Refusals);

        Lines("A|20-V-101|20-V-999|2");
        Assert.Contains("no list has: 20-V-999", Refusals);
    }

    [Fact]
    public void Read_EndsThatLackAPrefix_AreMappedByAPattern()
    {
        string[] files = [Csv("Tag|Weight\n20-V-1|1\n20-V-2|1", "items.csv"), Csv("Line|From|To|Size\nL|V-1|V-2|6")];
        Read(files);
        Assert.Contains("""{"ends": {"V-*": "20-V-*"}}""", Refusals);

        Settings("""{"ends": {"V-*": "20-V-*"} }""");
        Assert.Equal("L 20-V-1>20-V-2 6", Pipes(Read(files)));
    }

    [Fact]
    public void Read_SlipOnSeveralRows_IsRefusedWithWhatWasMeant()
    {
        Lines("A|V-110|E-101|8\nB|V-110|K-201|4");
        Assert.Contains("""{"ends": {"V-110": "V-101"}}""", Refusals);
    }

    [Fact]
    public void Read_OtherEndsIgnored_KeepsHeadersValvesAndNozzles()
    {
        Settings("""{"ends": {"*": "ignore"} }""");
        Assert.Equal(
            "A V-101>rack 4; C K-201>E-101 2",
            Lines("A|V-101|PSV-1|4\nB|PSV-1|FLARE|4\nC|K-201 outlet|E-101|2\nD|V-101|V-7|2"));
        Assert.Contains("lists.ends ignores all such: D: V-7", Warnings);
    }

    [Theory]
    [InlineData("{}", "B V-101>K-201 4", """A (row 2). Give each one""")]
    [InlineData("""{"unsizedLines": 3}""", "A V-101>E-101 3; B V-101>K-201 4", "")]
    [InlineData("""{"unsizedLines": "ignore"}""", "B V-101>K-201 4", "")]
    public void Read_LineWithoutASize_IsRefusedUntilTheProjectSays(string settings, string pipes, string refusal)
    {
        Settings(settings);
        Assert.Equal(pipes, Lines("A|V-101|E-101|TBD\nB|V-101|K-201|4\nC|V-101|ATM|"));
        Assert.Contains(refusal, Refusals);
        Assert.Equal(refusal == "", Refusals == "");
    }

    [Theory]
    [InlineData("9|4|3|TBD")]
    [InlineData("HOLD|4|3|70")]
    [InlineData("9|4|3|")]
    [InlineData("9|-|3|70")]
    [InlineData("|||")]
    [InlineData("see data sheet|||")]
    [InlineData("incl. in PK-9|||")]
    [InlineData("incl. in K-201|||5")]
    public void Read_ItemWithoutAFigure_IsRefusedUntilLeftOutByName(string figures)
    {
        string list = Csv($"{Equipment}K-301|Compressor|{figures}");
        Read(list);
        Assert.Contains("""{"incompleteItems": {"K-301": "ignore"}}""", Refusals);

        Settings("""{"incompleteItems": {"K-3*": "ignore"} }""");
        Assert.DoesNotContain("K-301", Ids(Read(list)));
        Assert.Equal("", Refusals);
        Assert.Contains("K-301", Ids(Read(Csv($"{Equipment}K-301|Compressor|9|4|3|70"))));
    }

    [Theory]
    [InlineData("Tag|Status|Weight\nV-1|New|1\nV-2|On hold|1", """{"statuses": {"On hold": "read"}}""")]
    [InlineData("Tag|Name|Weight\nP-1|Pumps, 2 x 100%|1", "do not say which: P-1 (row 2)")]
    [InlineData("Tag|Weight\nP-1ABC|1\nK-1/KT-1|1", "P-1ABC (row 2); K-1/KT-1 (row 3)")]
    [InlineData("Line|From|To|Size", "no rows below them")]
    [InlineData("Setting|Value\nCrane reach|30", "unknown setting")]
    [InlineData("Rule|Items|Gap to keep\nminDistance|A, B|30", "Gap to keep")]
    public void Read_WhatWouldBeLost_IsRefused(string csv, string refusal)
    {
        Read(Csv(csv));
        Assert.Contains(refusal, Refusals);
    }

    [Fact]
    public void Read_SheetOfLinesUnderUnknownHeadings_IsRefused()
    {
        Read(Workbook(
            sheet => sheet.Workbook.AddWorksheet("Rohre").Cell("A1").InsertData(
                new[] { new[] { "Nr", "Von", "Nach" }, ["1", "V-1", "V-2"] }),
            ["Tag", "Weight"],
            ["V-1", 1],
            ["V-2", 1]));
        Assert.Contains("sheet Rohre: the sheet seems to be a line list", Refusals);
    }

    [Fact]
    public void Read_SeveralCauses_AreAllRefusedAtOnce()
    {
        Read(
            Csv(Equipment + "K-301|Compressor|9|4|3|TBD", "items.csv"),
            Csv("Line|From|To|Size\nA|V-101|V-7|6\nB|V-101|E-101|\nC|V-101 via K-201|E-101|2\nD|K-301|E-101|2"));
        Assert.Equal(4, Refusals.Split('\n').Length);
    }

    private void Settings(string lists) => Known = Drafts.Parse($$"""{"lists": {{lists}} }""");

    private string Lines(string rows) => Pipes(Read(Csv(Equipment, "items.csv"), Csv("Line|From|To|Size\n" + rows)));
}
