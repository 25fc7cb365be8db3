using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Geometry;
using static FpsoLayout.Cad.Tests.Reading.Draw;

namespace FpsoLayout.Cad.Tests.Reading;

public class ModuleTests
{
    [Fact]
    public void Read_Rectangles_GiveALengthAlongXUnlessTheModuleHasDecks() => Assert.Equal(
        ["{id: A, name: Chemical store, length: 12, width: 22}", "{id: B, width: 20}"],
        Outcome.Of(
            "{'modules': [{'id': 'b', 'deckHeight': 6}]}",
            [.. Module("A\nChemical store", 12, 22, 0, 0), .. Module("B", 30, 20, 40, 0)])
            .Quiet().Records("modules"));

    [Fact]
    public void Read_PlanTurnedFarFromTheAxes_TakesTheBowFromAKnownWidth() => Assert.Equal(
        ["{id: A, length: 12, width: 22}", "{id: B, length: 30, width: 20}"],
        Outcome.Of(
            "{'modules': [{'id': 'B', 'width': 20}]}",
            [.. Module("A", 12, 22, 0, 0).Concat(Module("B", 30, 20, 40, 0)).Select(each => each.Turned(70))])
                .Quiet().Records("modules"));

    [Fact]
    public void Read_RectangleOfAModuleWithWidths_LeavesTheChoiceOpenAndWarnsUnlessItIsOneOfThem()
    {
        const string Known = "{'modules': [{'id': 'M', 'widths': [18, 20], 'deckHeight': 6}]}";

        Assert.Equal(["{id: M}"], Outcome.Of(Known, Module("M", 30, 20, 0, 0)).Quiet().Records("modules"));
        Outcome.Of(Known, Module("M", 30, 19, 0, 0)).Warns("M is drawn 19 m wide, but its widths are [18, 20]");
    }

    [Fact]
    public void Read_BlockNamedAfterAModule_IsItsRectangleUnlessItHoldsMore()
    {
        const string Known = "{'modules': [{'id': 'M'}]}";
        static Outcome Read(params SnapshotElement[] members) =>
            Outcome.Of(Known, Block("", members) with { Level = Modules, Text = "M" }).Quiet();

        Assert.Equal("M 30 20", Read(Outline(30, 20, Modules)).Sizes("modules"));
        Assert.Equal("P 4 2 3", Read([.. Module("M", 30, 20, 0, 0), Pump("P")]).Sizes("equipment"));
    }

    [Fact]
    public void Read_RectangleOfFourLines_IsAModule()
    {
        IReadOnlyList<Point3> corners = Outline(30, 20, Modules).Points;
        IEnumerable<SnapshotElement> sides = Enumerable.Range(0, 4)
            .Select(i => Element(ElementKind.Curve, Modules, corners[i], corners[(i + 1) % 4]));

        Assert.Equal(
            ["{id: M, length: 30, width: 20}"], Outcome.Of([.. sides, Text("M", Modules)]).Quiet().Records("modules"));
    }

    [Fact]
    public void Read_OutlineThatIsNoRectangle_Warns()
    {
        Point3[] corners = [new(0, 0, 0), new(30, 0, 0), new(25, 20, 0), new(0, 20, 0)];
        SnapshotElement outline = Element(ElementKind.Curve, Modules, corners) with { IsClosed = true };

        Outcome.Of(outline, Text("M", Modules, 5, 5)).Reports(outline, "not a rectangle");
    }

    [Fact]
    public void Read_ItemsWithoutAModule_BelongToTheRectangleThatTheyStandIn() => Assert.Equal(
        ["A", "", "B"],
        Outcome.Of(
            [
                .. Module("A", 30, 20, 0, 0),
                Pump("inside").At(0, 0, 12),
                Pump("loose").At(50, 0),
                Pump("given", "MODULE=B").At(60, 0),
            ]).Quiet()
            .Values("equipment", "module"));

    [Fact]
    public void Read_ItemInAnotherModulesRectangle_KeepsItsAttributeWithAWarning()
    {
        SnapshotElement pump = Pump("P", "MODULE=B");

        Assert.Equal(
            ["B"],
            Outcome.Of([.. Module("A", 30, 20, 0, 0), pump])
                .Reports(pump, "stands in A but its MODULE is B").Values("equipment", "module"));
    }

    [Fact]
    public void ClearOrigin_AfterASmallEdit_StaysForwardOfTheWorkWhereItWas()
    {
        Point3 Origin(double right, string known = "{}") =>
            Outcome.Of(
                new Snapshot("plant.dxf", 0.001, [])
                {
                    Extent = new Box(new Point3(0, -4000, 0), new Point3(right, 20_000, 0)),
                },
                known)
                .Contents.ClearOrigin;

        Assert.Equal([new Point3(60, 0, 0), new Point3(60, 0, 0)], [Origin(33_700), Origin(35_000)]);
        Assert.Equal(new Point3(5, 6, 0), Origin(33_700, "{'drawing': {'origin': {'x': 5, 'y': 6}}}"));
    }
}
