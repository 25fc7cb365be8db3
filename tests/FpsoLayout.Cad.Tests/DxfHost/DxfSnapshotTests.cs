using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Input;
using static FpsoLayout.Cad.Tests.DxfHost.DxfScenes;

namespace FpsoLayout.Cad.Tests.DxfHost;

public sealed class DxfSnapshotTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("missing.dxf", "no such file")]
    [InlineData("", "folder")]
    [InlineData("plant.dxf", "DWG")]
    public void Open_NotADrawing_NamesFileAndCause(string name, string cause)
    {
        folder.Write("plant.dxf", "AC1032");
        var problems = new Problems();

        Assert.Null(DxfDrawing.Open(folder.File(name), problems));

        Assert.Equal(folder.File(name), Assert.Single(problems.All).Place.File);
        Assert.Contains(cause, problems.All[0].Cause);
    }

    [Fact]
    public void TakeSnapshot_OtherLevels_AreCountedAndInTheExtent()
    {
        Snapshot snapshot = Snapshot(
            Write("0=POINT 8=IN 10=1 0=LINE 8=Hull 11=50 21=9 0=TEXT 8=HULL 20=-4 40=1 1=note"), "IN");

        Assert.Equal(
            (ElementKind.Point, "none (line 5)"), (Assert.Single(snapshot.Elements).Kind, snapshot.Elements[0].Handle));
        Assert.Equal(new("Hull", 2), Assert.Single(snapshot.OtherLevels));
        Assert.Equal(Box(0, -4, 0, 50, 9, 0), snapshot.Extent);
    }

    [Fact]
    public void TakeSnapshot_InputInsideABlockOnAnotherLevel_IsNotPassedOver()
    {
        string blocks = DxfText.Block("PUMP", "0=CIRCLE 40=1 39=2")
            + DxfText.Block("SKID", "0=LINE 0=INSERT 8=IN 2=PUMP");

        Snapshot snapshot = Snapshot(Write("0=INSERT 5=A 8=STEEL 2=SKID 0=INSERT 5=B 8=STEEL 2=PUMP", blocks), "IN");

        Assert.Equal(["STEEL", "IN"], Assert.Single(snapshot.Elements).Members.Select(member => member.Level));
    }

    [Fact]
    public void TakeSnapshot_HugeArrayOnAnInputLevel_IsAnError()
    {
        var problems = new Problems();

        Open(Write("0=INSERT 5=2F 8=IN 2=B 70=2000 71=2000", DxfText.Block("B", "0=POINT")))
            .TakeSnapshot(_ => true, problems);

        Assert.Equal("handle 2F", Assert.Single(problems.All, problem => problem.IsError).Place.Where);
    }

    [Fact]
    public void Measure_UnreadableSolids_AreLeftOutWithOneWarning()
    {
        var problems = new Problems();

        IReadOnlyList<MeasuredEntity> measured =
            Open(Write("0=3DSOLID 5=A 0=3DSOLID 5=B 0=POINT 5=c 0=TEXT 5=D 1=x")).Measure(problems);

        Assert.Equal("C", Assert.Single(measured).Handle);
        Assert.Contains("1 more", Assert.Single(problems.All).Cause);
    }

    private string Write(string entities, string blocks = "")
    {
        File.WriteAllBytes(folder.File("plant.dxf"), DxfText.Bytes(DxfText.Drawing(entities, blocks)));
        return folder.File("plant.dxf");
    }
}
