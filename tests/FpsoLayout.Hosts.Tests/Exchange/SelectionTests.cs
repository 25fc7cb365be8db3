using FpsoLayout.Cad.Exchange;
using FpsoLayout.Cad.Reading;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Files;

namespace FpsoLayout.Hosts.Tests.Exchange;

public sealed class SelectionTests
{
    private const string Companion = """
        {
          "costs": {"areaPerSquareMetre": 1}, "clearance": {"horizontal": 1, "vertical": 1},
          "modules": [{"id": "M1", "deckHeight": 5}, {"id": "M2", "deckHeight": 5}],
          "pipes": [
            {"id": "AB", "from": "a", "to": "B", "costPerMetre": 1},
            {"id": "BX", "from": "B", "to": "UNDRAWN", "costPerMetre": 1},
            {"id": "CR", "from": "C", "to": "rack", "costPerMetre": 1}
          ],
          "rules": [{"type": "together", "items": ["A", "B", "UNDRAWN"]}]
        }
        """;

    [Theory]
    [InlineData("a", "M1 A")]
    [InlineData("a b", "M1 A B AB together")]
    [InlineData("m1", "M1 A B AB together")]
    [InlineData("m1 b", "M1 B")]
    [InlineData("m1 c", "M1 M2 C CR A B AB together")]
    [InlineData("loose", "M1 M2 D")]
    [InlineData("loose m2", "M2 D C CR")]
    public void Narrow_Handles_KeepWhatTheyStandForAndWhatStaysWithinIt(string handles, string expected)
    {
        Project project = Narrowed(Companion, handles.Split(' '));

        string[] kept =
        [
            .. project.Modules.Select(module => module.Id), .. project.Equipment.Select(item => item.Id),
            .. project.Pipes.Select(pipe => pipe.Id), .. project.Rules.Select(rule => rule.Type),
        ];
        Assert.Equal(expected.Split(' ').Order(), kept.Order());
    }

    [Fact]
    public void Narrow_OneOfTwoWithTheSameTag_ReadsThatOne() =>
        Assert.Equal(
            3, Assert.Single(Narrowed(Companion, ["twin"], Block("twin", "A", 6, 3)).Equipment).Length, 1e-9);

    [Theory]
    [InlineData("a", "AH; foreAft A; within M1 against LQ (distance 90)")]
    [InlineData("b c", "BQ; foreAft C; attached B against C (x 1, y 0); within M1, M2 against LQ (distance 90); "
        + "balanced M1, M2, LQ (distance 5)")]
    public void Narrow_Ship_KeepsHeadersAndStructuresAndCutsPatterns(string handles, string expected)
    {
        const string Ship = """
            {
              "costs": {"areaPerSquareMetre": 1}, "clearance": {"horizontal": 1, "vertical": 1},
              "hull": {"rackWidth": 6, "moduleGap": 1,
                "structures": [{"id": "LQ", "x": 0, "y": 0, "length": 9, "width": 9, "height": 9}]},
              "modules": [{"id": "M1", "deckHeight": 5}, {"id": "M2", "deckHeight": 5}],
              "equipment": [{"id": "A", "type": "pump"}, {"id": "C", "type": "pump"}],
              "headers": [{"id": "FLARE", "size": 8, "costPerMetre": 1}],
              "pipes": [
                {"id": "AH", "from": "A", "to": "FLARE", "costPerMetre": 1},
                {"id": "BQ", "from": "B", "to": "LQ", "costPerMetre": 1, "branchOf": "AH"}
              ],
              "rules": [
                {"type": "foreAft", "items": ["type:pump"]},
                {"type": "attached", "items": ["A", "B"], "others": ["D", "C"], "x": 1, "y": 0},
                {"type": "within", "items": ["M*"], "others": ["LQ"], "distance": 90},
                {"type": "balanced", "items": ["M*", "LQ"], "distance": 5}
              ]
            }
            """;

        Project project = Narrowed(Ship, handles.Split(' '));

        string[] kept = [.. project.Pipes.Select(pipe => pipe.Id), .. project.Rules.Select(rule => rule.Describe())];
        Assert.Equal(expected, string.Join("; ", kept));
    }

    private static Project Narrowed(string companion, string[] handles, params SnapshotElement[] more)
    {
        var selection = new Selection(handles, []);
        Snapshot snapshot = selection.Favour(new Snapshot(
            "a.dgn",
            1,
            [Block("m1", "M1", 0, 10), Block("m2", "M2", 20, 10),
                Block("a", "A", 1, 1), Block("b", "B", 4, 1), Block("c", "C", 21, 1),
                Block("loose", "D", 50, 1), .. more]));
        Problems found = new(), problems = new();
        DraftRecord known = ProjectJson.Parse(companion, "a.fpso.json", found)!;
        DrawingContents contents = DrawingReader.Read(snapshot, known, null, found);
        DraftRecord merged = DraftMerge.Merge(contents.Draft, known, found);
        selection.Relevant(found.All, snapshot, contents, merged).ToList().ForEach(problems.Add);
        Project? project = ProjectBuilder.Build(selection.Narrow(merged, contents)!, problems);
        Assert.Empty(problems.All);
        return project!;
    }

    private static SnapshotElement Block(string handle, string tag, double x, double size)
    {
        string level = tag.StartsWith('M') ? "FPSO-MODULE" : "FPSO-EQUIPMENT";
        var corner = new Point3(x, 0, 0);
        return new SnapshotElement(handle, ElementKind.Block, "cell", level, corner)
        {
            Attributes = [new("TAG", tag), new("WEIGHT", "1")],
            Axes = new BlockAxes(new Point3(1, 0, 0), new Point3(0, 1, 0), new Point3(0, 0, 1)),
            Members =
            [
                new SnapshotElement(handle, ElementKind.Body, "solid", level, corner)
                {
                    Points = [corner, corner + new Point3(size, size, 1)],
                },
            ],
        };
    }
}
