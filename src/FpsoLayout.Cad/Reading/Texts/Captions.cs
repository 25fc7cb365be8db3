using FpsoLayout.Cad.Reading.Measuring;

namespace FpsoLayout.Cad.Reading.Texts;

/// <summary>Names shapes by the texts inside their footprints. Where decks lie over one another, height decides.</summary>
internal static class Captions
{
    private const double OnTheEdge = 1e-3;

    /// <summary>Outweighs any height, so that a known id goes before what looks like a tag, and that before other words.</summary>
    private const double Rank = 1e4;

    /// <summary>Every shape that has a caption. Texts that name nothing are passed over.</summary>
    /// <param name="tags">The shapes that attributes have named already.</param>
    public static Dictionary<Shape, Caption> Of(List<Shape> shapes, Dictionary<Shape, string> tags, List<Found> texts, Findings findings)
    {
        var index = new PlanIndex<Shape>(shapes, shape => shape.Box.Extent);
        IEnumerable<Shape> Round(Found text) =>
            index.Near(findings.At(text), OnTheEdge).Where(shape => shape.Box.PlanDistanceTo(findings.At(text)) <= OnTheEdge);

        bool RepeatsTag(Found text) =>
            Round(text).Any(shape => Caption.Of(text).Id.Equals(tags.GetValueOrDefault(shape), StringComparison.OrdinalIgnoreCase));

        List<Found> free = [.. texts.Where(text => Caption.Of(text).Id.Length > 0 && !RepeatsTag(text))];
        var pairing = new Pairing<Shape>(
            free.Where(text => !IsWeight(text, findings)).SelectMany(Round, (text, shape) => (text, shape))
                .Concat(shapes.SelectMany(shape => shape.Texts.Where(text => Caption.Of(text).Id.Length > 0), (shape, text) => (text, shape)))
                .Where(pair => !tags.ContainsKey(pair.shape))
                .Select(pair => Claim(pair.shape, pair.text, findings)));
        var captions = tags.ToDictionary(tag => tag.Key, tag => new Caption(tag.Value));
        foreach (Shape shape in shapes.Where(shape => pairing.TextOf(shape) is not null))
        {
            captions[shape] = Caption.Of(pairing.TextOf(shape)!);
            if (pairing.Rival(shape) is { } rival)
            {
                findings.Problems.Warn(
                    shape.Source.Place,
                    $"the text \"{captions[shape].Id}\" is taken to name this shape, but lies as well in the one with {rival.Source.Place.Where}",
                    "Put each text at the height of its shape, or where the footprints do not overlap.");
            }
        }

        foreach (Found text in free.Where(text => !pairing.IsTaken(text)))
        {
            TakeSpare(text, Round(text).Where(captions.ContainsKey).MinBy(shape => Claim(shape, text, findings).Cost), captions, findings);
        }

        return captions;
    }

    private static void TakeSpare(Found text, Shape? owner, Dictionary<Shape, Caption> captions, Findings findings)
    {
        if (owner is null)
        {
            findings.PassOver(text, "it lies in the footprint of nothing that it could name", "Move it into its shape, or to another level.");
        }
        else if (IsWeight(text, findings) && captions[owner].Weight is null
            && !findings.Convention.Has(owner.Source.Element, DrawingConvention.WeightAttribute))
        {
            captions[owner] = captions[owner] with { Weight = Caption.Of(text).Id };
        }
        else
        {
            findings.PassOver(
                text,
                $"the shape that it lies in is already named {captions[owner].Id}",
                "Keep one text in each shape, and move notes to another level.");
        }
    }

    private static bool IsWeight(Found text, Findings findings) =>
        findings.Convention.LevelOf(text.Element) == DrawingConvention.EquipmentLevel && Caption.Of(text).Id is var id && TypedWeight.HasUnit(id)
            && !findings.IsKnown(id);

    private static Claim<Shape> Claim(Shape shape, Found text, Findings findings)
    {
        string id = Caption.Of(text).Id;
        int rank = findings.IsKnown(id) ? 0 : id.Any(char.IsDigit) && !id.Contains(' ') ? 1 : 2;
        (var at, var extent) = (findings.At(text), shape.Box.Extent);
        double offLevel = Math.Max(0, Math.Max(extent.Min.Z - at.Z, at.Z - extent.Max.Z));

        // An outline drawn round a solid, such as its plinth, must not take the solid's tag.
        double flat = shape.Box.Size.Z < OnTheEdge ? Rank / 2 : 0;
        return new Claim<Shape>(shape, text, (rank * Rank) + flat + offLevel, (at - shape.Box.Base).InPlan().Length());
    }
}
