using CsCheck;
using FpsoLayout.Cad.Scenes;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Cad.Tests.Scenes;

public class LayoutSceneTests
{
    private const string Prefix = "FPSO-LAYOUT-";

    private static readonly Point3 Origin = new(100, 200, 0);

    [Fact]
    public void Of_PlantOnAHull_PutsEachItemInPlaceOnItsDecksLevel()
    {
        Scene scene = Draw(SmallPlant.Layout);
        SceneBlock[] items = [.. scene.Shapes.OfType<SceneBlock>()];

        Assert.Equal(
            [
                new SceneBox(Prefix + "EQUIP-D0", "P", new Box(new Point3(101, 203, 0), new Point3(105, 205, 2))),
                new SceneBox(Prefix + "EQUIP-D1", "V", new Box(new Point3(103, 204, 6), new Point3(105, 210, 9))),
                new SceneBox(Prefix + "EQUIP-D0", "C", new Box(new Point3(114, 206, 0), new Point3(116, 208, 9))),
                new SceneBox(Prefix + "EQUIP-D0", "K", new Box(new Point3(103, 192, 0), new Point3(107, 196, 2))),
            ],
            items.SelectMany(item => item.Members.OfType<SceneBox>(), (item, body) =>
                new SceneBox(item.Level, item.Attributes.Single().Value, body.Box.Moved(item.Position))));
        Assert.Equal(
            [new Point3(105, 205, 1), new Point3(105, 204, 6)],
            items.SelectMany(item => item.Members.OfType<ScenePoint>(), (item, at) => item.Position + at.Position));
        Assert.Equal(["A", "B", "F"], On(scene, "MODULE").Select(outline => outline.Key));
        Assert.Equal(
            [new Point3(100, 198, 0), new Point3(130, 198, 0), new Point3(130, 202, 0), new Point3(100, 202, 0)],
            On(scene, "RACK")[0].Points);
        Assert.Subset(
            scene.Levels.Select(level => level.Name).ToHashSet(),
            scene.Shapes.Select(shape => shape.Level).ToHashSet());
    }

    [Fact]
    public void Of_TallItem_OpensOnlyTheFloorThatItPassesThrough()
    {
        SceneSlab[] floors = [.. Draw(SmallPlant.Layout).Shapes.OfType<SceneSlab>()];

        Assert.Equal(
            [("A", 0.0, 0), ("A", 5.0, 1), ("B", 0.0, 0)],
            floors.Select(floor => (floor.Key, floor.Box.Max.Z, floor.Openings.Count)));
        Assert.Equal(Prefix + "FLOOR-D1", floors[1].Level);
        Assert.Equal(
            (115, 207, 2.5),
            (floors[1].Openings[0].Centre.X, floors[1].Openings[0].Centre.Y, floors[1].Openings[0].Size.X));
    }

    [Fact]
    public void Of_OpeningAnywhereEvenOnAnEdge_LeavesPiecesThatTileTheRest() => Gen.Select(
        Gen.Int[1, 19], Gen.Int[1, 9]).Check(
        sample =>
        {
            var (x, y) = sample;
            SceneSlab floor = Draw(SmallPlant.Layout.Moving("C", SmallPlant.At(x, y, 0)))
                .Shapes.OfType<SceneSlab>().ElementAt(1);
            Box[] all = [.. floor.Pieces, .. floor.Openings];

            Assert.Equal(200, all.Sum(box => box.Size.X * box.Size.Y), precision: 6);
            Assert.All(all, box => Assert.Equal(floor.Box, floor.Box.Union(box)));
            Assert.All(all, box => Assert.Single(all, other => other.GapTo(box) < -1e-9));
        });

    [Fact]
    public void Of_PipesWithoutRoutes_AreSquareLinesAndGoBetweenModulesByTheRack()
    {
        SceneLine[] pipes = On(Draw(SmallPlant.Layout), "PIPE");

        Assert.Equal([new Point3(105, 204, 6), new Point3(105, 205, 6), new Point3(105, 205, 1)], pipes[0].Points);
        Assert.Equal([new Point3(115, 207, 4.5), new Point3(105, 194, 1)], [pipes[1].Points[0], pipes[1].Points[^1]]);
        Assert.All(Pieces(pipes), piece => Assert.Single([0, 1, 2], axis => piece.Size[axis] > 0));
        Assert.Equal(
            2,
            Pieces(pipes).Where(piece => piece.Size.X > 0 && piece.Min.Y is > 198 and < 202)
                .DistinctBy(piece => piece.Min.Y).Count());
    }

