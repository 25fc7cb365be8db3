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
    public void Read_Drawing_GivesItsItemWithoutAWarning(string name, string item) =>
        Assert.Equal(item, Read(name).Quiet().Sizes("equipment"));

    [Fact]
    public void Read_NoShapeHasATag_IsAnError()
    {
        Problem error = Assert.Single(Read("no-tags").Problems.All, problem => problem.IsError);

        Assert.Equal("there is no equipment to lay out: the only shape on the equipment level has no tag", error.Cause);
    }

    [Fact]
    public void Read_NoShapeHasATagButAListGivesTheEquipment_OnlyWarns()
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

    private static Outcome Read(string name) =>
        Outcome.OfFile(DxfScenes.Fixture($"{name}.dxf"), ProjectText.DraftFile(DxfScenes.Fixture($"{name}.fpso.json")));
}
