using System.Text;
using System.Text.RegularExpressions;
using FpsoLayout.Cad.Ifc;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using Newtonsoft.Json.Linq;

namespace FpsoLayout.Cad.Tests.Ifc;

public partial class IfcModelTests
{
    private static readonly Lazy<JObject> Ship = new(() => ReadByWebIfc(SmallShip.Project, SmallShip.Layout));

    [SkippableFact]
    public void Write_Ship_HasModulesAndDecksAsItsTree()
    {
        Assert.Equal("IFC4", (string?)Ship.Value["schema"]);
        Assert.All(
            new[]
            {
                ("IfcSite", "Topsides", "Small ship"), ("IfcBuilding", "A", "Topsides"),
                ("IfcBuildingStorey", "A deck 1", "A"), ("IfcSlab", "A deck 1", "A deck 1"),
                ("IfcPump", "P-1", "A deck 0"), ("IfcHeatExchanger", "AC-1", "A deck 0"),
                ("IfcTank", "V-1", "A deck 1"),
                ("IfcStair", "A stairs 2", "A deck 0"), ("IfcSpace", "AC-1 fan lift", "A deck 0"),
                ("IfcSpace", "A deck 1 escape way", "A deck 1"), ("IfcBuildingElementProxy", "CRANE", "Topsides"),
                ("IfcPipeSegment", "L-1", "A"), ("IfcPipeSegment", "HP FLARE", "Topsides"),
            },
            expected => Assert.Equal(expected.Item3, (string?)Find(expected.Item1, expected.Item2)["parent"]));
        string[] ids = [.. Ship.Value["ids"]!.Select(id => (string)id!)];
        Assert.Distinct(ids);
        Assert.All(ids, id => Assert.Matches("^[0-3][0-9A-Za-z_$]{21}$", id));
    }

    [SkippableFact]
    public void Write_TurnedAndMirroredItem_HasItsTagBoxWeightsAndNozzle()
    {
        JToken pump = Find("IfcPump", "P-1"), nozzle = Find("IfcDistributionPort", "IN");

        Assert.Equal("P-1", (string?)pump["tag"]);
        AssertNear([26.75, 8.5, 0, 27.75, 11.5, 1], pump["box"]);
        Assert.Equal(4000, (double)pump["properties"]!["OperatingWeight"]!);
        Assert.Equal(3000, (double)pump["properties"]!["DryWeight"]!);
        Assert.Equal(49_500, (double)Find("IfcBuilding", "A")["properties"]!["LiftWeight"]!);
        Assert.Equal(("P-1", "SINK"), ((string?)nozzle["parent"], (string?)nozzle["flow"]));
        AssertNear([27.75, 11, 0.5], nozzle["origin"]);
    }

    [SkippableFact]
    public void Write_PipeAndHeader_AreEachOneElementAtTheirDiameter()
    {
        JToken pipe = Find("IfcPipeSegment", "L-1"), header = Find("IfcPipeSegment", "HP FLARE");

        Assert.Equal(("L-1", "routed"), ((string?)pipe["tag"], (string?)pipe["properties"]!["Status"]));
        AssertNear([25.25, 10.9, 0.4, 29.35, 11.1, 7.1], pipe["box"]);
        Assert.Equal(("HP FLARE", "estimate"), ((string?)header["tag"], (string?)header["properties"]!["Status"]));
        AssertNear([23.25, -0.254, -0.254, 33.25, 0.254, 0.254], header["box"]);
    }

    [SkippableFact]
    public void Write_Ship_HasItsSolidsInPlaceAndItsDeckOpen()
    {
        AssertNear([0, -15, 0, 12, 15, 15], Find("IfcBuildingElementProxy", "LQ")["box"]);
        AssertNear([18.25, -13, 0, 26.75, -3, 2], Find("IfcBuildingElementProxy", "LAYDOWN")["box"]);
        AssertNear([19.25, 4, 0.1, 24.25, 6, 6], Find("IfcStair", "A stairs 1")["box"]);
        AssertNear([34.25, 5.5, 0, 36.25, 8.5, 9], Find("IfcSpace", "AC-1 fan lift")["box"]);
        AssertNear([18.25, 3, 5.9, 41.75, 17, 6], Find("IfcSlab", "A deck 1")["box"]);
        Assert.Equal(0.1 * ((23.5 * 14) - 38), (double)Find("IfcSlab", "A deck 1")["volume"]!, tolerance: 0.01);
    }

