using CsCheck;
using FpsoLayout.Cad.Reading.Measuring;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Geometry;
using static FpsoLayout.Cad.Tests.Reading.Draw;

namespace FpsoLayout.Cad.Tests.Reading;

public class BareShapeTests
{
    [Theory]
    [InlineData(0)]
    [InlineData(0.01)]
    [InlineData(30)]
    [InlineData(45)]
    [InlineData(90)]
    [InlineData(211.7)]
    public void Read_TurnedSolid_HasTheLongerSideAsItsLength(double degrees) => Assert.Equal(
        ["{id: V-1, length: 6.25, width: 2.1, height: 3}"],
        Outcome.Of(Solid(2.1, 6.25, 3).Turned(degrees).At(7e5, 7e6, 4), Text(" V-1 ", Equipment, 7e5, 7e6))
            .Quiet().Records("equipment"));

    [Fact]
    public void Round_AnyCloud_IsAsSmallAsTheBestBoxAlongAnyTwoPoints() =>
        Gen.Select(Gen.Int[-20, 20], Gen.Int[-20, 20], (x, y) => new Point3(x, y, 0)).Array[1, 30]
            .Select(Gen.Double[0, 360]).Check(
            sample =>
            {
                var (grid, degrees) = sample;
                IReadOnlyList<Point3> cloud = Element(ElementKind.Body, Equipment, grid).Turned(degrees).Points;
                double least = cloud.SelectMany(
                    a => cloud.Where(b => b != a),
                    (a, b) => TurnedBox.Round(cloud, TurnedBox.Heading((b - a).Unit())).Size)
                    .Select(size => size.X * size.Y).DefaultIfEmpty().Min();

                TurnedBox box = SmallestBox.Round(cloud);

                Assert.Equal(least, box.Size.X * box.Size.Y, tolerance: 1e-2);
                Assert.All(cloud, point => Assert.InRange(box.DistanceTo(point), 0, 1e-9));
            });

    [Fact]
    public void Read_UprightCylinder_IsAsWideAsItsDiameter()
    {
        static Point3 OnRim(int i) => new(1.5 * double.CosPi(i / 12.0), 1.5 * double.SinPi(i / 12.0), 8 * (i / 24));
        Point3[] rims = [.. Enumerable.Range(0, 48).Select(OnRim)];

        Assert.Equal(
            ["{id: C, length: 3, width: 3, height: 8}"],
            Outcome.Of(Element(ElementKind.Body, Equipment, rims).Turned(4), Text("C", Equipment))
                .Quiet().Records("equipment"));
    }

    [Fact]
    public void Read_LooseFacesThatShareCorners_AreOneBody()
    {
        IReadOnlyList<Point3> corners = Solid(4, 2, 3).Points;
        SnapshotElement[] walls = [.. Enumerable.Range(0, 4)
            .Select(side => Element(
                ElementKind.Body, Equipment, [.. Enumerable.Range(2 * side, 4).Select(i => corners[i % 8])]))];

        Assert.Equal(
            ["{id: T, length: 4, width: 2, height: 3}"],
            Outcome.Of([.. walls, Text("T", Equipment)]).Quiet().Records("equipment"));
    }

    [Fact]
    public void Read_TextOfSeveralLinesOrAWeightBesideTheTag_GivesNameAndWeight()
    {
        Outcome outcome = Outcome.Of(
            Solid(4, 2, 3), Text("P-1\nOil pump\n5084 kg", Equipment), Solid(4, 2, 3)
                .At(9, 0), Text("7,5 t", Equipment, 9), Text("P-2", Equipment, 8)).Quiet();

        Assert.Equal(["Oil pump", ""], outcome.Values("equipment", "name"));
        Assert.Equal(["5.084", "7.5"], outcome.Values("equipment", "weight"));
    }

    [Fact]
    public void Read_StackedShapes_TakeTheTextsAtTheirOwnHeights() => Assert.Equal(
        ["low", "high"],
        Outcome.Of(
            Solid(4, 2, 3),
            Solid(4, 2, 3).At(0, 0, 6),
            Text("high", Equipment, z: 9),
            Text("low", Equipment, z: 3.1)).Quiet()
            .Values("equipment", "id"));

    [Fact]
    public void Read_StackedShapesLabelledInPlan_AreToldApartWhereOnlyOneWayFits() => Assert.Equal(
        ["big", "small"],
        Outcome.Of(Solid(12, 6, 3), Solid(4, 2, 3).At(0, 0, 6), Text("small", Equipment), Text("big", Equipment, 5))
            .Quiet().Values("equipment", "id"));

    [Fact]
    public void Read_StackedShapesWhoseTextsCouldBeSwapped_Warns() => Assert.Contains(
        Outcome.Of(
            Solid(4, 2, 3),
            Solid(4, 2, 3).At(0, 0, 6),
            Text("A1", Equipment, 1),
            Text("B1", Equipment, -1)).Problems.All,
        problem => problem.Cause.Contains("lies as well in"));

    [Fact]
    public void Read_NoteBesideTheTag_IsPassedOver()
    {
        SnapshotElement note = Text("see sheet 2", Equipment);

        Assert.Equal(
            ["P-1"],
            Outcome.Of(Solid(4, 2, 3), note, Text("P-1", Equipment, 1.5))
                .Reports(note, "already named P-1").Values("equipment", "id"));
    }

    [Fact]
    public void Read_TextThatRepeatsABlocksTag_NamesNothingElse()
    {
        SnapshotElement above = Solid(4, 2, 3).At(0, 0, 6);

        Assert.Equal(
            ["P"],
            Outcome.Of(Pump("P"), Text("p", Equipment), above)
                .Reports(above, "it has no tag").Values("equipment", "id"));
    }

    [Fact]
    public void Read_TextInTheCornerOfATurnedShapesExtent_IsNotItsTag() =>
        Assert.Equal(2, Outcome.Of(Solid(8, 1, 1).Turned(45), Text("P", Equipment, 2, -2)).Contents.PassedOver.Count);

    [Fact]
    public void Read_ThousandsOfShapesNozzlesAndPipes_PairsEachWithItsOwnText()
    {
        const int Count = 2000;
        IEnumerable<SnapshotElement> Unit(int i) => new[]
        {
            Solid(4, 2, 3), Text($"E-{i}", Equipment),
            Point(2, 0, 1), Text("a", Nozzles, 2.2, 0, 1), Point(-2, 0, 1), Text("b", Nozzles, -2.2, 0, 1),
            Line(new(2, 0, 1), new(2, 2, 1), new(-2, 2, 1), new(-2, 0, 1)), Text($"L-{i} 5", Pipes, 0, 2.1, 1),
        }.Select(element => element.At(i % 50 * 6, i / 50 * 5));

        Assert.Equal(
            Enumerable.Range(0, Count)
                .Select(i => $"{{id: L-{i}, from: E-{i}, fromNozzle: a, to: E-{i}, toNozzle: b, costPerMetre: 5}}"),
            Outcome.Of([.. Enumerable.Range(0, Count).SelectMany(Unit)]).Quiet().Records("pipes"));
    }
}
