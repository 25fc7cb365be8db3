using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using static FpsoLayout.Cad.Tests.Reading.Draw;

namespace FpsoLayout.Cad.Tests.Reading;

public class AsDrawnTests
{
    private static readonly Project Plant = AssignedAsIn(SmallPlant.With(), SmallPlant.Layout);

    [Theory]
    [InlineData(0, 0, 0)]
    [InlineData(0, 7e6, 31)]
    [InlineData(-25, 7e6, 31)]
    public void AsDrawn_PlantInTwoRowsAnywhereInTheWorld_IsTheLayoutThatWasDrawn(
        double degrees, double offset, double z)
    {
        Layout drawn = AsDrawn(
            Plant, Drawing(SmallPlant.Layout)
                .Select(element => element.Turned(degrees).At(offset, offset, element.Level == Modules ? 0 : z)))!;

        Assert.Equal(SmallPlant.Layout.Modules, drawn.Modules);
        Assert.Equal(SmallPlant.Layout.Equipment, drawn.Equipment);
    }

    [Fact]
    public void AsDrawn_EachOrientation_IsRecognised() => Assert.All(Orientation.All, orientation =>
    {
        Layout layout = SmallPlant.Layout.Moving("V", new ItemPosition(8, 5, 2, orientation));

        Assert.Equal(layout.Equipment, AsDrawn(Plant, Drawing(layout))!.Equipment);
    });

    [Fact]
    public void AsDrawn_WithoutARectangle_MakesTheModuleAsShortAsItsEquipmentAndServiceSpaces()
    {
        const string Rule = "{'type': 'serviceSpace', 'items': 'C', 'x': 2, 'length': 2, 'width': 2, 'height': 2}";
        Project project = SmallPlant.With(Rule) with { Hull = null };
        project = AssignedAsIn(project, SmallPlant.Layout);

        Layout drawn = AsDrawn(
            project,
            Drawing(SmallPlant.Layout).Where(element => element.Level != Modules)
                .Select(element => element.At(500, 500)))!;

        Assert.Equal([17, 4, 8], drawn.Modules.Select(module => module.Length));
        Assert.Empty(Judge.Check(project, drawn).Violations);
    }

    [Fact]
    public void AsDrawn_RectanglesOfModulesWithWidths_AreAsWideAsDrawn()
    {
        Project project = Plant with
        {
            Modules = [.. Plant.Modules.Select(module => module with { Width = 15, Widths = [module.Width, 15] })],
        };

        Assert.Equal(SmallPlant.Layout.Modules, AsDrawn(project, Drawing(SmallPlant.Layout))!.Modules);
    }

    [Theory]
    [InlineData("", 5)]
    [InlineData("{'type': 'reserved', 'items': 'M', 'from': 'outboard', 'width': 3}", 8)]
    public void AsDrawn_WithoutARectangle_TakesTheLeastSizesThatLeaveTheEdgeAndZonesClear(string rule, double width)
    {
        Project project = ProjectText.Build(ProjectText.Draft($$"""
            {'costs': {'areaPerSquareMetre': 1}, 'clearance': {'horizontal': 1, 'vertical': 1, 'edge': 1},
             'modules': [{'id': 'M', 'widths': [3.5, 5, 8, 12], 'lengths': [5, 7, 9], 'deckHeight': 5}],
             'equipment': [{'id': 'P', 'length': 4, 'width': 2, 'height': 3, 'weight': 5}], 'rules': [{{rule}}]}
            """));

        Layout drawn = AsDrawn(project, [Pump("P").At(500, 500)])!;

        Assert.Equal(new ModulePlacement("M", 7, width), Assert.Single(drawn.Modules));
        Assert.Empty(Judge.Check(project, drawn).Violations);
    }

    [Fact]
    public void AsDrawn_ModulesInOneRow_HaveNoSides()
    {
        Project project = Plant with
        {
            Modules = [new("F", 12) { Length = 8 }, new("G", 9) { Length = 8 }],
            Equipment = [],
            Pipes = [],
        };

        Assert.All(
            AsDrawn(project, [.. Module("F", 8, 12, 0, 0), .. Module("G", 8, 9, 20, 0)])!.Modules,
            module => Assert.Null(module.Side));
    }

    [Theory]
    [InlineData(10, 0, 0)]
    [InlineData(0, 100, 0)]
    [InlineData(0, 0, 2.5)]
    public void AsDrawn_ItemAskewOutsideOrBetweenDecks_IsNoArrangement(double degrees, double x, double z)
    {
        SnapshotElement Astray(SnapshotElement element) =>
            element.Attributes is [{ Value: "P" }] ? element.Turned(degrees).At(x, 0, z) : element;

        Assert.Null(AsDrawn(Plant, Drawing(SmallPlant.Layout).Select(Astray)));
    }

    private static Project AssignedAsIn(Project project, Layout layout) =>
        project with
        {
            Equipment =
                [.. project.Equipment.Zip(layout.Equipment, (item, placed) => item with { Module = placed.Module })],
        };

    private static Layout? AsDrawn(Project project, IEnumerable<SnapshotElement> elements) =>
        Outcome.Of([.. elements]).Quiet().Contents.AsDrawn(project);

    private static IEnumerable<SnapshotElement> Drawing(Layout layout) =>
        new PlacedPlant(Plant, layout).Modules.SelectMany(Drawing);

    private static IEnumerable<SnapshotElement> Drawing(PlacedModule module)
    {
        SnapshotElement BlockOf(PlacedItem item) =>
            Block($"TAG={item.Id}", Solid(item.Item.Length, item.Item.Width, item.Item.Height))
                .Mapped(item.Position.Orientation.Apply, item.Base + module.Origin);

        Point3 centre = module.Footprint.Centre;
        return module.Items.Select(BlockOf)
            .Concat(Module(module.Id, module.Placement.Length, module.Placement.Width, centre.X, centre.Y));
    }
}
