using FpsoLayout.Cad.Reading;
using FpsoLayout.Cad.Scenes;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using FpsoLayout.Exchange;

namespace FpsoLayout.Cad.Exchange;

/// <summary>The engine's answer to a plugin.</summary>
public sealed record HostReply
{
    /// <summary>
    /// A cell without a level counts as on the first of these that it has a member on, so what holds nozzles comes
    /// before them.
    /// </summary>
    private static readonly string[] Precedence =
    [
        DrawingConvention.EquipmentLevel, DrawingConvention.ModuleLevel,
        DrawingConvention.PipeLevel, DrawingConvention.NozzleLevel,
    ];

    /// <summary>With any error the plugin draws nothing.</summary>
    public IReadOnlyList<Problem> Problems { get; init; } = [];

    /// <summary>For the user. Its first line stands alone, as a headline.</summary>
    public string? Result { get; init; }

    /// <summary>Tells the plugin which levels and attributes to list.</summary>
    public DrawingSettings? Convention { get; init; }

    public Scene? Scene { get; init; }

    /// <summary>The layout that <see cref="Scene"/> replaces, by which a plugin tells an edited label.</summary>
    public Scene? Replaced { get; init; }

    /// <summary>The full path of an HTML report for the plugin to open in the user's browser.</summary>
    public string? Report { get; init; }

    public string ToText()
    {
        Record file = ExchangeText.NewFile();
        foreach (Problem problem in Problems)
        {
            file.Add(problem.IsError ? "error" : "warning", problem.ToString());
        }

        if (Result is not null)
        {
            file.Add("result", Result.ReplaceLineEndings("\n"));
        }

        if (Report is not null)
        {
            file.Add("report", Report);
        }

        if (Convention is not null)
        {
            AddNames(file, "level", Precedence, Convention.Levels);
            AddNames(file, "attribute", DrawingSettings.StandardAttributes, Convention.Attributes);
        }

        if (Replaced is not null)
        {
            file.Add("labels", [.. Replaced.Shapes.OfType<SceneText>().Select(label => label.Text).Distinct()]);
        }

        if (Scene is not null)
        {
            if (Scene.Followed is not null)
            {
                file.Add("followed", Coordinates(Scene.Followed));
            }

            AddScene(file.Add("scene", Scene.IsInput ? "input" : "layout"), Scene);
        }

        return ExchangeText.Write(file);
    }

    private static void AddNames(
        Record file, string kind, IReadOnlyList<string> standard, IReadOnlyDictionary<string, string> mapped)
    {
        IEnumerable<string> Names(string meaning) => mapped
            .Where(name => name.Value.Equals(meaning, StringComparison.OrdinalIgnoreCase))
            .Select(name => name.Key.Trim())
            .Prepend(meaning);

        IEnumerable<string> names = standard.SelectMany(Names).Where(name => name.Length > 0);
        foreach (string name in names.Distinct(StringComparer.OrdinalIgnoreCase))
        {
            file.Add(kind, name);
        }
    }

    private static void AddScene(Record record, Scene scene)
    {
        foreach (SceneLevel level in scene.Levels)
        {
            record.Add("level", level.Name, ColourIndex.RedGreenBlue(level.Colour));
        }

        if (scene.Memory is not null)
        {
            record.Add("memory", scene.Memory);
        }

        scene.Shapes.ToList().ForEach(shape => AddShape(record, shape));
    }

    private static void AddShape(Record parent, SceneShape shape)
    {
        Record Begin(string name, params object[] values) => parent.Add(name, [shape.Level, shape.Key, .. values]);

        switch (shape)
        {
            case SceneBox box:
                Begin("box", Corners(box.Box));
                break;
            case SceneSlab slab:
                Record floor = Begin("slab", Corners(slab.Box));
                slab.Openings.ToList().ForEach(opening => floor.Add("opening", Corners(opening)));
                slab.Pieces.ToList().ForEach(piece => floor.Add("piece", Corners(piece)));
                break;
            case SceneLine line:
                Begin(line.IsClosed ? "outline" : "line", Coordinates(line.Points));
                break;
            case ScenePoint point:
                Begin("point", Coordinates(point.Position));
                break;
            case SceneText text:
                Begin("text", Coordinates(text.Position), text.Height, text.Rotation, text.Text);
                break;
            case SceneBlock block:
                Record cell = Begin("block", Coordinates(block.Position), block.Name);
                block.Attributes.ToList().ForEach(attribute => cell.Add("attribute", attribute.Key, attribute.Value));
                block.Members.ToList().ForEach(member => AddShape(cell, member));
                break;
            default:
                throw new ArgumentException($"The exchange has no record for a {shape.GetType().Name}.", nameof(shape));
        }
    }

    private static double[] Corners(Box box) => Coordinates(box.Min, box.Max);

    private static double[] Coordinates(params IEnumerable<Point3> points) =>
        [.. points.SelectMany(point => new[] { point.X, point.Y, point.Z })];
}
