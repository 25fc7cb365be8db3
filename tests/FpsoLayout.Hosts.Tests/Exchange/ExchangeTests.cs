using FpsoLayout.Cad.Exchange;
using FpsoLayout.Cad.Scenes;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Hosts.Tests.Exchange;

/// <summary>The texts here are format 1, which installed plugins speak. Bars stand for tabs.</summary>
public sealed class ExchangeTests
{
    private const string Start = "fpso-exchange|1\ncommand|check|\ndrawing|a.dgn\n";

    [Fact]
    public void Parse_Format1WithWindowsLinesAndUnknownRecords_ReadsEveryField()
    {
        HostRequest request = Parse(
            """
            fpso-exchange|1
            command|optimize|ROUTE
            drawing|C:\módulo\new.dgn
            novelty|1
            |part
            snapshot|0.001
            |element|block|7|CellHeader|FPSO-EQUIPMENT|1|2|3E+03
            ||axes|0|1|0|-1|0|0|0|0|1
            ||attribute|TAG|a%09b%0Ac%2509
            ||element|curve|7|Shape|FPSO-PIPE|0|0|0
            |||points|0|0|0|1.5|0|0
            |||closed
            |element|hologram|8|New|FPSO-PIPE|0|0|0
            ||fault|it is new
            ||targets|1|1|0|2|2|0
            |extent|0|0|0|4|5|6
            |other|Hull|12
            layout|40|QUJD
            selection|7|9
            end
            """.ReplaceLineEndings("\r\n"),
            new Problems())!;

        Snapshot snapshot = request.Snapshot!;
        SnapshotElement block = snapshot.Elements[0], curve = Assert.Single(block.Members);
        Assert.Equal(
            ("optimize", "ROUTE", @"C:\módulo\new.dgn", 40),
            (request.Command, request.Argument, request.Drawing, request.LayoutShapes));
        Assert.Equal(["7", "9"], request.Selection);
        Assert.Equal((0.001, "QUJD", new Point3(4, 5, 6), 12),
            (snapshot.MetresPerUnit, snapshot.Memory, snapshot.Extent!.Value.Max, snapshot.OtherLevels["Hull"]));
        Assert.Equal(
            (new Point3(1, 2, 3000), new Point3(-1, 0, 0), "a\tb\nc%09"),
            (block.Position, block.Axes!.Y, Assert.Single(block.Attributes).Value));
        Assert.Equal((ElementKind.Curve, true, new Point3(1.5, 0, 0)), (curve.Kind, curve.IsClosed, curve.Points[^1]));
        Assert.Equal((ElementKind.Other, "it is new"), (snapshot.Elements[1].Kind, snapshot.Elements[1].Fault));
        Assert.Equal([new Point3(1, 1, 0), new Point3(2, 2, 0)], snapshot.Elements[1].Targets);
    }

    [Theory]
    [InlineData("", "not an exchange file")]
    [InlineData("fpso-exchange|2\nend", "exchange format 2")]
    [InlineData(Start, "cut short")]
    [InlineData("fpso-exchange|1\nend", "no \"drawing\"")]
    [InlineData(Start + "||deep\nend", "record 4 is indented too far")]
    [InlineData(Start + "snapshot|0,001\nend", "\"0,001\" in place of a number")]
    [InlineData(Start + "snapshot|NaN\nend", "in place of a number")]
    [InlineData(Start + "snapshot|0\nend", "not a length")]
    [InlineData(Start + "snapshot|1\n|element|body|1\nend", "too few fields")]
    public void Parse_Damaged_NamesTheCause(string text, string cause)
    {
        var problems = new Problems();
        Assert.Null(Parse(text, problems));
        Assert.Contains(cause, Assert.Single(problems.All).Cause);
    }

    [Fact]
    public void ToText_EveryShape_IsFormat1()
    {
        var box = new Box(default, new Point3(1, 2, 0.5));
        var reply = new HostReply
        {
            Problems = [new Problem(new Place("a.dgn"), "odd", "Look.", IsError: false)],
            Result = "Done\n100%",
            Report = "a-report.html",
            Convention =
                new DrawingSettings { Levels = new Dictionary<string, string> { ["Mech"] = "FPSO-EQUIPMENT" } },
            Scene = new Scene(
                [new SceneLevel("L", 30), new SceneLevel("K", 5)],
                [
                    new SceneSlab("L", "M", box, [box], [box]),
                    new SceneText("L", "A", "a\tb", default, 0.25, 90),
                    new SceneLine("L", "P", [default, box.Max], IsClosed: false),
                    new SceneBlock(
                        "L", "A", "CELL", box.Max,
                        [new SceneBox("L", "A", box), new ScenePoint("K", "N", default)],
                        [new("TAG", "A")]),
                ])
            { Memory = "QUJD" },
        };

        Assert.Equal(
            """
            fpso-exchange|1
            warning|a.dgn: odd. Look.
            result|Done%0A100%25
            report|a-report.html
            level|FPSO-EQUIPMENT
            level|Mech
            level|FPSO-MODULE
            level|FPSO-PIPE
            level|FPSO-NOZZLE
            attribute|TAG
            attribute|NAME
            attribute|WEIGHT
            attribute|MODULE
            attribute|NOZZLE
            attribute|TYPE
            attribute|DRY_WEIGHT
            scene|layout
            |level|L|255|128|0
            |level|K|0|0|255
            |memory|QUJD
            |slab|L|M|0|0|0|1|2|0.5
            ||opening|0|0|0|1|2|0.5
            ||piece|0|0|0|1|2|0.5
            |text|L|A|0|0|0|0.25|90|a%09b
            |line|L|P|0|0|0|1|2|0.5
            |block|L|A|1|2|0.5|CELL
            ||attribute|TAG|A
            ||box|L|A|0|0|0|1|2|0.5
            ||point|K|N|0|0|0
            end

            """,
            reply.ToText().Replace('\t', '|'));
    }

    [Fact]
    public void HostCommand_DamagedRequest_Exits2WithTheErrorInTheReply()
    {
        using var folder = new ScratchFolder();

        string request = folder.Write("request.txt", "fpso-exchange\t9\nend\n");
        ProgramRun run = ExternalProgram.Run(Engine.Program, "host", request, folder.File("reply.txt"));

        Assert.Equal(2, run.ExitCode);
        Assert.Matches("\nerror\t.*exchange format 9", File.ReadAllText(folder.File("reply.txt")));
    }

    private static HostRequest? Parse(string text, Problems problems) =>
        HostRequest.Parse(text.Replace('|', '\t'), "request.txt", problems);
}
