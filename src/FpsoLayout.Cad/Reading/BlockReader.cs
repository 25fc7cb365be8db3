using FpsoLayout.Cad.Reading.Measuring;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Geometry;
using static FpsoLayout.Cad.Reading.DrawingConvention;

namespace FpsoLayout.Cad.Reading;

/// <summary>Takes a block apart into its body, its nozzles and its texts.</summary>
internal static class BlockReader
{
    /// <summary>The body is the block's solids and faces. Its lines count only where it has none, since centre lines stick out.</summary>
    public static Shape Measure(Found block, Findings findings)
    {
        List<Point3> solid = [], lines = [];
        List<Found> texts = [];
        var nozzles = new NozzleMarks();
        void Take(Found member)
        {
            if (TakeNozzle(member, nozzles, findings))
            {
                return;
            }

            if (member.Kind == ElementKind.Block)
            {
                TakeMembers(member);
            }
            else if (member.Kind == ElementKind.Text)
            {
                texts.Add(member);
            }
            else if ((member.Kind is ElementKind.Body or ElementKind.Curve or ElementKind.Circle || member.Element.Fault is not null)
                && IsMeasurable(member, findings))
            {
                (member.Kind == ElementKind.Body ? solid : lines).AddRange(member.Points);
            }
        }

        void TakeMembers(Found holder)
        {
            WarnOfFault(holder, findings);
            holder.Members.ToList().ForEach(Take);
        }

        TakeMembers(block);
        List<Point3> body = solid.Count > 0 ? solid : lines.Count > 0 ? lines : block.Points.Count > 0 ? [.. block.Points] : [block.Element.Position];
        return new Shape(block, TurnedBox.Round(body, block.Element.Axes)) { Nozzles = nozzles, Texts = texts };
    }

    /// <summary>Takes the element if it is on the nozzle level, or is a nozzle block on any level.</summary>
    public static bool TakeNozzle(Found found, NozzleMarks nozzles, Findings findings)
    {
        DrawingConvention convention = findings.Convention;
        SnapshotElement element = found.Element;
        bool isNamed = convention.Has(element, NozzleAttribute);
        if (convention.LevelOf(element) != NozzleLevel && (!isNamed || convention.Has(element, TagAttribute)))
        {
            return false;
        }

        if (!isNamed && element.Members.Any(member => convention.Has(member, NozzleAttribute)))
        {
            found.Members.ToList().ForEach(member => TakeNozzle(member, nozzles, findings));
        }
        else if (element.Kind == ElementKind.Text)
        {
            nozzles.Texts.Add(found);
        }
        else
        {
            // A circle with thickness is a body, but it still has a centre.
            bool isMark = element.Kind is ElementKind.Block or ElementKind.Point or ElementKind.Circle
                || element is { Kind: ElementKind.Body, Type: "CIRCLE" };
            (isMark && element.Position.IsFinite() ? nozzles.Marks : nozzles.Details).Add(found);
        }

        return true;
    }

    /// <summary>Whether the element has geometry to measure. Missing or inexact geometry is reported.</summary>
    public static bool IsMeasurable(Found found, Findings findings)
    {
        bool hasShape = found.Kind is ElementKind.Body or ElementKind.Curve or ElementKind.Circle || found.Element.Fault is not null;
        if (hasShape && (found.Points.Count == 0 || !found.Points.All(point => point.IsFinite())))
        {
            findings.PassOver(
                found,
                $"it is unreadable ({found.Element.Fault ?? "it has no usable points"})",
                "Draw it again as a plain solid, a mesh or a polyline.");
            return false;
        }

        WarnOfFault(found, findings);
        return true;
    }

    private static void WarnOfFault(Found found, Findings findings)
    {
        if (found.Element.Fault is { } fault)
        {
            findings.Problems.Warn(found.Place, $"{found.Element.Type} may be measured wrongly: {fault}", "Check the size that inspect shows.");
        }
    }
}
