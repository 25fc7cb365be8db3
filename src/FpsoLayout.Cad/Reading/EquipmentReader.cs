using FpsoLayout.Cad.Reading.Measuring;
using FpsoLayout.Cad.Reading.Shapes;
using FpsoLayout.Cad.Reading.Texts;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Cad.Reading;

/// <summary>Reads each tagged block or shape as an item.</summary>
internal static class EquipmentReader
{
    public const string HowToTag = "Put each tag inside its footprint or on a leader, in a text on the same level; "
        + "or give each block a TAG attribute.";

    /// <summary>A part of more square metres than this, and so many times the rest, is more like a deck.</summary>
    private const double DeckArea = 100, DeckRatio = 10;

    /// <summary>The cosine of five degrees, within which a block that slopes to drain is still upright.</summary>
    private const double Sloping = 0.996;

    private static readonly string[] Sides = ["length", "width", "height"];

    /// <summary>Copies of blocks.dxf that lack the attribute TYPE are still what their names say.</summary>
    private static readonly string[] LibraryBlocks =
        ["FPSO_SEPARATOR", "FPSO_PUMP", "FPSO_EXCHANGER", "FPSO_VESSEL", "FPSO_SKID"];

    public static List<Drawn> Read(LevelInput input, List<Drawn> modules, Findings findings)
    {
        var tags = input.Shapes
            .Select(shape => (shape, tag: findings.Attribute(shape.Source, DrawingConvention.TagAttribute)))
            .Where(block => block.tag is not null).ToDictionary(block => block.shape, block => block.tag!);
        findings.ItemNames.NameListed(input, tags, findings);
        Dictionary<Shape, Caption> captions = Captions.Of(input, tags, findings);
        findings.ItemNames.NameTheRest(input.Shapes, captions, findings);
        var named = new PlanIndex<Shape>(captions.Keys, shape => shape.Box.Extent);
        foreach (Shape shape in input.Shapes.Where(shape => !captions.ContainsKey(shape)))
        {
            PassOver(shape, named, findings);
        }

        var rectangles = new PlanIndex<Drawn>(modules, module => module.Box.Extent);
        IEnumerable<Drawn> items = input.Shapes.Where(captions.ContainsKey)
            .Select(shape => Item(shape, captions[shape], rectangles, findings));
        return Drawn.WithoutDuplicates(items, "tag", findings.Problems);
    }

    private static void PassOver(Shape shape, PlanIndex<Shape> named, Findings findings)
    {
        Found untagged = shape.Source;
        string own = string.Join(", ", untagged.Element.Attributes.Select(attribute => attribute.Key).Distinct());
        string mapping = own.Length == 0 ? "" : $" If the tag is in one of {own}, map that under drawing.attributes.";
        (string kind, string remedy) = untagged.Kind == ElementKind.Block
            ? ("a block has no tag", $"Give it a TAG attribute or a text, or name it after a listed item.{mapping}")
            : ("a shape has no tag", "Put the tag inside its footprint or on a leader, in a text on the same level. "
                + "If it is part of another item, make one block of them.");
        string fault = shape.Faults.Select(member => member.Element.Fault).FirstOrDefault() is { } first
            ? $", and {first}"
            : "";

        // A flat outline round an item marks a space. A shape within an item's box adds nothing to it.
        bool GoesWith(Shape item) => shape.Box.Size.Z < Touching.Gap
            ? shape.Covers(item, Touching.Gap) && item.Box.Size.Z >= Touching.Gap
            : item.Covers(shape, Touching.Gap) && item.Box.DistanceTo(shape.Box.Centre) == 0;
        bool isStray = shape.IsAMark || (shape.Faults.Count == 0 && named.Near(shape.Box.Extent).Any(GoesWith));
        bool matters = !isStray || findings.Convention.Has(untagged.Element, DrawingConvention.WeightAttribute);
        findings.PassOver(untagged, matters, $"it has no tag{fault}", remedy, kind);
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

        // After an error any figure will do, and spares the user a second error about a missing weight.
        double volume = size.X * size.Y * size.Z;
        double? Tonnes(string attribute, string? otherwise = null) =>
            (findings.Attribute(source, attribute) ?? otherwise) is { } weight
                ? TypedWeight.Read(
                    weight, volume, $"item {caption.Id}: {attribute}", source.Place, findings.Problems) ?? 0
                : null;

        record.Set("weight", Tonnes(DrawingConvention.WeightAttribute, caption.Weight))
            .Set("dryWeight", Tonnes(DrawingConvention.DryWeightAttribute))
            .Set("type", Type(source, caption.Id, findings));

        // Where nothing at all could be measured, the size that another input gives stands.
        if (Sides.Any(side => record[side] is not null || findings.KnownItem(caption.Id)?[side] is null))
        {
            BlockReader.ReportFaults(shape, "item", caption.Id, findings);
        }

        CheckBody(shape, record, findings);
        CheckForDeck(shape, record, findings);
        return new Drawn(caption.Id, shape, record);
    }

