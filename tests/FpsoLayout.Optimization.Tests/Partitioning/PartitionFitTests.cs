using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using FpsoLayout.Optimization.Mip;
using FpsoLayout.Optimization.Models;
using FpsoLayout.Optimization.Partitioning;
using FpsoLayout.Optimization.Searching;
using FpsoLayout.Optimization.Tests.Mip;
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

    /// <summary>Here a partition is valid only if each of its modules can really be laid out.</summary>
    [Fact]
    public void Solve_RandomCrampedPlants_NeverBoundsOutWhatCanBeLaidOut() => Trials.ForSeeds(15, seed =>
    {
        Project project = RandomProjects.CrampedPlant(seed);
        var known = new Dictionary<string, bool>();
        Misfit[] Misfits(Layout homes) =>
        [
            .. homes.Equipment.GroupBy(item => item.Module, item => item.Id)
                .Where(items => !CanBeLaidOut(project, items, known))
                .Select(items => new Misfit(items.Key, [.. items], IsProven: true)),
        ];
        double least = EveryPartition(project)
            .Where(partition => Misfits(partition.Layout).Length == 0)
            .Select(partition => partition.Cut)
            .FirstOrDefault(double.PositiveInfinity);

        var hints = new PartitionHints();
        StageResult result;
        while ((result = Solve(project, hints)).Best is { } homes && Misfits(homes) is { Length: > 0 } misfits)
        {
            Assert.InRange(result.LowerBound, 0, least + 1e-6);
            Assert.DoesNotContain(hints.Misfits, old =>
                misfits.Any(misfit => misfit.Module == old.Module && misfit.Items.SequenceEqual(old.Items)));
            hints = new PartitionHints { Start = homes, Misfits = [.. hints.Misfits, .. misfits] };
        }

        Assert.InRange(result.LowerBound, 0, least + 1e-6);
        Assert.Equal(double.IsInfinity(least), result == StageResult.Impossible);
        Assert.True(result.Best is null || !result.IsProven || Math.Abs(Cut(project, result) - least) < 1e-6);
    });

    [Theory]
    [MemberData(nameof(ObstacleNames))]
    public void Solve_RuleKeepsAnItemOutOfTheModuleItIsPipedTo_PutsItElsewhere(string name)
    {
        var small = new Module("SMALL", 10) { DeckHeight = 5, MaxDecks = 1, MaxLength = 6 };
        Project project = Chain(2, small, Square("LARGE") with { MaxDecks = 2 }) with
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
        Project project = Chain(2, Square("A"), Square("B")) with
        {
            Rules = [new PinRule { Items = ["E1", "E2"], X = 5, Y = 5 }],
        };

        StageResult result = Solve(project);

        Assert.Equal((1, true), (Cut(project, result), result.IsProven));
    }

    [Fact]
    public void Solve_FloorHasTheAreaButNotTheShape_SpreadsOutButClaimsNoProof()
    {
        Project project = Chain(4, Square("A"), Square("B"));
        project = project with
        {
            Equipment = [.. project.Equipment.Select(item => item with { Length = 12, Width = 8.2 })],
        };

        StageResult result = Solve(project);

        Assert.Equal((1, 0, false), (Cut(project, result), result.LowerBound, result.IsProven));
    }

    [Fact]
    public void Solve_FloorIsFullButTheItemsAreShownToFit_CutsNothingForTheMargin()
    {
        Project project = Chain(4, Square("A"), Square("B"));
        project = project with
        {
            Equipment = [.. project.Equipment.Select(item => item with { Length = 10, Width = 10 })],
        };

        StageResult result = Solve(project);

        Assert.Equal((0, true), (Cut(project, result), result.IsProven));
    }

    [Fact]
    public void Solve_FloorMustBeFilledToTheEdge_GivesUpTheMargin() =>
        Assert.Equal(
            [25, 25],
            Homes(Solve(Chain(50, Square("A"), Square("B")))).CountBy(home => home).Select(home => home.Value));

    [Fact]
    public void Solve_MoreFootprintThanFloor_IsImpossible() =>
        Assert.Equal(StageResult.Impossible, Solve(Chain(51, Square("A"), Square("B"))));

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
            Rules = isOnDeckZero
                ? [new DeckRule(null, 0) { Items = [.. project.Equipment.Select(item => item.Id)] }]
                : [],
        };

        Assert.Equal(cut, Cut(project, Solve(project)));
    }

    [Fact]
    public void Solve_StartIsCrowdedButWasLaidOut_MovesNothingForTheMargin()
    {
        Project project = Chain(24, Square("A"), Square("B"));

        Assert.All(
            Homes(Solve(project, new() { Start = Layout(project, Enumerable.Repeat("B", 24)) })),
            home => Assert.Equal("B", home));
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
        Homes(
            Solve(
                Chain(3, Square("A"), Square("B") with { MaxDecks = 2 }),
                new() { Misfits = [new Misfit("A", ["E1", "E2", "E3"], IsProven: true)] })));

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public void Solve_MisfitThatCannotBeRelieved_IsImpossibleOnlyIfProven(bool isProven) =>
        Assert.Equal(
            isProven,
            Solve(Chain(2, Square("A")), new() { Misfits = [new Misfit("A", ["E1", "E2"], isProven)] }).Best is null);

    [Fact]
    public void Solve_UnprovenMisfit_RelievesTheModuleByMoreThanATokenItem()
    {
        Project project = Chain(16, Square("A"), Square("B") with { MaxWeight = 40 });
        project = project with
        {
            Pipes = [.. project.Equipment.Select(item => new Pipe($"P{item.Id}", item.Id, "A", 1))],
        };

        var misfit = new Misfit("A", [.. project.Equipment.Select(item => item.Id)], IsProven: false);
        StageResult result = Solve(project, new() { Misfits = [misfit] });

        Assert.Equal(14, Homes(result).Count(home => home == "A"));
    }

    private static bool CanBeLaidOut(Project project, IGrouping<string, string> items, Dictionary<string, bool> known)
    {
        string key = $"{items.Key} {string.Join(' ', items)}";
        Project module = ModuleProject.Of(project, items.Key, items) with { Costs = new Costs(0), Pipes = [] };
        return known.TryGetValue(key, out bool fits)
            ? fits
            : known[key] = PlantMip.LayOut(module, Trials.Unlimited()).Best is not null;
    }
}
