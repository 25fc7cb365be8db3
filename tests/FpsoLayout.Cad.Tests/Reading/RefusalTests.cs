using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using static FpsoLayout.Cad.Tests.Reading.Draw;

namespace FpsoLayout.Cad.Tests.Reading;

/// <summary>What stops a search, and what is only counted. Each is drawn beside the pumps P and Q.</summary>
public class RefusalTests
{
    private static readonly Dictionary<string, SnapshotElement[]> Drawn = new()
    {
        ["untagged solid"] = [Solid(3, 2, 2).At(40, 0)],
        ["untagged symbol"] = [Outline(3, 2, Equipment).At(40, 0)],
        ["unreadable solid"] = [Element(ElementKind.Body, Equipment) with { Fault = "it is damaged" }],
        ["reference"] = [Block("").At(40, 0) with { Fault = "it is a reference" }],
        ["tagged image"] = [Block("TAG=R").At(40, 0) with { Kind = ElementKind.Other }],
        ["tag of nothing"] = [Text("V-101", Equipment, 40)],
        ["open outline"] = [Polyline(Equipment, (40, 0), (44, 0), (44, 2), (40, 2), (40, 0.1))],
        ["nameless module"] = [Outline(20, 10, Modules).At(60, 0)],
        ["nameless nozzle"] = [Point(-2, 0, 1)],
        ["nozzle on no box"] = [Nozzle("N9", 40, 0, 1)],
        ["nameless pipe"] = [Line(new(0, 0, 3), new(20, 0, 3))],
        ["pipe as a solid"] = [Solid(16, 0.2, 0.2, Pipes).At(10, 0)],
        ["label of no pipe"] = [Text("L-07 26.5", Pipes, 60)],

        ["tilted block"] = [Pump("R").Mapped(point => new Point3(point.X, -point.Z, point.Y)).At(40, 0)],
        ["rough solid"] = [Solid(3, 2, 2).At(40, 0) with { Fault = "it has splines" }, Text("R", Equipment, 40)],
        ["part unread"] = [Block("TAG=R", Solid(3, 2, 2), Block("") with { Fault = "it is a reference" }).At(40, 0)],
        ["module as an L"] =
        [
            Polyline(Modules, (50, 0), (70, 0), (70, 5), (60, 5), (60, 9), (50, 9)) with { IsClosed = true },
            Text("R", Modules, 55, 2),
        ],
        ["nozzle missed"] = [Line(new(0.2, 0, 3), new(20, 0, 3)), Text("R 26.5", Pipes, 10, 0, 3)],

        ["note"] = [Text("see note 4", Equipment, 40)],
        ["speck"] = [Outline(0.1, 0.1, Equipment).At(40, 0)],
        ["clearance line"] = [Outline(7, 5, Equipment)],
        ["centre line"] = [Polyline(Equipment, (40, 0), (50, 0))],
        ["hatch"] = [Element(ElementKind.Other, Equipment, new Point3(40, 0, 0))],
        ["hidden"] = [Element(ElementKind.Hidden, Equipment, new Point3(40, 0, 0))],
        ["flow arrow"] = [Polyline(Pipes, (10, 5), (10.5, 5.2), (10, 5.4))],
        ["valve"] = [Solid(0.5, 0.3, 0.6, Pipes).At(10, 0)],
        ["size note"] = [Text("DN150", Pipes, 60)],
    };

    [Theory]
    [InlineData("untagged solid")]
    [InlineData("untagged symbol")]
    [InlineData("unreadable solid")]
    [InlineData("reference")]
    [InlineData("tagged image")]
    [InlineData("tag of nothing")]
    [InlineData("open outline")]
    [InlineData("nameless module")]
    [InlineData("nameless nozzle")]
    [InlineData("nozzle on no box")]
    [InlineData("nameless pipe")]
    [InlineData("pipe as a solid")]
    [InlineData("label of no pipe")]
    public void Read_InputLeftOut_StopsASearchUntilItIsLeftOutByItsHandle(string name)
    {
        string handle = Drawn[name][0].Handle;

        Assert.Contains($"\"leaveOut\": [\"{handle}\"]", Refusal(Read(name)).Remedy);
        Assert.Single(Read(name, $"{{'drawing': {{'leaveOut': ['{handle}']}}}}").Quiet().Contents.PassedOver);
        Read(name, "{'drawing': {'leaveOut': '*'}}").Quiet();
    }

    [Theory]
    [InlineData("tilted block")]
    [InlineData("rough solid")]
    [InlineData("part unread")]
    [InlineData("module as an L")]
    [InlineData("nozzle missed")]
    public void Read_InputInDoubt_StopsASearchUntilItIsConfirmed(string name)
    {
        Assert.Contains("\"confirmed\": [\"R\"]", Refusal(Read(name, "{'drawing': {'leaveOut': '*'}}")).Remedy);
        Read(name, "{'confirmed': ['r']}").Quiet();
    }

    [Theory]
    [InlineData("note")]
    [InlineData("speck")]
    [InlineData("clearance line")]
    [InlineData("centre line")]
    [InlineData("hatch")]
    [InlineData("hidden")]
    [InlineData("flow arrow")]
    [InlineData("valve")]
    [InlineData("size note")]
    public void Read_StrayMark_IsOnlyCounted(string name)
    {
        Outcome outcome = Read(name).Warns("is passed over");

        Assert.False(outcome.Problems.All[0].StopsSearch);
        Assert.Single(outcome.Contents.PassedOver);
    }

    [Fact]
    public void Read_NamelessLineAlongAListedPipe_IsOnlyCounted() => Assert.False(
        Assert.Single(Read("nameless pipe", "{'pipes': [{'id': 'L', 'from': 'q', 'to': 'P'}]}").Problems.All)
            .StopsSearch);

    [Theory]
    [InlineData("FPSO-PIPES", "{}", true)]
    [InlineData("FPSO_NOZZLE", "{}", true)]
    [InlineData("FPSO-NOTES", "{}", false)]
    [InlineData("FP-PIPE", "{}", false)]
    [InlineData("M-EQPT", "{'drawing': {'levels': {'M-EQTP': 'FPSO-EQUIPMENT'}}}", true)]
    [InlineData("M-TEXT", "{'drawing': {'levels': {'M-EQPT': 'FPSO-EQUIPMENT'}}}", false)]
    public void Read_LevelThatIsNotRead_StopsASearchIfItsNameIsASlip(string level, string known, bool stops)
    {
        var snapshot = new Snapshot("plant.dxf", 1, [Pump("P")])
        {
            OtherLevels = new Dictionary<string, int> { [level] = 3 },
        };

        Assert.Equal(stops, Outcome.Of(snapshot, known).Problems.All.Any(problem => problem.StopsSearch));
    }

    private static Outcome Read(string name, string known = "{}") =>
        Outcome.Of(known, [Pump("P"), Pump("Q").At(20, 0), .. Drawn[name]]);

    private static Problem Refusal(Outcome outcome)
    {
        Problem problem = Assert.Single(outcome.Problems.All);
        Assert.True(problem.StopsSearch && !problem.IsError, problem.ToString());
        return problem;
    }

    private static SnapshotElement Polyline(string level, params (double X, double Y)[] points) =>
        Element(ElementKind.Curve, level, [.. points.Select(point => new Point3(point.X, point.Y, 0))]);
}
