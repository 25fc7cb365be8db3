using FpsoLayout.Cad.Tests.DxfHost;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Cad.Tests.Reading;

/// <summary>The small drawings in Fixtures, each with its companion.</summary>
public class MisreadDrawingTests
{
    [Theory]
    [InlineData("custom-entity", "V-1 8 3 3")]
    [InlineData("proxy", "V-1 8 3 3")]
    [InlineData("vessel-seams", "V-1 8 2")]
    [InlineData("two-solids", "V-1 4 2 1.3")]
    [InlineData("block-name", "V-1 4 2 3")]
    [InlineData("mleader", "V-1 4 2 3")]
    [InlineData("wildcard", "V-1 4 2 3")]
    [InlineData("turned-in-block", "V-101 9 3 3.5")]
    [InlineData("nul-text", "P-101 2.5 1 1.2, V-101 9 3 3.5")]
    public void Read_Drawing_GivesItsItemWithoutAWarning(string name, string item) =>
        Assert.Equal(item, Read(name).Quiet().Sizes("equipment"));

    [Fact]
    public void Read_SolidAsSavedForR14_IsMeasured() =>
        Assert.Equal("V-101 9 3 3.5", Read("old-solid", units: 1).Quiet().Sizes("equipment"));

    [Fact]
    public void Read_BlocksNamedByAnExporter_AreTheListedItems() => Assert.Equal(
        "P-101 2.5 1 1.2, V-101 9 3 3.5",
        Read("exported-names").Warns("taken to be V-101", "taken to be P-101").Sizes("equipment"));

    [Fact]
    public void Read_EmptyLineAfterAText_IsNamedAndTheRestIsRead()
    {
        Outcome outcome = Read("text-break").Warns("line break");
        int line = File.ReadLines(DxfScenes.Fixture("text-break.dxf")).TakeWhile(text => text != "See note 4").Count();

        Assert.Equal("P-101 2.5 1 1.2, V-101 9 3 3.5", outcome.Sizes("equipment"));
        Assert.Equal($"line {line + 1}", outcome.Problems.All[0].Place.Where);
    }

    [Fact]
    public void Read_MetresLeftAsInches_IsAnErrorThatSuggestsMetres()
    {
        Problem error = Assert.Single(Read("metres-as-inches").Problems.All, problem => problem.IsError);

        Assert.Contains("heavier than solid steel", error.Cause);
        Assert.Contains("With --units m ", error.Remedy);
        Assert.Equal(
            "P-101 3 1.4 1.6, V-101 14 4 4.5, V-102 16 4 4.5",
            Read("metres-as-inches", units: 1).Quiet().Sizes("equipment"));
    }

    [Fact]
    public void Read_NoShapeHasATag_IsAnError()
    {
        Problem error = Assert.Single(Read("no-tags").Problems.All, problem => problem.IsError);

        Assert.Equal("there is no equipment to lay out: the only shape on the equipment level has no tag", error.Cause);
    }

    [Fact]
    public void Read_NoShapeHasATagButAListGivesTheEquipment_StillOpens()
    {
        DraftRecord known = ProjectText.Draft(SmallPlant.Json.Replace("RULES", ""));

        Outcome.OfFile(DxfScenes.Fixture("no-tags.dxf"), known).Warns("it has no tag");
    }

    [SkippableFact]
    public void Read_RealDrawingsWithEveryLevelAsInput_GiveFewKindsOfProblem() => Assert.All(
        from level in new[] { Draw.Equipment, Draw.Modules }
        from file in Directory.GetFiles(Repository.Shared("dxf"), "*.dxf")
        select (file, known: ProjectText.Draft($"{{'drawing': {{'levels': {{'*': '{level}'}}}}}}")),
        input =>
        {
            IReadOnlyList<Problem> problems = Outcome.OfFile(input.file, input.known).Problems.All;

            Assert.All(problems, problem => Assert.NotNull(problem.Kind));
            Assert.InRange(ProblemGroup.Of(problems).Count, 0, 20);
        });

    private static Outcome Read(string name, double? units = null)
    {
        string companion = DxfScenes.Fixture($"{name}.fpso.json");
        DraftRecord known = File.Exists(companion) ? ProjectText.DraftFile(companion) : ProjectText.Draft("{}");
        return Outcome.OfFile(DxfScenes.Fixture($"{name}.dxf"), known, units);
    }
}
