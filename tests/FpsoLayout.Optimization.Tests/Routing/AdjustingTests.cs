using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using FpsoLayout.Optimization.Routing;
using FpsoLayout.Optimization.Routing.Adjusting;
using static FpsoLayout.Optimization.Tests.Routing.Routes;

namespace FpsoLayout.Optimization.Tests.Routing;

/// <summary>Rerouting, freeing nozzles and polishing.</summary>
public class AdjustingTests
{
    private static readonly SolveSettings Brief = new() { Threads = 1, TimeLimit = null, IterationLimit = 12 };

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    [InlineData(3)]
    public void Reroute_OneItemTurned_KeepsEveryRouteThatIsStillValid(int seed)
    {
        Yard yard = RandomYards.Make(seed);
        Layout before = Routed(yard.Project, yard.Layout).Layout;
        ItemPlacement item = before.Equipment.First(each => yard.Project.Pipes.Any(pipe => IsFromNozzleOf(pipe, each)));
        Orientation turn = item.Position!.Orientation with
        {
            Rotation = (item.Position.Orientation.Rotation + 180) % 360,
        };
        ItemPlacement turned = item with { Position = item.Position with { Orientation = turn } };
        Layout changed = yard.Layout with
        {
            Equipment = [.. before.Equipment.Select(each => each == item ? turned : each)],
        };

        Layout after = Valid(yard.Project, PipeRouter.Reroute(yard.Project, changed, before)).Layout;

        bool IsValidAlone(PipeRun run) => Judge.Check(yard.Project, changed with { Pipes = [run] }).IsValid;
        List<PipeRun> valid = [.. before.Pipes.Where(run => run.Route is not null && IsValidAlone(run))];
        Assert.InRange(valid.Count, 1, before.Pipes.Count - 1);
        Assert.All(valid, run => Assert.Equal(run.Route, after.Pipes.First(now => now.Id == run.Id).Route));
        Assert.Equal(before.Pipes.Count(run => run.Route is null), after.Pipes.Count(run => run.Route is null));
    }

    [Fact]
    public void Free_NothingBlocked_ReturnsTheSameLayout()
    {
        Yard yard = OutOfLine();
        Assert.Same(yard.Layout, NozzleAccess.Free(yard.Project, yard.Layout, Brief));
    }

    [Fact]
    public void Free_NozzlesFacingAnEscapeWay_TurnsTheirItemsUnlessTheyMayNotMove()
    {
        var nozzle = new Point3(0, -1, 1);
        Yard yard = new Yard().Module("M", 5, 3.2).Cube("A", 1, 2.2, nozzle).Cube("B", 4, 2.2, nozzle)
            .Rule(new ReservedRule(0, 0) { Items = ["M"], Width = 1.2 }).Pipe("L", "A:N1", "B:N1", diameter: 0.1);
        Assert.Contains("blocked by the escape zone", Routed(yard.Project, yard.Layout).Layout.Pipes[0].WhyUnrouted);
        Assert.NotNull(Routed(yard.Project, NozzleAccess.Free(yard.Project, yard.Layout, Brief)).Layout.Pipes[0].Route);

        Layout some = NozzleAccess.FreeByMoving(yard.Project, yard.Layout, new HashSet<string> { "B" });
        Assert.Equal([true, false], some.Equipment.Zip(yard.Layout.Equipment, (now, then) => now == then));
    }

    [Fact]
    public void Free_ModuleTooFullForAnySlide_IsLaidOutAgain()
    {
        Yard yard = new Yard().Module("M", 4, 2).Cube("A", 1, 1, Forward, Aft).Cube("B", 3, 1, Top)
            .Rule(new ForeAftRule { Items = ["A"] })
            .Pipe("L", "A:N1", "B:N1", diameter: 0.1).Pipe("K", "A:N2", "rack", diameter: 0.1);
        Layout freed = NozzleAccess.Free(yard.Project, yard.Layout, Brief with { IterationLimit = 100 });
        Assert.All(Routed(yard.Project, freed).Layout.Pipes, run => Assert.Null(run.WhyUnrouted));
    }

    [Fact]
    public void Polish_NozzlesOutOfLine_LinesThemUp()
    {
        Yard yard = OutOfLine().Rule(new PinRule { Items = ["A"], X = 2, Y = 5, Rotation = 0 });
        Layout polished = Valid(yard.Project, Polisher.Polish(yard.Project, yard.Layout, Brief)).Layout;
        Assert.Equal(0, polished.Pipes[0].Bends);
        Assert.Equal(5, polished.Equipment[1].Position!.Y, 6);
    }

    [Fact]
    public void Claims_EstimateRises_DropsOptimalAndKeepsTheBound()
    {
        Yard yard = OutOfLine();
        double objective = Judge.Check(yard.Project, yard.Layout).Objective!.Value;
        Layout claimed = yard.Layout with { Searches = [new(Stage.Plant, null, true, objective, objective, 0)] };
        Layout turned = claimed with
        {
            Equipment = [claimed.Equipment[0], claimed.Equipment[1] with { Position = new(12, 5, 0, new(180, false)) }],
        };

        Layout after = Claims.CarriedOver(yard.Project, claimed, turned);

        Assert.False(after.IsOptimal);
        Assert.Equal(Judge.Check(yard.Project, turned).Objective!.Value, after.Searches[0].Objective, 6);
        Assert.Equal(objective, after.Searches[0].LowerBound);
        Assert.True(Claims.CarriedOver(yard.Project, claimed, claimed with { Searches = [] }).IsOptimal);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(5)]
    public void Polish_RandomPlant_StaysValidGetsCheaperAndDoesNotDependOnThreads(int seed)
    {
        Yard yard = RandomYards.Make(seed);
        Layout routed = Routed(yard.Project, yard.Layout).Layout;
        Layout polished = Valid(yard.Project, Polisher.Polish(yard.Project, routed, Brief)).Layout;
        Assert.True(polished.RoutedCost!.Total < routed.RoutedCost!.Total);
        Assert.All(
            routed.Pipes.Zip(polished.Pipes),
            run => Assert.True(run.First.Route is null || run.Second.Route is not null));
        Assert.Equal(
            routed.Equipment.Select(item => item.Position!.Deck),
            polished.Equipment.Select(item => item.Position!.Deck));
        Assert.Equal(polished.Equipment, Polisher.Polish(yard.Project, routed, Brief with { Threads = 3 }).Equipment);
    }

    private static bool IsFromNozzleOf(Pipe pipe, ItemPlacement item) =>
        pipe.From == item.Id && pipe.FromNozzle is not null;

    private static Yard OutOfLine() => new Yard().Module("M", 14, 10).Cube("A", 2, 5, Forward).Cube("B", 12, 5.3, Aft)
        .Pipe("L", "A:N1", "B:N1", diameter: 0.3);
}
