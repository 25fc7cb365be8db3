using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using FpsoLayout.Optimization.Partitioning;
using FpsoLayout.Optimization.Searching;
using static FpsoLayout.Optimization.Tests.Partitioning.Plants;

namespace FpsoLayout.Optimization.Tests.Partitioning;

public class PartitionFitTests
{
    /// <summary>Each keeps the 8 x 4 m item E1 out of a module of one deck, 6 m long and 10 m wide.</summary>
    private static readonly Dictionary<string, Rule> Obstacles = new()
    {
        ["foreAft"] = new ForeAftRule { Items = ["E1"] },
        ["deck"] = new DeckRule(1, null) { Items = ["E1"] },
        ["pin"] = new PinRule { Items = ["E1"], X = 5 },
        ["serviceSpace"] = new ServiceSpaceRule(new Box(new Point3(4, -1, 0), new Point3(7, 1, 1))) { Items = ["E1"] },
        ["reserved"] = new ReservedRule(2, 4) { Items = ["SMALL"], Length = 1, Width = 1 },
        ["minDrop"] = new MinDropRule(1, null, null) { Items = ["E1"], Others = ["E2"] },
    };

    public static TheoryData<string> ObstacleNames => [.. Obstacles.Keys];

    [Theory]
    [MemberData(nameof(ObstacleNames))]
    public void Solve_RuleKeepsAnItemOutOfTheModuleItIsPipedTo_PutsItElsewhere(string name)
    {
        Project project = Chain(2, new Module("SMALL", 10) { DeckHeight = 5, MaxDecks = 1, MaxLength = 6 }, Square("LARGE") with { MaxDecks = 2 }) with
        {
            Equipment = [new Item("E1", 8, 4, 2, 1), new Item("E2", 1, 1, 2, 1)],
            Pipes = [new Pipe("P", "E1", "SMALL", 1)],
        };

        Assert.Equal("SMALL", Homes(Solve(project))[0]);
        Assert.Equal("LARGE", Homes(Solve(project with { Rules = [Obstacles[name]] }))[0]);
    }

    [Fact]
    public void Solve_TwoItemsPinnedToOnePlace_PartsThem()
    {
        Project project = Chain(2, Square("A"), Square("B")) with { Rules = [new PinRule { Items = ["E1", "E2"], X = 5, Y = 5 }] };

        StageResult result = Solve(project);

        Assert.Equal((1, true), (Cut(project, result), result.IsProven));
    }

    [Fact]
    public void Solve_FloorWouldBeCrowded_SpreadsOutButClaimsNoProof()
    {
        Project project = Chain(24, Square("A"), Square("B"));

        StageResult result = Solve(project);

        Assert.Equal((1, 0, false), (Cut(project, result), result.LowerBound, result.IsProven));
    }

    [Fact]
    public void Solve_FloorMustBeFilledToTheEdge_GivesUpTheMargin() =>
        Assert.Equal([25, 25], Homes(Solve(Chain(50, Square("A"), Square("B")))).CountBy(home => home).Select(home => home.Value));

    [Fact]
    public void Solve_MoreFootprintThanFloor_IsImpossible() => Assert.Equal(StageResult.Impossible, Solve(Chain(51, Square("A"), Square("B"))));

    [Theory]
    [InlineData(2, false, 0)]
    [InlineData(7, false, 1)]
    [InlineData(2, true, 1)]
    public void Solve_ItemsTallOrKeptToOneDeck_NeedMoreOfTheFloor(double height, bool isOnDeckZero, double cut)
    {
        Project project = Chain(30, Square("A") with { MaxDecks = 2 }, Square("B") with { MaxDecks = 2 });
        project = project with
        {
            Equipment = [.. project.Equipment.Select(item => item with { Height = height })],
            Rules = isOnDeckZero ? [new DeckRule(null, 0) { Items = [.. project.Equipment.Select(item => item.Id)] }] : [],
        };

        Assert.Equal(cut, Cut(project, Solve(project)));
    }

    [Fact]
    public void Solve_StartIsCrowdedButWasLaidOut_MovesNothingForTheMargin()
    {
        Project project = Chain(24, Square("A"), Square("B"));

        Assert.All(Homes(Solve(project, new() { Start = Layout(project, Enumerable.Repeat("B", 24)) })), home => Assert.Equal("B", home));
    }

    [Theory]
    [InlineData(true, 1)]
    [InlineData(false, 0)]
    public void Solve_Misfit_IsKeptFromLikeModulesAndBoundsOnlyIfProven(bool isProven, double bound)
    {
        Project project = Chain(3, Square("A"), Square("B"));

        StageResult result = Solve(project, new() { Misfits = [new Misfit("A", ["E1", "E2", "E3"], isProven)] });

        Assert.Equal((1, bound, isProven), (Cut(project, result), Math.Round(result.LowerBound, 6), result.IsProven));
    }

    [Fact]
    public void Solve_MisfitAndARoomierModule_SendsTheItemsThere() => Assert.Equal(
        ["B", "B", "B"],
        Homes(Solve(Chain(3, Square("A"), Square("B") with { MaxDecks = 2 }), new() { Misfits = [new Misfit("A", ["E1", "E2", "E3"], IsProven: true)] })));

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Solve_MisfitThatCannotBeRelieved_IsImpossibleOnlyIfProven(bool isProven) =>
        Assert.Equal(isProven, Solve(Chain(2, Square("A")), new() { Misfits = [new Misfit("A", ["E1", "E2"], isProven)] }).Best is null);

    [Fact]
    public void Solve_UnprovenMisfit_RelievesTheModuleByMoreThanATokenItem()
    {
        Project project = Chain(16, Square("A"), Square("B") with { MaxWeight = 40 });
        project = project with { Pipes = [.. project.Equipment.Select(item => new Pipe($"P{item.Id}", item.Id, "A", 1))] };

        StageResult result = Solve(project, new() { Misfits = [new Misfit("A", [.. project.Equipment.Select(item => item.Id)], IsProven: false)] });

        Assert.Equal(14, Homes(result).Count(home => home == "A"));
    }
}
