using FpsoLayout.Cad.Reading.Shapes;

namespace FpsoLayout.Cad.Reading.Texts;

/// <summary>Names shapes by the texts that lie in them or point at them. Between decks, height decides.</summary>
internal sealed class Captions
{
    private readonly LevelInput input;
    private readonly Findings findings;
    private readonly Dictionary<Shape, Caption> captions;
    private readonly Dictionary<Shape, Found> textOf = [];
    private Footprints footprints;

    private Captions(LevelInput input, Dictionary<Shape, string> tags, Findings findings)
    {
        (this.input, this.findings, footprints) = (input, findings, new Footprints(input.Shapes, findings));
        captions = tags.ToDictionary(tag => tag.Key, tag => new Caption(tag.Value));
    }

    /// <summary>
    /// Every shape that has a caption. Touching shapes with several tags are parted again in <paramref name="input"/>,
    /// and texts that name nothing are passed over.
    /// </summary>
    /// <param name="tags">The shapes that are named already.</param>
    public static Dictionary<Shape, Caption> Of(LevelInput input, Dictionary<Shape, string> tags, Findings findings) =>
        new Captions(input, tags, findings).Read();

    /// <summary>Reports that a text could as well have named another shape.</summary>
    public static void ReportRival(Shape shape, Found text, Shape rival, Findings findings) => findings.Doubt(
        Caption.Of(text).Id,
        "a tag suits two shapes",
        shape.Source.Place,
        $"the text \"{Caption.Of(text).Id}\" is taken to name this shape, "
            + $"but lies as well in the one with {rival.Source.Place.Where}",
        "Put each text at the height of its shape, or where the footprints do not overlap.");

    private static bool HasWords(Found text) => Caption.Of(text).Id.Length > 0;

    private Dictionary<Shape, Caption> Read()
    {
        List<Found> free = [.. input.Texts.Where(text => HasWords(text) && !RepeatsTag(text))];
        List<Found> names = free.FindAll(text => !IsWeight(text));
        Pairing<Shape> pairing = Pair(names);
        HashSet<Shape> parted = PartShapesOfSeveralTags(names.Where(text => !pairing.IsTaken(text)));
        foreach ((Shape shape, Found text) in textOf)
        {
            captions[shape] = Caption.Of(text);
            if (!parted.Contains(shape) && pairing.Rival(shape) is { } rival)
            {
                ReportRival(shape, text, rival, findings);
            }
        }

        HashSet<string> read = new(captions.Values.Select(caption => caption.Id), StringComparer.OrdinalIgnoreCase);
        foreach (Found text in free.Except(textOf.Values))
        {
            string id = Caption.Of(text).Id;
            bool isGivenElsewhere = (findings.KnownItem(id)?["length"] ?? findings.KnownModule(id)) is not null;
            TakeSpare(text, isALostTag: Caption.HasFormOfATag(id) && !read.Contains(id) && !isGivenElsewhere);
        }

        return captions;
    }

    private Pairing<Shape> Pair(List<Found> names)
    {
        IEnumerable<Claim<Shape>> inBlocks =
            from shape in input.Shapes
            from text in shape.Texts.Where(HasWords)
            select footprints.Claim(shape, text, findings.At(text));
        var pairing = new Pairing<Shape>(
            names.SelectMany(ClaimsOf).Concat(inBlocks).Where(claim => !captions.ContainsKey(claim.Owner)));
        foreach (Shape shape in input.Shapes.Where(shape => pairing.TextOf(shape) is not null))
        {
            textOf[shape] = pairing.TextOf(shape)!;
        }

        return pairing;
    }

    // Touching shapes may need several texts, which must not go to an outline round them or to a shape above.
    private IEnumerable<Claim<Shape>> ClaimsOf(Found text)
    {
        List<Claim<Shape>> claims = footprints.ClaimsOf(text);
        bool isAtItsHeight = findings.At(text).Z != 0;
        return claims is [{ Owner.Parts.Count: > 0 } best, ..]
            ? claims.Where(claim => claim.Cost <= best.Cost + (isAtItsHeight ? Touching.Gap : Footprints.AnyHeight))
            : claims;
    }

    /// <returns>The shapes that came of it.</returns>
    private HashSet<Shape> PartShapesOfSeveralTags(IEnumerable<Found> spare)
    {
        ILookup<Shape?, Found> further = spare.ToLookup(text => footprints.ClaimsOf(text)
            .Find(claim => textOf.ContainsKey(claim.Owner) || captions.ContainsKey(claim.Owner))?.Owner);
        HashSet<Shape> parted = [];
        IEnumerable<Shape> Part(Shape whole)
        {
            if (whole.Parts.Count == 0 || !textOf.TryGetValue(whole, out Found? first))
            {
                return [whole];
            }

            List<Found> tags = [first, .. further[whole].Where(text => IsAsGoodATag(text, first))];
            if (tags.Count == 1 || Parting.Of(whole, tags, findings) is not { Count: > 0 } items)
            {
                return [whole];
            }

            textOf.Remove(whole);
            items.ForEach(item => textOf[item.Shape] = item.Text);
            parted.UnionWith(items.Select(item => item.Shape));
            return items.Select(item => item.Shape);
        }

        input.Shapes = [.. input.Shapes.SelectMany(Part)];
        footprints = new Footprints(input.Shapes, findings);
        return parted;
    }

    private bool IsAsGoodATag(Found text, Found first) =>
        Caption.Of(text).Likelihood(findings) != Likelihood.OtherWords
            || Caption.Of(first).Likelihood(findings) == Likelihood.OtherWords;

    private void TakeSpare(Found text, bool isALostTag)
    {
        if (footprints.ClaimsOf(text).Find(claim => captions.ContainsKey(claim.Owner))?.Owner is not { } owner)
        {
            (string reason, string remedy) = text.Targets.Count > 0
                ? ("its leader points at nothing that it could name", "Move the arrow onto its shape.")
                : ("it lies in the footprint of nothing that it could name", "Move it into its shape.");
            findings.PassOver(text, isALostTag, reason, remedy);
        }
        else if (IsWeight(text) && captions[owner].Weight is null
            && !findings.Convention.Has(owner.Source.Element, DrawingConvention.WeightAttribute))
        {
            captions[owner] = captions[owner] with { Weight = Caption.Of(text).Id };
        }
        else
        {
            findings.PassOver(
                text,
                isALostTag,
                $"the shape that it lies in is already named {captions[owner].Id}",
                "Give each tag a shape of its own.",
                kind: "a second text lies in a shape");
        }
    }

    private bool RepeatsTag(Found text) => footprints.ClaimsOf(text).Exists(claim =>
        Caption.Of(text).Id.Equals(captions.GetValueOrDefault(claim.Owner)?.Id, StringComparison.OrdinalIgnoreCase));

    private bool IsWeight(Found text) =>
        findings.Convention.LevelOf(text.Element) == DrawingConvention.EquipmentLevel
            && Caption.Of(text).Id is var id && TypedWeight.HasUnit(id) && !findings.IsKnown(id);
}
