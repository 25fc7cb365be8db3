using FpsoLayout.Cli.Tests.Harness;
using FpsoLayout.Workflow;
using Newtonsoft.Json.Linq;

namespace FpsoLayout.Cli.Tests.Commands;

/// <summary>A DGN file whose plant is in the model Topsides, in millimetres, off the global origin.</summary>
public sealed class DesignFileTests : IDisposable
{
    private const string Companion = """
        {
          "costs": {"areaPerSquareMetre": 50}, "clearance": {"horizontal": 1, "vertical": 1},
          "modules": [{"id": "M-1", "width": 24, "deckHeight": 6, "maxDecks": 1}]
        }
        """;

    private readonly Workspace work = new();
    private readonly Part vessel;

    public DesignFileTests()
    {
        var file = new DesignFile { MetresPerMasterUnit = 0.001, GlobalOrigin = (900, 900, 900) };
        vessel = file.Slab("FPSO-EQUIPMENT", (10, 0, 0), (18, 3, 4));
        Part pump = file.Cylinder("FPSO-EQUIPMENT", (0, 0, 0), 1, 2);
        file.Models["Topsides"] =
        [
            vessel, file.Tag(vessel, "TAG", "V-1"), file.Tag(vessel, "WEIGHT", 40.0),
            pump, file.Text("FPSO-EQUIPMENT", "P-1\n2 t", (0, 0, 0)),
            file.Line("FPSO-PIPE", (0, 0, 1), (14, 1.5, 2)), file.Text("FPSO-PIPE", "L-1 80", (7, 1, 1)),
        ];
        file.Save(work["plant.dgn"]);
        work.Write("plant.fpso.json", Companion);
    }

    public void Dispose() => work.Dispose();

    [Fact]
    public void Commands_ThatRead_TakeTheModelAndLeaveTheFileAlone()
    {
        byte[] before = File.ReadAllBytes(work["plant.dgn"]);

        work.Succeed("solve ./plant.dgn --model topsides --out ./out").Prints("2 items, 1 pipe");
        work.Succeed("check ./plant.dgn ./out/layout.json --model Topsides").Prints("valid");
        work.Succeed("alternatives ./plant.dgn --model Topsides --count 2 --time-limit 5 --out ./others")
            .Prints("--into DRAWING.dxf --model Topsides");
        work.Succeed("convert ./plant.dgn ./plant.json --model Topsides");

        Assert.Equal(
            ["V-1 8 3 4 40", "P-1 2 2 2 2"],
            work.Json("plant.json")["equipment"]!.Select(item =>
                $"{item["id"]} {item["length"]} {item["width"]} {item["height"]} {item["weight"]}"));
        Assert.Equal(before, File.ReadAllBytes(work["plant.dgn"]));
    }

    [Fact]
    public void Inspect_AsJson_GivesIdsInDecimalAndBoxesInMetresFromTheGlobalOrigin()
    {
        var found = JObject.Parse(work.Succeed("inspect ./plant.dgn --model Topsides --json").Output);

        JToken entity = found["entities"]!.Single(entity => (string?)entity["handle"] == $"{vessel.Id}");
        Assert.Equal([10, 0, 0, 18, 3, 4], entity["min"]!.Concat(entity["max"]!).Select(figure => (double)figure));
        Assert.Equal("mm Topsides True", $"{found["units"]} {found["model"]} {found["readyToSolve"]}");
    }

    [Fact]
    public void Solve_DefaultModelOrOneThatIsNotThere_NamesTheOthers()
    {
        work.Run("solve ./plant.dgn --out ./out").Exits(2).Complains("--model: Topsides");
        work.Run("solve ./plant.dgn --model Hull --out ./out").Exits(2).Complains("Default, Topsides");
    }

    [Fact]
    public void DrawAndUpdate_IntoTheFile_PointToTheAddIn()
    {
        work.Succeed("solve ./plant.dgn --model Topsides --out ./out");
        SortedDictionary<string, string> before = work.Contents();

        work.Run("update ./plant.dgn --watch").Exits(2).Complains("add-in");
        work.Run("draw ./plant.dgn ./out/layout.json --model Topsides --into ./plant.dgn").Exits(2).Complains("add-in");

        Assert.Equal(before, work.Contents());
    }

    [Fact]
    public void Draw_IntoADxf_RemembersTheFileAndItsModel()
    {
        work.Succeed("solve ./plant.dgn --model Topsides --out ./out");
        work.Copy(Repository.File("cad-templates/seed.dxf"));

        work.Succeed("draw ./plant.dgn ./out/layout.json --model Topsides --into ./seed.dxf");

        work.Succeed("update ./seed.dxf").Prints("Nothing has changed");
    }

    [Fact]
    public void Load_FromTheLibrary_TakesTheModel() => Assert.Equal(
        2, LoadedProject.Load([work["plant.dgn"]], new InputOptions { Model = "Topsides" }).Project.Equipment.Count);

    [SkippableFact]
    public void Solve_CellsOfABentleySample_AreLaidOutAndDrawnAtTheirOwnSizes()
    {
        File.WriteAllBytes(work["plant.dgn"], File.ReadAllBytes(Samples.PathOf("CellsCountSample")));
        work.Edit("plant.fpso.json", json => json.Merge(JObject.Parse("""
            {
              "drawing": {"levels": {"Default": "FPSO-EQUIPMENT"}},
              "equipment": [
                {"id": "ARRO", "height": 2, "weight": 5}, {"id": "ARROW", "height": 3, "weight": 20},
                {"id": "DECID", "height": 4, "weight": 30}, {"id": "N", "height": 3, "weight": 20}
              ],
              "pipes": [{"id": "L-1", "from": "ARRO", "to": "ARROW", "costPerMetre": 90}]
            }
            """)));

        work.Run("solve ./plant.dgn --out ./out").Exits(2).Complains("handle 1485", "turned parametric");
        work.Edit("plant.fpso.json", json => json["drawing"]!["leaveOut"] = new JArray("1485", "1574"));
        work.Succeed("solve ./plant.dgn --out ./out");

        var drawn = JObject.Parse(work.Succeed("inspect ./out/layout.dxf --json").Output);
        double[] SidesOf(JToken box) =>
            [.. box["max"]!.Zip(box["min"]!, (high, low) => Math.Round((double)high - (double)low, 3)).Order()];
        double[][] boxes =
        [
            .. drawn["entities"]!.Where(entity => $"{entity["layer"]}".Contains("-EQUIP-", StringComparison.Ordinal))
                .Select(SidesOf),
        ];
        Assert.Contains([2, 2.624, 2.995], boxes);
        Assert.Contains([3, 7.2, 7.92], boxes);
    }
}
