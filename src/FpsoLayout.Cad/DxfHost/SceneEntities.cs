using FpsoLayout.Cad.Scenes;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Dxf;
using FpsoLayout.Dxf.Geometry;
using FpsoLayout.Dxf.Writing;

namespace FpsoLayout.Cad.DxfHost;

/// <summary>Turns a scene's shapes into entities, and gives the drawing the layers and blocks that they need.</summary>
/// <param name="run">The number of the layout that is being drawn; null for input.</param>
internal sealed class SceneEntities(
    DxfEditor editor, double metresPerUnit, SolidStyle style, int? run, Place drawing, Problems problems)
{
    private const double SmallestLabel = 0.1, LargestLabel = 0.5;

    private readonly Dictionary<string, (string Name, int Count)> defined = [];

    public static Bounds ExtentOf(IEnumerable<SceneShape> shapes, double metresPerUnit) =>
        ExtentOf(shapes)?.InUnits(metresPerUnit) ?? Bounds.Empty;

    public List<NewEntity> Of(Scene scene)
    {
        foreach (SceneLevel level in scene.Levels)
        {
            editor.AddLayer(level.Name, level.Colour);
        }

        return Of(scene.Shapes);
    }

    private static Box? ExtentOf(IEnumerable<SceneShape> shapes) =>
        shapes.SelectMany(OutlineOf)
            .Aggregate((Box?)null, (all, point) => new Box(point, point).Union(all ?? new Box(point, point)));

    private static IEnumerable<Point3> OutlineOf(SceneShape shape) => shape switch
    {
        SceneBox box => [box.Box.Min, box.Box.Max],
        SceneSlab slab => [slab.Box.Min, slab.Box.Max],
        SceneLine line => line.Points,
        ScenePoint point => [point.Position],
        SceneText text => [text.Position - HalfOf(text), text.Position + HalfOf(text)],
        SceneBlock block =>
            block.Members.SelectMany(OutlineOf).Select(point => point + block.Position).Append(block.Position),
        _ => [],
    };

    private static Point3 HalfOf(SceneText text)
    {
        (double sin, double cos) = double.SinCosPi(text.Rotation / 180);
        double inX = Math.Abs(cos) * text.Text.Length + Math.Abs(sin);
        double inY = Math.Abs(sin) * text.Text.Length + Math.Abs(cos);
        return new Point3(inX, inY, 0) * (text.Height / 2);
    }

    // netDxf, GDAL and Assimp skip solids, and would show nothing of them without their edges.
    private List<NewEntity> Of(IEnumerable<SceneShape> shapes)
    {
        List<NewEntity> entities = [.. shapes.Select(EntityOf).OfType<NewEntity>()];
        return [.. entities, .. entities.OfType<NewBox>().Where(box => box.IsSolid).SelectMany(box => box.Edges())];
    }

    // Null for a shape with nothing to show, which CAD programs would report as damage.
    private NewEntity? EntityOf(SceneShape shape) => shape switch
    {
        SceneBox box => new NewBox(box.Level, InUnits(box.Box), style == SolidStyle.Solid),
        SceneSlab slab when slab.Openings.Count == 0 || slab.Pieces.Count > 0 => new NewBox(
            slab.Level, InUnits(slab.Box), style == SolidStyle.Solid)
        {
            Openings = [.. slab.Openings.Select(InUnits)],
            Tiles = [.. slab.Pieces.Select(InUnits)],
        },
        SceneLine { Points: [var only] } line =>
            new NewPolyline(line.Level, [InUnits(only), InUnits(only)], IsClosed: false),
        SceneLine { Points.Count: > 1 } line =>
            new NewPolyline(line.Level, [.. line.Points.Select(InUnits)], line.IsClosed)
            {
                Key = Stamped.HoldsOutlines(line.Level) ? line.Key : "",
            },
        ScenePoint point => new NewPoint(point.Level, InUnits(point.Position)),
        SceneText { Text.Length: > 0 } text => TextOf(text),
        SceneBlock block => InsertOf(block),
        _ => null,
    };

    private NewText TextOf(SceneText text)
    {
        if (!editor.Fits(text.Text))
        {
            string cause = $"a text of {text.Key} is longer than DXF allows, and is cut short";
            problems.Warn(drawing, cause, "Shorten it to 255 bytes.", "a text is cut short");
        }

        return new NewText(
            text.Level, text.Text, InUnits(text.Position), text.Height.InUnits(metresPerUnit), text.Rotation);
    }

    // The first attribute names an input block, and shows on top of it. A layout has labels instead.
    private NewInsert InsertOf(SceneBlock block)
    {
        Box body = ExtentOf(block.Members) ?? default;
        double height = Math.Clamp(Math.Min(body.Size.X, body.Size.Y) / 4, SmallestLabel, LargestLabel);
        Point3 LineAt(int line) => body.Centre with { Y = body.Centre.Y - 1.5 * height * line, Z = body.Max.Z };
        List<AttributeText> attributes =
        [
            .. block.Attributes.Select((attribute, i) => new AttributeText(
                attribute.Key,
                TextOf(new SceneText(block.Level, block.Key, attribute.Value, LineAt(i), height, 0)),
                IsVisible: i == 0 && run is null)),
        ];
        if (!defined.TryGetValue(block.Name, out (string Name, int Count) known))
        {
            List<NewEntity> members = Of(block.Members);
            ExtendedData? mark = null;
            if (run is { } number)
            {
                // What is on layer 0 follows its block to another deck's layer.
                members = members.ConvertAll(each => each.Layer == block.Level ? each with { Layer = "0" } : each);
                mark = new MemberMark(number, block.Key).ToData();
            }

            defined[block.Name] = known = (editor.AddBlock(block.Name, members, attributes, mark), members.Count);
        }

        return new NewInsert(block.Level, known.Name, InUnits(block.Position), attributes)
        {
            Key = block.Key,
            MemberCount = known.Count,
        };
    }

    private Vec InUnits(Point3 point) => point.InUnits(metresPerUnit);

    private Bounds InUnits(Box box) => box.InUnits(metresPerUnit);
}
