using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using FpsoLayout.Optimization.Partitioning;
using FpsoLayout.Optimization.Searching;
using FpsoLayout.Optimization.Tests.Mip;
using static FpsoLayout.Optimization.Tests.Partitioning.Plants;

namespace FpsoLayout.Optimization.Tests.Partitioning;

public class PartitionerTests
{
    [Fact]
    public void Solve_RandomRoomyPlants_ProvesWhatBruteForceFinds() => Trials.ForSeeds(20, seed =>
    {
        Project project = RandomProjects.RoomyPlant(seed);
        double? least = EveryPartition(project).Min(partition => (double?)Math.Round(partition.Cut, 6));

        StageResult result = Solve(project);

        Assert.True(result.IsProven);
        Assert.Equal(least, result.Best is null ? null : Math.Round(Cut(project, result), 6));
        Assert.InRange(result.LowerBound, 0, least + 1e-6 ?? double.PositiveInfinity);
    });

    /// <summary>The heuristic finds these optima by itself, so CP-SAT's model needs a test of its own.</summary>
    [Fact]
    public void ExactPartition_RandomRoomyPlants_FindsWhatBruteForceFinds() => Trials.ForSeeds(20, seed =>
    {
        Project project = RandomProjects.RoomyPlant(seed);
        var graph = new PlantGraph(project);
        double least = EveryPartition(project).Min(partition => (double?)partition.Cut) ?? double.PositiveInfinity;

        ExactAnswer answer = ExactPartition.Solve(
            graph, new LimitLevels(graph, [], new Dictionary<int, int>()).Necessary, Trials.Unlimited());

        Assert.Equal(least, answer.LowerBound, 1e-4);
        Assert.Equal(
            least,
            answer.Homes is null ? double.PositiveInfinity : Trials.Valid(project, graph.ToLayout(answer.Homes)).Cut,
            1e-4);
    });

    [Theory]
    [InlineData(10, 10)]
    [InlineData(8, 0)]
    public void Solve_PlantedClusters_CutsNoMoreThanThePlanting(int clusters, double spareWeight)
    {
        (Project project, double planted) = Clusters(clusters, seed: 1, spareWeight);

        StageResult result = Partitioner.Solve(
            project, new(), new SearchRun(null, 150, CancellationToken.None) { Threads = 2 });

        Assert.True(Cut(project, result) <= planted);
        Assert.False(result.IsProven);
    }

    [SkippableTheory]
    [InlineData("partition/handover-20-5.json", 270, true)]
    [InlineData("partition/handover-20-10.json", 1074, true)]
    [InlineData("partition/handover-40-10.json", 2272, false)]
    [InlineData("partition/handover-100-15.json", 9500, false)]
    public void Solve_PublicInstance_ReachesTheKnownCut(string file, double cut, bool isProven)
    {
        Project project = Trials.Read(Repository.Shared("cases/" + file));

        StageResult result = Partitioner.Solve(
            project, new(), new SearchRun(null, isProven ? null : 600, CancellationToken.None));

        Assert.Equal((cut, isProven), (Cut(project, result), result.IsProven));
    }

    [Fact]
    public void Solve_SameSeedAndIterationLimit_RepeatsExactly()
    {
        Project project = Clusters(20, seed: 2, spareWeight: 3).Project;
        string[] Run(int seed) =>
            Homes(Partitioner.Solve(project, new(), new SearchRun(null, 10, CancellationToken.None) { Seed = seed }));

        Assert.Equal(Run(7), Run(7));
        Assert.NotEqual(Run(7), Run(8));
    }

    [Fact]
    public void Solve_CancelledBeforehand_StillGivesAValidPartition()
    {
        Project project = Clusters(20, seed: 3, spareWeight: 15).Project;

        StageResult result = Partitioner.Solve(
            project, new(), new SearchRun(null, null, new CancellationToken(canceled: true)));

        Assert.True(Cut(project, result) > result.LowerBound);
        Assert.False(result.IsProven);
    }

    [Fact]
    public void Solve_EnoughWeightInAllButNoWayToShareIt_IsImpossible() =>
        Assert.Equal(
            StageResult.Impossible,
            Solve(Chain(3, Square("A") with { MaxWeight = 19 }, Square("B") with { MaxWeight = 19 })));

    [Fact]
    public void Solve_AssignedItemsOverloadOneModuleOfALargePlant_IsImpossible()
    {
        Project project = Clusters(30, seed: 5, spareWeight: 50).Project;
        project = project with
        {
            Equipment = [.. project.Equipment.Select((item, i) => i < 30 ? item with { Module = "M0" } : item)],
        };

        Assert.Equal(StageResult.Impossible, Solve(project));
    }

    [Fact]
    public void Solve_ApartWithinATogetherChain_IsImpossible()
    {
        Rule[] rules =
        [
            new TogetherRule { Items = ["E1", "E2"] },
            new NotAboveRule { Items = ["E2"], Others = ["E3"] },
            new ApartRule { Items = ["E1", "E3"] },
        ];

        Assert.Equal(StageResult.Impossible, Solve(Chain(3, Square("A"), Square("B")) with { Rules = rules }));
    }

    [Fact]
    public void Solve_PipesThatEndAtModules_DrawItemsThereOrAreAlwaysCut()
    {
        Project project = Chain(2, Square("A"), Square("B"), new Module("FLARE", 5) { Length = 5 }) with
        {
            Pipes =
            [
                new Pipe("P1", "E1", "E2", 1),
                new Pipe("P2", "B", "E1", 5),
                new Pipe("P3", "E2", "FLARE", 7),
                new Pipe("P4", "A", "B", 11),
            ],
        };

        StageResult result = Solve(project);

        Assert.Equal(["B", "B"], Homes(result));
        Assert.Equal((18, true), (result.LowerBound, result.IsProven));
    }

    [Fact]
    public void Solve_StartThatTiesWithOthers_IsKeptWithItsLabels()
    {
        Project project = Chain(5, [.. "ABC".Select(id => Square($"{id}") with { MaxWeight = 20 })]);
        string[] before = ["C", "C", "A", "B", "B"];

        Assert.Equal(before, Homes(Solve(project, new() { Start = Layout(project, before) })));
    }

    [Fact]
    public void Solve_StartWithOneItemAstray_MovesOnlyThatItem()
    {
        Project project = Clusters(12, seed: 4, spareWeight: 20).Project;
        string[] planted =
            [.. project.Equipment.Select(item => $"M{11 - (int.Parse(item.Id[1..], provider: null) / 10)}")];
        string[] before = [planted[0] == "M0" ? "M1" : "M0", .. planted[1..]];

        Assert.Equal(planted, Homes(Solve(project, new() { Start = Layout(project, before) })));
    }

    [Fact]
    public void Solve_StartOfAProjectThatHasSinceChanged_KeepsWhatStillApplies()
    {
        Project project = Chain(4, Square("A") with { MaxWeight = 20 }, Square("B") with { MaxWeight = 20 });
        var start = new Core.Layouts.Layout(
            [], [new("E1", "B", null), new("E2", "GONE", null), new("SCRAPPED", "A", null), new("A", "E3", null)]);

        Assert.Equal(["B", "B", "A", "A"], Homes(Solve(project, new() { Start = start })));
    }
}
