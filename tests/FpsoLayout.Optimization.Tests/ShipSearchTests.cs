using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using FpsoLayout.Optimization.Mending;
using FpsoLayout.Optimization.Mending.Moves;
using FpsoLayout.Optimization.Models;
using FpsoLayout.Optimization.Tests.Mip;

namespace FpsoLayout.Optimization.Tests;

/// <summary>The default engine on ships. FPSO_TEST_SEEDS raises the number of seeds.</summary>
public class ShipSearchTests
{
    private static readonly Access Ways = new(Width: 1, Headroom: 2.2, Aisle: 0.8, StairLength: 4, StairWidth: 2);

    [Fact]
    public void Solve_PlantedShips_IsNeverDearerThanThePlantedLayout() => Trials.ForSeeds(3, seed =>
    {
        PlantedPlant planted = PlantedPlants.Ship(seed, items: 8 + (seed % 8), modules: 2 + (seed % 3));

        SolveResult result = PlantSolver.Solve(planted.Project, Trials.Steps(seed, 100));

        Assert.InRange(Objective(planted.Project, result), 0, planted.Objective + Trials.Gap(planted.Objective));
    });

    /// <summary>A limit that is too tight, or a bound that is too high, shows at any valid layout.</summary>
    [Fact]
    public void Solve_PlantedShipPinned_FindsThatLayout() => Trials.ForSeeds(10, seed =>
    {
        PlantedPlant planted = PlantedPlants.Ship(seed, items: 6 + (seed % 6), modules: 2 + (seed % 3));
        Project pinned = planted.Pinned();

        SolveResult result = PlantSolver.Solve(pinned, Trials.Steps(seed, 20));

        Assert.Equal(planted.Objective, Objective(pinned, result), Trials.Gap(planted.Objective));
    });

    [Fact]
    public void Solve_ModuleWithStairsAndPackages_ProvesWhatTheMipDoes() => Trials.ForSeeds(6, seed =>
    {
        (Project ship, Layout planted) = PlantedPlants.Ship(seed, items: 3 + (seed % 2), modules: 1);
        Project module = ModuleProject.Of(ship, planted.Equipment[0].Module, planted);
        double best = Trials.Valid(module, Trials.WholePlant(module).Best).Objective!.Value;

        SolveResult result = PlantSolver.Solve(module, Trials.Steps(seed, null));

        Assert.True(result.Layout!.IsOptimal);
        Assert.Equal(best, Objective(module, result), Trials.Gap(best));
    });

    [Fact]
    public void Solve_FootprintsOnFrames_ProvesWhatTheMipDoes() => Trials.ForSeeds(6, seed =>
    {
        var random = new Random(seed);
        double Between(int least, int most) => random.Next(10 * least, 10 * most) / 10.0;
        string[] ends = ["G0", "G1", "G2", "G3", "LQ", "CRANE"];
        Pipe NewPipe(int k) => new($"L{k}", ends[k % 6], k < 3 || k == 5 ? "FLARE" : ends[k % 3], Between(5, 90));
        var project = new Project
        {
            Costs = new Costs(10),
            Hull = new Hull(4, 1.5)
            {
                FrameSpacing = Between(2, 6),
                Structures =
                [
                    new Structure("LQ", 5, 0, 10, 30, 20),
                    new Structure("CRANE", Between(20, 50), -10, 3, 3, 20) { Reach = Between(18, 25) },
                ],
            },
            Modules = [.. ends[..4].Select(id => new Module(id, 10) { Length = Between(6, 20) })],
            Headers = [new PipeHeader("FLARE", 10, 200)],
            Pipes = [.. Enumerable.Range(0, 12).Select(NewPipe).Where(pipe => pipe.From != pipe.To)],
            Rules = [new InReachRule { Items = ["G0"], Others = ["CRANE"] }],
        };
        double best = Trials.Valid(project, Trials.WholePlant(project).Best).Objective!.Value;

        SolveResult result = PlantSolver.Solve(project, Trials.Steps(seed, null));

        Assert.True(result.Layout!.IsOptimal);
        Assert.Equal(best, Objective(project, result), Trials.Gap(best));
    });

    [Fact]
    public void Solve_BundlePullBesideAStairsZone_KeepsOutOfIt()
    {
        Project project = Samples.Plant(Samples.Item("E", 10, 2.2)) with
        {
            Modules = [new Module("M", 3.4) { DeckHeight = 6 }],
            Rules =
            [
                new ReservedRule(0, 0) { Items = ["M"], Use = ZoneUse.Stairs, Length = 5 },
                new ServiceSpaceRule(new Box(new(5, -1.1, 0), new(13, 1.1, 2.6))) { Items = ["E"] },
            ],
        };

        SolveResult result = PlantSolver.Solve(project, Samples.Steps(50));

        Trials.Accepted(project, result);
        Assert.Equal(5 + 10 + 8, result.Layout!.Modules[0].Length, 3);
    }