    [Fact]
    public void Of_RoutedAndUnroutedPipes_FollowTheirFramesAndLevels()
    {
        Point3[] route = [new(1, 1, 1), new(1, 1, 4)];
        Scene scene = Draw(SmallPlant.Layout with
        {
            Pipes = [new("suction", 6) { Route = route }, new("gas", 9) { Route = route },
            new("relief", 16) { WhyUnrouted = "no way" }]
        });

        Assert.Equal(
            [new Point3(101, 203, 1), new Point3(101, 201, 1)], On(scene, "PIPE").Select(pipe => pipe.Points[0]));
        Assert.Equal("relief", Assert.Single(On(scene, "PIPE-UNROUTED")).Key);
    }

    [Fact]
    public void Of_ServiceSpacesAndZones_AreOnLevelsOfTheirOwnAndOnlyOnDecksInUse()
    {
        Scene scene = Draw(
            SmallPlant.Layout,
            "{'type': 'reserved', 'items': 'A', 'y': 8, 'width': 2}, "
            + "{'type': 'serviceSpace', 'items': 'V', 'y': 2, 'length': 6, 'width': 2, 'height': 1}");

        Assert.Equal([0, 5], On(scene, "RESERVED").Select(zone => zone.Points[0].Z).Distinct());
        Assert.Equal(
            new Box(new Point3(105, 204, 6), new Point3(107, 210, 7)),
            Pieces(On(scene, "SERVICE")).Aggregate((a, b) => a.Union(b)));
    }

    [Fact]
    public void Of_PipeToTheRackOffAHull_MarksTheRackEdgeOfItsModuleAlone()
    {
        Project project = SmallPlant.With() with { Hull = null, Pipes = [new Pipe("vent", "K", Pipe.Rack, 1)] };
        var plant = new PlacedPlant(project, SmallPlant.Layout);

        Box strip = Pieces(On(LayoutScene.Of(plant, default), "RACK")).Aggregate((a, b) => a.Union(b));

        Box module = plant.FindModule("B")!.Footprint;
        Assert.Equal((module.Min.X, module.Max.X, module.Min.Y), (strip.Min.X, strip.Max.X, strip.Max.Y));
        Assert.Equal(strip.Max.Y, Assert.Single(On(LayoutScene.Of(plant, default), "PIPE")).Points[^1].Y);
    }

    [Fact]
    public void Of_RackWithAnElevation_IsDrawnThereToo()
    {
        Project project = SmallPlant.With();
        project = project with { Hull = project.Hull! with { RackElevation = 7 } };
        var plant = new PlacedPlant(project, SmallPlant.Layout);

        Assert.Equal([0, 7], On(LayoutScene.Of(plant, default), "RACK").Select(outline => outline.Points[0].Z));
    }

    [Fact]
    public void Of_Hull_MarksBowPortAndStarboard()
    {
        var labels = Draw(SmallPlant.Layout).Shapes.OfType<SceneText>()
            .ToLookup(label => label.Text, label => label.Position - Origin);

        Assert.True(
            labels["BOW"].Single().X > 30 && labels["PORT"].Single().Y > 14 && labels["STARBOARD"].Single().Y < -10);
    }

    [Fact]
    public void Of_Hull_DimensionsTheAreaThatIsPaidFor() => Assert.Equal(
        ["30 m", "24 m"],
        Draw(SmallPlant.Layout).Shapes.OfType<SceneText>()
            .Where(text => text.Level == Prefix + "DIMENSION").Select(text => text.Text));

    [Fact]
    public void Of_PipeAcrossTheMiddleOfAnItem_MovesItsLabelAside()
    {
        Scene scene = Draw(
            SmallPlant.Layout with { Pipes = [new("gas", 9) { Route = [new(5, 0, 3), new(5, -10, 3)] }] });

        Assert.True(
            Math.Abs(scene.Shapes.OfType<SceneText>().Single(label => label.Text == "K").Position.X - 105) > 0.3);
    }

