using FpsoLayout.Core.Input;

namespace FpsoLayout.Files.Tests.Lists;

/// <summary>Whole files, each of a kind that is easily misread or refused.</summary>
public sealed class MisreadListTests : ListTest
{
    private const string Pumps = "20-PA-001A 3.2x1.4x1.6 4.5; 20-PA-001B 3.2x1.4x1.6 4.5";

    [Theory]
    [InlineData("dims-hwl.csv", "V-101 14x4x4.5 85", "")]
    [InlineData("oper-wt.csv", "V-101 12x4x4.5 85; P-101 3x1.4x1.6 4.4", "\"Dry weight (t)\" for P-101")]
    [InlineData("wet-weight.csv", "V-101 12x4x4.5 85", "")]
    [InlineData("short-tons.csv", "V-101 12.192x3.658x4.267 90.718", "")]
    [InlineData("merged-skid.xlsx", "K-201 12x4x4 90", "KM-201 is part of K-201; KG-201 is part of K-201")]
    [InlineData(
        "id-tt.csv",
        "V-101 12.8x3.6x3.6 85; V-102 2.8x2.8x7.5 30; V-103 3.6x1.2x1.2 5; P-101 3.2x1.4x1.6 4.5",
        "0.25 diameters for each head")]
    [InlineData("two-row-header.xlsx", "20-VA-001 16x4x4.5 85; " + Pumps, "for supports: 20-VA-001")]
    [InlineData("two-row-header-2.xlsx", "20-VA-001 14x4x4.5 85; " + Pumps, "")]
    [InlineData("feet-inches.csv", "MBD-1000 12.192x3.81x4.267 84.822; PAX-1010 3.2x1.372x1.6 4.491", "")]
    [InlineData("tbd.csv", "V-101 12x4x4.5 85; E-101 6x1.5x2 12; P-101 3x1.4x1.6 4.5", "weight or quantity: V-102")]
    public void Read_EquipmentList_GivesItsItems(string file, string items, string warning)
    {
        Assert.Equal(items, Items(Read(File(file))));
        Assert.Contains(warning, Warnings);
    }

    [Fact]
    public void Read_Quantities_AreItems() =>
        Assert.Equal("V-101 P-101A P-101B P-101C E-101A E-101B", Ids(Read(File("qty.csv"))));

    [Fact]
    public void Read_TagRanges_AreExpandedAndTheDoubtfulOnesExplained()
    {
        Assert.Equal(
            "P-101A P-101B P-102A P-102B P-102C P-103A P-103B P-103C P-104A P-104B P-104C P-104D P-105A P-105B " +
            "P-106A P-106B B-1223001A B-1223001B B-1223001C B-1223001D B-1223001E B-1223001F P-107 P-108 P-109A " +
            "P-109S 20-PA-001-A 20-PA-001-B P-110A P-110B P-111A P-111B P-112A P-112B P-112C P-112D",
            Ids(Read(File("tag-ranges.csv"))));
        Assert.Contains("B-1223001A/F is taken as the range", Warnings);
        Assert.Contains("P-109A/S is taken as the pair", Warnings);
        Assert.Contains("P-112A/D is taken as the range", Warnings);
    }

    [Theory]
    [InlineData("linefrom.csv", "1 V-101>E-101 6")]
    [InlineData("two-sizes.csv", "PL-1001 V-101>E-101 6; PL-1002 V-101>V-102 8; PL-1003 V-102>E-101 6")]
    [InlineData("line-twice.csv", "PL-1001 V-101>P-101A 8; PL-1001-2 V-101>P-101B 6 off PL-1001")]
    [InlineData("line-nozzles.csv", "PL-1001 V-101>P-101A 8")]
    [InlineData(
        "line-ends.csv",
        "PL-1001-A V-101>P-101A 8; PL-1001-B V-101>P-101B 8 off PL-1001-A; FL-1002 V-101>rack 6; " +
        "DC-1003 V-101>rack 2; PW-1004 V-102>rack 4; PL-1005 V-101>E-101 4 off PL-1001-A; " +
        "PL-1007 V-102>E-101 4; PL-1008 V-101>E-101 4")]
    public void Read_LineList_GivesPipesThatMakeAProject(string file, string pipes)
    {
        DraftRecord lists = Read(File(file), File("eq.csv"));

        Assert.Equal(pipes, Pipes(lists));
        Drafts.Build(DraftMerge.Merge(lists, Drafts.Parse(System.IO.File.ReadAllText(File("base.json"))), new()));
    }

    [Fact]
    public void Read_UnplacedNozzles_GetOneWarning()
    {
        Read(File("line-nozzles.csv"), File("eq.csv"));

        Assert.Contains("centre of their item's box: V-101 N3; P-101A SUCTION", Assert.Single(Warnings.Split('\n')));
    }

    [Theory]
    [InlineData("tbd.csv", 3, "2 title|2 lacks|1 included")]
    [InlineData("line-ends.csv", 7, "1 valve|1 blank")]
    public void Read_RowsPassedOver_AddUpToTheFile(string file, int read, string causes)
    {
        Read(file == "tbd.csv" ? [File(file)] : [File(file), File("eq.csv")]);

        RowAccount account = Accounts[^1];
        Assert.Equal((read, System.IO.File.ReadAllLines(File(file)).Length - 1), (account.Read, account.Total));
        Assert.Equal(causes.Split('|').Length, account.PassedOver.Count);
        Assert.All(
            causes.Split('|').Zip(account.PassedOver),
            pair => Assert.Matches($"^{pair.First[0]} as .*{pair.First[2..]}", pair.Second.ToString()));
    }

    [Theory]
    [InlineData("kg-no-unit.csv", "P-101 would weigh 450 t, more than its box in solid steel")]
    [InlineData("two-revisions.xlsx", "Rev B: it looks like another revision of .*Rev A")]
    [InlineData("stray-quote.csv", "row 2: a quote is opened")]
    public void Read_ListInDoubt_IsRefused(string file, string message) => Assert.Matches(message, Errors(File(file)));

    [Fact]
    public void Read_SmallDnWithoutAUnit_IsRefused() =>
        Assert.Contains("25 has no unit", Errors(File("dn-small.csv"), File("eq.csv")));

    [Theory]
    [InlineData("size-150.json", "size is 150")]
    [InlineData("nozzle-far.json", "outside its item")]
    public void Build_SavedProjectWithAFigureInTheWrongUnit_OpensWithAWarning(string file, string message)
    {
        var problems = new Problems();

        Assert.NotNull(ProjectBuilder.Build(ProjectJson.Read(File(file), problems)!, problems));
        Assert.Contains(problems.All, problem => problem.ToString().Contains(message, StringComparison.Ordinal));
    }

    private static string File(string name) => Drafts.Fixture($"lists/{name}");
}
