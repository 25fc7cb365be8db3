using CsCheck;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Geometry;
using static FpsoLayout.Cad.Tests.Reading.Draw;

namespace FpsoLayout.Cad.Tests.Reading;

public class LineworkTests
{
    private const string Listed = "{'equipment': [{'id': 'V-1', 'height': 2}]}";

    [Fact]
    public void Read_RectangleOfOverlappingPiecesWithAnyInnerLines_IsOneItemOfItsSize() =>
        Gen.Select(Gen.Int, Gen.Double[0, 360], Gen.Double[0, 9e6]).Check(sample =>
        {
            (int seed, double degrees, double offset) = sample;
            var random = new Random(seed);
            Point3[] corners = [new(0, 0, 0), new(8, 0, 0), new(8, 3, 0), new(0, 3, 0)];
            Point3 On(int side, double share) => corners[side] + ((corners[(side + 1) % 4] - corners[side]) * share);
            Point3 Anywhere() => On(random.Next(4), random.Next(9) / 8.0);
            IEnumerable<SnapshotElement> Side(int side) => random.Next(1, 7) / 8.0 is var cut
                ? [Stroke(On(side, 0), On(side, cut + (random.Next(2) / 8.0))), Stroke(On(side, 1), On(side, cut))]
                : [];
            SnapshotElement[] drawn =
            [
                .. Enumerable.Range(0, 4).SelectMany(Side),
                .. Enumerable.Range(0, random.Next(8)).Select(_ => Stroke(Anywhere(), Anywhere())),
                Text("V-1", Equipment, 8 * random.NextDouble(), 3 * random.NextDouble()),
            ];
            random.Shuffle(drawn);

            Outcome outcome = Outcome.Of(Listed, [.. drawn.Select(each => each.Turned(degrees).At(offset, offset))]);

            Assert.Equal("V-1 8 3", outcome.Quiet().Sizes("equipment"));
        });

    [Fact]
    public void Read_GridOfHundredsOfLines_IsPassedOverLineByLine()
    {
        IEnumerable<SnapshotElement> grid = Enumerable.Range(0, 250).SelectMany(i => new[]
        {
            Stroke(new(-1, i, 0), new(250, i, 0)), Stroke(new(i, -1, 0), new(i, 250, 0)),
        });

        Assert.Equal(500, Outcome.Of([.. grid]).Contents.PassedOver.Count);
    }

    private static SnapshotElement Stroke(Point3 from, Point3 to) => Element(ElementKind.Curve, Equipment, from, to);
}