    /// <summary>Other programs keep properties of this name too, so only a usual word for a type counts.</summary>
    private static string? Type(Found source, string id, Findings findings)
    {
        string[] texts = [.. findings.Convention.Values(source.Element, DrawingConvention.TypeAttribute)];
        if (findings.HasRulesByType && texts.Length == 0 && LibraryBlocks.Contains(source.Element.Text))
        {
            texts = [source.Element.Text];
        }

        string? type = texts.Select(TypeWords.Parse).OfType<ItemType>().Select(Words.Of).FirstOrDefault();
        if (type is null && texts is [string text, ..] && TypeWords.Nearest(text) is { } meant)
        {
            string cause = $"item {id}: TYPE is \"{text}\", so rules by type pass over it";
            findings.Problems.Warn(source.Place, cause, $"Did you mean \"{meant}\"?", "a type seems misspelt");
        }

        return type;
    }

    private static void CheckBody(Shape shape, DraftRecord record, Findings findings)
    {
        string[] missing =
            [.. Sides.Where(side => record[side] is null && findings.KnownItem(record.Id!)?[side] is null)];
        if (missing.Length > 0)
        {
            findings.Problems.Warn(
                record.Place,
                $"item {record.Id} is drawn with no {string.Join(" or ", missing)}",
                "Draw its body as a solid, or give the size in the companion file.",
                "an item is drawn without a size");
        }
        else if (shape.Box.Axes.Z.Z < Sloping && record["height"] is not null)
        {
            findings.Doubt(
                record.Id!,
                "a block is tilted",
                record.Place,
                $"the block of item {record.Id} is tilted or upside down, and would be laid out on its own base",
                "Define the block again as the item stands.");
        }
    }

    private static void CheckForDeck(Shape shape, DraftRecord record, Findings findings)
    {
        List<Shape> bySize = [.. shape.Parts.OrderByDescending(part => part.Area)];
        if (bySize is [{ Area: > DeckArea } largest, .. var rest] && largest.Area > DeckRatio * Shape.Of(rest).Area)
        {
            findings.Doubt(
                record.Id!,
                "an item may include a deck",
                record.Place,
                $"item {record.Id} includes this shape, which is far larger than the parts that touch it",
                "If it is a deck or a boundary, move it to another level.");
        }
    }

    private static string? Module(Shape shape, string id, PlanIndex<Drawn> rectangles, Findings findings)
    {
        string? given = findings.Attribute(shape.Source, DrawingConvention.ModuleAttribute);
        string[] round = [.. rectangles.Near(shape.Box.Centre, 0)
            .Where(module => module.Box.PlanDistanceTo(shape.Box.Centre) < 1e-9)
            .Select(module => module.Id)];
        if (given is null && round.Length > 1)
        {
            findings.Problems.Error(
                shape.Source.Place,
                $"item {id} stands in both {round[0]} and {round[1]}",
                "Move the rectangles apart, or fill in its MODULE attribute.",
                "an item stands in two modules");
        }
        else if (given is not null && round.Length > 0 && !round.Contains(given, StringComparer.OrdinalIgnoreCase))
        {
            findings.Problems.Warn(
                shape.Source.Place,
                $"item {id} stands in {round[0]} but its MODULE is {given}",
                $"{given} is used.",
                "an item stands in another module");
        }

        return given ?? round.FirstOrDefault();
    }
}
