using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files;
using FpsoLayout.Optimization.Tests.Mip;

namespace FpsoLayout.Optimization.Tests.Faults;

/// <summary>
/// Small plants on which stages that do not know of one another go wrong. The search is on its own here.
/// </summary>
public class PlantFaultTests
{
    [Theory]
    [InlineData("exact-fit", 1_305.64)]
    [InlineData("millimetre-impossible", 2_000)]
    [InlineData("millimetre-optimal", 2_000)]
    [InlineData("hull-length", 9_000)]
    [InlineData("dearer-than-baseline", 5_060)]
    [InlineData("as-given-is-cheaper", 294_000)]
    [InlineData("stale-hull", 20_050)]
    public void Solve_KnownFault_CostsWhatItsBestLayoutDoes(string name, double total) =>
        Assert.Equal(total, Solved(name).Cost!.Total, 0.01);

    [Fact]
    public void Solve_PipeBetweenModules_PullsBothVesselsToTheRack()
    {
        Layout layout = Solved("intermodule");

        Assert.Equal(9, layout.Pipes.Single().Length, 1e-6);
        Assert.All(
            layout.Equipment,
            item => Assert.Equal((0, false), (item.Position!.Deck, item.Position.Orientation.Mirrored)));
    }

    [Fact]
    public void Solve_AreaIsFree_ThePipeDecidesTheLength()
    {
        Layout layout = Solved("free-area");

        Assert.Equal(900, layout.Cost!.Total, 1e-6);
        Assert.Equal(5, layout.Modules[0].Length, 1e-6);
    }

    [Theory]
    [InlineData("exact-fit", "exact-fit")]
    [InlineData("millimetre-impossible", "millimetre")]
    [InlineData("hull-length", "hull-length")]
    [InlineData("dearer-than-baseline", "dearer-than-baseline")]
    [InlineData("as-given-is-cheaper", "as-given-is-cheaper")]
    [InlineData("free-area", "free-area")]
    public void Solve_ValidStartAndNoTime_IsNeverWorse(string name, string valid)
    {
        Project project = Read(name);
        Layout start = LayoutJson.Read(PathOf(valid + ".valid"), new Problems())!;

        var noTime = new SolveSettings { TimeLimit = TimeSpan.Zero, Start = start };
        Layout layout = PlantSolver.Solve(project, noTime).Layout!;

        Assert.True(Judge.Check(project, layout).Objective <= Judge.Check(project, start).Objective);
    }

    [Fact]
    public void Solve_TinyPlantWithoutLimits_IsProvenAsAWhole()
    {
        Layout layout = PlantSolver.Solve(Read("dearer-than-baseline"), Samples.ToProof).Layout!;

        Assert.True(layout.IsOptimal);
        Assert.Equal(2_530, layout.Searches.Single(search => search.Stage == Stage.Plant).LowerBound, 0.01);
    }

    [Fact]
    public void Solve_SearchAloneCannotProveThePlant_DoesNotSayOptimal() =>
        Assert.False(Solved("dearer-than-baseline").IsOptimal);

    [Fact]
    public void Solve_HullShorterThanAnItem_IsImpossibleAndDoesNotAskForTime()
    {
        Project project = Read("hull-length");

        SolveResult result = PlantSolver.Solve(
            project with { Hull = project.Hull! with { MaxLength = 9 } }, Samples.Steps(50));

        Assert.Equal((Outcome.Impossible, false), (result.Outcome, result.IsOutOfTime));
        Assert.Contains("the hull's maxLength", string.Concat(result.Reasons), StringComparison.Ordinal);
    }

    [Fact]
    public void Solve_RulesOnAModuleContradictOneAnother_NamesThemRatherThanEmptyingIt()
    {
        SolveResult result = PlantSolver.Solve(Read("empty-module"), Samples.Steps(5));

        Assert.Equal(Outcome.Impossible, result.Outcome);
        Assert.Contains("aftOf M1 against G; the rule aftOf G against M1", result.Reasons[0]);
    }

    private static string PathOf(string name) =>
        Repository.File($"tests/FpsoLayout.Optimization.Tests/Faults/{name}.json");

    private static Project Read(string name) => Trials.Read(PathOf(name));

    private static Layout Solved(string name) => PlantSolver.Solve(Read(name), Samples.Steps(300)).Layout!;
}
