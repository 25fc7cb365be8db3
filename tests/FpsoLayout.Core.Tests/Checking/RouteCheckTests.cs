using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Piping;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Core.Tests.Checking;

public class RouteCheckTests
{
    private static readonly Point3 Start = new(3, 5, 1), End = new(11, 5, 1);

    [Fact]
    public void Check_StraightRouteOrNone_IsValid()
    {
        Assert.Empty(Violations(Facing()));
        Assert.Empty(Violations(Facing(diameter: 0.5).Route("L", Start, End)));
    }

    [Fact]
    public void Check_MalformedRoutes_AreNamed()
    {
        Finds("has fewer than two points", Facing().Route("L", Start));
        Finds("is not square from (3, 5, 1) to (7, 6, 1)", Facing().Route("L", Start, new(7, 6, 1), End));
        Finds("pipe X, which the project does not have", Facing().Route("X", Start, End));
        Finds("more than once", Facing().Route("L", Start, End).Route("L", Start, End));
    }

    [Fact]
    public void Check_RouteShortOfItsNozzle_SaysWhereThatIs() =>
        Finds(
            "ends at (10.9, 5, 1), but nozzle N1 of B is at (11, 5, 1)",
            Facing().Route("L", Start, End with { X = 10.9 }));

    [Theory]
    [InlineData(5.5, null, "0.5 m too close to C")]
    [InlineData(6.2, 0.6, "0.1 m too close to C")]
    public void Check_RouteInOrNearOtherEquipment_IsTooClose(double y, double? diameter, string expected) =>
        Finds(expected, Facing(diameter).Cube("C", 7, y).Route("L", Start, End));

    [Fact]
    public void Check_RouteThroughAServiceSpaceOrZone_IsTooClose()
    {
        var pull = new ServiceSpaceRule(new Box(new(1, -1, 0), new(4, 1, 2))) { Items = ["A"], Name = "pull" };
        Finds("too close to the pull of A", Facing().Rule(pull).Route("L", Start, End));
        Finds(
            "too close to the escape zone on deck 0 of M",
            Facing().Rule(new ReservedRule(6, 0) { Items = ["M"], Length = 1 }).Route("L", Start, End));
    }

    [Fact]
    public void Check_RouteBackThroughItsOwnItem_IsTooClose() =>
        Finds(
            "too close to A",
            Facing().Route("L", Start, new(0.5, 5, 1), new(0.5, 8, 1), new(9, 8, 1), new(9, 5, 1), End));

    [Fact]
    public void Check_CrossingPipes_ClashUnlessTheyShareANozzle()
    {
        Finds(
            "too close to pipe",
            Facing().Cube("C", 7, 1).Cube("D", 7, 9).Pipe("K", "C", "D")
                .Route("L", Start, End).Route("K", new(7, 1, 1), new(7, 9, 1)));
        Assert.Empty(Violations(Facing().Cube("D", 7, 9).Pipe("K", "A:N1", "D")
            .Route("L", Start, End).Route("K", Start, new(7, 5, 1), new(7, 9, 1))));
    }

    [Fact]
    public void Check_Dip_IsAFaultBelowTheDeckOrInALineThatMustDrain()
    {
        static Point3[] Via(double z) => [Start, new(5, 5, 1), new(5, 5, z), new(9, 5, z), new(9, 5, 1), End];

        Assert.Empty(Violations(Facing().Route("L", Via(0.5))));
        Assert.Empty(Violations(Facing(noPockets: true).Route("L", Via(3))));
        Finds("has a pocket at (5, 5, 0.5)", Facing(noPockets: true).Route("L", Via(0.5)));
        Finds("goes below deck 0", Facing().Route("L", Via(-0.5)));
    }

    [Fact]
    public void Check_PipeBetweenModules_IsInTheHullsFrameAndGoesByTheRack()
    {
        static Yard Neighbours(string to) =>
            new Yard().Module("M", 10, 10, Side.Port, 5).Cube("A", 5, 5)
                .Module("N", 10, 10, Side.Port, 16).Cube("B", 5, 5).Pipe("L", "A", to);

        Assert.Empty(Violations(Neighbours("B").Route("L", new(5, 8, 1), new(5, 0, 1), new(16, 0, 1), new(16, 8, 1))));
        Assert.Empty(Violations(Neighbours("N").Route("L", new(5, 8, 1), new(5, 0, 1), new(16, 0, 1), new(16, 3, 1))));
        Finds("which is outside N", Neighbours("N").Route("L", new(5, 8, 1), new(5, 0, 1), new(16, 0, 1)));
        Finds("without going by the rack", Neighbours("B").Route("L", new(5, 8, 1), new(16, 8, 1)));
    }

