using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Piping;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using FpsoLayout.Files;
using FpsoLayout.Optimization.Routing;
using FpsoLayout.Optimization.Routing.Adjusting;
using static FpsoLayout.Optimization.Tests.Routing.Routes;

namespace FpsoLayout.Optimization.Tests.Routing;

/// <summary>Free ends, headers, structures and access.</summary>
public class ShipPipingTests
{
    private static readonly Access Ways = new(1.2, 2.2, 0.8, 4, 2);

    [Fact]
    public void Route_ServicesOfOneSeparator_EachHaveANozzleThatSuitsTheirPhase()
    {
        Yard yard = new Yard().Module("M", 24, 10)
            .Item(new Item("S", 20, 5, 6, 1) { Type = ItemType.Separator }, new(12, 5, 0, default))
            .Pipe("gas", "S", "rack", diameter: 0.6).Pipe("flare", "S", "rack", diameter: 0.4)
            .Pipe("oil", "S", "rack", diameter: 0.4).Pipe("water", "S", "rack", diameter: 0.3)
            .Pipe("feed", "rack", "S", diameter: 0.6).Pipe("dose", "rack", "S", diameter: 0.05);
        Project project = yard.Project.WithPipes(
            pipe => pipe with { Phase = pipe.Id is "gas" or "flare" ? Phase.Gas : Phase.Liquid });

        PlacedPlant plant = Routed(project, yard.Layout);

        var at = plant.FindItem("S")!.AssumedNozzles.ToDictionary(nozzle => nozzle.Id, nozzle => nozzle.At);
        Assert.Equal(6, at.Values.Distinct().Count());
        Assert.Equal((6, 6), (at["gas"].Z, at["flare"].Z));
        Assert.All([at["oil"], at["water"]], low => Assert.Equal((2.5, true), (low.Y, low.Z < 1)));
        Assert.All(TakeOff.Of(plant).Pipes, line => Assert.Equal(0, line.SharedMetres));
    }

    [Fact]
    public void Route_Headers_RunAlongTheRackAndAreCountedAndPriced()
    {
        (Project project, Layout layout) = WithHeaders();

        PlacedPlant plant = Routed(project, layout);

        Assert.All(plant.Layout.Pipes, run => Assert.Null(run.WhyUnrouted));
        (PipeRun flare, PipeRun water) = (plant.Layout.Headers[0], plant.Layout.Headers[1]);
        Assert.True(flare.Route![0].Z > water.Route![0].Z);
        double cost = (20 * flare.RoutedLength!.Value) + (5 * water.RoutedLength!.Value);
        Assert.Equal(cost, plant.Layout.RoutedCost!.Headers, 6);
        Assert.Equal([3, 2], TakeOff.Of(plant).Pipes.TakeLast(2).Select(header => header.Tees));
        Assert.Contains(RackFill.Of(plant)!.Tiers, tier => tier.Elevation == flare.Route[0].Z);
        IReadOnlyList<Point3> outfall = plant.Layout.Pipes.First(run => run.Id == "outfall").Route!;
        Assert.All(outfall.Zip(outfall.Skip(1)), leg => Assert.True(leg.Second.Z <= leg.First.Z));
    }

    [Fact]
    public void Reroute_StoredLayoutWithANewPipeToAHeader_KeepsTheOtherRoutesAndTheLanes()
    {
        (Project project, Layout layout) = WithHeaders();
        Project earlier = project with { Pipes = [.. project.Pipes.Where(pipe => pipe.Id != "relief-a")] };
        Layout stored = LayoutJson.Parse(LayoutJson.ToText(Routed(earlier, layout).Layout), "l.json", new Problems())!;

        Layout after = Valid(project, PipeRouter.Reroute(project, layout, stored)).Layout;

        Assert.All(stored.Pipes, run => Assert.Equal(run.Route, after.Pipes.First(now => now.Id == run.Id).Route));
        Assert.Equal(stored.Headers[0].Route![1], after.Headers[0].Route![1]);
        Assert.True(after.Headers[0].RoutedLength > stored.Headers[0].RoutedLength + 10);
    }

