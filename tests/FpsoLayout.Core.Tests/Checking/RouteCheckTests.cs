using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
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

    private static Yard Facing(double? diameter = null, bool noPockets = false) => new Yard().Module("M", 14, 10)
        .Cube("A", 2, 5, new Point3(1, 0, 1)).Cube("B", 12, 5, new Point3(-1, 0, 1))
        .Pipe("L", "A:N1", "B:N1", diameter: diameter, noPockets: noPockets);

    private static IReadOnlyList<string> Violations(Yard yard) => Judge.Check(yard.Project, yard.Layout).Violations;

    private static void Finds(string expected, Yard yard) => Assert.Contains(expected, Assert.Single(Violations(yard)));
}