    [Fact]
    public void Of_ItemsStackedOnOneSpot_GetLabelsThatFitAndDoNotOverlapInPlan()
    {
        Layout stacked = SmallPlant.Layout.Moving("P", SmallPlant.At(4, 5, 0, 90))
            .Moving("K", SmallPlant.At(4, 5, 2), "A");

        AssertLegible(new PlacedPlant(SmallPlant.With(), stacked));
    }

    [SkippableTheory]
    [InlineData("p76-m10.json", "p76-m10")]
    [InlineData("p75.json", "p75-alpha-0.50")]
    public void Of_PublishedLayout_GetsLabelsThatFitAndDoNotOverlapInPlan(string project, string layout) =>
        AssertLegible(new PlacedPlant(ProjectText.Sample(project), ProjectText.Published(layout)));

    [Fact]
    public void Of_Ship_HasItsHullStructuresAndWaysOnTheirLevels()
    {
        Scene scene = LayoutScene.Of(SmallShip.Plant, Origin);
        var solids = scene.Shapes.OfType<SceneBox>()
            .ToLookup(box => (box.Level[Prefix.Length..], box.Key), box => box.Box);

        Assert.Equal(new Box(new(100, 185, 0), new(112, 215, 15)), Assert.Single(solids[("STRUCTURE", "LQ")]));
        Assert.Equal(2, Assert.Single(solids[("MODULE", "LAYDOWN")]).Max.Z);
        Assert.Equal(Enumerable.Repeat(-0.1, 10), solids[("HULL", "A")].Select(stool => stool.Max.Z));
        Assert.Equal(4, solids[("ACCESS", "A")].Count());
        Assert.Equal(60, Pieces(On(scene, "STRUCTURE")).Aggregate((a, b) => a.Union(b)).Size.Y, precision: 6);
        Assert.Equal(125, On(scene, "HULL").Single(line => line.Key == "frame 5").Points[0].X);
        Assert.Contains(On(scene, "ACCESS"), way => way.Points[0] == new Point3(119.25, 204, 6));
        AssertLegible(SmallShip.Plant);
    }

    [Fact]
    public void Of_PartitionAlone_DrawsNoEquipment()
    {
        Project project = SmallPlant.With();
        var partition = new Layout(
            [.. project.Modules.Select(module => new ModulePlacement(module.Id, module.Length ?? 0, module.Width))],
            [.. SmallPlant.Layout.Equipment.Select(item => item with { Position = null })]);

        Scene scene = LayoutScene.Of(new PlacedPlant(project, partition), Origin);

        Assert.Equal("F", Assert.Single(On(scene, "MODULE")).Key);
        Assert.Empty(scene.Shapes.OfType<SceneBlock>());
    }

    private static void AssertLegible(PlacedPlant plant)
    {
        static Box Room(SceneText label)
        {
            Point3 half = new Orientation((int)label.Rotation, false)
                .Apply(new Point3(Lettering.Width(label.Text), 1, 1)) * (label.Height / 2);
            Point3 at = label.Position with { Z = 0 };
            return Box.Between(at - half, at + half);
        }

        SceneText[] labels = [.. LayoutScene.Of(plant, default).Shapes.OfType<SceneText>()];
        Assert.All(labels, label => Assert.Single(labels, other => Room(other).GapTo(Room(label)) < 0));
        Assert.All(
            plant.Modules.SelectMany(module => module.Items
                .Select(item => (item.Id, Box: item.Box.Moved(module.Origin)))
                .DefaultIfEmpty((module.Id, Box: module.Footprint))),
            owner =>
            {
                SceneText tag = Assert.Single(
                    labels, label => label.Text == owner.Id && label.Level == Prefix + "LABEL");
                Point3 both = owner.Box.Union(Room(tag)).Size;
                Assert.Equal((owner.Box.Size.X, owner.Box.Size.Y), (both.X, both.Y));
                Assert.InRange(tag.Height, 0.25, 3);
            });
    }

    private static Scene Draw(Layout layout, string rules = "") =>
        LayoutScene.Of(new PlacedPlant(SmallPlant.With(rules), layout), Origin);

    private static SceneLine[] On(Scene scene, string level) =>
        [.. scene.Shapes.OfType<SceneLine>().Where(line => line.Level == Prefix + level)];

    private static IEnumerable<Box> Pieces(SceneLine[] lines) =>
        lines.SelectMany(line => line.Points.Zip(line.Points.Skip(1), Box.Between));
}