    [Fact]
    public void Solve_ItemOnAnUpperDeck_GetsStairsInWholeBays()
    {
        Project project = Ship(new Module("M", 8) { DeckHeight = 5 }) with
        {
            Rules = [new DeckRule(1, null) { Items = ["A"] }],
        };

        SolveResult result = PlantSolver.Solve(project, Samples.Steps(50));

        // The ways, the towers, their clearances and the item need 17.5 m. Four bays less the gap give 19 m.
        Trials.Accepted(project, result);
        Assert.Equal(19, result.Layout!.Modules[0].Length, 3);
        Assert.Equal(2, result.Layout.Modules[0].Stairs!.Centres.Count);
    }

    /// <summary>Two bays would hold the item, but about that centre only an odd number begins on a frame.</summary>
    [Fact]
    public void Solve_ModulePinnedOnAFrame_TakesTheBaysThatSuitIt()
    {
        Project project = Ship(new Module("M", 8) { DeckHeight = 5 }) with
        {
            Rules = [new PinRule { Items = ["M"], X = 40 }],
        };

        SolveResult result = PlantSolver.Solve(project, Samples.Steps(50));

        Trials.Accepted(project, result);
        Assert.Equal(14, result.Layout!.Modules[0].Length, 3);
    }

    [Theory]
    [InlineData(8, 8.5, null, 100, "the hull's frameSpacing")]
    [InlineData(8, null, 30.0, 100, "the maxLiftWeight of M")]
    [InlineData(8, null, 5.0, 100, "before any steel")]
    [InlineData(14, null, null, 100, "the hull's beam")]
    [InlineData(8, null, null, 19, "the place of LQ")]
    public void Solve_ImpossibleShip_NamesTheCause(
        double width, double? length, double? lift, double hull, string cause)
    {
        Project project = Ship(new Module("M", width) { DeckHeight = 5, MaxLength = length, MaxLiftWeight = lift });
        project = project with { Hull = project.Hull! with { MaxLength = hull } };

        SolveResult result = PlantSolver.Solve(project, Samples.Steps(400));

        Assert.Equal(Outcome.Impossible, result.Outcome);
        Assert.Contains(cause, string.Join(" ", result.Reasons), StringComparison.Ordinal);
    }

    [Fact]
    public void Revise_ItemOutgrowsItsModule_AddsABayAndKeepsItsFrame()
    {
        Project project = Ship(new Module("M", 8) { DeckHeight = 5 });
        Layout earlier = PlantSolver.Solve(project, Samples.Steps(50)).Layout!;
        project = project with { Equipment = [project.Equipment[0] with { Length = 7.5 }] };

        SolveResult result = LayoutReviser.Revise(project, earlier, new RevisionTerms(Samples.Steps(20))).Result;

        Trials.Accepted(project, result);
        Assert.Equal(earlier.Modules[0].Length + 5, result.Layout!.Modules[0].Length, 3);
        Assert.True(result.Layout.Modules[0].IsAt(earlier.Modules[0]));
    }

    [Fact]
    public void Mend_PlantedShipWithMoreClearanceAndLongerStairs_IsValid() => Trials.ForSeeds(4, seed =>
    {
        (Project ship, Layout layout) = PlantedPlants.Ship(seed, items: 5, modules: 2);
        ship = ship with
        {
            Clearance = ship.Clearance with { Horizontal = ship.Clearance.Horizontal + 0.2 },
            Access = ship.Access is { } access ? access with { StairLength = access.StairLength + 0.5 } : null,
        };
        bool isPossible = PlantSolver.Solve(ship, Trials.Steps(seed, 30)).Layout is not null;

        Layout? mended = new Mender(ship, layout, Trials.Unlimited()).Mend();

        Assert.True(mended is null ? !isPossible : Judge.Check(ship, mended).IsValid);
    });

    /// <summary>One item of 6 by 5.5 m, on a hull with quarters up to x = 10 and 5 m bays.</summary>
    private static Project Ship(Module module) => Samples.Plant(Samples.Item("A", 6, 5.5)) with
    {
        Modules = [module],
        Access = Ways,
        Weights = new WeightFactors { SteelPerSquareMetre = 0.3 },
        Hull = new Hull(4, 1) { Beam = 30, FrameSpacing = 5, Structures = [new Structure("LQ", 5, 0, 10, 30, 20)] },
    };

    private static double Objective(Project project, SolveResult result) =>
        Trials.Accepted(project, result).Objective!.Value;
}
