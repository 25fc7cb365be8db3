using System.Text;
using FpsoLayout.Dxf.Acis;
using FpsoLayout.Dxf.Entities;
using FpsoLayout.Dxf.Geometry;
using FpsoLayout.Dxf.Tests.Acis;
using FpsoLayout.Dxf.Tests.Entities;
using FpsoLayout.Dxf.Writing;

namespace FpsoLayout.Dxf.Tests;

/// <summary>Damaged input gives a result or a <see cref="DxfException"/>, never anything else.</summary>
public sealed class MutationTests
{
    private static readonly string[] Words =
    [
        "", "0", "1", "-1", "2", "10", "42", "70", "92", "101", "102", "1001", "32767", "2147483647", "-2147483648",
        "1e99", "1e-320", "1e308", "NaN",
        "FFFFFFFFFFFFFFFF", "B", "C", "{", "INSERT", "BLOCK", "ENDBLK", "ENDSEC", "SEQEND", "TABLE", "MTEXT",
        "$0", "$5", "$99999", "@9999", "#", @"\U+D800",
    ];

    [Fact]
    public void ModelSpace_MutatedEntitiesOfEveryKind_NeverCrashes()
    {
        string shapes = string.Join(' ', ShapeTests.Shapes.Select(row => row[0]));
        string blocks = DxfText.Block("B", "0=ARC 40=1 51=90 0=ATTDEF 2=A 70=2")
            + DxfText.Block("C", "0=INSERT 2=B 41=2 50=5 70=2 44=1");
        string inserts = @"0=INSERT 5=A1 2=C 42=3 0=ATTRIB 2=T 1=%%c\U+0041 0=SEQEND 0=MTEXT 1={\fA;b} 0=DIMENSION 2=B";
        string header = "9=$ACADVER 1=AC1015 9=$DWGCODEPAGE 3=ANSI_932 9=$HANDSEED 5=FF 9=$INSUNITS 70=4";

        AssertSurvives(
            DxfText.Bytes(DxfText.Drawing($"{shapes} {inserts}", blocks, header, objects: "0=GROUP 5=A2 340=A1")),
            3000,
            ReadAndEdit);
    }

    [Fact]
    public void ModelSpace_MutatedDrawingOfOurOwn_NeverCrashes() => AssertSurvives(
        Drawings.Edited(
            BlankDrawing.Create(1, Bounds.Empty, false),
            editor => editor.Add(new NewBox("A", Drawings.Box(0, 0, 0, 1, 2, 3), true))),
        1000,
        ReadAndEdit);

    [SkippableTheory]
    [InlineData("mozman_bin_dxf_r12.dxf", 600)]
    [InlineData("mikedh_ae.r2004b.dxf", 300)]
    [InlineData("generated_ocs_thickness_r2010.dxf", 300)]
    [InlineData("jscad_3Ddraw.dxf", 60)]
    public void ModelSpace_MutatedRealDrawing_NeverCrashes(string name, int runs) =>
        AssertSurvives(File.ReadAllBytes(Repository.Shared($"dxf/{name}")), runs, ReadAndEdit);

    [Theory]
    [InlineData("torus-surface 0 0 4 0 0 1 2 1 1 0 0")]
    [InlineData(Solids.RevolvedEllipse)]
    [InlineData(Solids.RevolvedSpline)]
    public void SolidShape_MutatedSatAndSab_NeverCrashes(string surface)
    {
        AssertSurvives(Solids.Sat(Solids.Cap(surface)), 1500, bytes => Measure(SatReader.Read(bytes)));
        AssertSurvives(Solids.Sab(Solids.Cap(surface)), 1500, bytes => Measure(new SabReader(bytes).Read()));
    }

    private static void Measure(List<AcisRecord> records)
    {
        var shape = new Shape();
        SolidShape.Read(records, shape);
        shape.BoundsIn(Frame.World);
        shape.Trace(Frame.World, Frame.World.Gradients, 8);
    }

    private static void ReadAndEdit(byte[] bytes)
    {
        DxfFile file = DxfFile.Parse(bytes);
        var model = new ModelSpace(file);
        Assert.All(model.Entities, entity => Assert.True(entity.Bounds.IsUsable));
        model.Placed();
        byte[] edited = Drawings.Edited(file, editor =>
        {
            editor.Remove([.. model.Entities.TakeLast(3)]);
            editor.Add(new NewPoint("NEW", default), handle => new ExtendedData("APP", [], [handle], []));
        });

        // Whatever could be read must still be readable after an edit.
        Assert.Null(Record.Exception(() => DxfFile.Parse(edited)));
    }

    private static void AssertSurvives(byte[] original, int runs, Action<byte[]> read)
    {
        int refused = 0;
        for (int seed = 0; seed < runs; seed++)
        {
            var random = new Random(seed);
            byte[] mutant = Enumerable.Range(0, random.Next(1, 5))
                .Aggregate(original, (bytes, _) => Mutate(bytes, random));
            Exception? thrown = Record.Exception(() => read(mutant));
            Assert.True(thrown is null or DxfException, $"Seed {seed}: {thrown}");
            refused += thrown is null ? 0 : 1;
        }

        // The mutations must neither all be harmless nor all be caught at the door.
        Assert.InRange(refused, runs / 50, runs - runs / 50);
    }

    private static byte[] Mutate(byte[] bytes, Random random)
    {
        int at = random.Next(bytes.Length + 1), to = Math.Min(bytes.Length, at + random.Next(1, 60));
        int wordStart = bytes.AsSpan(0, at).LastIndexOfAny(" \n"u8) + 1;
        int wordEnd = bytes.AsSpan(at).IndexOfAny(" \r\n"u8) is >= 0 and int length ? at + length : bytes.Length;
        return random.Next(20) switch
        {
            0 => bytes[..at],
            1 => [.. bytes[..at], .. bytes[to..]],
            2 => [.. bytes[..to], .. bytes[at..]],
            < 8 => [.. bytes[..at], (byte)random.Next(256), .. bytes[Math.Min(at + 1, bytes.Length)..]],
            _ =>
                [
                    .. bytes[..wordStart],
                    .. Encoding.ASCII.GetBytes(Words[random.Next(Words.Length)]),
                    .. bytes[wordEnd..],
                ],
        };
    }
}
