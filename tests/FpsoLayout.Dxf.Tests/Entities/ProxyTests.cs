using System.Text;
using CsCheck;
using FpsoLayout.Dxf.Entities;

namespace FpsoLayout.Dxf.Tests.Entities;

public class ProxyTests
{
    /// <summary>Closed, at z 1 and 3 thick, from (0, 0) by (4, 0) and a half circle to (4, 2).</summary>
    private const string Packed =
        "3000000006809000000000000021010340C0000000000000000000000000000000300000000000010400C0000000000000102600";

    [Fact]
    public void Read_PackedPolyline_HasItsBulgeElevationAndThickness() =>
        Drawings.AssertNear(Drawings.Box(0, 0, 1, 5, 2, 4), Proxy(33, Convert.FromHexString(Packed)).Bounds);

    [Fact]
    public void Read_HalfAnEllipseTurnedAQuarter_IsMeasuredExactly() => Drawings.AssertNear(
        Drawings.Box(9, -3, 0, 10, 3, 0), Proxy(44, Doubles(10, 0, 0, 0, 0, 1, 3, 1, 0, Math.PI, Math.PI / 2)).Bounds);

    [Fact]
    public void Read_ExtentsAlone_AreItsBox() =>
        Assert.Equal(Drawings.Box(1, 2, 3, 4, 5, 6), Proxy(1, Doubles(1, 2, 3, 4, 5, 6)).Bounds);

    [Fact]
    public void Read_MorePointsThanThereAreBytes_IsAFaultOfThatEntity() =>
        Assert.Equal("its proxy graphics are cut short", Proxy(6, [255, 255, 255, 255]).Fault);

    [Fact]
    public void Read_AnyBytesInAnyCommand_GiveAUsableBoxOrNone() =>
        Gen.Select(Gen.Int[0, 50], Gen.Byte.Array[0, 200], (command, data) => Proxy(command, data))
            .Check(proxy => Assert.True(proxy.Bounds.IsUsable), count: 1000);

    [SkippableFact]
    public void Read_AutoCadsMeshesAsUnknownObjects_HaveTheBoxesOfTheirVertices()
    {
        string drawing = File.ReadAllText(Repository.Shared("dxf/mozman_uncommon.dxf"), Encoding.Latin1);
        ModelEntity MeshAs(string type)
        {
            string renamed = drawing.Replace("\r\n", "\n").Replace("  0\nMESH\n", $"  0\n{type}\n");
            var model = new ModelSpace(DxfFile.Parse(Encoding.Latin1.GetBytes(renamed)));
            return model.Entities.Single(entity => model.TypeOf(entity) == type);
        }

        Drawings.AssertNear(MeshAs("MESH").Bounds, MeshAs("VENDOR_PART").Bounds);
    }

    private static byte[] Doubles(params double[] numbers) => [.. numbers.SelectMany(BitConverter.GetBytes)];

    private static ModelEntity Proxy(int command, byte[] data)
    {
        int[] head = [data.Length + 16, 1, data.Length + 8, command];
        string graphics = Convert.ToHexString([.. head.SelectMany(BitConverter.GetBytes), .. data]);
        return Drawings.Model($"0=ACAD_PROXY_ENTITY 160={head[0]} 310={graphics}").Entities[0];
    }
}
