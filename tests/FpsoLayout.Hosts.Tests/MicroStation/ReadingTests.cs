using Bentley.Interop.MicroStationDGN;
using FpsoLayout.StandIn;
using static FpsoLayout.Hosts.Tests.MicroStation.Draughting;

namespace FpsoLayout.Hosts.Tests.MicroStation;

public sealed class ReadingTests
{
    [Fact]
    public void Check_EveryKindOfElementTurned_IsMeasuredInItsOwnAxes()
    {
        using var station = new Workstation(AddInBuild.V8i);
        MemoryFile file = station.File;
        File.WriteAllText(station.Companion, Engine.Companion());
        MemoryElement Body() => file.Slab(Equipment, 4, 2, 1);
        MemoryElement Mesh() => file.Element(MsdElementType.MeshHeader, Equipment, Body().Points);
        void Bare(MemoryElement body, string tag, double x)
        {
            file.Place(body, x, 0, 23.4);
            file.Place(file.Text(Equipment, $"{tag}\n5 t"), x);
        }

        Transform3d mirror = Space.About(default, Space.Scaling(1, -1, 1));
        file.Place(Cell("MIRRORED", "5 t", Body()).Transformed(mirror), 0, 0, 30);
        MemoryElement shared = file.Element(MsdElementType.SharedCell, "Default");
        (shared.Members, shared.Tags) = ([Mesh()], Cell("SHARED", 5).Tags);
        file.Place(shared, 10, 0, 75);
        Bare(Body(), "SOLID", 20);
        Bare(Mesh(), "MESH", 30);
        Bare(file.Element((MsdElementType)106, Equipment, Body().Points), "PARAMETRIC", 40);
        Bare(Curved(file, Drum(), vertices: 2), "DRUM", 50);
        Bare(Curved(file, Drum(), vertices: 0), "SEAMLESS", 70);

        // Turned, its vertices alone reach all sides of its range.
        Bare(Curved(file, [.. Body().Points, Space.At(0, 1.2, 0.5)], vertices: 8), "BULGE", 60);
        file.Place(file.Element(MsdElementType.Ellipse, Nozzles, Space.At(-0.1, -0.1, 1), Space.At(0.1, 0.1, 1)), 20);
        file.Place(file.Text(Nozzles, "N1", Space.At(20.2, 0, 1)));

        station.Succeed("FPSO CHECK");

        Assert.All(
            ["MIRRORED", "SHARED", "MESH", "PARAMETRIC"],
            tag => Assert.Contains($"{tag}: 4 x 2 x 1 m, 5 t, 0 nozzles", station.Messages));
        Assert.Contains("SOLID: 4 x 2 x 1 m, 5 t, 1 nozzle", station.Messages);
        Assert.All(["DRUM", "SEAMLESS"], tag => Assert.Contains($"{tag}: 6 x 2 x 2 m", station.Messages));
        Assert.Contains("BULGE: 4 x 2.2 x 1 m", station.Messages);
    }

    /// <summary>Public design files have both: invisible elements in and out of cells, and shapes as faces.</summary>
    [Fact]
    public void Check_CellWithAnInvisibleMemberAndAnUprightShape_IsMeasuredAsItShows()
    {
        using var station = new Workstation(AddInBuild.V8i);
        MemoryFile file = station.File;
        File.WriteAllText(station.Companion, Engine.Companion());
        MemoryElement Invisible()
        {
            MemoryElement slab = file.Slab(Equipment, 30, 30, 30);
            slab.IsHidden = true;
            return slab;
        }

        Point3d[] wall = [Space.At(0, 0, 0), Space.At(1, 0, 0), Space.At(1, 0, 3), Space.At(0, 0, 3), default];
        MemoryElement face = file.Element(MsdElementType.Shape, Equipment, wall);
        file.Place(Cell("V", 5, file.Slab(Equipment, 4, 2, 1), face, Invisible()), 0, 0, 30);
        file.Place(Invisible(), 100);

        station.Succeed("FPSO CHECK");

        Assert.Contains("V: 4 x 2 x 3 m, 5 t", station.Messages);
        Assert.DoesNotContain("passed over:", station.Messages);
    }

