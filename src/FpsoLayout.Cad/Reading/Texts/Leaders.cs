using FpsoLayout.Cad.Reading.Measuring;
using FpsoLayout.Cad.Reading.Shapes;
using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Cad.Reading.Texts;

/// <summary>Gives a leader that names no text of its own to the text at its tail.</summary>
internal sealed class Leaders(List<Found> texts, List<Shape> shapes, Findings findings)
{
    /// <summary>Metres from the tail to a text's anchor, which may be at its far end, and to one in a shape.</summary>
    private const double Reach = 3, ReachIntoAShape = 0.5;

    private readonly Footprints footprints = new(shapes, findings);
    private readonly PlanIndex<Found> index = new(texts, text => new Box(findings.At(text), findings.At(text)));

    public void Attach(IEnumerable<Found> leaders)
    {
        List<Leader> all = [.. leaders.Select(each => new Leader(each, each.Targets[0], each.Element.Position))];
        foreach (Leader leader in all.Except(Attach(all, ReachIntoAShape)))
        {
            findings.PassOver(leader.Source, "it is a leader with no text at its tail");
        }
    }

    /// <summary>Takes as a leader each line that runs from a shape without a text to a text without a shape.</summary>
    public void AttachPlainLines(List<Stroke> lines)
    {
        HashSet<Shape> labelled = [.. texts.SelectMany(footprints.ClaimsOf).Select(claim => claim.Owner)];
        List<Leader> leaders =
        [
            .. from line in lines
               from ends in new[] { line.Ends, [line.Points[^1], line.Points[0]] }
               where footprints.PointedAt(ends[0] * findings.MetresPerUnit).Except(labelled).Any()
               where !footprints.PointedAt(ends[1] * findings.MetresPerUnit).Any()
               select new Leader(line.Source, ends[0], ends[1]),
        ];
        HashSet<Found> taken = [.. Attach(leaders, reachIntoAShape: -1).Select(leader => leader.Source)];
        lines.RemoveAll(line => taken.Contains(line.Source));
    }

    /// <returns>The leaders that found a text.</returns>
    private List<Leader> Attach(List<Leader> leaders, double reachIntoAShape)
    {
        var pairing = new Pairing<Leader>(
            from leader in leaders
            let tail = leader.Tail * findings.MetresPerUnit
            from text in index.Near(tail, Reach)
            where text.Targets.Count == 0
            let distance = (findings.At(text) - tail).InPlan().Length()
            where distance <= (footprints.Round(findings.At(text)).Any() ? reachIntoAShape : Reach)
            select new Claim<Leader>(leader, text, distance));
        List<Leader> attached = leaders.FindAll(leader => pairing.TextOf(leader) is not null);
        attached.ForEach(leader => pairing.TextOf(leader)!.Targets = [leader.Arrow]);
        return attached;
    }

    private sealed record Leader(Found Source, Point3 Arrow, Point3 Tail);
}