    [Fact]
    public void Route_HeaderWiderThanTheRack_GivesThatReason()
    {
        (Project project, Layout layout) = WithHeaders();
        Layout routed = Routed(project with { Hull = new Hull(0.3, 1) }, layout).Layout;
        Assert.Equal("the rack has no lane for FLARE", routed.Pipes[0].WhyUnrouted);
    }

    [Theory]
    [InlineData("A", "TOWER")]
    [InlineData("A", "BALCONY")]
    [InlineData("BALCONY", "B")]
    [InlineData("N", "TOWER")]
    [InlineData("FLARE", "TOWER")]
    [InlineData("BALCONY", "FLARE")]
    [InlineData("rack", "TOWER")]
    [InlineData("BALCONY", "rack")]
    [InlineData("QUARTERS", "rack")]
    [InlineData("WATER", "QUARTERS")]
    [InlineData("WATER", "N")]
    public void Route_PipeToAStructureOrAModule_IsRouted(string from, string to)
    {
        (Project project, Layout layout) = WithHeaders();
        Structure[] structures =
            [new("TOWER", 85, 0, 8, 8, 60), new("BALCONY", 20, 18, 20, 4, 4), new("QUARTERS", 4, 0, 8, 30, 20)];
        project = project with
        {
            Hull = project.Hull! with { Structures = structures },
            Pipes = [.. project.Pipes, new Pipe("L", from, to, 1) { Size = 10 }],
        };
        Assert.All(Routed(project, layout).Layout.Pipes, run => Assert.Null(run.WhyUnrouted));
    }

    [Fact]
    public void Route_LongRunBetweenLowNozzles_GoesOverhead()
    {
        Yard yard = new Yard().Module("M", 20, 10).Cube("A", 3, 5, Forward).Cube("B", 17, 5, Aft)
            .Pipe("L", "A:N1", "B:N1", diameter: 0.2);
        Assert.Equal(0, Routed(yard.Project, yard.Layout).Layout.Pipes[0].Bends);
        Assert.Equal(
            2.5, Routed(yard.Project with { Access = Ways }, yard.Layout).Layout.Pipes[0].Route!.Max(at => at.Z), 6);
    }

    [Fact]
    public void Route_ShortPipesAcrossEveryAisle_LeaveOneOpen()
    {
        // S stands amid four blocks, whose nozzles face one another across the only four ways in.
        var yard = new Yard().Module("M", 16, 16).Cube("S", 8, 8);
        for (int turn = 0; turn < 4; turn++)
        {
            Orientation orientation = Orientation.All[turn];
            Point3 centre = new Point3(8, 8, 0) + orientation.Apply(new Point3(-1.6, 4, 0));
            var block = new Item($"B{turn}", 6.8, 2, 4, 1);
            yard.Item(block, new(centre.X, centre.Y, 0, orientation), new(3.4, 0, 1), new(-2.4, -1, 1))
                .Pipe($"L{turn}", $"B{turn}:N1", $"B{(turn + 3) % 4}:N2", diameter: 0.1);
        }

        Project project = yard.Project with { Access = Ways };
        Layout straight = Routed(yard.Project, yard.Layout).Layout;
        Assert.Contains("S is shut in by pipes", Assert.Single(Judge.Check(project, straight).Violations));
        Assert.InRange(Routed(project, yard.Layout).Layout.Pipes.Count(run => run.Bends == 0), 3, 3);
    }

