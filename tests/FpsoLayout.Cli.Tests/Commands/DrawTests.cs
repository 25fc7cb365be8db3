using FpsoLayout.Cli.Tests.Harness;
using Newtonsoft.Json.Linq;

namespace FpsoLayout.Cli.Tests.Commands;

public sealed class DrawTests : IDisposable
{
    private readonly Workspace work = new();

    public DrawTests()
    {
        work.DrawSmallPlant();
        work.Write("layout.json", """
            {"modules": [{"id": "M-1", "length": 20, "width": 8}], "equipment": [
              {"id": "V-1", "module": "M-1", "x": 4, "y": 2, "deck": 0, "rotation": 0, "mirrored": false},
              {"id": "P-1", "module": "M-1", "x": 12, "y": 2, "deck": 0, "rotation": 0, "mirrored": false},
              {"id": "E-1", "module": "M-1", "x": 4, "y": 6, "deck": 0, "rotation": 0, "mirrored": false}]}
            """);
    }

    public void Dispose() => work.Dispose();

    [Fact]
    public void Draw_Twice_ReplacesTheFirstAndStaysClearOfTheInput()
    {
        work.Succeed("draw ./plant.dxf ./layout.json --into ./plant.dxf");
        JToken[] once = Entities("plant.dxf");
        work.Succeed("draw ./plant.dxf ./layout.json --into ./plant.dxf");
        JToken[] twice = Entities("plant.dxf");
        Assert.Equal(
            once.Select(entity => $"{entity["layer"]} {entity["min"]}"),
            twice.Select(entity => $"{entity["layer"]} {entity["min"]}"));

        ILookup<bool, JToken> ours = twice.ToLookup(
            entity => ((string)entity["layer"]!).StartsWith("FPSO-LAYOUT", StringComparison.Ordinal));
        bool Below(bool layout, int axis) =>
            ours[layout].Max(entity => (double)entity["max"]![axis]!)
            < ours[!layout].Min(entity => (double)entity["min"]![axis]!);
        Assert.True(Below(true, 0) || Below(false, 0) || Below(true, 1) || Below(false, 1));
    }

    [Fact]
    public void Draw_ShipWithQuartersFarAft_StaysForwardOfTheInput()
    {
        work.Edit("plant.fpso.json", project => project["hull"] = JObject.Parse("""
            {"rackWidth": 4, "moduleGap": 1,
             "structures": [{"id": "LQ", "x": -60, "y": 0, "length": 20, "width": 20, "height": 10}]}
            """));
        work.Succeed("solve ./plant.dxf --out ./ship --iterations 20");
        work.Succeed("draw ./plant.dxf ./ship/layout.json --into ./plant.dxf");

        ILookup<string, JToken> on = Entities("plant.dxf").ToLookup(entity => (string)entity["layer"]!);
        double stern = on["FPSO-LAYOUT-HULL"].Min(entity => (double)entity["min"]![0]!);
        Assert.All(on["FPSO-EQUIPMENT"].DefaultIfEmpty(), input => Assert.True((double)input!["max"]![0]! < stern));
    }

    [Theory]
    [InlineData("--origin -100,50,2", -100, 50.5, 2)]
    [InlineData("--origin 1,2 --units cm", 100, 250, 0)]
    public void Draw_AtAnOrigin_PutsTheEquipmentThereInTheDrawingsUnits(string options, double x, double y, double z)
    {
        work.Succeed($"draw ./small.json ./layout.json --into ./plant.dxf {options}");
        Assert.Contains(
            Entities("plant.dxf"),
            entity => (string?)entity["layer"] == "FPSO-LAYOUT-EQUIP-D0"
                && entity["min"]!.Values<double>().SequenceEqual([x, y, z]));
    }

    [Fact]
    public void CheckAndDraw_ItemsTooClose_CheckFailsAndDrawWarns()
    {
        work.Edit("layout.json", layout => layout["equipment"]![1]!["x"] = 10.495);
        work.Run("check ./small.json ./layout.json").Exits(1)
            .Prints("1 violation:", "V-1 and P-1 are 0.005 m too close", "8,000.0");
        work.Succeed("check ./small.json ./layout.json --tolerance 0.005");
        work.Succeed("draw ./small.json ./layout.json --into ./plant.dxf").Complains("warning:", "too close");
    }

    [Fact]
    public void Draw_LayoutOfAnotherProjectOrNoDrawing_Exits2AndWritesNothing()
    {
        work.Write("hull.json", Plants.Hull());
        SortedDictionary<string, string> before = work.Contents();
        work.Run("draw ./hull.json ./layout.json --into ./plant.dxf").Exits(2)
            .Complains("layout.json", "lacks module A");
        work.Run("draw ./small.json ./layout.json --into ./absent.dxf").Exits(2).Complains("absent.dxf");
        work.Run("draw ./small.json ./layout.json --into ./hull.json").Exits(2).Complains("hull.json");
        Assert.Equal(before, work.Contents());
    }

    private JToken[] Entities(string drawing) =>
        [.. JObject.Parse(work.Succeed($"inspect ./{drawing} --json").Output)["entities"]!];
}
