using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Piping;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Tests.Piping;

public class PipingTests
{
    private static readonly Point3 Start = new(3, 5, 1), End = new(11, 5, 1);

    /// <summary>The elbows of an 8 inch line have a radius of 0.3048 m.</summary>
    [Theory]
    [InlineData(0.305, 0.61, 0)]
    [InlineData(0.3, 0.61, 1)]
    [InlineData(0.305, 0.6, 2)]
    public void ShortLegs_EndLegNeedsOneRadiusAndOthersTwo_AreWarnedOfButValid(double first, double rise, int count)
    {
        Point3 bend = Start with { X = 3 + first };
        Yard yard = Facing()
            .Route("L", Start, bend, bend with { Z = 1 + rise }, new(9, 5, 1 + rise), new(9, 5, 1), End);
        PlacedPlant plant = Valid(yard, pipe => pipe with { Size = 8 }).Plant!;
        Assert.Equal(count, Elbows.ShortLegs(plant).Count);
        Assert.Equal(
            Math.Min(1, count), RouteWarnings.Of(plant).Count(text => text.Contains("too short for its elbows")));
    }

    [Fact]
    public void ShortLegs_PointPartWayAlongALeg_IsNoBend() => Assert.Empty(Elbows.ShortLegs(
        Valid(Facing().Route("L", Start, Start with { X = 3.01 }, End), pipe => pipe with { Size = 8 }).Plant!));

    [Theory]
    [InlineData("L", 6)]
    [InlineData(null, 10)]
    public void TakeOff_SharedRun_IsCountedOnceAndPricedOnceOnlyForABranch(string? branchOf, double pricedMetres)
    {
        Yard yard = Facing().Cube("C", 9, 9).Pipe("K", "A:N1", "C", cost: 4)
            .Route("L", Start, End).Route("K", Start, new(7, 5, 1), new(7, 9, 1), new(9, 9, 1));
        Verdict verdict = Valid(yard, pipe => pipe with
        {
            Size = pipe.Id == "L" ? 8 : 2,
            BranchOf = pipe.Id == "L" ? null : branchOf,
            Class = "A1",
            PumpingPerMetre = 1,
        });
        Assert.Equal([new(8, "A1", 1, 8, 0, 1), new(2, "A1", 1, 6, 1, 0)], TakeOff.Of(verdict.Plant!).Rows);
        Assert.Equal((8 * 10) + (pricedMetres * 4), verdict.RoutedCost!.Pipe, 9);
        Assert.Equal(8 + 10, verdict.RoutedCost.Pumping, 9);
    }

    [Fact]
    public void TakeOff_BranchAtAnElbow_TurnsItIntoATee()
    {
        Yard yard = new Yard().Module("M", 14, 10).Cube("A", 2, 5, new Point3(1, 0, 1)).Cube("B", 7, 9).Cube("C", 7, 1)
            .Pipe("L", "A:N1", "B").Route("L", Start, new(7, 5, 1), new(7, 9, 1))
            .Pipe("K", "C", "A:N1").Route("K", new(7, 1, 1), new(7, 5, 1), Start);
        var takeOff = TakeOff.Of(Valid(yard).Plant!);
        Assert.Equal((12, 0, 1), (takeOff.Metres, takeOff.Elbows, takeOff.Tees));
    }