    [Fact]
    public void Check_FreeEnd_IsOnTheSurfaceOrAtTheCentreAndSuitsItsPhase()
    {
        static Yard Drum() => new Yard().Module("M", 14, 10)
            .Item(new Item("V", 2, 2, 3, 1) { Type = ItemType.Vessel }, new(5, 5, 0, default)).Pipe("L", "V", "rack");
        static IReadOnlyList<string> AsGas(double y, double z) => Judge.Check(
            Drum().Project with { Pipes = [Drum().Project.Pipes[0] with { Phase = Phase.Gas }] },
            Drum().Route("L", new(5, y, z), new(5, 0, z)).Layout).Violations;

        Assert.Empty(Violations(Drum().Route("L", new(5, 5, 1.5), new(5, 0, 1.5))));
        Finds("not on the surface of V", Drum().Route("L", new(5, 3.9, 1), new(5, 0, 1)));
        Assert.Empty(AsGas(4, 2.5));
        Assert.Contains("gas leaves from the upper third of V", Assert.Single(AsGas(4, 1)));
    }

    [Fact]
    public void Check_LinesFromOneCentre_MayMeetOnlyInsideTheItem()
    {
        static Yard Two() => new Yard().Module("M", 14, 10).Cube("A", 5, 5)
            .Pipe("L", "A", "rack", diameter: 0.4).Pipe("K", "A", "rack", diameter: 0.1)
            .Route("L", new(5, 5, 1), new(5, 0, 1));

        Assert.Empty(Violations(Two().Route("K", new(5, 5, 1), new(7, 5, 1), new(7, 0, 1))));
        Finds(
            "different lines may not share pipe",
            Two().Route("K", new(5, 5, 1), new(5, 2, 1), new(7, 2, 1), new(7, 0, 1)));
    }

    [Fact]
    public void Check_RouteThroughAnEscapeWayOrAnothersSky_IsTooClose()
    {
        Yard low = new Yard().Module("M", 14, 10).Cube("A", 5, 5).Pipe("L", "A", "rack")
            .Route("L", new(5, 4, 1), new(5, 0, 1));
        Assert.Contains(
            "too close to the escape way on deck 0 of M",
            Assert.Single(Judge.Check(low.Project with { Access = new(1, 2.2, 0.8, 4, 2) }, low.Layout).Violations));
        Finds(
            "too close to the open sky over C",
            Facing().Cube("C", 7, 5).Rule(new OpenSkyRule { Items = ["A", "C"] })
                .Route("L", Start, new(4, 5, 1), new(4, 5, 9), new(10, 5, 9), new(10, 5, 1), End));
    }

    [Theory]
    [InlineData(0, 4, 6, null)]
    [InlineData(0, 3, 6, "which is not on H")]
    [InlineData(0, 4, 2.5, "must join H from above")]
    [InlineData(2.9, 4, 6, "not one straight run along the rack")]
    public void Check_PipeToADrainingHeader_EndsOnItFromAbove(double y, double endZ, double overZ, string? expected)
    {
        Yard yard = new Yard().Module("M", 10, 10, Side.Port, 5).Cube("A", 5, 5).Pipe("L", "A", "H")
            .Route("L", new(5, 8, 2), new(5, 8, overZ), new(5, y, overZ), new(5, y, endZ));
        IReadOnlyList<string> faults = Judge.Check(
            yard.Project with { Headers = [new("H", 20, 1) { NoPockets = true }] },
            yard.Layout with { Headers = [new("H", 0) { Route = [new(1, y, 4), new(9, y, 4)] }] }).Violations;
        Assert.Equal(expected is null ? 0 : 1, faults.Count);
        Assert.All(faults, fault => Assert.Contains(expected!, fault));
    }

    [Fact]
    public void PipeWeights_RouteOverTwoModules_IsSharedOutByWhereItLies()
    {
        Yard yard = new Yard().Module("M", 10, 10, Side.Port, 5).Cube("A", 5, 5).Module("N", 10, 10, Side.Port, 16)
            .Cube("B", 5, 5).Pipe("L", "A", "B").Route("L", new(5, 7, 1), new(5, 0, 1), new(16, 0, 1), new(16, 7, 1));
        Project project = yard.Project with
        {
            Costs = new Costs(1) { PipePrices = [new(6, null, 1) { WeightPerMetre = 0.5 }] },
            Pipes = [yard.Project.Pipes[0] with { Size = 6 }],
        };
        var plant = new PlacedPlant(project, yard.Layout);
        PipeWeights weights = PipeWeights.Of(plant, TakeOff.Of(plant))!;
        Assert.Equal((2, 2, 8.5), (weights.ByModule["M"], weights.ByModule["N"], weights.Outside));
    }

    private static Yard Facing(double? diameter = null, bool noPockets = false) => new Yard().Module("M", 14, 10)
        .Cube("A", 2, 5, new Point3(1, 0, 1)).Cube("B", 12, 5, new Point3(-1, 0, 1))
        .Pipe("L", "A:N1", "B:N1", diameter: diameter, noPockets: noPockets);

    private static IReadOnlyList<string> Violations(Yard yard) => Judge.Check(yard.Project, yard.Layout).Violations;

    private static void Finds(string expected, Yard yard) => Assert.Contains(expected, Assert.Single(Violations(yard)));
}