    [Fact]
    public void Check_ComplexChainAndComplexShape_AreAPipeAndAModule()
    {
        using var station = new Workstation(AddInBuild.V8i);
        MemoryFile file = station.File;
        File.WriteAllText(station.Companion, Engine.Companion());
        void Complex(MsdElementType type, string level, params Point3d[] path)
        {
            MemoryElement header = file.Element(type, level);
            header.Members = [.. path.Zip(path[1..], (from, to) => file.Element(MsdElementType.Line, level, from, to))];
            file.Place(header);
        }

        file.Place(Cell("A", 1, file.Slab(Equipment, 2, 2, 2)), 2, 2);
        file.Place(Cell("B", 1, file.Slab(Equipment, 2, 2, 2)), 8, 6);
        Complex(MsdElementType.ComplexString, "FPSO-PIPE", Space.At(2, 2, 1), Space.At(8, 2, 1), Space.At(8, 6, 1));
        file.Place(file.Text("FPSO-PIPE", "L1 10", Space.At(5, 2, 1)));
        Point3d[] outline = [default, Space.At(10, 0, 0), Space.At(10, 8, 0), Space.At(0, 8, 0), default];
        Complex(MsdElementType.ComplexShape, "FPSO-MODULE", outline);
        file.Place(file.Text("FPSO-MODULE", "M", Space.At(5, 5, 0)));

        // 80 m2 at 50, and 6 + 4 m of pipe at 10.
        Assert.Contains("As drawn it costs 4,100.0 and is valid", station.Succeed("FPSO CHECK"));
    }

    [Theory]
    [InlineData("Tag", false)]
    [InlineData("tAG", true)]
    public void Check_CompanysOwnLevelsAndItemTypes_AreRead(string tagProperty, bool isTypeInTheFile)
    {
        using var station = new Workstation();
        MemoryFile file = station.File;
        File.WriteAllText(station.Companion, Engine.Companion("""
            "drawing": {"levels": {"Mecânica-*": "FPSO-EQUIPMENT"}, "attributes": {"PESO": "WEIGHT"}},
            """));
        station.App.Configuration["FPSO_LAYOUT_ITEM_TYPES"] = "Other:Thing; Planta : Equipamento";
        Dictionary<string, object> properties = new() { [tagProperty] = "B-101A/B", ["PESO"] = 7.25 };
        if (isTypeInTheFile)
        {
            ItemType type = file.ItemTypes.CreateLib("Planta", false)!.AddItemType("Equipamento", false)!;
            properties.Keys.ToList().ForEach(name => type.AddProperty(name, default, false));
        }

        file.Place(new(MsdElementType.CellHeader)
        {
            Members = [file.Slab("MECÂNICA-BOMBAS", 3, 2, 1)],
            Items = new MemoryItem("Planta", "Equipamento", properties),
        });
        file.Place(Cell("ELSEWHERE", 1, file.Slab("Structure", 1, 1, 1)));

        Assert.Contains("B-101A/B: 3 x 2 x 1 m, 7.25 t", station.Succeed("FPSO CHECK"));
        Assert.Contains("1 item,", station.Messages);
    }

    [Fact]
    public void CheckAndOptimize_InputFailsWithAnyException_WarnsAndRefuses()
    {
        using var station = new Workstation();
        MemoryFile file = station.File;
        File.WriteAllText(station.Companion, Engine.Companion());
        MemoryElement Damaged()
        {
            MemoryElement body = file.Slab(Equipment, 1, 1, 1);
            body.Damage = new NotImplementedException("No such interface");
            return body;
        }

        long bare = file.Place(Damaged(), 10).ID64;
        long cell = file.Place(Cell("A", 1, file.Slab(Equipment, 4, 2, 1), Damaged())).ID64;
        MemoryElement structure = file.Slab("Structure", 1, 1, 1);
        structure.Damage = new NotImplementedException("Harmless");
        file.Place(structure);

        Assert.Contains("A: 4 x 2 x 1 m", station.Succeed("FPSO CHECK"));
        Assert.All([bare, cell], id => Assert.Matches($"andle {id}\\b.*No such interface", station.Messages));
        Assert.DoesNotContain("Harmless", station.Messages);

        station.Keyin("FPSO OPTIMIZE");
        Assert.All([bare, cell], id => Assert.Matches($"andle {id}\\b.*No such interface", station.Errors));
    }

    private static MemoryElement Curved(MemoryFile file, Point3d[] points, int vertices)
    {
        var solid = MemoryElement.Solid(file.LevelNamed(Equipment), points);
        solid.Vertices = ..vertices;
        return solid;
    }

    /// <summary>A cylinder lying along x, 6 m long and 2 m across.</summary>
    private static Point3d[] Drum() =>
    [
        .. from x in new[] { -3, 3 }
           from step in Enumerable.Range(0, 24)
           select Space.At(x, Math.Cos(step * Math.PI / 12), 1 + Math.Sin(step * Math.PI / 12)),
    ];
}
