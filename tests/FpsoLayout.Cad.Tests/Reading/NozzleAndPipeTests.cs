using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Geometry;
using static FpsoLayout.Cad.Tests.Reading.Draw;

namespace FpsoLayout.Cad.Tests.Reading;

public class NozzleAndPipeTests
{
    private const string PToQ = "from: P, fromNozzle: in, to: Q, toNozzle: out";

    private static readonly Point3 InOfP = new(2, 0.5, 1), OutOfQ = new(20, 0, 3);
    private static readonly SnapshotElement[] Pumps = [Pump("P"), Pump("Q").At(20, 0)];

    [Fact]
    public void Read_NozzlesOutsideATurnedAndMirroredBlock_AreInItsOwnAxes()
    {
        SnapshotElement circle = Element(ElementKind.Circle, Nozzles, new Point3(-2, 0, 2));
        SnapshotElement[] drawn =
        [
            Block("TAG=P", Solid(4, 2, 3)), Nozzle("a", 2, 0.5, 1),
            Point(-2, 0, 2), circle, Text("b", Nozzles, -2.3, 0, 2),
            Point(-2, 0, 0.5), Text("c", Nozzles, -2.3, 0, 0.5),
        ];

        Assert.Equal(
            ["[{id: a, x: 2, y: 0.5, z: 1}, {id: b, x: -2, y: 0, z: 2}, {id: c, x: -2, y: 0, z: 0.5}]"],
            Outcome.Of([.. drawn.Select(element => element.Scaled(1, -1, 1).Turned(110).At(5, 5, 6))])
                .Quiet().Values("equipment", "nozzles"));
    }

    [Fact]
    public void Read_PointsInABlock_AreNamedByTextsInsideOrOutsideIt() => Assert.Equal(
        ["[{id: a, x: 2.5, y: 0, z: 1}, {id: b, x: -2, y: 0, z: 1}]"],
        Outcome.Of(
            Block("TAG=P", Solid(4, 2, 3), Point(2.5, 0, 1), Text("a", Nozzles, 3), Point(-2, 0, 1)),
            Text("b", Nozzles, -2.2)).Quiet()
            .Values("equipment", "nozzles"));

    [Fact]
    public void Read_NozzleOnNoBox_IsNamed()
    {
        SnapshotElement nozzle = Nozzle("N9", 0, 0, 3.2);

        Outcome.Of(Pump("P"), nozzle).Reports(nozzle, "nozzle N9 is on no box");
    }

    [Fact]
    public void Read_NozzleWhoseNearestTextIsAnothers_HasNoName()
    {
        SnapshotElement nameless = Point(-2, 0, 1);

        Outcome.Of(Pump("P"), nameless, Point(2, 0, 1), Text("a", Nozzles, 2.2))
            .Reports(nameless, "the nozzle has no name");
    }

    [Fact]
    public void Read_NozzleOnTwoBoxes_IsNotGuessed()
    {
        SnapshotElement nozzle = Nozzle("N9", 2, 0, 1);

        Outcome.Of(Pump("P"), Pump("Q").At(4, 0), nozzle).Reports(nozzle, "is on both P and Q", isError: true);
    }

    [Theory]
    [InlineData("L-01 26.26", "L-01", "26.26")]
    [InlineData("L-01 26.265", "L-01", "26.265")]
    [InlineData("  L-01:  26,26 ", "L-01", "26.26")]
    [InlineData("L-01, 10", "L-01", "10")]
    [InlineData("L-01;10,5", "L-01", "10.5")]
    [InlineData("L-01 - $26.26/m", "L-01", "26.26")]
    [InlineData("L-01 (R$ 1.026,5 per metre)", "L-01", "1026.5")]
    [InlineData("L-01\nCost = 7", "L-01", "7")]
    [InlineData("6\"-P-1001-B2 @ 12", "6\"-P-1001-B2", "12")]
    [InlineData("OIL LINE 3 12.5", "OIL LINE 3", "12.5")]
    [InlineData("101 5", "101", "5")]
    public void Read_PipeTextAsPeopleTypeIt_GivesIdAndCost(string text, string id, string cost) =>
        Assert.Equal(
            [$"{{id: {id}, {PToQ}, costPerMetre: {cost}}}"],
            Outcome.Of([.. Pumps, Line(InOfP, OutOfQ), Text(text, Pipes, 10, 1)]).Quiet().Records("pipes"));

    [Fact]
    public void Read_PipeThatTheCompanionTakesFromTheRack_MayEndAnywhereClearOfEquipment()
    {
        const string Known = "{'pipes': [{'id': 'L', 'from': 'rack', 'to': 'P'}]}";
        SnapshotElement[] drawn =
            [.. Module("M", 30, 20, 0, 0), Pump("P"), Line(new(0, 0, 3), new(0, -10, 3)), Text("L", Pipes, 0, -5, 3)];

        Assert.Equal(["{id: L, from: rack, to: P, toNozzle: out}"], Outcome.Of(Known, drawn).Quiet().Records("pipes"));
    }

