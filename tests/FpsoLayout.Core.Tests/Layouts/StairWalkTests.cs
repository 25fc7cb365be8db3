using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Core.Tests.Layouts;

public class StairWalkTests
{
    [Fact]
    public void Longest_EmptyDeck_IsFromTheOppositeCorner()
    {
        StairWalk walk = WalkOn(Deck())!;
        Assert.Equal(17.5 + 7.5, walk.Metres, 2);
        Assert.Equal(new Point3(19.5, 9.5, 0), walk.From);
    }

    /// <summary>The pipe leaves a way along the port edge only, so the walk is from the starboard bow.</summary>
    [Theory]
    [InlineData(0.2, 25)]
    [InlineData(1, 7.5 + 17.5 + 9)]
    [InlineData(3, 25)]
    public void Longest_PipeAcrossTheDeck_IsWalkedRoundIfNeitherOverNorUnder(double height, double expected)
    {
        Yard yard = Deck().Pipe("L", "A", "rack", diameter: 0.002).Route("L", new(10, 0, height), new(10, 9, height));
        Assert.Equal(expected, WalkOn(yard)!.Metres, tolerance: 0.01);
    }

    [Fact]
    public void Longest_DeckOpenOverAnItem_GoesRoundTheOpening()
    {
        Yard yard = Deck().Item(new Item("COOLER", 2, 9, 1, 1), new ItemPosition(10, 4.5, 0, default));
        Assert.Equal(25, WalkOn(yard, deck: 1)!.Metres, 2);
        Assert.Equal(34, WalkOn(yard.Rule(new OpenSkyRule { Items = ["COOLER"] }), deck: 1)!.Metres, tolerance: 0.01);
    }

    [Fact]
    public void Longest_NoStairs_IsNull() => Assert.Null(WalkOn(new Yard().Module("M", 20, 10).Cube("A", 5, 5)));

    [Fact]
    public void Longest_AmongRandomItems_IsWhatAFloodInHalfMetreStepsFinds()
    {
        var random = new Random(7);
        for (int trial = 0; trial < 40; trial++)
        {
            Yard yard = Deck();
            for (int i = 0; i < 7; i++)
            {
                var item = new Item($"I{i}", 2 * random.Next(1, 3), 2 * random.Next(1, 3), 2, 1);
                yard.Item(item, new ItemPosition(random.Next(5, 19), random.Next(2, 9), 0, default));
            }

            IEnumerable<PlacedItem> items = new PlacedPlant(yard.Project, yard.Layout).Modules[0].Items;
            double flooded = Flooded([.. items.Where(item => item.Position.Deck == 0).Select(item => item.Box)]);
            Assert.InRange(WalkOn(yard)!.Metres, flooded - 0.05, flooded + 0.5);
        }
    }

    /// <summary>20 by 10 m, with stairs 2 m square in the aft starboard corner, and nothing on decks 0 and 1.</summary>
    private static Yard Deck() => new Yard().Module("M", 20, 10)
        .Item(new Item("A", 1, 1, 1, 1), new ItemPosition(5, 5, 2, default))
        .Rule(new ReservedRule(0, 0) { Items = ["M"], Use = ZoneUse.Stairs, Length = 2, Width = 2 });

    private static StairWalk? WalkOn(Yard yard, int deck = 0)
    {
        var access = new Access(Width: 0, Headroom: 2.2, Aisle: 1, StairLength: 2, StairWidth: 2);
        var plant = new PlacedPlant(yard.Project with { Access = access }, yard.Layout);
        return StairWalk.Longest(plant.Project, plant.Modules[0], deck, PipeLine.Of(plant));
    }

    private static double Flooded(List<Box> items)
    {
        bool IsOpen(Point3 at) => at is { X: >= 0.5 and <= 19.5, Y: >= 0.5 and <= 9.5 }
            && items.All(box => box.GapInPlanTo(new Box(at, at)) >= 0.5);

        Point3[] steps = [new(0.5, 0, 0), new(-0.5, 0, 0), new(0, 0.5, 0), new(0, -0.5, 0)];
        Point3[] front = [new(0.5, 0.5, 0), new(2, 0.5, 0), new(0.5, 2, 0), new(2, 2, 0)];
        HashSet<Point3> reached = [.. front];
        double metres = -0.5;
        for (; front.Length > 0; metres += 0.5)
        {
            front = [.. front.SelectMany(at => steps.Select(step => at + step)).Where(IsOpen).Where(reached.Add)];
        }

        return metres;
    }
}
