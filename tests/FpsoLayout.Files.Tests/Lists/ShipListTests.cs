using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Files.Tests.Lists;

public sealed class ShipListTests : ListTest
{
    private const string Ship = """
        {"equipment": [{"id": "V-1"}, {"id": "P-1A"}, {"id": "P-1B"}],
         "hull": {"structures": [{"id": "RISER BALCONY"}, {"id": "FS", "name": "Flare tower"}]},
         "headers": [{"id": "HP FLARE HEADER"}, {"id": "FLARE"}],
         "lists": {"phases": {"FG": "gas", "*water": "liquid"}}}
        """;

    [Theory]
    [InlineData("Compressor suction scrubber", "vessel")]
    [InlineData("Compressor suction vessel", "vessel")]
    [InlineData("Pump skid", "pump")]
    [InlineData("Separator water pumps", "pump")]
    [InlineData("Pump (turbine driven)", "pump")]
    [InlineData("Gas turbine driven compressor", "compressor")]
    [InlineData("Separator vessel", "separator")]
    [InlineData("Heater treater", "separator")]
    [InlineData("Column reboiler", "exchanger")]
    [InlineData("Shell & tube", "exchanger")]
    [InlineData("Exchanger, air cooled", "airCooler")]
    [InlineData("Air cooled compressor", "compressor")]
    [InlineData("Filter package", "package")]
    [InlineData("Vaso de sucção do compressor", "vessel")]
    [InlineData("Pump motor", null)]
    [InlineData("Transformer", null)]
    public void Read_TypeColumn_GivesWhatTheWordsName(string text, string? type)
    {
        DraftRecord draft = Read(Csv($"Tag;Type;L;W;H;Weight\nX-1;{text};3;2;1;5"));

        Assert.Equal((type, ""), (draft.Records("equipment").Single()["type"]?.ToString(), Warnings));
    }

    [Fact]
    public void Read_MisspeltType_IsLeftOutWithAWarning()
    {
        Assert.Null(Read(Csv("Tag,Type,L,W,H,Weight\nV-1,Seperator,3,2,1,5")).Records("equipment").Single()["type"]);
        Assert.Contains("seem misspelt: Seperator", Warnings);
    }

    [Theory]
    [InlineData("Dry wt (kg),Oper. wt (t)", "4000,5", "5 4")]
    [InlineData("Total dry weight (t),Weight (t)", "8,5", "5 4")]
    [InlineData("Dry weight (t),Content weight (t)", "4,1", "5 4")]
    [InlineData("Dry weight (t),Weight (t)", "TBD,5", "5 ")]
    [InlineData("Dry weight (t),Weight (t)", "0,5", "5 ")]
    [InlineData("Dry weight (t),Weight (t)", "4,", "4 ")]
    public void Read_DryWeight_StandsBesideTheOperatingWeight(string headings, string cells, string expected) =>
        Assert.All(
            Read(Csv($"Tag,L,W,H,{headings}\nP-1A/B,3,2,1,{cells}")).Records("equipment"),
            item => Assert.Equal(expected, $"{item["weight"]} {item["dryWeight"]}"));

    [Theory]
    [InlineData("HP FLARE HEADER", "HP FLARE HEADER")]
    [InlineData("To HP flare hdr", "HP FLARE HEADER")]
    [InlineData("Riser balcony (slot 3)", "RISER BALCONY")]
    [InlineData("Flare tower", "FS")]
    [InlineData("Flare pump P-1A", "P-1A")]
    [InlineData("LP FLARE HEADER", "rack")]
    public void Read_EndThatNamesAHeaderOrAStructure_EndsThereAndNotOnTheRack(string end, string expected)
    {
        Known = Drafts.Parse(Ship);

        Assert.Equal($"L-1 V-1>{expected} 6", Pipes(Read(Csv($"Line,From,To,Size\nL-1,V-1,{end},6"))));
    }

