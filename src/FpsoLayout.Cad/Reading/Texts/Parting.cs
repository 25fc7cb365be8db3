using FpsoLayout.Cad.Reading.Measuring;
using FpsoLayout.Cad.Reading.Shapes;
using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Cad.Reading.Texts;

/// <summary>Shares out touching shapes among the several tags that lie in them.</summary>
internal sealed class Parting
{
    private readonly Shape whole;
    private readonly Findings findings;
    private readonly ILookup<Shape, Found> tagsIn;
    private readonly Pairing<Shape> pairing;

    /// <summary>For each part, the tagged part that it goes with.</summary>
    private readonly Dictionary<Shape, Shape> owners;

    private Parting(Shape whole, List<Found> tags, Findings findings)
    {
        (this.whole, this.findings) = (whole, findings);
        var footprints = new Footprints(whole.Parts, findings);
        List<List<Claim<Shape>>> claims = tags.ConvertAll(footprints.ClaimsOf);
        tagsIn = claims.SelectMany(ofOneTag => ofOneTag).ToLookup(claim => claim.Owner, claim => claim.Text);
        pairing = new Pairing<Shape>(claims.SelectMany(OnOwnParts));
        owners = whole.Parts.Where(part => pairing.TextOf(part) is not null).ToDictionary(part => part);
    }

    /// <summary>None if the tags do not lie in parts of their own.</summary>
    public static List<(Shape Shape, Found Text)> Of(Shape whole, List<Found> tags, Findings findings) =>
        new Parting(whole, tags, findings) is { owners.Count: > 1 } parting ? parting.Items() : [];

    /// <summary>Whether a part lies within an item, or is only the outline of several that fill it.</summary>
    private static bool AddsNothing(Shape part, List<Shape> items)
    {
        Box extent = part.Box.Extent;
        bool SpansItsHeight(Shape item) => item.Box.Extent.Grown(Touching.Gap) is var room
            && room.Min.Z <= extent.Min.Z && extent.Max.Z <= room.Max.Z;
        items = items.FindAll(SpansItsHeight);
        double filled = items.Where(item => part.Covers(item, Touching.Gap)).Sum(item => item.Area);
        return filled >= 0.99 * part.Area || items.Exists(item => item.Covers(part, Touching.Gap));
    }

    /// <summary>A skid under two pumps holds both their tags, and must take neither.</summary>
    private IEnumerable<Claim<Shape>> OnOwnParts(List<Claim<Shape>> ofOneTag)
    {
        int fewest = ofOneTag.Select(claim => tagsIn[claim.Owner].Count()).DefaultIfEmpty().Min();
        return ofOneTag.Where(claim => tagsIn[claim.Owner].Count() == fewest)
            .Select(claim => claim with { TieBreak = fewest == 1 ? -claim.Owner.Area : claim.TieBreak });
    }

    private List<(Shape Shape, Found Text)> Items()
    {
        List<Shape> tagged = [.. owners.Keys];
        var partOfTag = tagged.ToDictionary(part => pairing.TextOf(part)!);
        foreach (Shape part in whole.Parts)
        {
            if (tagsIn[part].ToList() is [var only] && partOfTag.TryGetValue(only, out Shape? owner))
            {
                owners.TryAdd(part, owner);
            }
        }

        Dictionary<Shape, Shape> certain = Assembled();
        Spread();
        Dictionary<Shape, Shape> items = Assembled();
        tagged.ForEach(part => ReportDoubts(part, certain[part], items[part]));
        PassOverTheRest([.. tagged.Select(part => items[part])]);
        return tagged.ConvertAll(part => (items[part], pairing.TextOf(part)!));
    }

    private Dictionary<Shape, Shape> Assembled() => whole.Parts.Where(owners.ContainsKey)
        .GroupBy(part => owners[part]).ToDictionary(parts => parts.Key, parts => Shape.Of([.. parts]));

    /// <summary>Each item takes the parts that it reaches before any other item does.</summary>
    private void Spread()
    {
        HashSet<Shape> met = [.. owners.Keys];
        for (List<Shape> front = [.. met]; front.Count > 0;)
        {
            ILookup<Shape, Shape> reached = front
                .SelectMany(part => part.Neighbours, (part, next) => (Next: next, Owner: owners[part]))
                .Where(step => !met.Contains(step.Next) && tagsIn[step.Next].Count() < 2)
                .Distinct().ToLookup(step => step.Next, step => step.Owner);
            front = [];
            foreach (IGrouping<Shape, Shape> claimants in reached)
            {
                met.Add(claimants.Key);
                if (claimants.ToList() is [var only])
                {
                    owners[claimants.Key] = only;
                    front.Add(claimants.Key);
                }
            }
        }
    }

    private void ReportDoubts(Shape tagged, Shape certain, Shape item)
    {
        Found text = pairing.TextOf(tagged)!;
        if (pairing.Rival(tagged) is { } rival && owners.GetValueOrDefault(rival) is { } other && other != tagged)
        {
            Captions.ReportRival(tagged, text, rival, findings);
        }

        bool IsTouchedByAnother(Shape part) =>
            part.Neighbours.Exists(next => owners.GetValueOrDefault(next, tagged) != tagged);
        bool isLarger = !certain.Covers(item, Touching.Gap) || item.Box.Size.Z > certain.Box.Size.Z + Touching.Gap;
        if (isLarger && item.Parts.Any(part => !tagsIn[part].Any() && IsTouchedByAnother(part)))
        {
            findings.Doubt(
                Caption.Of(text).Id,
                "an untagged part touches two items",
                item.Source.Place,
                $"{Caption.Of(text).Id} is measured with a part that has no tag and touches another item as well",
                "To say which part is whose, make a block of each item.");
        }
    }

    private void PassOverTheRest(List<Shape> items)
    {
        var index = new PlanIndex<Shape>(items, item => item.Box.Extent);
        foreach (Shape part in whole.Parts.Where(part => !owners.ContainsKey(part)))
        {
            if (!AddsNothing(part, [.. index.Near(part.Box.Extent)]))
            {
                findings.PassOver(
                    part.Source,
                    matters: !part.IsAMark,
                    "it has no tag, and touches several shapes that have one",
                    "If it is a skid, keep only the skid's tag. If it is part of one item, make a block of that.");
            }
        }
    }
}
