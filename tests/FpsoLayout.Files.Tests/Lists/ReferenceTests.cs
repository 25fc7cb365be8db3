using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Files.Tests.Lists;

public sealed class ReferenceTests : ListTest
{
    public ReferenceTests() =>
        Known = Drafts.Parse(
            """
            {"equipment": [{"id": "V-1", "nozzles": [{"id": "N2"}, {"id": "N-2"}]},
                           {"id": "V-1-2", "nozzles": [{"id": "N2"}]},
                           {"id": "E-1A"}, {"id": "E-1B"}, {"id": "K-1A/B"}],
             "modules": [{"id": "M 2"}]}
            """);

    [Theory]
    [InlineData("v-1", "from: V-1")]
    [InlineData("V – 1", "from: V-1")]
    [InlineData("M2", "from: M 2")]
    [InlineData("V-1-2", "from: V-1-2")]
    [InlineData("K-1A/B", "from: K-1A/B")]
    [InlineData("K-1B", "from: K-1A/B")]
    [InlineData("V-1 N2", "from: V-1, fromNozzle: N2")]
    [InlineData("V-1/N2", "from: V-1, fromNozzle: N2")]
    [InlineData("V-1.N2", "from: V-1, fromNozzle: N2")]
    [InlineData("V-1 - N-2", "from: V-1, fromNozzle: N-2")]
    [InlineData("V-1-2-N2", "from: V-1-2, fromNozzle: N2")]
    [InlineData("V-1 (bocal N2)", "from: V-1, fromNozzle: N2")]
    public void Read_LineEnd_IsTagAndNozzle(string end, string expected) =>
        Assert.Equal(
            $"{{id: L, {expected}}}",
            Read(Csv($"Line;From;From nozzle;To\nL;{end};-;V-1")).Records("pipes").Single().Remove("to").ToString());

    [Fact]
    public void Read_NozzleGivenTwiceDifferently_IsAnError() =>
        Assert.Contains(
            "names nozzle N2, but the nozzle's own column says N3", Errors(Csv("From,From nozzle,To\nV-1 N2,N3,E-1A")));

    [Theory]
    [InlineData("L;V-1;P-1A/B", "L-A V-1 P-1A, L-B V-1 P-1B")]
    [InlineData("L;P-1 A/B N1;E-1A/B", "L-A P-1A E-1A, L-B P-1B E-1B")]
    [InlineData("L-7A/B;P-1A/B;V-1", "L-7A P-1A V-1, L-7B P-1B V-1")]
    [InlineData("L;P-1B;V-1", "L P-1B V-1")]
    public void Read_LineToParallelUnits_RunsToEach(string line, string expected) => Assert.Equal(
        expected,
        string.Join(", ", Read(Csv("Line;From;To\n" + line), Csv("Tag,Weight\nP-1A/B,2", "items.csv")).Records("pipes")
            .Select(pipe => $"{pipe.Id} {pipe["from"]} {pipe["to"]}")));

    [Fact]
    public void Read_ParallelTag_IsEachUnitInEveryList()
    {
        DraftRecord draft = Read(
            Csv("Tag,Weight\nP-1 A/B,2\nK-1A/B,3"),
            Csv("Tag,Nozzle,X,Y,Z\nP-1A/B,N,1,2,3", "n.csv"),
            Csv("Rule,Items\nfore aft,P-1A/B V-1", "r.csv"));

        Assert.Equal(
            "{equipment: [{id: P-1A, nozzles: [{id: N, x: 1, y: 2, z: 3}], weight: 2}, " +
            "{id: P-1B, nozzles: [{id: N, x: 1, y: 2, z: 3}], weight: 2}, {id: K-1A/B, weight: 3}]}",
            new DraftRecord(Place.Nowhere).Set("equipment", draft["equipment"]).ToString());
        Assert.Equal("[{type: foreaft, items: [P-1A, P-1B, V-1]}]", draft["rules"]!.ToString());
        Assert.Contains("P-1 A/B is P-1A and P-1B", Assert.Single(Accounts[0].Readings));
    }

    [Fact]
    public void Read_NozzlesOfAnotherInputsItem_WaitToBeMerged() => Assert.Equal(
        "{equipment: [{id: V-1, nozzles: [{id: N1, x: 1, y: 0, z: 0}, {id: N2, x: 2, y: 0, z: 0}]}]}",
        Read(Csv("Equipment,Tag,X,Y,Z\nv-1,N1,1,0,0\n,N2,2,0,0")).ToString());

    [Fact]
    public void Read_NozzleOfUnknownItem_SuggestsOneButLeavesAPreview()
    {
        string[] lists = [Csv("Equipment,Nozzle,X,Y,Z\nW-1,N1,1,0,0"), Csv("Module,Width\nM,9", "m.csv")];

        Assert.Contains(
            "row 2, column A \"Equipment\": unknown equipment \"W-1\". Did you mean \"V-1\"?", Errors(lists));
        Assert.Equal("{modules: [{id: M, width: 9}]}", ProjectLists.Preview(lists, Known).ToString());
    }

    [Fact]
    public void Read_CsvFilesAlone_MakeAProjectWithListedPrices()
    {
        Project project = Drafts.Build(Read(
            Csv("Line,From,To,Size,Class\nL,A,B,DN150,b3", "1.csv"),
            Csv("Tag,L,W,H\nA,1,1,1\nB,1,1,1", "2.csv"),
            Csv("Tag,Weight\nb,2\na,3", "3.csv"),
            Csv("Size,Class,Cost/m\n6\",,11\n6\",B3,16", "4.csv"),
            Csv("Module,Width,Deck height\nM,9,5", "5.csv"),
            Csv("Setting,Value\nArea cost (USD/m²),50\nHorizontal clearance,1\nVertical clearance,1", "6.csv")));

        Assert.Equal(
            (16, 3, 50),
            (project.Pipes[0].CostPerMetre, project.Equipment[0].Weight, project.Costs.AreaPerSquareMetre));
    }

    [Fact]
    public void Build_FaultFoundAfterReading_StillNamesTheCell()
    {
        DraftRecord lists = Read(Csv("Items\n\nTag,Weight,Module\nV-7,1,M 22"));

        Assert.Contains(
            "list.csv, row 4, column C \"Module\": item V-7: unknown module \"M 22\"",
            Drafts.Errors(problems => ProjectBuilder.Build(DraftMerge.Merge(lists, Known, problems), problems)));
    }
}
