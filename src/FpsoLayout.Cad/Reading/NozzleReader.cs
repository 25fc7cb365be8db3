using FpsoLayout.Cad.Reading.Measuring;
using FpsoLayout.Cad.Reading.Texts;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;

namespace FpsoLayout.Cad.Reading;

/// <summary>Names the nozzles and gives each to its item.</summary>
internal static class NozzleReader
{
    /// <summary>Metres by which a nozzle may miss its box, and a pipe its nozzle.</summary>
    public const double Reach = 0.05;

    private const double TextReach = 10;

    public static void Read(NozzleMarks loose, List<Drawn> items, Findings findings)
    {
        var index = new PlanIndex<Drawn>(items, item => item.Box.Extent);
        var holders = items.SelectMany(item => item.Shape.Nozzles.Marks, (item, mark) => (item, mark))
            .ToDictionary(held => held.mark, held => held.item);
        var names = new Dictionary<Found, string>();
        foreach (Drawn item in items)
        {
            Name(item.Shape.Nozzles.Marks, item.Shape.Nozzles.Texts, names, findings);
        }

        // A point in a block may be named by a text outside it, which differs from one copy of the block to the next.
        List<Found> marks = [.. items.SelectMany(item => item.Shape.Nozzles.Marks), .. loose.Marks];
        Name(marks, loose.Texts, names, findings);
        var named = names.Keys.Select(mark => Joining.Joint(mark.Element.Position)).ToHashSet();
        foreach (Found mark in marks)
        {
            if (names.TryGetValue(mark, out string? name))
            {
                Drawn? item = holders.GetValueOrDefault(mark) ?? Owner(mark, name, index, findings);
                item?.Nozzles.Add(new DrawnNozzle(name, item, findings.At(mark), mark.Place));
            }
            else if (!named.Contains(Joining.Joint(mark.Element.Position)))
            {
                findings.PassOver(
                    mark,
                    matters: true,
                    "the nozzle has no name",
                    "Fill in its NOZZLE attribute, or put a text beside it on the same level.");
            }
        }

        // In a block whose nozzles are marked, the stubs are on this level just to keep them out of the body.
        IEnumerable<Drawn> unmarked = items.Where(item => item.Nozzles.Count == 0);
        var nozzles = new PlanIndex<Found>(names.Keys, mark => new Box(findings.At(mark), findings.At(mark)));
        foreach (Found detail in unmarked.SelectMany(item => item.Shape.Nozzles.Details).Concat(loose.Details))
        {
            Box extent = detail.Points.Where(point => point.IsFinite()).DefaultIfEmpty()
                .Select(point => point * findings.MetresPerUnit).Extent();
            findings.PassOver(
                detail,
                matters: detail.Element.Fault is not null
                    || (detail.Kind == ElementKind.Body && !nozzles.Near(extent.Grown(Findings.LargestMark)).Any()),
                "a nozzle is a block, a point or a circle",
                "Mark the nozzle with one of those.");
        }

        items.ForEach(item => item.Record.Set("nozzles", item.Nozzles.Select(Record)));
    }

    private static void Name(List<Found> marks, List<Found> texts, Dictionary<Found, string> names, Findings findings)
    {
        foreach (Found block in marks.Where(mark => mark.Kind == ElementKind.Block && !names.ContainsKey(mark)))
        {
            string? name = findings.Attribute(block, DrawingConvention.NozzleAttribute)
                ?? findings.Attribute(block, DrawingConvention.TagAttribute);
            if (name is not null)
            {
                names[block] = name;
            }
        }

        if (texts.Count > 0)
        {
            // A point with circles round it is one nozzle.
            IEnumerable<Found> unnamed = marks.Where(mark => !names.ContainsKey(mark));
            List<Found> distinct = [.. unnamed.DistinctBy(mark => Joining.Joint(mark.Element.Position))];
            NameByTexts(distinct, [.. texts.Where(text => Caption.Of(text).Id.Length > 0)], names, findings);
        }
    }

    private static void NameByTexts(
        List<Found> marks, List<Found> texts, Dictionary<Found, string> names, Findings findings)
    {
        var index = new PlanIndex<Found>(texts, text => new Box(findings.At(text), findings.At(text)));
        var pairing = new Pairing<Found>(marks.SelectMany(mark => NearestTexts(mark, index, findings)));
        foreach (Found mark in marks.Where(mark => pairing.TextOf(mark) is not null))
        {
            names[mark] = Caption.Of(pairing.TextOf(mark)!).Id;
            if (pairing.Rival(mark, Offset.Slack) is { } rival)
            {
                findings.Problems.Refuse(
                    mark.Place,
                    $"the text \"{names[mark]}\" is taken to name this nozzle, "
                        + $"but suits the one with {rival.Place.Where} as well",
                    "Move each text next to its nozzle, at the same height.",
                    "a name suits two nozzles");
            }
        }

        foreach (Found text in texts.Where(text => !pairing.IsTaken(text)))
        {
            findings.PassOver(text, "it is the nearest text of no unnamed nozzle");
        }
    }

    /// <summary>The nearest text, and any that is about as near.</summary>
    private static IEnumerable<Claim<Found>> NearestTexts(Found mark, PlanIndex<Found> texts, Findings findings)
    {
        Point3 at = findings.At(mark);
        Claim<Found>[] Within(double reach) =>
            [.. texts.Near(at, reach).Select(text => new Claim<Found>(mark, text, Offset.Of(findings.At(text), at)))];

        static double AboutAsNear(Claim<Found>[] claims) =>
            ((1 + Offset.Slack) * claims.Min(claim => claim.Cost)) + Reach;

        for (double reach = TextReach / 16; reach <= TextReach; reach *= 4)
        {
            if (Within(reach) is { Length: > 0 } near)
            {
                Claim<Found>[] all = Within(AboutAsNear(near));
                double limit = AboutAsNear(all);
                return all.Where(claim => claim.Cost <= limit);
            }
        }

        return [];
    }

    private static Drawn? Owner(Found mark, string name, PlanIndex<Drawn> items, Findings findings)
    {
        Point3 at = findings.At(mark);
        double Distance(Drawn item) => item.Box.DistanceTo(at);

        Drawn[] near = [.. items.Near(at, Reach).Where(item => Distance(item) <= Reach).OrderBy(Distance)];
        if (near.Length == 0)
        {
            const string Remedy = "Move it onto its item, at its real height, or into the item's block.";
            findings.PassOver(mark, matters: true, $"nozzle {name} is on no box", Remedy, "a nozzle is on no box");
        }
        else if (near.Length > 1 && near[1].Box.DistanceTo(at) < near[0].Box.DistanceTo(at) + 1e-3)
        {
            findings.Problems.Error(
                mark.Place,
                $"nozzle {name} is on both {near[0].Id} and {near[1].Id}",
                "Move the items apart, or the nozzle into its item's block.",
                "a nozzle is on two items");
        }

        return near.FirstOrDefault();
    }

    private static DraftRecord Record(DrawnNozzle nozzle)
    {
        Point3 own = Rounding.Clean(nozzle.Item.Box.ToOwn(nozzle.At));
        return new DraftRecord(nozzle.Place).Set("id", nozzle.Id).Set("x", own.X).Set("y", own.Y).Set("z", own.Z);
    }
}
