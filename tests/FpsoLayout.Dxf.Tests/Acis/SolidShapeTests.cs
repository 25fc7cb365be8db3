using FpsoLayout.Dxf.Acis;
using FpsoLayout.Dxf.Geometry;

namespace FpsoLayout.Dxf.Tests.Acis;

public sealed class SolidShapeTests
{
    private const string Sphere = "sphere-surface 0 0 0 5 1 0 0 0 0 1 forward_v I I I I";

    [Theory]
    [InlineData(Sphere, "forward", "forward", new double[] { -3, -3, 4, 3, 3, 5 })]
    [InlineData(Sphere, "forward", "reversed", new double[] { -5, -5, -5, 5, 5, 4 })]
    [InlineData(Sphere, "reversed", "reversed", new double[] { -3, -3, 4, 3, 3, 5 })]
    [InlineData("sphere-surface 0 0 0 -5 1 0 0 0 0 1", "reversed", "forward", new double[] { -3, -3, 4, 3, 3, 5 })]
    [InlineData(
        "cone-surface 0 0 4 0 0 1 3 0 0 1 I I -0.6 0.8 3 forward",
        "forward",
        "forward",
        new double[] { -3, -3, 4, 3, 3, 8 })]
    [InlineData(
        "plane-surface 90 90 4 0 0 1 1 0 0 forward_v", "forward", "forward", new double[] { -3, -3, 4, 3, 3, 4 })]
    public void Read_FaceOnACircle_BulgesOnlyOnItsOwnSide(
        string surface, string faceSense, string coedgeSense, double[] box) =>
        AssertMeasures(Drawings.Box(box), Solids.Cap(surface, faceSense, coedgeSense));

    [Fact]
    public void Read_BodyWithATransform_IsTurnedScaledAndMoved() =>
        AssertMeasures(
            Drawings.Box(108, -6, -6, 110, 6, 6), Solids.Cap(Sphere, transform: "0 0 -1 0 1 0 1 0 0 100 0 0 2"));

    [Theory]
    [InlineData("forward", 0, 3)]
    [InlineData("reversed", -3, 0)]
    public void Read_HalfACircle_TakesTheHalfThatItsSenseGives(string sense, double low, double high) => AssertMeasures(
        Drawings.Box(-3, low, 0, 3, high, 0),
        ["body $-1", $"edge $2 0 $3 3.14 $-1 $4 {sense}", "vertex $1 $5", "vertex $1 $6",
            "ellipse-curve 0 0 0 0 0 1 3 0 0 1",
            "point 3 0 0", "point -3 0 0"]);

    [Theory]
    [InlineData(0, 0, 3)]
    [InlineData(1, -3, 0)]
    public void Read_HalfACircleInVersion106_TakesItsSenseFromANumber(int sense, double low, double high)
    {
        string text = $"106 7 1 0\nbody $-1 #\nedge $-1 $2 $3 $-1 $4 {sense} #\nvertex $1 $5 #\nvertex $1 $6 #\n"
            + "ellipse-curve 0 0 0 0 0 1 3 0 0 1 #\npoint 3 0 0 #\npoint -3 0 0 #\n";
        var shape = new Shape();

        SolidShape.Read(SatReader.Read(System.Text.Encoding.ASCII.GetBytes(text)), shape);

        Drawings.AssertNear(Drawings.Box(-3, low, 0, 3, high, 0), shape.BoundsIn(Frame.World));
    }

    [Fact]
    public void Read_KnuckleOfADishedHead_AddsNothingInsideTheVessel()
    {
        // A quarter of the tube of a torus, from its outer equator up to its crown.
        string[] knuckle =
        [
            .. Solids.Cap("torus-surface 0 0 4 0 0 1 2 1 1 0 0"),
            "loop $-1 $11 $2", "coedge $11 $11 $-1 $12 reversed $10",
            "edge $13 0 $13 6.28 $11 $14 forward", "vertex $12 $15",
            "ellipse-curve 0 0 5 0 0 1 2 0 0 1", "point 2 0 5",
        ];
        var shape = new Shape();
        SolidShape.Read(SatReader.Read(Solids.Sat(knuckle)), shape);
        Vec slant = new Vec(1, 0, 1).Unit;

        Drawings.AssertNear(Drawings.Box(-3, -3, 4, 3, 3, 5), shape.BoundsIn(Frame.World));
        Assert.Equal(new Vec(2, 0, 4).Dot(slant) + 1, shape.Trace(Frame.World, [slant], 8).Max(slant.Dot), 9);
    }

    [Fact]
    public void Read_TwoBodies_EachHasItsOwnTransform() => AssertMeasures(
        Drawings.Box(-1, -1, -1, 11, 1, 1),
        [
            "body $1 $-1 $-1", "lump $-1 $2 $0", "shell $-1 $-1 $3 $-1 $1", "face $-1 $-1 $2 $-1 $4 forward",
            "sphere-surface 0 0 0 1",
            "body $6 $-1 $9", "lump $-1 $7 $5", "shell $-1 $-1 $8 $-1 $6", "face $-1 $-1 $7 $-1 $4 forward",
            "transform 1 0 0 0 1 0 0 0 1 10 0 0 1",
        ]);

    [Theory]
    [InlineData(Solids.RevolvedEllipse)]
    [InlineData(Solids.RevolvedSpline)]
    public void Read_EllipsoidalHead_ReachesItsCrown(string surface) =>
        AssertMeasures(Drawings.Box(-3, -3, 4, 3, 3, 5.5), Solids.Cap(surface), isExact: false);

    [Fact]
    public void Read_SplineFace_SaysTheBoxMayBeTooSmall() =>
        Assert.Contains(
            "too small",
            SolidShape.Read(SatReader.Read(Solids.Sat(Solids.Cap("spline-surface forward { ref 0 }"))), new Shape()));

    [Fact]
    public void Read_OldVersionWithoutPrefixes_IsMeasured()
    {
        var shape = new Shape();

        SolidShape.Read(
            SatReader.Read(
                "400 0 1 0\n4 test\n1 1 1\n-0 body $-1 $-1 $-1 $-1 #\n"u8
                + "-1 vertex $-1 $-1 $2 #\n-2 point $-1\n1 2 3 #\n"u8),
            shape);

        Assert.Equal([new Vec(1, 2, 3)], shape.Points);
    }

    private static void AssertMeasures(Bounds expected, string[] records, bool isExact = true)
    {
        List<AcisRecord>[] models = [SatReader.Read(Solids.Sat(records)), new SabReader(Solids.Sab(records)).Read()];
        foreach (List<AcisRecord> model in models)
        {
            var shape = new Shape();
            Assert.Equal(isExact, SolidShape.Read(model, shape) is null);
            Drawings.AssertNear(expected, shape.BoundsIn(Frame.World));
        }
    }
}
