using System.Globalization;
using System.Text.RegularExpressions;
using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using static FpsoLayout.Cad.Tests.DxfHost.DxfScenes;

namespace FpsoLayout.Cad.Tests.DxfHost;

/// <summary>What AutoCAD insists on, and what a reader that skips solids still sees.</summary>
public sealed partial class OtherProgramsTests : IDisposable
{
    private readonly ScratchFolder folder = new();

    private string Drawing => folder.File("drawn.dxf");

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("netdxf-host.dxf", "0")]
    [InlineData("release-1-in-netdxf-host.dxf", "0")]
    [InlineData("blank.dxf", "A4")]
    public void Draw_IntoADrawingOf2000_LeavesNoLayerWithoutAPlotStyle(string host, string style)
    {
        Open(Fixture(host)).DrawTo(Drawing, Layout());

        Assert.InRange(Layers().Count, 6, 20);
        Assert.All(Layers(), layer => Assert.Equal([style], ValuesOf(390, layer)));
    }

    [Fact]
    public void Draw_NoLayerOfTheHostNamesAPlotStyle_GivesAllTheDrawingsOwnBeforeTheirOtherTags()
    {
        File.WriteAllBytes(Drawing, DxfText.Bytes(DxfText.Drawing(
            "",
            header: "9=$ACADVER 1=AC1021",
            tables: "0=TABLE 2=LAYER 0=LAYER 5=10 2=0 347=B 0=LAYER 5=11 2=A 1001=ACAD 1000=note 0=LAYER 2=B 0=ENDTAB",
            objects: "0=ACDBPLACEHOLDER 5=F")));

        Open(Drawing).DrawTo(Drawing, Layout());

        Assert.All(Layers(), layer => Assert.Equal(["F"], ValuesOf(390, layer)));
        Assert.EndsWith("390\nF\n347\nB\n", Layers()[0]);
        Assert.EndsWith("390\nF\n1001\nACAD\n1000\nnote\n", Layers()[1]);
    }

    [Theory]
    [InlineData("binary-host.dxf")]
    [InlineData("blank.dxf")]
    public void Draw_Solids_StateHowManyRecordsTheyHave(string host)
    {
        Open(Fixture(host)).DrawTo(Drawing, Layout());

        string[] solids = [.. RawRecords.Of(Drawing).Where(record => record.Contains("AcDbModelerGeometry"))
            .Select(record => string.Concat(record.Select(c => c is > ' ' and < '\u007f' ? (char)(159 - c) : c)))];

        Assert.Equal([85, 163], solids.Select(model => model.Split(" #").Length - 1));
        Assert.Equal(["85", "163"], solids.Select(model => SatHeader().Match(model).Groups["records"].Value));
    }

    [Theory]
    [InlineData("netdxf-host.dxf")]
    [InlineData("binary-host.dxf")]
    public void Draw_OverALayoutOfRelease1_ReplacesAllOfIt(string host)
    {
        DxfDrawing old = Open(Fixture($"release-1-in-{host}"));
        Open(Fixture(host)).DrawTo(folder.File("fresh.dxf"), Layout());

        DrawReport report = old.DrawTo(Drawing, Layout());

        IEnumerable<MeasuredEntity> Entities(string path) =>
            Open(path).Measure(new Problems()).Select(entity => entity with { Handle = "" });
        Assert.Equal((true, 21, 0), (old.HasWholeLayout, report.Removed, report.CopiesKept));
        Assert.Equal(Entities(folder.File("fresh.dxf")), Entities(Drawing));
    }

    [SkippableTheory]
    [InlineData(SolidStyle.Solid)]
    [InlineData(SolidStyle.Mesh)]
    public void Draw_Layout_ShowsItsEquipmentAndFloorsInGdal(SolidStyle style)
    {
        Open(Fixture("blank.dxf")).DrawTo(Drawing, Layout(), style);

        ILookup<string, Point3> seen = PointsInGdal(Drawing);

        Assert.Equal(Box(2, 2, 0, 4, 4, 7), Extent(seen[Prefix + "EQUIP-D0"]));
        Assert.Equal(8, seen[Prefix + "EQUIP-D0"].Count());
        Assert.Equal(Box(0, 0, 4.9, 10, 6, 5), Extent(seen[Prefix + "FLOOR-D1"]));
        Assert.Contains(new Point3(4, 4, 5), seen[Prefix + "FLOOR-D1"]);
    }

    [SkippableFact]
    public void BlockLibrary_InGdal_ShowsTheBodies()
    {
        Point3[] seen = [.. PointsInGdal(Repository.File("cad-templates/blocks.dxf"))["FPSO-EQUIPMENT"]];

        Assert.Contains(new Point3(12000, 3600, 4400), seen);
        Assert.Contains(new Point3(21000, -5500, 0), seen);
    }

    private static IEnumerable<string> ValuesOf(int code, string record) => record.Split('\n').Chunk(2)
        .Where(tag => tag[0].Trim() == $"{code}").Select(tag => tag[1].Trim());

    private static Box Extent(IEnumerable<Point3> points) =>
        points.Select(point => new Box(point, point)).Aggregate((a, b) => a.Union(b));

    /// <summary>The different corners of all but texts, by layer.</summary>
    private static ILookup<string, Point3> PointsInGdal(string path)
    {
        Skip.IfNot(ExternalProgram.Works("ogr2ogr", "--version"), "gdal-bin is not installed.");
        ProgramRun run = ExternalProgram.Run(
            "ogr2ogr", "-f", "CSV", "/vsistdout/", path, "-select", "Layer", "-lco", "GEOMETRY=AS_WKT");
        Assert.Equal((0, ""), (run.ExitCode, run.Errors));
        return (
            from row in run.Output.Split('\n', StringSplitOptions.TrimEntries).Skip(1)
            where !row.StartsWith("\"POINT", StringComparison.Ordinal)
            from corner in Corner().Matches(row)
            let xyz = corner.Value.Split(' ').Select(number => double.Parse(number, CultureInfo.InvariantCulture))
                .ToArray()
            select (Layer: row[(row.LastIndexOf(',') + 1)..], Point: new Point3(xyz[0], xyz[1], xyz[2])))
            .Distinct().ToLookup(corner => corner.Layer, corner => corner.Point);
    }

    [GeneratedRegex("700 (?<records>[0-9]+) 1 0")]
    private static partial Regex SatHeader();

    [GeneratedRegex("[-0-9.]+ [-0-9.]+ [-0-9.]+")]
    private static partial Regex Corner();

    private List<string> Layers() => RawRecords.Of(Drawing).FindAll(record => ValuesOf(0, record).Contains("LAYER"));
}
