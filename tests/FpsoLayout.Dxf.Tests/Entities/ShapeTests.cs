using FpsoLayout.Dxf.Entities;
using FpsoLayout.Dxf.Geometry;

namespace FpsoLayout.Dxf.Tests.Entities;

public sealed class ShapeTests
{
    /// <summary>One of each kind of entity, with its kind and its box worked out by hand.</summary>
    public static TheoryData<string, EntityKind, double[]> Shapes { get; } = new()
    {
        { "0=POINT 10=1.0E 2 20=2,5", EntityKind.Point, [100, 2.5, 0, 100, 2.5, 0] },
        { "0=LINE 10=0 20=0 11=3 21=4 39=-2", EntityKind.Body, [0, 0, -2, 3, 4, 0] },
        { "0=CIRCLE 10=5 20=1 30=2 40=1 210=0 220=0 230=-1", EntityKind.Circle, [-6, 0, -2, -4, 2, -2] },
        { "0=CIRCLE 10=0 20=0 40=1 39=6 210=1 220=0 230=0", EntityKind.Body, [0, -1, -1, 6, 1, 1] },
        { "0=ARC 10=0 20=0 40=2 50=270 51=90", EntityKind.Curve, [0, -2, 0, 2, 2, 0] },
        { "0=ELLIPSE 10=0 20=0 11=0 21=4 40=0.5 41=0 42=6.2832", EntityKind.Curve, [-2, -4, 0, 2, 4, 0] },
        { "0=LWPOLYLINE 70=1 38=3 10=0 20=0 42=1 10=2 20=0", EntityKind.Curve, [0, -1, 3, 2, 0, 3] },
        { "0=LWPOLYLINE 10=0 20=0 42=-1 10=2 20=0 42=1", EntityKind.Curve, [0, 0, 0, 2, 1, 0] },
        { "0=POLYLINE 30=1 39=2 70=1 0=VERTEX 10=0 20=0 0=VERTEX 10=9 20=9 70=16 0=VERTEX 10=4 20=3 0=SEQEND",
            EntityKind.Body, [0, 0, 1, 4, 3, 3] },
        { "0=POLYLINE 70=64 0=VERTEX 10=5 20=5 30=5 70=192 0=VERTEX 10=6 20=7 30=8 70=192 0=VERTEX 70=128 0=SEQEND",
            EntityKind.Body, [5, 5, 5, 6, 7, 8] },
        { "0=3DFACE 10=1 20=1 30=1 11=2 21=1 31=1 12=2 22=3 32=4", EntityKind.Body, [1, 1, 1, 2, 3, 4] },
        { "0=MESH 92=9 100=AcDbSubDMesh 91=0 92=2 10=1 20=2 30=3 10=4 20=5 30=6 93=0 10=99",
            EntityKind.Body, [1, 2, 3, 4, 5, 6] },
        { "0=SPLINE 71=2 40=0 40=0 40=0 40=1 40=1 40=1 10=0 20=0 10=1 20=2 10=2 20=0",
            EntityKind.Curve, [0, 0, 0, 2, 1, 0] },
        { "0=SPLINE 71=3 11=0 21=0 11=1 21=1 11=2 21=0", EntityKind.Curve, [0, 0, 0, 2, 1, 0] },
        { "0=HATCH 30=2 91=1 92=1 93=1 72=2 10=5 20=5 40=1 50=0 51=180 73=0 75=0 98=1 10=99 20=99",
            EntityKind.Other, [4, 4, 2, 6, 5, 2] },
        { "0=HATCH 91=1 92=2 72=1 73=1 93=2 10=0 20=0 42=1 10=2 20=0 42=0 75=0",
            EntityKind.Other, [0, -1, 0, 2, 0, 0] },
        { "0=TEXT 10=9 20=9 40=2 1=abc 72=1 11=0 21=0 73=2", EntityKind.Text, [-3, -1, 0, 3, 1, 0] },
        { "0=POINT 102={APP 10=7 102=} 10=1 20=1 101=Embedded Object 30=8 1001=APP 1010=9",
            EntityKind.Point, [1, 1, 0, 1, 1, 0] },
    };

    [Theory]
    [MemberData(nameof(Shapes))]
    public void Bounds_EachKind_IsExact(string tags, EntityKind kind, double[] box)
    {
        ModelEntity entity = Assert.Single(Drawings.Model(tags).Entities);

        Assert.Equal((kind, null), (entity.Kind, entity.Fault));
        Drawings.AssertNear(Drawings.Box(box), entity.Bounds);
    }

    [Theory]
    [InlineData("0=LINE 10=one", "group 10")]
    [InlineData("0=LINE 10=NaN", "group 10")]
    [InlineData("0=CIRCLE 40=1e999", "group 40")]
    [InlineData("0=SPLINE 71=3 40=0 10=0 10=1", "knots")]
    [InlineData("0=3DSOLID 5=2A", "not in the file")]
    [InlineData("0=INSERT 2=GONE", "\"GONE\" is not defined")]
    public void Fault_DamagedEntity_IsNamedAndSparesTheRest(string tags, string fault)
    {
        ModelSpace model = Drawings.Model($"{tags} 0=POINT 10=1");

        Assert.Contains(fault, model.Placed()[0].Fault);
        Assert.Equal([true, false], model.Entities.Select(entity => entity.Bounds.IsEmpty));
    }

    [Fact]
    public void Entities_PaperSpace_IsLeftOut() =>
        Assert.Equal("B", Assert.Single(Drawings.Model("0=POINT 67=1 8=A 0=POINT 8=B").Entities).Layer);

    [Fact]
    public void Place_PolylineThatRepeatsItsStart_IsClosedWithoutTheRepeat()
    {
        PlacedEntity outline = Drawings.Model("0=LWPOLYLINE 10=0 20=0 10=2 20=0 10=2 20=1 10=0 20=0").Placed()[0];

        Assert.True(outline.IsClosed);
        Assert.Equal([new Vec(0, 0, 0), new Vec(2, 0, 0), new Vec(2, 1, 0)], outline.Points);
    }

    [Fact]
    public void Place_PolylineWithABend_KeepsItsPointsInOrder()
    {
        IReadOnlyList<Vec> points =
            Drawings.Model("0=LWPOLYLINE 10=0 20=0 10=1 20=0 42=0.41421356 10=2 20=1 10=2 20=5").Placed()[0].Points;

        Assert.True(points.Count > 20);
        Assert.Equal(points.OrderBy(point => point.X + point.Y), points);
    }

    [Fact]
    public void Place_BareCylinder_IsRoundToAMillimetreInEveryDirection()
    {
        IReadOnlyList<Vec> points = Drawings.Model("0=CIRCLE 40=5 39=3").Placed()[0].Points;

        Assert.All(Enumerable.Range(0, 90), degrees =>
            Assert.Equal(5, points.Max(Frame.Turned(degrees, default).X.Dot), 0.0005));
    }
}