    [SkippableFact]
    public void Write_RoutedHeaderAndFreeEnd_AreWhereTheRouterPutThem()
    {
        Layout layout = SmallShip.Layout.Moving("AC-1", SmallPlant.At(15, 4, 0, 90)) with
        {
            Pipes = [new PipeRun("L-3", 7) { Route = [new(33.25, 5, 1), new(33.25, 2, 1)] }],
            Headers = [new PipeRun("HP FLARE", 10) { Route = [new(23, 2, 1), new(34, 2, 1)] }],
        };

        ILookup<string?, JToken> named =
            ReadByWebIfc(SmallShip.Project, layout)["products"]!.ToLookup(product => (string?)product["name"]);

        JToken header = Assert.Single(named["HP FLARE"]), port = Assert.Single(named["assumed for L-3"]);
        Assert.Equal("routed", (string?)header["properties"]!["Status"]);
        AssertNear([23, 1.746, 0.746, 34, 2.254, 1.254], header["box"]);
        Assert.Equal(("AC-1", "SOURCE"), ((string?)port["parent"], (string?)port["flow"]));
        AssertNear([33.25, 5, 1], port["origin"]);
    }

    [SkippableFact]
    public void Write_OddTagAndPipeOfNoSize_ReadBackAsTheyAre()
    {
        const string Tag = @"O'Brien \X2\ 油 ç 😀;#1=";
        Yard yard = new Yard().Module("M", 10, 10).Cube(Tag, 2, 2).Cube("B", 6, 6).Pipe("L", Tag, "B");

        JToken[] products = [.. ReadByWebIfc(yard.Project, yard.Layout)["products"]!];

        Assert.Contains(products, product => (string?)product["tag"] == Tag);
        JToken pipe = Assert.Single(products, product => (string?)product["tag"] == "L");
        Assert.Null(pipe["properties"]!["OuterDiameter"]);
        Assert.NotNull(pipe["box"]);
    }

    [Fact]
    public void Write_RevisedLayout_KeepsEachGlobalId()
    {
        Project revised = SmallShip.Project with
        {
            Name = "Revision B",
            Equipment = [.. SmallShip.Project.Equipment.Reverse().Select(item => item with { Type = null })],
        };
        Layout moved = SmallShip.Layout.Moving("P-1", SmallPlant.At(9, 4, 1));

        static HashSet<string> IdsOf(byte[] model) =>
            [.. Identity().Matches(Encoding.ASCII.GetString(model)).Select(match => match.Groups[1].Value)];

        HashSet<string> before = IdsOf(Written(SmallShip.Project, SmallShip.Layout));
        Assert.Contains(before, id => id.EndsWith("'P-1'", StringComparison.Ordinal));
        Assert.Equal(before, IdsOf(Written(revised, moved)));
    }

    /// <summary>The GlobalId and the name of everything but the project.</summary>
    [GeneratedRegex(@"=IFC(?!PROJECT)\w+\(('.{22}',\$,'[^']*')")]
    private static partial Regex Identity();

    /// <summary>web-ifc makes a polygon of a circle.</summary>
    private static void AssertNear(double[] expected, JToken? found) =>
        Assert.Equal(expected, found!.Values<double>(), (a, b) => Math.Abs(a - b) < 0.015);

    private static JToken Find(string ifcClass, string name) => Assert.Single(
        Ship.Value["products"]!, product => (string?)product["class"] == ifcClass && (string?)product["name"] == name);

    private static byte[] Written(Project project, Layout layout)
    {
        using var bytes = new MemoryStream();
        IfcModel.Write(project, layout, bytes);
        return bytes.ToArray();
    }

    private static JObject ReadByWebIfc(Project project, Layout layout)
    {
        using var folder = new ScratchFolder();
        File.WriteAllBytes(folder.File("layout.ifc"), Written(project, layout));
        ProgramRun run = ExternalProgram.RunWithWebIfc(
            Repository.File("tests/checkers/ifc_read.js"), folder.File("layout.ifc"));

        // web-ifc prints its complaints, which then spoil the JSON.
        Assert.True(run is { ExitCode: 0, Errors: "", Output: ['{', ..] }, run.Errors + run.Output);
        return JObject.Parse(run.Output);
    }
}
