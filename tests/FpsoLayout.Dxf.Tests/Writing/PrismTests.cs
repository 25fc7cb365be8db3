using System.Text;
using FpsoLayout.Dxf.Acis;
using FpsoLayout.Dxf.Geometry;

namespace FpsoLayout.Dxf.Tests.Writing;

public sealed class PrismTests
{
    private static readonly Bounds Slab = Drawings.Box(0, 0, 0, 8, 8, 1);

    [Fact]
    public void Lines_Box_HasTheRecordsOfAnAcisBox()
    {
        var counts = new Dictionary<string, int>
        {
            ["body"] = 1,
            ["lump"] = 1,
            ["shell"] = 1,
            ["face"] = 6,
            ["loop"] = 6,
            ["surface"] = 6,
            ["coedge"] = 24,
            ["edge"] = 12,
            ["curve"] = 12,
            ["vertex"] = 8,
            ["point"] = 8,
        };

        Assert.Equal(counts, Model(new Prism(Slab, [])).CountBy(record => record.Class).ToDictionary());
    }

    [Fact]
    public void Lumps_OverlappingOpeningsAndANotch_GiveOneOutlineAndOneHole()
    {
        var prism = new Prism(
            Slab,
            [Drawings.Box(2, 2, 0, 4, 4, 1), Drawings.Box(3, 2, 0, 5, 4.000001, 1), Drawings.Box(7, 7, 0, 9, 9, 1)]);

        Assert.Equal(
            [6, 4],
            Assert.Single(prism.Lumps()).Single(face => face.Normal == Vec.UnitZ).Loops.Select(loop => loop.Length));
    }

    [Fact]
    public void Lumps_AnyOpenings_AreClosedSolidsOfTheRightVolume()
    {
        for (int seed = 0; seed < 100; seed++)
        {
            var random = new Random(seed);
            List<Bounds> openings =
            [
                .. Enumerable.Range(0, random.Next(1, 14))
                    .Select(_ => new Vec(random.Next(-1, 8), random.Next(-1, 8), 0))
                    .Select(corner => new Bounds(corner, corner + new Vec(random.Next(1, 4), random.Next(1, 4), 1))),
            ];
            int cellsLeft = Enumerable.Range(0, 64).Select(i => new Vec(i % 8 + 0.5, i / 8 + 0.5, 0.5))
                .Count(cell => openings.All(hole => hole.With(cell) != hole));
            var prism = new Prism(Slab, openings);
            List<Face> faces = [.. prism.Lumps().SelectMany(lump => lump)];

            Assert.Equal(cellsLeft, faces.Sum(face => face.Loops.Sum(loop => AreaOf(loop).Dot(loop[0].Point))) / 3, 9);
            Assert.All(faces, face => Assert.Equal(
                face.Loops.Select((_, i) => i == 0), face.Loops.Select(loop => AreaOf(loop).Dot(face.Normal) > 0)));
            AssertClosed(Model(prism));
        }
    }

    private static Vec AreaOf(Corner[] loop) =>
        loop.Select((corner, i) => corner.Point.Cross(loop[(i + 1) % loop.Length].Point))
            .Aggregate((a, b) => a + b) * 0.5;

    private static List<AcisRecord> Model(Prism prism) =>
        SatReader.Read(Encoding.ASCII.GetBytes(string.Join('\n', SatWriter.Lines(prism.Lumps()))));

    private static void AssertClosed(List<AcisRecord> model)
    {
        AcisRecord Field(AcisRecord record, int field) => model[record.Pointers[2 + field]];
        AcisRecord End(AcisRecord coedge, bool isLast) => Field(Field(coedge, 3), coedge.IsReversed == isLast ? 0 : 1);
        foreach (AcisRecord coedge in model.Where(record => record.Class == "coedge"))
        {
            (AcisRecord next, AcisRecord partner) = (Field(coedge, 0), Field(coedge, 2));
            Assert.Equal((coedge, coedge, !coedge.IsReversed), (Field(next, 1), Field(partner, 2), partner.IsReversed));
            Assert.Same(End(coedge, isLast: true), End(next, isLast: false));
        }
    }
}
