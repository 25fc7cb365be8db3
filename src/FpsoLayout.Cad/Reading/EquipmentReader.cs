using FpsoLayout.Cad.Reading.Measuring;
using FpsoLayout.Cad.Reading.Texts;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Cad.Reading;

/// <summary>Reads each tagged block or shape as an item.</summary>
internal static class EquipmentReader
{
    private static readonly string[] Sides = ["length", "width", "height"];

    public static List<Drawn> Read(SortedInput input, List<Drawn> modules, Findings findings)
    {
        var tags = input.Equipment.Select(shape => (shape, tag: findings.Attribute(shape.Source, DrawingConvention.TagAttribute)))
            .Where(block => block.tag is not null).ToDictionary(block => block.shape, block => block.tag!);
        Dictionary<Shape, Caption> captions = Captions.Of(input.Equipment, tags, input.EquipmentTexts, findings);
        foreach (Shape shape in input.Equipment.Where(shape => !captions.ContainsKey(shape)))
        {
            findings.PassOver(shape.Source, "it has no tag", shape.Source.Kind == ElementKind.Block
                ? "Fill in its TAG attribute, or map your own attribute onto TAG under drawing.attributes."
                : "Put the tag inside its footprint, in a text on the same level. If it is part of another item, make one block of them.");
        }

        var rectangles = new PlanIndex<Drawn>(modules, module => module.Box.Extent);
        IEnumerable<Drawn> items = input.Equipment.Where(captions.ContainsKey).Select(shape => Item(shape, captions[shape], rectangles, findings));
        return Drawn.WithoutDuplicates(items, "tag", findings.Problems);
    }

    private static Drawn Item(Shape shape, Caption caption, PlanIndex<Drawn> rectangles, Findings findings)
    {
        Found source = shape.Source;
        Point3 size = Rounding.Clean(shape.Box.Size);
        DraftRecord record = new DraftRecord(source.Place)
            .Set("id", caption.Id)
            .Set("name", findings.Attribute(source, DrawingConvention.NameAttribute) ?? caption.Name)
            .Set("module", Module(shape, caption.Id, rectangles, findings));
        for (int axis = 0; axis < Sides.Length; axis++)
        {
            record.Set(Sides[axis], size[axis] > 0 ? size[axis] : null);
        }

        if ((findings.Attribute(source, DrawingConvention.WeightAttribute) ?? caption.Weight) is { } weight)
        {
            // After an error any figure will do, and spares the user a second error about a missing weight.
            record.Set("weight", TypedWeight.Read(weight, size.X * size.Y * size.Z, $"item {caption.Id}", source.Place, findings.Problems) ?? 0);
        }

        WarnOfBody(shape, record, findings);
        return new Drawn(caption.Id, shape, record);
    }

    private static void WarnOfBody(Shape shape, DraftRecord record, Findings findings)
    {
        string[] missing = [.. Sides.Where(side => record[side] is null && findings.KnownItem(record.Id!)?[side] is null)];
        if (missing.Length > 0)
        {
            findings.Problems.Warn(
                record.Place,
                $"item {record.Id} is drawn with no {string.Join(" or ", missing)}",
                "Draw its body as a solid, or give the size in the companion file.");
        }
        else if (!shape.Box.IsUpright && record["height"] is not null)
        {
            findings.Problems.Warn(
                record.Place,
                $"the block of item {record.Id} is tilted or upside down",
                "It is measured in its own axes, and will be laid out upright.");
        }
    }

    private static string? Module(Shape shape, string id, PlanIndex<Drawn> rectangles, Findings findings)
    {
        string? given = findings.Attribute(shape.Source, DrawingConvention.ModuleAttribute);
        string[] round = [.. rectangles.Near(shape.Box.Centre, 0).Where(module => module.Box.PlanDistanceTo(shape.Box.Centre) < 1e-9)
            .Select(module => module.Id)];
        if (given is null && round.Length > 1)
        {
            findings.Problems.Error(
                shape.Source.Place,
                $"item {id} stands in both {round[0]} and {round[1]}",
                "Move the rectangles apart, or fill in its MODULE attribute.");
        }
        else if (given is not null && round.Length > 0 && !round.Contains(given, StringComparer.OrdinalIgnoreCase))
        {
            findings.Problems.Warn(
                shape.Source.Place,
                $"item {id} stands in {round[0]} but its MODULE is {given}",
                $"{given} is used. Clear MODULE to go by where it stands.");
        }

        return given ?? round.FirstOrDefault();
    }
}
