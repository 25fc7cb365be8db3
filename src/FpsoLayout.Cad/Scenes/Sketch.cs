using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Cad.Scenes;

/// <summary>Gathers a layout's shapes, given in the plant's frame, and the levels that they use.</summary>
internal sealed class Sketch(Point3 origin)
{
    private readonly HashSet<SceneLevel> levels =
        [LayoutLevels.Module, LayoutLevels.Rack, LayoutLevels.Nozzle, LayoutLevels.Pipe, LayoutLevels.Label];
    private readonly List<SceneShape> shapes = [];

    /// <summary>The corners of a box's base, anticlockwise.</summary>
    public static Point3[] Corners(Box box) =>
        [box.Min, box.Min with { X = box.Max.X }, box.Max with { Z = box.Min.Z }, box.Min with { Y = box.Max.Y }];

    public Scene ToScene() => new([.. levels.OrderBy(level => level.Name, StringComparer.Ordinal)], shapes);

    /// <summary>One block with a tag, so that one pick takes all that <paramref name="draw"/> adds to it.</summary>
    public void Block(SceneLevel level, string key, Point3 position, Action<Sketch> draw)
    {
        var members = new Sketch(position * -1);
        draw(members);
        levels.UnionWith(members.levels);
        shapes.Add(new SceneBlock(
            Use(level), key, LayoutLevels.Prefix + key, position + origin, members.shapes, [new("TAG", key)]));
    }

    public void Solid(SceneLevel level, string key, Box box) =>
        shapes.Add(new SceneBox(Use(level), key, box.Moved(origin)));

    public void Slab(SceneLevel level, string key, Box box, IReadOnlyList<Box> openings, IReadOnlyList<Box> pieces) =>
        shapes.Add(new SceneSlab(
            Use(level),
            key,
            box.Moved(origin),
            [.. openings.Select(each => each.Moved(origin))],
            [.. pieces.Select(each => each.Moved(origin))]));

    public void Line(SceneLevel level, string key, params IEnumerable<Point3> points) =>
        Line(level, key, points, isClosed: false);

    public void Outline(SceneLevel level, string key, Box box) => Line(level, key, Corners(box), isClosed: true);

    /// <summary>A line back to its start. MicroStation would shade a closed one, and so hide what is below.</summary>
    public void Ring(SceneLevel level, string key, IReadOnlyList<Point3> corners) =>
        Line(level, key, [.. corners, corners[0]]);

    public void Line(SceneLevel level, string key, IEnumerable<Point3> points, bool isClosed) =>
        shapes.Add(new SceneLine(Use(level), key, [.. points.Select(point => point + origin)], isClosed));

    public void Point(SceneLevel level, string key, Point3 position) =>
        shapes.Add(new ScenePoint(Use(level), key, position + origin));

    public void Label(string key, string text, Point3 position, double height, double rotation = 0) =>
        Text(LayoutLevels.Label, key, text, position, height, rotation);

    public void Text(SceneLevel level, string key, string text, Point3 position, double height, double rotation) =>
        shapes.Add(new SceneText(Use(level), key, Lettering.OneLine(text), position + origin, height, rotation));

    private string Use(SceneLevel level)
    {
        levels.Add(level);
        return level.Name;
    }
}
