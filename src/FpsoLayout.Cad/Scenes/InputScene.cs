using System.Security.Cryptography;
using System.Text;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;
using static FpsoLayout.Cad.Reading.DrawingConvention;

namespace FpsoLayout.Cad.Scenes;

/// <summary>
/// A project as an input drawing and its companion file, which read back as the same project. The drawing holds the
/// module rectangles and the equipment. The pipes stay in the companion, so that moving a block breaks none.
/// </summary>
public static class InputScene
{
    /// <summary>Metres between things, and the least length of a row of equipment.</summary>
    private const double Gap = 3, RowLength = 60;

    /// <summary>Older drawings hold 255 bytes of text, and spend seven on a letter outside their code page.</summary>
    private const int LongestText = 250, EscapeLength = 7;

    /// <summary>The input levels, with nothing on them.</summary>
    public static Scene Levels { get; } =
        new([new(EquipmentLevel, 150), new(NozzleLevel, 6), new(PipeLevel, 222), new(ModuleLevel, 7)], [])
        {
            IsInput = true,
        };

    /// <summary>
    /// The modules stand in one row and the equipment in rows beside them: a catalogue, not an arrangement.
    /// </summary>
    public static Scene Of(Project project) => Levels with { Shapes = [.. Rectangles(project), .. Blocks(project)] };

    /// <summary>Everything that <see cref="Of"/> does not draw, and nothing that it does.</summary>
    public static DraftRecord Companion(Project project)
    {
        DraftRecord draft = ProjectDraft.Of(project);
        foreach (DraftRecord module in draft.Records("modules").Take(DrawnModules(project).Count()))
        {
            module.Remove("length").Remove("width");
        }

        foreach ((DraftRecord record, Item item) in draft.Records("equipment").Zip(DrawnItems(project)))
        {
            record.Remove("length").Remove("width").Remove("height").Remove("weight").Remove("nozzles")
                .Remove("type").Remove("dryWeight");
            RemoveIfDrawn(record, "name", item.Name);
            RemoveIfDrawn(record, "module", item.Module);
        }

        return KeepWhatAdds(KeepWhatAdds(draft, "modules"), "equipment");
    }

    /// <summary>An item as a block whose insertion point is the centre of its base.</summary>
    internal static SceneBlock Block(Item item, string name, Point3 position, IEnumerable<SceneShape> body) => new(
        EquipmentLevel,
        item.Id,
        name,
        position,
        [.. body, .. item.Nozzles.Select(Block)],
        [
            new(TagAttribute, item.Id),
            new(NameAttribute, Drawable(item.Name)),
            new(WeightAttribute, Tonnes(item.Weight)),
            new(ModuleAttribute, Drawable(item.Module)),
            new(TypeAttribute, item.Type is { } type ? Words.Of(type) : ""),
            new(DryWeightAttribute, item.DryWeight is { } dry ? Tonnes(dry) : ""),
        ]);

    internal static SceneBlock Block(Nozzle nozzle) => new(
        NozzleLevel,
        nozzle.Id,
        "FPSO_NOZZLE",
        nozzle.Position,
        [
            new ScenePoint(NozzleLevel, "nozzle", default),
            new SceneLine(NozzleLevel, "nozzle", NozzleSymbol.At(default), IsClosed: true),
        ],
        [new(NozzleAttribute, nozzle.Id)]);

    private static string Tonnes(double weight) => new DraftNumber(weight, Place.Nowhere) + " t";

    private static IEnumerable<SceneShape> Rectangles(Project project)
    {
        double x = 0;
        foreach (Module module in DrawnModules(project))
        {
            double length = module.Length ?? module.Lengths.LastOrDefault(
                choice => !(choice > module.MaxLength), module.MaxLength ?? module.Width);
            var footprint = new Box(new Point3(x, 0, 0), new Point3(x + length, module.Width, 0));
            yield return new SceneLine(ModuleLevel, module.Id, Sketch.Corners(footprint), IsClosed: true);
            double height = Lettering.Fitting(module.Id, 0.9 * footprint.Size.X, Math.Min(2, module.Width / 2));
            yield return new SceneText(ModuleLevel, module.Id, module.Id, footprint.Centre, height, 0);
            x = footprint.Max.X + Gap;
        }
    }

    private static IEnumerable<SceneShape> Blocks(Project project)
    {
        double area = project.Equipment.Sum(item => (item.Length + Gap) * (item.Width + Gap));
        double rowLength = Math.Max(RowLength, 1.3 * Math.Sqrt(area));
        (double x, double top, double depth) = (0, -2 * Gap, 0);
        foreach (Item item in DrawnItems(project))
        {
            if (x > 0 && x + item.Length > rowLength)
            {
                (x, top, depth) = (0, top - depth - Gap, 0);
            }

            var position = new Point3(x + (item.Length / 2), top - (item.Width / 2), item.MinElevation);
            yield return Block(item, BlockName(item), position, [new SceneBox(EquipmentLevel, item.Id, item.Body)]);
            (x, depth) = (x + item.Length + Gap, Math.Max(depth, item.Width));
        }
    }

    /// <summary>
    /// A name that any CAD program takes, and that differs from that of another shape imported under the same tag.
    /// </summary>
    private static string BlockName(Item item)
    {
        string tag = string.Concat(item.Id.Take(16)
            .Select(letter =>
                char.IsAsciiLetterOrDigit(letter) || letter == '-' ? char.ToUpperInvariant(letter) : '_'));
        string shape = $"{item.Id} {item.Body} {string.Join(' ', item.Nozzles)}";
        byte[] digest = SHA256.HashData(Encoding.UTF8.GetBytes(shape));
        return $"FPSO_{tag}_{Convert.ToHexString(digest, 0, 4)}";
    }

    // What is drawn is read first, so the order is only kept if all that follows an undrawable id stays in the
    // companion.
    private static IEnumerable<Module> DrawnModules(Project project) =>
        project.Modules.TakeWhile(module => IsDrawable(module.Id));

    private static IEnumerable<Item> DrawnItems(Project project) =>
        project.Equipment.TakeWhile(item => IsDrawable(item.Id) && item.Nozzles.All(nozzle => IsDrawable(nozzle.Id)));

    private static bool IsDrawable(string text) =>
        !text.Any(char.IsControl)
        && text.Sum(letter => char.IsAsciiLetterOrDigit(letter) || letter == ' ' ? 1 : EscapeLength) <= LongestText;

    private static string Drawable(string? text) => text is not null && IsDrawable(text) ? text : "";

    private static void RemoveIfDrawn(DraftRecord record, string field, string? text)
    {
        if (Drawable(text).Length > 0)
        {
            record.Remove(field);
        }
    }

    /// <summary>Drops the records that have only their id left, so that deleting a block deletes its item.</summary>
    private static DraftRecord KeepWhatAdds(DraftRecord draft, string list) =>
        draft.Records(list).Where(record => record.Fields.Count > 1).ToList() is { Count: > 0 } kept
            ? draft.Set(list, kept)
            : draft.Remove(list);
}
