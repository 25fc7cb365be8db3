using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using FpsoLayout.Files;
using FpsoLayout.Optimization.Routing;
using static FpsoLayout.Optimization.Tests.Routing.Routes;

namespace FpsoLayout.Optimization.Tests.Routing;

public class PipeRouterTests
{
    [Theory]
    [InlineData(12)]
    [InlineData(4.1)]
    [InlineData(4)]
    public void Route_FacingNozzles_IsStraightHoweverClose(double x)
    {
        Yard yard = new Yard().Module("M", 14, 10).Cube("A", 2, 5, Forward).Cube("B", x, 5, Aft)
            .Pipe("L", "A:N1", "B:N1", diameter: 0.5);
        Assert.Equal([new(3, 5, 1), new(x - 1, 5, 1)], Routed(yard)[0].Route!);
    }

    [Fact]
    public void Route_ItemInTheWay_TakesTheShortestWayRoundWithFourBends()
    {
        PipeRun run = Routed(Facing().Cube("C", 7, 5.5).Pipe("L", "A:N1", "B:N1", diameter: 0.4))[0];
        Assert.Equal(4, run.Bends);

        // The way round is 0.9 m aside, but two elbows need 1.2 m.
        Assert.Equal(8 + (2 * 1.2), run.RoutedLength!.Value, 6);
        Assert.Equal(8, run.Length, 6);
    }

    [Fact]
    public void Route_ShorterWayOutsideTheModule_StaysInside()
    {
        Yard yard = new Yard().Module("M", 14, 10).Cube("A", 2, 1, Forward).Cube("B", 12, 1, Aft)
            .Item(new Item("C", 2, 5, 9, 1), new ItemPosition(7, 2.5, 0, default)).Pipe("L", "A:N1", "B:N1");
        Assert.All(Routed(yard)[0].Route!, corner => Assert.InRange(corner.Y, 0, 10));
    }

    [Fact]
    public void Route_EscapeWayAcrossTheModule_GoesOverItsHeadroom() => Assert.Equal(
        2.2 + Gaps.Ample,
        Routed(Facing().Rule(new ReservedRule(6, 0) { Items = ["M"], Length = 1 }).Pipe("L", "A:N1", "B:N1"))[0]
            .Route!.Max(corner => corner.Z),
        6);

    [Fact]
    public void Route_NozzleInsideItsBox_LeavesByTheShortestWayThatIsOpen()
    {
        static Yard Buried() => new Yard().Module("M", 14, 10)
            .Cube("A", 2, 5, new Point3(0, 0.8, 1.5))
            .Cube("B", 12, 5, Aft)
            .Pipe("L", "A:N1", "B:N1");

        Assert.Equal(Heading.Port, FirstHeading(Routed(Buried())[0]));
        Assert.Equal(Heading.Up, FirstHeading(Routed(Buried().Cube("C", 2, 7))[0]));
    }

    [Fact]
    public void Route_NozzleUnderTheBaseOnDeckZero_LeadsOffSideways()
    {
        Yard yard = new Yard().Module("M", 14, 10)
            .Cube("A", 2, 5, new Point3(0, 0.5, 0))
            .Cube("B", 12, 5, Aft)
            .Pipe("L", "A:N1", "B:N1");
        Assert.Equal(Heading.Port, FirstHeading(Routed(yard)[0]));
    }

    [Fact]
    public void Route_EndsOnOneItemOrAtCentresOrAtTheModule_AreAllRouted() => Assert.All(
        Routed(new Yard().Module("M", 14, 10).Cube("A", 2, 5, Forward, Aft, Top).Cube("B", 12, 5).Cube("C", 7, 8)
            .Pipe("Loop", "A:N1", "A:N2").Pipe("Centres", "B", "C").Pipe("Vent", "A:N3", "M").Pipe("Feed", "M", "B")),
        run => Assert.True(run.RoutedLength > 2, run.WhyUnrouted));

    [Fact]
    public void Route_NozzleAgainstAServiceSpace_SaysWhatBlocksIt()
    {
        var pull = new ServiceSpaceRule(new Box(new(1, -1, 0), new(4, 1, 2))) { Items = ["A"], Name = "bundle pull" };
        Assert.Equal(
            "nozzle N1 of A is blocked by the bundle pull of A",
            Routed(Facing().Rule(pull).Pipe("L", "A:N1", "B:N1"))[0].WhyUnrouted);
    }

    [Fact]
    public void Route_LineThatMustDrain_GoesOverWhatOthersGoUnder()
    {
        static double Lowest(bool noPockets) => Routed(Facing()
            .Item(new Item("C", 2, 10, 4, 1) { MinElevation = 0.9 }, new ItemPosition(7, 5, 0, default))
            .Pipe("L", "A:N1", "B:N1", noPockets: noPockets))[0].Route!.Min(corner => corner.Z);

        Assert.True(Lowest(noPockets: false) < 0.9);
        Assert.Equal(1, Lowest(noPockets: true), 6);
    }

    [Fact]
    public void Route_DrainingLineBetweenTwoBottomNozzles_IsRefusedForItsPocket()
    {
        Yard yard = new Yard().Module("M", 14, 10)
            .Item(new Item("A", 2, 2, 2, 1), new ItemPosition(2, 5, 1, default), default(Point3))
            .Item(new Item("B", 2, 2, 2, 1), new ItemPosition(12, 5, 1, default), default(Point3))
            .Pipe("L", "A:N1", "B:N1", noPockets: true);
        Assert.Equal("every way from nozzle N1 of A to nozzle N1 of B has a pocket", Routed(yard)[0].WhyUnrouted);
    }

