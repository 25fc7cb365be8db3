using System.Text.Json.Nodes;
using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Cad.Scenes;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using static FpsoLayout.Cad.Tests.DxfHost.DxfScenes;

namespace FpsoLayout.Cad.Tests.DxfHost;

public sealed class NewDrawingTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    private string Drawing => folder.File("new.dxf");

    public void Dispose() => folder.Dispose();

    [SkippableTheory]
    [InlineData(SolidStyle.Solid, "3DSOLID", 3)]
    [InlineData(SolidStyle.Mesh, "POLYLINE", 0)]
    public void Draw_Layout_PassesAnotherReadersAuditWithItsBoxesInPlace(SolidStyle style, string type, int edges)
    {
        DxfDrawing.New(0.001).DrawTo(Drawing, Layout(memory: Memory(9000)), style, 0.001);

        JsonNode audit = RunChecker("dxf_audit.py", Drawing)[0];

        JsonArray entities = audit["entities"]!.AsArray();
        IEnumerable<double> Corners(int i) =>
            entities[i]!["min"]!.AsArray().Concat(entities[i]!["max"]!.AsArray()).Select(number => (double)number!);
        Assert.Empty(Findings(audit));
        Assert.Equal(
            [type, type, "POLYLINE", "LWPOLYLINE", "POINT", "TEXT", .. Enumerable.Repeat("POLYLINE", edges)],
            entities.Select(entity => $"{entity!["type"]}"));
        Assert.Equal([2000, 2000, 0, 4000, 4000, 7000], Corners(0));
        Assert.Equal([0, 0, 4900, 10000, 6000, 5000], Corners(1));
        Assert.Equal(Label, $"{entities[5]!["text"]}");
    }

    [Fact]
    public void TakeSnapshot_Layout_IsMeasuredButNeverInput()
    {
        string memory = Memory(600_000);
        DxfDrawing.New(0.01).DrawTo(Drawing, Layout(memory: memory), metresPerUnit: 0.01);

        Snapshot snapshot = Open(Drawing).TakeSnapshot(_ => true, new Problems());

        Assert.Equal((0.01, null, memory), (snapshot.MetresPerUnit, snapshot.Extent, snapshot.Memory));
        Assert.Empty(snapshot.Elements);
        MeasuredEntity box = Open(Drawing).Measure(new Problems())[0];
        Assert.Equal(
            ("3DSOLID", Prefix + "EQUIP-D0", Box(200, 200, 0, 400, 400, 700)),
            (box.Type, box.Layer, new Box(box.Min, box.Max)));
    }

    [Fact]
    public void TakeSnapshot_InputBlocks_ReadBackAsDrawn()
    {
        DxfDrawing.New(1).DrawTo(Drawing, Input());

        Snapshot snapshot = Snapshot(Drawing, "ITEM", "NOZZLE");

        SnapshotElement item = snapshot.Elements[1], nozzle = item.Members[1];
        Assert.Equal([new("TAG", "P-1B"), new("NAME", Label)], item.Attributes);
        Assert.Equal(
            ("N1", "NOZZLE", new Point3(21, 0, 1)), (nozzle.Attributes[0].Value, nozzle.Level, nozzle.Position));
        Assert.Equal(Box(9, -1, 0, 21, 1, 2), snapshot.Extent);
    }

    [SkippableFact]
    public void Draw_InputBlocks_PassAnotherReadersAudit()
    {
        DxfDrawing.New(1).DrawTo(Drawing, Input());

        JsonNode audit = RunChecker("dxf_audit.py", Drawing)[0];

        Assert.Empty(Findings(audit));
        Assert.Equal(Label, $"{audit["entities"]![1]!["attributes"]!["NAME"]}");
    }

    [Fact]
    public void Draw_InputIntoADrawingWithALayout_LeavesTheLayout()
    {
        DxfDrawing.New(1).DrawTo(Drawing, Layout(memory: "kept"));

        Assert.Equal(0, Open(Drawing).DrawTo(Drawing, Input()).Removed);

        Assert.Equal((true, "kept"), (Open(Drawing).HasWholeLayout, Snapshot(Drawing).Memory));
    }

    [Fact]
    public void Draw_TextTooLongForDxf_IsCutWithAWarning()
    {
        var problems = new Problems();

        DxfDrawing.New(1)
            .Draw(
                new Scene([], [new SceneText("A", "V-1", new string('ポ', 99), default, 1, 0)]),
                1,
                SolidStyle.Solid,
                Stream.Null,
                problems);

        Assert.Contains("V-1", Assert.Single(problems.All, problem => !problem.IsError).Cause);
    }

    private static Scene Input()
    {
        var nozzle = new SceneBlock(
            "NOZZLE", "N1", "Nozzle", new(1, 0, 1), [new ScenePoint("NOZZLE", "N1", default)], [new("NOZZLE", "N1")]);
        SceneBlock Pump(string tag, double x) =>
            new("ITEM", tag, "Pump A/B", new(x, 0, 0), [new SceneBox("ITEM", tag, Box(-1, -1, 0, 1, 1, 2)), nozzle],
                [new("TAG", tag), new("NAME", Label)]);
        return new Scene([new("ITEM", 3), new("NOZZLE", 1)], [Pump("P-1A", 10), Pump("P-1B", 20)]) { IsInput = true };
    }
}