    [Theory]
    [InlineData(6, false)]
    [InlineData(0.8, true)]
    public void RackFill_LinesOnTwoTiers_GivesEachTiersBusiestSection(double rackWidth, bool isTooNarrow)
    {
        Yard yard = new Yard().Module("M", 10, 10, Side.Port, 5).Module("N", 10, 10, Side.Port, 16);
        void Line(string id, double diameter, double inset, double y, double z) => yard
            .Pipe(id, "M", "N", diameter: diameter)
            .Route(id, new(inset, 4, z), new(inset, y, z), new(21 - inset, y, z), new(21 - inset, 4, z));

        Line("A", 0.1, 2, -0.3, 5);
        Line("B", 0.3, 4, 0.3, 5);
        Line("C", 0.8, 6, 0, 8);
        PlacedPlant plant = Judge.Check(yard.Project with { Hull = new Hull(rackWidth, 1) }, yard.Layout).Plant!;
        RackFill rack = RackFill.Of(plant)!;
        Assert.Equal(
            [(5, 2, 0.8), (8, 1, 1)],
            rack.Tiers.Select(tier => (tier.Elevation, tier.Lines, Math.Round(tier.Width, 9))));
        Assert.Equal(1 / rackWidth, rack.Tiers[1].Fill, 9);
        Assert.Equal(
            isTooNarrow,
            RouteWarnings.Of(plant).Any(text => text.StartsWith("the rack is too narrow", StringComparison.Ordinal)));
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(0.5, false)]
    public void Check_PipeToTheRack_EndsAtTheRackEdge(double y, bool isValid)
    {
        foreach (Side? side in new Side?[] { null, Side.Port })
        {
            Yard yard = new Yard().Module("M", 14, 10, side, side is null ? null : 7)
                .Cube("A", 2, 5).Pipe("L", "A", "rack").Route("L", new(2, 5, 1), new(2, y, 1));
            Assert.Equal(isValid, Judge.Check(yard.Project, yard.Layout).IsValid);
        }
    }

    [Fact]
    public void Check_NozzlesCloserThanTheirLines_WarnsAndExcusesOnlyTheWayOut()
    {
        static Yard Crowded() => new Yard().Module("M", 14, 10).Cube("A", 2, 5, new(1, 0.1, 1), new(1, -0.1, 1))
            .Pipe("L", "A:N1", "M", diameter: 0.4).Route("L", new(3, 5.1, 1), new(4, 5.1, 1), new(4, 10, 1))
            .Pipe("K", "A:N2", "M", diameter: 0.4);

        Yard apart = Crowded().Route("K", new(3, 4.9, 1), new(4, 4.9, 1), new(4, 0, 1));
        Assert.Contains("N1 and N2 of A are 0.2 m apart", Assert.Single(RouteWarnings.Of(Valid(apart).Plant!)));
        Yard back = Crowded().Route("K", new(3, 4.9, 1), new(4, 4.9, 1), new(4, 4.9, 1.3), new(4, 10, 1.3));
        Assert.Contains("too close to pipe", Assert.Single(Judge.Check(back.Project, back.Layout).Violations));
    }

    [Fact]
    public void StillValid_RouteThatCrossesOneWhoseItemHasMoved_IsKept()
    {
        Yard yard = Facing().Cube("C", 7, 1).Cube("D", 9, 9).Pipe("K", "C", "D")
            .Route("L", Start, End).Route("K", new(7, 1, 1), new(7, 9, 1)).Route("Gone", Start, End);
        Assert.Equal("L", Assert.Single(StoredRoutes.StillValid(new PlacedPlant(yard.Project, yard.Layout))).Id);
    }

    [Fact]
    public void PipeLine_UnroutedPipeToTheRack_IsSketchedAtTheRacksElevation()
    {
        Yard yard = new Yard().Module("M", 14, 10, Side.Starboard, 7).Cube("A", 2, 5).Pipe("L", "A", "rack");
        Project project = yard.Project with { Hull = new Hull(6, 1) { RackElevation = 4 } };
        PipeLine line = Assert.Single(PipeLine.Of(new PlacedPlant(project, yard.Layout)));
        Assert.Equal([new(2, -8, 1), new(2, -8, 4), new(2, -3, 4)], line.Corners);
    }

    private static Yard Facing() => new Yard().Module("M", 14, 10)
        .Cube("A", 2, 5, new Point3(1, 0, 1)).Cube("B", 12, 5, new Point3(-1, 0, 1)).Pipe("L", "A:N1", "B:N1");

    private static Verdict Valid(Yard yard, Func<Pipe, Pipe>? change = null)
    {
        Project project = yard.Project with { Pipes = [.. yard.Project.Pipes.Select(change ?? (pipe => pipe))] };
        Verdict verdict = Judge.Check(project, yard.Layout);
        Assert.Empty(verdict.Violations);
        return verdict;
    }
}
