using Bentley.Interop.MicroStationDGN;
using FpsoLayout.StandIn.Memory;
using static FpsoLayout.Hosts.Tests.MicroStation.Draughting;

namespace FpsoLayout.Hosts.Tests.MicroStation;

public sealed class ReadingTests
{
    [Fact]
    public void Check_EveryKindOfElementTurned_IsMeasuredInItsOwnAxes()
    {
        using var station = new Workstation(AddInBuild.V8i);
        File.WriteAllText(station.Companion, Engine.Companion());
        MemoryElement Body() => station.Slab(Equipment, 4, 2, 1);
        void Bare(MemoryElement body, string tag, double x)
        {
            station.Place(body, x, 0, 23.4);
            station.Place(station.Text(Equipment, $"{tag}\n5 t", x));
        }

        station.Place(Cell("MIRRORED", "5 t", Body()).Transformed(Space.About(default, Space.Scaling(1, -1, 1))), 0, 0, 30);
        station.Place(new(MsdElementType.SharedCell) { Level = station.Level("Default"), Members = [Body()], Tags = Cell("SHARED", 5).Tags }, 10, 0, 75);
        Bare(Body(), "SOLID", 20);
        Bare(station.Element(MsdElementType.MeshHeader, Equipment, Body().Points), "MESH", 30);
        Bare(station.Element((MsdElementType)106, Equipment, Body().Points), "PARAMETRIC", 40);
        Bare(new(MsdElementType.CellHeader, Drum()) { IsSmartSolidElement = true, IsCurved = true, Level = station.Level(Equipment) }, "DRUM", 50);
        station.Place(station.Element(MsdElementType.Ellipse, Nozzles, Space.At(-0.1, -0.1, 1), Space.At(0.1, 0.1, 1)), 20);
        station.Place(station.Text(Nozzles, "N1", 20.2, 0, 1));
        station.Place(station.Element(MsdElementType.ComplexString, "FPSO-PIPE", Space.At(0, 0, 0), Space.At(1, 1, 0)));

        station.Succeed("FPSO CHECK");

        Assert.All(["MIRRORED", "SHARED", "MESH", "PARAMETRIC"], tag => Assert.Contains($"{tag}: 4 x 2 x 1 m, 5 t, 0 nozzles", station.Messages));
        Assert.Contains("SOLID: 4 x 2 x 1 m, 5 t, 1 nozzle", station.Messages);
        Assert.Contains("DRUM: 6 x 2 x 2 m", station.Messages);
        Assert.Matches("handle \\d+ .*ComplexString on FPSO-PIPE is passed over", station.Messages);
    }

    [Fact]
    public void Check_CompanysOwnLevelsAndItemTypes_AreRead()
    {
        using var station = new Workstation();
        File.WriteAllText(
            station.Companion,
            Engine.Companion("""  "drawing": {"levels": {"Mecânica": "FPSO-EQUIPMENT"}, "attributes": {"PESO": "WEIGHT"}},  """));
        station.App.Configuration["FPSO_LAYOUT_ITEM_TYPES"] = "Other:Thing; Planta : Equipamento";
        station.Place(new(MsdElementType.CellHeader)
        {
            Members = [station.Slab("MECÂNICA", 3, 2, 1)],
            Items = new MemoryItem("Planta", "Equipamento", new Dictionary<string, object> { ["Tag"] = "B-101A/B", ["PESO"] = 7.25 }),
        });
        station.Place(Cell("ELSEWHERE", 1, station.Slab("Structure", 1, 1, 1)));

        Assert.Contains("B-101A/B: 3 x 2 x 1 m, 7.25 t", station.Succeed("FPSO CHECK"));
        Assert.Contains("1 item,", station.Messages);
    }

    /// <summary>A cylinder lying along x, 6 m long and 2 m across.</summary>
    private static Point3d[] Drum() =>
        [.. from x in new[] { -3, 3 } from step in Enumerable.Range(0, 24) select Space.At(x, Math.Cos(step * Math.PI / 12), 1 + Math.Sin(step * Math.PI / 12))];
}