    [Fact]
    public void TryPlace_PackagesStairsAndOpenSky_AreRespected()
    {
        Yard yard = new Yard().Module("M", 30, 20).Item(new Item("T", 6, 2, 2, 1), new(15, 10, 0, default))
            .Item(new Item("W", 2, 2, 2, 1) { MinElevation = 2 }, new(17, 10, 0, default))
            .Item(new Item("U", 2, 2, 2, 1), new(24, 6, 1, default))
            .Rule(new AttachedRule(2, 0) { Items = ["W"], Others = ["T"] }).Rule(new OpenSkyRule { Items = ["W"] });
        Project project = yard.Project with { Access = Ways, Clearance = new Clearance(1, 0.5) };
        ModulePlacement module = yard.Layout.Modules[0] with { Stairs = Ways.StairsOf(30, 20, isAftToPort: false) };
        Layout layout = yard.Layout with { Modules = [module] };
        var plan = new DeckPlan(Valid(project, layout).Modules[0], project);

        Assert.True(plan.TryPlace(0, new(23.5, 2, 0, new(90, false))));
        Assert.Equal(3, plan.Moved.Count);
        Valid(project, DeckPlan.With(layout, plan.Moved));
        Assert.False(plan.TryPlace(2, new(4, 3, 1, default)));
    }

    [Fact]
    public void Polish_PlantedShips_StayValidAndGetNoDearer() => Assert.All(RandomProjects.Seeds(3), seed =>
    {
        (Project ship, Layout layout) = PlantedPlants.Ship(seed, items: 10, modules: 2);
        Layout routed = Routed(ship, layout).Layout;
        var brief = new SolveSettings { Threads = 1, TimeLimit = null, IterationLimit = 12 };
        Layout polished = Valid(ship, Polisher.Polish(ship, routed, brief)).Layout;
        Assert.True(polished.RoutedCost!.Total <= routed.RoutedCost!.Total + 1e-6);
    });

    [SkippableFact]
    public void Route_WholeShip_RoutesEverythingAndPassesRoutesPy()
    {
        string checker = Repository.Shared("tools/routes.py");
        string ship = Repository.Shared("cases/topsides/ship-whole.json");
        Skip.IfNot(ExternalProgram.Works("python3", "--version"), "Python is not installed.");
        Layout stored = LayoutJson.Read(Repository.Shared("cases/topsides/ship-whole.layout.json"), new Problems())!;

        Layout routed = Routed(Mip.Trials.Read(ship), stored).Layout;

        Assert.Equal(8, routed.Headers.Count);
        using var folder = new ScratchFolder();
        string file = folder.Write("layout.json", LayoutJson.ToText(routed));
        Assert.StartsWith("257 of 257 pipes routed", ExternalProgram.Run("python3", "-B", checker, ship, file).Output);
    }

    [Fact]
    public void Route_PlantedShipsWithoutNozzles_RouteEveryPipeThatHasAWay() =>
        Assert.All(RandomProjects.Seeds(10), seed =>
        {
            (Project ship, Layout layout) = PlantedPlants.Ship(seed, items: 6 + (seed % 12), modules: 1 + (seed % 3));
            ship = ship.WithPipes(pipe => pipe with { FromNozzle = null, ToNozzle = null });
            PlacedPlant plant = Routed(ship, layout);
            Assert.All(
                ship.Pipes.Zip(plant.Layout.Pipes).Where(pipe => PipeJobs.Hindrance(plant, pipe.First) is null),
                pipe => Assert.Matches("^$|^the rack has no lane", pipe.Second.WhyUnrouted ?? ""));
        });

    private static (Project Project, Layout Layout) WithHeaders()
    {
        static Item Drum(string id) => new(id, 4, 2, 3, 1) { Type = ItemType.Vessel };

        Yard yard = new Yard().Module("M", 20, 10, Side.Port, 20).Item(Drum("A"), new(10, 5, 0, default))
            .Module("N", 20, 10, Side.Starboard, 42).Item(Drum("B"), new(10, 5, 0, default))
            .Module("O", 20, 10, Side.Port, 64).Item(Drum("KO"), new(10, 5, 0, default))
            .Pipe("relief-a", "A", "FLARE").Pipe("relief-b", "B", "FLARE").Pipe("outfall", "FLARE", "KO")
            .Pipe("in", "WATER", "A").Pipe("out", "KO", "WATER");
        Project project = yard.Project.WithPipes(pipe => pipe with { Size = 8, Phase = Phase.Gas }) with
        {
            Access = Ways,
            Headers = [new("FLARE", 20, 20) { NoPockets = true }, new("WATER", 12, 5)],
        };
        return (project, yard.Layout);
    }
}
