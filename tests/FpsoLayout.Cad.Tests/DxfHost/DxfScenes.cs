using System.Text.Json.Nodes;
using FpsoLayout.Cad.DxfHost;
using FpsoLayout.Cad.Scenes;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Cad.Tests.DxfHost;

/// <summary>A scene with one of each shape, and short ways to draw it and read it back.</summary>
internal static class DxfScenes
{
    public const string Prefix = "FPSO-LAYOUT-";

    /// <summary>Of <see cref="Layout"/> in solids: six shapes, and the edges of box, floor and opening.</summary>
    public const int Entities = 9;

    public const string Label = "Módulo ポンプ ^ P-101A/B";

    public static Box Box(double x, double y, double z, double toX, double toY, double toZ) =>
        new(new Point3(x, y, z), new Point3(toX, toY, toZ));

    public static Scene Layout(double length = 4, string? memory = null) => new(
        [
            new(Prefix + "EQUIP-D0", 3),
            new(Prefix + "FLOOR-D1", 8),
            new(Prefix + "PIPE", 1),
            new(Prefix + "NOZZLE", 2),
            new(Prefix + "LABEL", 7),
        ],
        [
            new SceneBox(Prefix + "EQUIP-D0", "V-1", Box(2, 2, 0, length, 4, 7)),
            new SceneSlab(
                Prefix + "FLOOR-D1",
                "M-1",
                Box(0, 0, 4.9, 10, 6, 5),
                [Box(2, 2, 4.9, length, 4, 5)],
                [
                    Box(0, 0, 4.9, 10, 2, 5),
                    Box(0, 4, 4.9, 10, 6, 5),
                    Box(0, 2, 4.9, 2, 4, 5),
                    Box(length, 2, 4.9, 10, 4, 5),
                ]),
            new SceneLine(Prefix + "PIPE", "L-1", [new(2, 3, 1), new(1, 3, 1), new(1, 3, 6)], IsClosed: false),
            new SceneLine(
                Prefix + "PIPE", "M-1", [new(0, 0, 0), new(10, 0, 0), new(10, 6, 0), new(0, 6, 0)], IsClosed: true),
            new ScenePoint(Prefix + "NOZZLE", "N1", new(2, 3, 1)),
            new SceneText(Prefix + "LABEL", "V-1", Label, new(3, 3, 7), 0.3, 90),
        ])
    { Memory = memory };

    public static string Memory(int bytes) =>
        Convert.ToBase64String(new Random(bytes).GetItems([.. Enumerable.Range(0, 256).Select(i => (byte)i)], bytes));

    public static string Fixture(string name) => Repository.File($"tests/FpsoLayout.Cad.Tests/Fixtures/{name}");

    public static DxfDrawing Open(string path)
    {
        var problems = new Problems();
        DxfDrawing? drawing = DxfDrawing.Open(path, problems);
        Assert.Empty(problems.All);
        return drawing!;
    }

    public static Snapshot Snapshot(string path, params string[] inputLevels) =>
        Open(path).TakeSnapshot(inputLevels.Contains, new Problems());

    public static DrawReport DrawTo(
        this DxfDrawing drawing,
        string path,
        Scene scene,
        SolidStyle style = SolidStyle.Solid,
        double metresPerUnit = 1)
    {
        var problems = new Problems();
        using FileStream output = File.Create(path);
        DrawReport report = drawing.Draw(scene, metresPerUnit, style, output, problems);
        Assert.Empty(problems.All);
        return report;
    }

    public static JsonNode[] RunChecker(string script, params IEnumerable<string> paths)
    {
        ProgramRun run = ExternalProgram.RunWithEzdxf([Repository.File($"tests/checkers/{script}"), .. paths]);
        Assert.True(run.ExitCode == 0, run.Errors);
        return [.. JsonNode.Parse(run.Output)!.AsArray().OfType<JsonNode>()];
    }

    public static string[] Findings(JsonNode audit) =>
        audit["refused"] is { } refusal
            ? [$"{refusal}"]
            : [.. audit["errors"]!.AsArray().Concat(audit["fixes"]!.AsArray())
                .Select(finding => $"{finding}").Order(StringComparer.Ordinal)];
}