    [Theory]
    [InlineData("to hp flare", "[]", "HP FLARE")]
    [InlineData("LQ", "[]", "LQ")]
    [InlineData("", "[{'id': 'L', 'to': 'HP FLARE'}]", "HP FLARE")]
    [InlineData("RACK", "[{'id': 'L', 'to': 'HP FLARE'}]", "HP FLARE")]
    public void Read_PipeToAListedHeaderOrStructure_EndsThere(string mark, string pipes, string end)
    {
        string known =
            $"{{'headers': [{{'id': 'HP FLARE'}}], 'hull': {{'structures': [{{'id': 'LQ'}}]}}, 'pipes': {pipes}}}";
        SnapshotElement[] drawn =
        [
            Pump("P"), Line(new(0, 0, 3), new(0, -10, 3)), Text("L", Pipes, 0, -5, 3),
            .. mark.Length == 0 ? [] : new[] { Text(mark, Pipes, 0, -11, 3) },
        ];

        Assert.Equal(
            [$"{{id: L, from: P, fromNozzle: out, to: {end}}}"], Outcome.Of(known, drawn).Quiet().Records("pipes"));
    }

    [Fact]
    public void Read_RackTextAtNoPipesEnd_IsPassedOver()
    {
        SnapshotElement mark = Text("Rack", Pipes, 40, 40);

        Outcome.Of(Pump("P"), mark).Reports(mark, "no pipe ends near it");
    }

    [Fact]
    public void Read_PipeThatTheCompanionListsTheOtherWayRound_TakesItsIdAndDirection() => Assert.Equal(
        [$"{{id: LINE 7, {PToQ}}}"],
        Outcome.Of(
            "{'pipes': [{'id': 'Line 7', 'from': 'p', 'to': 'q'}]}",
            [.. Pumps, Line(OutOfQ, InOfP), Text("LINE 7", Pipes, 10)])
            .Quiet().Records("pipes"));

    [Fact]
    public void Read_PipeDrawnFlatInPiecesWithTwoTexts_IsOnePipe()
    {
        SnapshotElement[] pieces =
            [Line(new(2, 9, 0), new(20, 9, 0)), Line(new(20, 0, 0), new(20, 9, 0)), Line(new(2, 0.5, 0), new(2, 9, 0))];

        Assert.Equal(
            [$"{{id: L, {PToQ}, costPerMetre: 4.5}}"],
            Outcome.Of([.. Pumps, .. pieces, Text("L", Pipes, 10, 9.2), Text("4,5/m", Pipes, 10, 8.5)])
                .Quiet().Records("pipes"));
    }

    [Fact]
    public void Read_TwoPipesThatShareANozzleAndARun_StayTwo()
    {
        SnapshotElement longer = Line(InOfP, new(10, 0.5, 1), new(10, 5, 1), new(22, 5, 1), new(22, 0.5, 1)),
            shorter = Line(InOfP, new(20, 0.5, 1), OutOfQ);

        Outcome outcome = Outcome.Of(
            [.. Pumps, longer, shorter, Text("short 1", Pipes, 6, 0.5, 1), Text("long 2", Pipes, 16, 5, 1)]).Quiet();

        Assert.Equal(["long", "short"], outcome.Values("pipes", "id"));
        Assert.Equal(["in", "out"], outcome.Values("pipes", "toNozzle"));
    }

    [Theory]
    [InlineData(5.7, 0)]
    [InlineData(5.28, 2)]
    public void Read_TextsBetweenTwoCloseRuns_WarnOnlyIfTheyCouldBeSwapped(double y, int warnings)
    {
        SnapshotElement Run(double across) => Line(InOfP, new(2, across, 1), new(20, across, 1), OutOfQ);

        Outcome outcome = Outcome.Of(
            [.. Pumps, Run(5), Run(5.5), Text("inner 1", Pipes, 8, 10.5 - y, 1), Text("outer 2", Pipes, 12, y, 1)]);

        Assert.Equal(["inner", "outer"], outcome.Values("pipes", "id"));
        Assert.Equal(warnings, outcome.Problems.All.Count);
    }

    [Fact]
    public void Read_PipeFromAnItemsCentreToAModule_HasNoNozzles() => Assert.Equal(
        ["{id: L, from: P, to: M, costPerMetre: 3}"],
        Outcome.Of(
            [Pump("P"), .. Module("M", 10, 10, 30, 0), Line(new(0, 0, 1.5), new(27, 0, 0)), Text("L 3", Pipes, 10)])
            .Quiet().Records("pipes"));

    [Theory]
    [InlineData(25, "L 3", "pipe L ends at (25, 0, 3), on no nozzle, item or module", true)]
    [InlineData(20.3, "L 3", "near nozzle out of Q but not on it", false)]
    [InlineData(20, "L 1,250", "the cost \"1,250\" may mean 1.25 or 1250", true)]
    [InlineData(20, " ", "the pipe has no id", false)]
    public void Read_DoubtfulPipe_IsNamed(double endX, string text, string words, bool isError)
    {
        SnapshotElement pipe = Line(InOfP, OutOfQ with { X = endX });

        Outcome.Of([.. Pumps, pipe, Text(text, Pipes, 10)]).Reports(pipe, words, isError);
    }
}