    [Fact]
    public void Route_DearerPipeAcrossTheOnlyWayOut_IsRippedUpAndGoesRound()
    {
        // S stands at the foot of a shaft 1 m square, and the straight way from A to B lies across its mouth.
        static Yard Shaft()
        {
            var yard = new Yard().Module("M", 20, 12);
            void Post(
                string id, double x, double y, double length, double width, double height, params Point3[] nozzles) =>
                yard.Item(new Item(id, length, width, height, 1), new ItemPosition(x, y, 0, default), nozzles);

            Post("S", 10, 5, 1, 1, 1, new Point3(0, 0, 1));
            Post("W1", 9, 5, 1, 3, 4);
            Post("W2", 11, 5, 1, 3, 4);
            Post("W3", 10, 4, 1, 1, 4);
            Post("W4", 10, 6, 1, 1, 4);
            Post("A", 2, 5, 2, 2, 5, new Point3(1, 0, 4.45));
            Post("B", 18, 5, 2, 2, 5, new Point3(-1, 0, 4.45));
            return yard.Cube("C", 10, 10, Top).Pipe("Main", "A:N1", "B:N1", cost: 100, diameter: 0.8);
        }

        Assert.Equal(0, Routed(Shaft())[0].Bends);
        IReadOnlyList<PipeRun> runs = Routed(Shaft().Pipe("Riser", "S:N1", "C:N1", diameter: 0.8));
        Assert.True(runs[0].Bends > 0);
        Assert.NotNull(runs[1].Route);
    }

    [Fact]
    public void Route_PipesBetweenModules_GoByTheRackAndTieInApart()
    {
        Yard yard = new Yard().Module("M", 10, 10, Side.Port, 5).Cube("A", 8, 8, Forward)
            .Module("N", 10, 10, Side.Port, 16).Cube("B", 2, 8, Aft)
            .Module("O", 10, 10, Side.Starboard, 5)
            .Pipe("L", "A:N1", "B:N1").Pipe("K1", "M", "O").Pipe("K2", "N", "O").Pipe("K3", "B", "O");
        IReadOnlyList<PipeRun> runs = Routed(yard);
        Assert.Contains(runs[0].Route!, corner => Math.Abs(corner.Y) < 3);
        Assert.All(runs.Skip(1), run => Assert.Equal(-3, run.Route![^1].Y, 6));
    }

    [Fact]
    public void Route_PipeBetweenModulesWithoutAHull_GivesThatReason()
    {
        Yard yard = new Yard().Module("M", 10, 10).Cube("A", 5, 5).Module("N", 10, 10).Cube("B", 5, 5);

        Assert.Contains("without a hull", Routed(yard.Pipe("L", "A", "B"))[0].WhyUnrouted);
    }

    [Fact]
    public void Route_Cancelled_SaysThatPipesWereNotReached()
    {
        Yard yard = Facing().Pipe("L", "A:N1", "B:N1");
        Assert.Contains(
            "stopped",
            PipeRouter.Route(yard.Project, yard.Layout, new CancellationToken(canceled: true)).Pipes[0].WhyUnrouted);
    }

    [SkippableFact]
    public void Route_PublishedM10_RoutesEveryPipe()
    {
        Project project = Mip.Trials.Read(Repository.Sample("p76-m10.json"));
        Layout published = LayoutJson.Read(Repository.Shared("cases/published/p76-m10.layout.json"), new Problems())!;
        Layout routed = PipeRouter.Route(project, published);
        Assert.Equal(23, routed.Pipes.Count(run => run.Route is not null));
        Assert.Empty(Judge.Check(project, routed).Violations);
    }

    [Fact]
    public void Route_RandomPlants_PassTheJudge()
    {
        var all = new List<PipeRun>();
        for (int seed = 0; seed < 25; seed++)
        {
            Yard yard = RandomYards.Make(seed);
            IReadOnlyList<PipeRun> runs = Routed(yard);
            Assert.All(runs, run => Assert.NotEqual(run.Route is null, run.WhyUnrouted is null));
            Assert.All(runs.Where(run => run.Bends > 0), run => AssertCornersOnly(run.Route!));
            all.AddRange(runs);
        }

        // The rest have a nozzle against a zone or another nozzle, or cannot drain.
        Assert.InRange(all.Count(run => run.Route is not null) / (double)all.Count, 0.97, 1);
    }

    private static Yard Facing() => new Yard().Module("M", 14, 10).Cube("A", 2, 5, Forward).Cube("B", 12, 5, Aft);

    private static IReadOnlyList<PipeRun> Routed(Yard yard) => Routes.Routed(yard.Project, yard.Layout).Layout.Pipes;

    private static Heading FirstHeading(PipeRun run) => Heading.Between(run.Route![0], run.Route[1]);

    private static void AssertCornersOnly(IReadOnlyList<Point3> route)
    {
        List<int> axes = [.. route.Zip(route.Skip(1), (from, to) => Heading.Between(from, to).Axis)];
        Assert.All(axes.Zip(axes.Skip(1)), bend => Assert.NotEqual(bend.First, bend.Second));
    }
}
