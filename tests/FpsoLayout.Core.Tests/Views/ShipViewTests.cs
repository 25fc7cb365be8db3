using CsCheck;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Views;

namespace FpsoLayout.Core.Tests.Views;

public class ShipViewTests
{
    private static readonly PlacedPlant Plant = SmallShip.Plant;
    private static readonly PlacedModule Module = Plant.FindModule("A")!;

    [Fact]
    public void Ship_ProjectThatSaysNothingOfIt_IsOnlySketched()
    {
        var plant = new PlacedPlant(SmallPlant.With(), SmallPlant.Layout);

        Assert.Null(Ship.Of(plant));
        Assert.True(Flat.Holds(Ship.Sketched(plant)!.Body, plant.Rack!.Value));
    }

    [Fact]
    public void Outline_StructureAnywhereWithinTheBeam_HoldsIt() => Gen.Select(
        Gen.Int[-30, 150], Gen.Int[-16, 16]).Check(
        sample =>
        {
            var structure = new Structure("S", sample.Item1, sample.Item2, 6, 6, 5);
            IReadOnlyList<Point3> outline = ShipWith(hull => hull with { Structures = [structure] }).Outline;

            // It is convex and runs anticlockwise, so what it holds is to the left of every side.
            Assert.Equal(40, Flat.Extent(outline).Size.Y);
            Assert.All(
                from side in outline.Zip([.. outline.Skip(1), outline[0]])
                from corner in Flat.Corners(structure.Box).Concat(Flat.Corners(Module.Footprint))
                let along = side.Second - side.First
                let off = corner - side.First
                select (along.X * off.Y) - (along.Y * off.X),
                left => Assert.True(left >= 0));
        });

    [Fact]
    public void Stools_Module_StandUnderItOnEachOfItsFrames()
    {
        Ship ship = Ship.Of(Plant)!;
        IReadOnlyList<Box> stools = ship.StoolsUnder(Module);

        Assert.Equal([4, 5, 6, 7, 8], ship.FramesUnder(Module).Select(frame => frame.Number));
        Assert.Equal([20, 20, 25, 25, 30, 30, 35, 35, 40, 40], stools.Select(stool => stool.Centre.X));
        Assert.All(stools, stool => Assert.True(Flat.Holds(Module.Footprint, stool)));
        Assert.All(stools, stool => Assert.Equal((Ship.MainDeck, 0), (stool.Min.Z, stool.Max.Z)));
    }

    [Theory]
    [InlineData(0.001)]
    [InlineData(0.8)]
    [InlineData(100)]
    public void Frames_AnySpacing_AreFewAndLeaveTheStoolsApart(double spacing)
    {
        Ship ship = ShipWith(hull => hull with { FrameSpacing = spacing });
        IReadOnlyList<Box> stools = ship.StoolsUnder(Module);

        Assert.InRange(ship.Frames.Count, 1, 201);
        Assert.All(ship.Frames, frame => Assert.Equal(frame.Number * spacing, frame.Port.X, tolerance: 1e-9));
        Assert.InRange(stools.Count, 4, 20);
        Assert.All(stools, stool => Assert.Single(stools, other => other.GapTo(stool) < 1));
    }

    [Fact]
    public void Floor_UpperDeck_IsOpenForSkyServiceSpaceAndStairs()
    {
        IReadOnlyList<Floor> floors = Floor.Of(Module, Plant.Project);

        // 4.5 x 3.5 over the cooler, 0.75 x 3 more of its service space, and two towers of 5 x 2.
        Assert.Equal(23.5 * 14, AreaOf(floors[0].Pieces), tolerance: 1e-9);
        Assert.Equal((23.5 * 14) - 15.75 - 2.25 - 20, AreaOf(floors[1].Pieces), tolerance: 1e-9);
        Assert.Equal((23.5 * 14) - (21.5 * 12), AreaOf(floors[1].EscapeWay), tolerance: 1e-9);
    }

    [Fact]
    public void Floor_OpenSkyAtTheEscapeWay_LeavesTheWayWhole()
    {
        var plant = new PlacedPlant(SmallShip.Project, SmallShip.Layout.Moving("AC-1", SmallPlant.At(15, 2.5, 0)));
        Floor floor = Floor.Of(plant.Modules[0], plant.Project)[1];

        Assert.Equal(4, floor.Openings.Count);
        Assert.All(floor.Openings, hole => Assert.DoesNotContain(floor.EscapeWay, way => Flat.Overlap(way, hole)));
    }

    [Fact]
    public void Stairway_EachTower_LeadsFromDeckToDeckWithinItself() => Assert.All(
        Enumerable.Range(0, 2).Select(tower => Stairway.Of(Module, Plant.Project)[tower]),
        stairs =>
        {
            Assert.Equal([(0, 3), (3, 6)], stairs.Flights.Select(flight => (flight.Foot.Z, flight.Head.Z)));
            Assert.All(stairs.Flights.Zip(stairs.Landings), arrival =>
                Assert.Equal(0, arrival.Second.GapTo(new Box(arrival.First.Head, arrival.First.Head)), 9));
            Assert.All(
                stairs.Flights.SelectMany(flight => flight.Treads).Concat(stairs.Landings),
                step => Assert.True(Flat.Holds(stairs.Tower.Grown(1e-9), step)));
        });

    [Fact]
    public void Views_Ship_HaveItsStructuresFramesAndOpenings()
    {
        var views = new PlantViews(Plant);
        View plan = views.HullPlan(), upperDeck = views.Of(Module).DeckPlans(1)[1];

        ViewLine reach = Assert.Single(plan.Lines, line => line.Kind == ShapeKind.Reach);
        Assert.All(reach.Points, point => Assert.Equal(30, Flat.Distance(point, new Point3(45, -20, 0)), 9));
        Assert.Equal(25, plan.Lines.Single(line => line is { Kind: ShapeKind.Frame, Name: "5" }).Points[0].X);
        Assert.Equal(
            [2, 15, 40, 20],
            views.HullElevation().Shapes.Where(shape => shape.Kind == ShapeKind.Structure).Select(s => s.Box.Max.Y));
        Assert.Contains(upperDeck.Shapes, shape => shape is { Kind: ShapeKind.Opening, Name: "OPEN OVER AC-1" });
        Assert.Equal(2, upperDeck.Shapes.Count(shape => shape.Kind == ShapeKind.Stairs));
    }

    private static double AreaOf(IEnumerable<Box> boxes) => boxes.Sum(box => box.Size.X * box.Size.Y);

    private static Ship ShipWith(Func<Hull, Hull> change) =>
        Ship.Of(new PlacedPlant(SmallShip.Project with { Hull = change(SmallShip.Project.Hull!) }, SmallShip.Layout))!;
}