    [Fact]
    public void Read_RowsToParallelUnits_AreBranchesOnlyWhereTheyShareAnItem()
    {
        Known = Drafts.Parse(Ship);

        Assert.Equal(
            "L-1-A V-1>P-1A 6; L-1-B V-1>P-1B 6 off L-1-A; L-2-A P-1A>FLARE 2; L-2-B P-1B>FLARE 2",
            Pipes(Read(Csv("Line,From,To,Size\nL-1,V-1,P-1A/B,6\nL-2,P-1A/B,FLARE,2\nL-3,FLARE,HP FLARE,8"))));
    }

    [Theory]
    [InlineData("Fluid", "fg", "gas")]
    [InlineData("Fluid,Service", "PW,Produced water", "liquid")]
    [InlineData("Phase,Fluid", "L,FG", "liquid")]
    [InlineData("Phase,Fluid", "Phase 2,FG", "gas")]
    [InlineData("Fluid", "V", null)]
    public void Read_PhaseOrMappedFluid_GivesThePhase(string headings, string cells, string? phase)
    {
        Known = Drafts.Parse(Ship);

        DraftRecord draft = Read(Csv($"Line,From,To,Size,{headings}\nL-1,V-1,P-1A,6,{cells}"));

        Assert.Equal(phase, draft.Records("pipes").Single()["phase"]?.ToString());
    }

    [Fact]
    public void Read_PatternsInRules_StayAsStatedAndCountAsAlike()
    {
        Known = Drafts.Parse("""{"equipment": [{"id": "P-1A"}, {"id": "P-1B"}], "lists": {"alikeSets": true}}""");

        DraftRecord draft = Read(Csv("Rule;Items\nalike;P-1A/B\nforeAft;type:pump, P-*"));

        Assert.Equal(["[P-1A/B]", "[type:pump, P-*]"], draft.Records("rules").Select(rule => $"{rule["items"]}"));
    }

    [Theory]
    [InlineData("structures.csv", "hull.structures")]
    [InlineData("equipment and structures.csv", "equipment")]
    public void Read_BoxesWithPositions_AreStructuresOnlyByTheListsName(string file, string list) =>
        Assert.Equal(["LQ"], Read(Csv("Tag,X,Y,Length,Width,Height,Weight\nLQ,12,0,24,48,22,900", file)).Ids(list));

    [Fact]
    public void Read_SetSplitBetweenModules_IsAlikeInEach()
    {
        Known = Drafts.Parse("""{"lists": {"alikeSets": true}}""");

        DraftRecord draft = Read(Csv("Tag,Module,L,W,H,Weight\nTG-1A/B,M-12,19,5,5,215\nTG-1C/D,M-13,19,5,5,215"));

        Assert.Equal(["[TG-1A, TG-1B]", "[TG-1C, TG-1D]"], draft.Records("rules").Select(rule => $"{rule["items"]}"));
    }

    [SkippableFact]
    public void Read_TheTopsidesLists_AreTheShipAsOneFileWithItsOilCoolersAlike()
    {
        // That file has no price list, no type for its heater, and two branches fewer where three units feed two.
        static string Text(Project project) => Drafts.Text(project with
        {
            Costs = project.Costs with { PipePrices = [] },
            Equipment = [.. project.Equipment.Select(item => item.Id == "H-1233" ? item with { Type = null } : item)],
            Pipes = [.. project.Pipes.Select(pipe => pipe.To == "V-1231B" ? pipe with { BranchOf = null } : pipe)],
            Rules =
            [
                .. project.Rules.Where(rule => rule is not AlikeRule || !rule.Items[0].Contains("AC-5147"))
                    .OrderBy(rule => rule.Type),
            ],
            Lists = new ListSettings(),
        });
        string whole = File.ReadAllText(Repository.Shared("cases/topsides/ship-whole.json"));
        Known = Drafts.Parse(File.ReadAllText(Repository.Sample("topsides/ship.json")));

        DraftRecord lists = Read(Repository.Sample("topsides/topsides.xlsx"));

        Assert.Equal("", Refusals);
        Assert.Equal(
            Text(Drafts.Build(Drafts.Parse(whole))),
            Text(Drafts.Build(DraftMerge.Merge(lists, Known, new Problems()))));
    }
}
