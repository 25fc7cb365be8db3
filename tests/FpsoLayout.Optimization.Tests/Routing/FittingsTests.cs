using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Piping;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.Routing;
using static FpsoLayout.Optimization.Tests.Routing.Routes;

namespace FpsoLayout.Optimization.Tests.Routing;

/// <summary>Elbows, tees and the rack.</summary>
public class FittingsTests
{
    [Theory]
    [InlineData(0.05)]
    [InlineData(0.5)]
    [InlineData(2)]
    public void Route_NozzlesOutOfLine_LeavesRoomForEveryElbow(double offset)
    {
        const double Radius = 1.5 * 12 * 0.0254;
        Yard yard = new Yard().Module("M", 14, 10).Cube("A", 2, 5, Forward).Cube("B", 12, 5 + offset, Aft)
            .Pipe("L", "A:N1", "B:N1");
        double[] legs = LegLengths(
            Routed(yard.Project.WithPipes(pipe => pipe with { Size = 12 }), yard.Layout).Layout.Pipes[0]);
        Assert.True(Math.Min(legs[0], legs[^1]) >= Radius - 1e-6);
        Assert.True(legs[1..^1].Min() >= (2 * Radius) - 1e-6);
    }

    [Fact]
    public void Route_NoRoomForAnElbow_IsStillRoutedAndWarnedOf()
    {
        Yard yard = new Yard().Module("M", 14, 10).Cube("A", 2, 5, Forward).Cube("C", 4.5, 5).Cube("B", 12, 5, Aft)
            .Pipe("L", "A:N1", "B:N1");
        PlacedPlant plant = Routed(yard.Project.WithPipes(pipe => pipe with { Size = 16 }), yard.Layout);
        Assert.Contains("too short for its elbows", Assert.Single(RouteWarnings.Of(plant)));
    }

    [Fact]
    public void Route_TwoLinesFromOneNozzle_JoinByOneTee()
    {
        Yard yard = new Yard().Module("M", 24, 10).Cube("A", 2, 5, Forward).Cube("B", 22, 5, Aft).Cube("C", 18, 9, Top)
            .Pipe("Branch", "C:N1", "A:N1", diameter: 0.1).Pipe("Main", "A:N1", "B:N1", diameter: 0.3);
        IReadOnlyList<PipeQuantities> lines = TakeOff.Of(Routed(yard.Project, yard.Layout)).Pipes;
        Assert.Equal((18, 0, 1), (lines[1].Metres, lines[1].Elbows, lines[1].Tees));
        Assert.Equal(15, lines[0].SharedMetres, 6);
    }

    [Theory]
    [InlineData(null, 0)]
    [InlineData("L", 1)]
    public void Route_LinesThatNameNoNozzle_JoinOnlyIfOneIsABranch(string? branchOf, int tees)
    {
        Yard yard = new Yard().Module("M", 24, 10).Cube("A", 2, 5).Cube("B", 22, 5).Cube("C", 18, 9)
            .Pipe("L", "A", "B", diameter: 0.2).Pipe("K", "A", "C", diameter: 0.2);
        Project project = yard.Project.WithPipes(pipe => pipe with { BranchOf = pipe.Id == "K" ? branchOf : null });
        var takeOff = TakeOff.Of(Routed(project, yard.Layout));
        Assert.Equal((2, tees), (takeOff.Pipes.Count, takeOff.Tees));
    }

    [Fact]
    public void Route_ThreeNozzlesCloserThanTheirLines_AreAllRouted()
    {
        Yard yard = new Yard().Module("M", 14, 10).Cube("A", 2, 5, new(1, -0.2, 1), new(1, 0, 1), new(1, 0.2, 1))
            .Pipe("L1", "A:N1", "rack", diameter: 0.3).Pipe("L2", "A:N2", "rack", diameter: 0.3)
            .Pipe("L3", "A:N3", "rack", diameter: 0.3);
        Assert.All(Routed(yard.Project, yard.Layout).Layout.Pipes, run => Assert.Null(run.WhyUnrouted));
    }

    [Theory]
    [InlineData(6, 1, false)]
    [InlineData(1, 8, true)]
    public void Route_LinesAlongTheRack_TakeLanesOnTiersFromItsElevationUp(double width, int tiers, bool isTooNarrow)
    {
        var yard = new Yard().Module("M", 20, 10, Side.Port, 10).Module("N", 20, 10, Side.Port, 50);
        for (int line = 0; line < 8; line++)
        {
            yard.Pipe($"L{line}", "M", "N", diameter: 0.3);
        }

        PlacedPlant plant = Routed(yard.Project with { Hull = new Hull(width, 1) { RackElevation = 7 } }, yard.Layout);
        RackFill rack = RackFill.Of(plant)!;
        Assert.Equal(
            Enumerable.Range(0, tiers).Select(tier => 7.0 + (2 * tier)), rack.Tiers.Select(tier => tier.Elevation));
        Assert.Equal((8, isTooNarrow), (rack.Tiers.Sum(tier => tier.Lines), rack.IsTooNarrow));
    }

    [Theory]
    [InlineData(Side.Port, 1)]
    [InlineData(Side.Port, 6)]
    [InlineData(Side.Starboard, 1)]
    [InlineData(Side.Starboard, 9)]
    public void Route_PipeToTheRack_EndsOnItAtItsElevation(Side side, double y)
    {
        Yard yard = new Yard().Module("M", 14, 10, side, 7).Cube("A", 5, y, new(0, -1, 1), new(0, 1, 1))
            .Pipe("Out", "A:N1", "rack", diameter: 0.2).Pipe("In", "rack", "A:N2", diameter: 0.2);
        PlacedPlant plant = Routed(yard.Project with { Hull = new Hull(6, 1) { RackElevation = 4 } }, yard.Layout);
        IReadOnlyList<PipeLine> lines = PipeLine.Of(plant);
        Assert.All(lines, line => Assert.Equal(PipeLineKind.Routed, line.Kind));
        Assert.All(
            [lines[0].Corners[^1], lines[1].Corners[0]], end => Assert.True(end.Z == 4 && Math.Abs(end.Y) < 3.001));
    }

    [Fact]
    public void Route_DrainingLineAboveEveryTier_KeepsItsOwnLevel()
    {
        var item = new Item("A", 2, 2, 2, 1);
        Yard yard = new Yard().Module("M", 10, 10, Side.Port, 5).Item(item, new(5, 5, 3, default), Forward)
            .Module("N", 10, 10, Side.Port, 16).Item(item with { Id = "B" }, new(5, 5, 3, default), Aft)
            .Pipe("L", "A:N1", "B:N1", noPockets: true);
        PlacedPlant plant = Routed(yard.Project with { Hull = new Hull(6, 1) { RackElevation = 3 } }, yard.Layout);
        Assert.All(plant.Layout.Pipes[0].Route!, corner => Assert.Equal(19, corner.Z, 6));
    }

    [Theory]
    [InlineData(0, 0, 5, 0, 0, 0)]
    [InlineData(0, 0, 5, 2, 0, 2)]
    [InlineData(0, 0, 5, 0.5, 0, 4)]
    [InlineData(0, 2, 5, 0.5, 0, 1)]
    [InlineData(4, 5, 5, 2, 0, 3)]
    public void BendTable_CasesWorkedOnPaper_AreMet(int first, int last, double x, double y, double z, int bends) =>
        Assert.Equal(bends, BendTable.Fewest(new Heading(first), new Heading(last), new Point3(x, y, z), leastLeg: 1));
}
