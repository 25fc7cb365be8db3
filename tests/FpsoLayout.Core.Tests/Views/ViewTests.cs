using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Views;

namespace FpsoLayout.Core.Tests.Views;

public class ViewTests
{
    [Fact]
    public void DeckPlans_PipeThroughAFloor_IsSplitThereWithARiserOnEachDeck()
    {
        IReadOnlyList<View> decks = TwoDecks().DeckPlans(overhang: 1);
        static IEnumerable<string> Shown(View view) =>
            view.Pipes.Select(pipe => (pipe.IsRiser ? "riser " : "") + string.Concat(pipe.Corners));

        Assert.Equal(["(3, 2, 1)(6, 2, 1)", "riser (6, 2, 6)"], Shown(decks[0]));
        Assert.Equal(["riser (6, 2, 7)", "(6, 2, 7)(6, 8, 7)(9, 8, 7)"], Shown(decks[1]));
    }

    [Fact]
    public void Elevations_LookingForward_HavePortAtTheLeftAndTheSternNearest()
    {
        List<ViewShape> items = [.. TwoDecks().Elevations(overhang: 1)[1].Shapes.Where(shape => shape.IsSolid)];
        Assert.Equal(["U", "A"], items.OrderBy(item => item.Box.Min.X).Select(item => item.Name));
        Assert.Equal("A", items.MaxBy(item => item.Box.Max.Z)!.Name);
    }

    [Fact]
    public void CentreLine_RoundACorner_FollowsALongRadiusElbow()
    {
        IReadOnlyList<Point3> line = TwoDecks().DeckPlans(overhang: 1)[1].Pipes[1].CentreLine();
        Assert.All(line.Skip(1).SkipLast(1), point => Assert.Equal(0.6, Flat.Distance(point, new(6.6, 7.4, 0)), 1e-9));
        Assert.True(line.Count > 4);
    }

    [Fact]
    public void Beside_UntilThereIsNoRoom_NeverCoversALabelOrALeader()
    {
        var random = new Random(1);
        var sheet = new Box(default, new Point3(30, 20, 0));
        var placer = new LabelPlacer(sheet);
        List<LabelSpot> spots = [];
        for (int i = 0; i < 150; i++)
        {
            var target = new Point3(30 * random.NextDouble(), 20 * random.NextDouble(), 0);
            if (placer.Beside([(target, 0)], width: 4, height: 1, reach: 10) is { } spot)
            {
                spots.Add(spot);
            }
        }

        Assert.InRange(spots.Count, 30, 149);
        foreach (LabelSpot spot in spots)
        {
            Point3 end = spot.Target!.Value, start = spot.NearestTo(end);
            IEnumerable<Point3> leader = Enumerable.Range(1, 50).Select(i => start + ((end - start) * (i / 50.0)));
            List<Box> inked = [spot.Box, .. leader.Select(point => new Box(point, point))];
            Assert.True(Flat.Holds(sheet, spot.Box));
            Assert.DoesNotContain(spots, other => other != spot && inked.Exists(box => Covers(box, other.Box)));
        }

        static bool Covers(Box a, Box b) => Math.Max(a.GapTo(b, 0), a.GapTo(b, 1)) < -1e-9;
    }

    [Fact]
    public void Place_RiserInASmallItem_KeepsBothTheTagAndTheLineNumber()
    {
        Yard yard = new Yard().Module("M", 10, 10).Cube("A", 5, 5, new Point3(0, 0, 2))
            .Item(new Item("U", 0.6, 0.6, 1, 1), new ItemPosition(5, 5, 1, default), default(Point3))
            .Pipe("L", "A:N1", "U:N1");
        var plant = new PlacedPlant(yard.Project, yard.Layout);
        View deck = new PlantViews(plant).Of(plant.Modules[0]).DeckPlans(overhang: 1)[1];
        var labels = ViewLabels.Place(deck, new LabelPlacer(deck.Extent.Grown(1)), (_, _) => (0.5, 0.4));
        Assert.Equal(["U", "L"], labels.Where(label => label.Spot?.Target is not null).Select(label => label.Text));
    }

    [Fact]
    public void Place_HeaderBetweenOtherLines_IsNamedOnALeader()
    {
        static ViewPipe Run(string id, double y)
        {
            Point3[] ends = [new(0, y, 0), new(20, y, 0)];
            var line = new PipeLine(new Pipe(id, "A", "B", 1), PipeLineKind.Routed, ends) { IsHeader = y == 0 };
            return new ViewPipe(line, ends);
        }

        var rack = new View("Hull plan", Look.Down, new Box(new(0, -5, 0), new(20, 5, 0)))
        {
            IsOfHull = true,
            Pipes = [Run("L-1", -0.3), Run("L-2", 0.3), Run("HP FLARE", 0)],
        };

        var labels = ViewLabels.Place(rack, new LabelPlacer(rack.Extent), (_, _) => (3, 0.5));
        Assert.Equal(0, Assert.Single(labels, label => label.Text == "HP FLARE").Spot!.Target!.Value.Y, 1e-9);
    }

    private static ModuleViews TwoDecks()
    {
        Yard yard = new Yard().Module("M", 14, 10, Side.Starboard, 20).Cube("A", 2, 2, new Point3(1, 0, 1))
            .Item(new Item("U", 2, 2, 2, 1), new ItemPosition(10, 8, 1, default), new Point3(-1, 0, 1))
            .Pipe("L", "A:N1", "U:N1", diameter: 0.4)
            .Route("L", new(3, 2, 1), new(6, 2, 1), new(6, 2, 7), new(6, 8, 7), new(9, 8, 7));
        var plant = new PlacedPlant(yard.Project, yard.Layout);
        return new PlantViews(plant).Of(plant.Modules[0]);
    }
}
