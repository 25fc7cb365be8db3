using FpsoLayout.Cad.Reading.Measuring;
using FpsoLayout.Cad.Reading.Shapes;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Geometry;
using static FpsoLayout.Cad.Reading.DrawingConvention;

namespace FpsoLayout.Cad.Reading;

/// <summary>Takes a block apart into its body, its nozzles and its texts.</summary>
internal static class BlockReader
{
    private const string DrawAgain =
        "Draw it as a plain solid, a mesh or a polyline, or explode it in the program that made it.";

    public static Shape Measure(Found block, Findings findings)
    {
        List<Point3> solid = [], lines = [];
        List<Found> texts = [], faults = [];
        var nozzles = new NozzleMarks();
        void Take(Found member)
        {
            if (member != block && TakeNozzle(member, nozzles, findings))
            {
                return;
            }

            if (member.Element.Fault is not null || IsUnreadable(member))
            {
                faults.Add(member);
            }

            if (member.Kind == ElementKind.Block)
            {
                member.Members.ToList().ForEach(Take);
            }
            else if (member.Kind == ElementKind.Text)
            {
                texts.Add(member);
            }
            else if (HasShape(member) && !IsUnreadable(member))
            {
                (member.Kind == ElementKind.Body ? solid : lines).AddRange(member.Points);
            }
        }

        Take(block);
        IReadOnlyList<Point3> body = BodyOf(block, solid, lines);
        return new Shape(block, SmallestBox.InBlock(body, block.Element.Axes), body)
        {
            Nozzles = nozzles,
            Texts = texts,
            Faults = faults,
        };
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

    /// <summary>Whether the element has geometry to measure. If none can be read, that is reported.</summary>
    public static bool IsMeasurable(Found found, Findings findings)
    {
        if (IsUnreadable(found))
        {
            string reason = $"it is unreadable ({FaultOf(found)})";
            findings.PassOver(found, matters: true, reason, DrawAgain, kind: "it is unreadable");
        }

        return !IsUnreadable(found);
    }

    /// <param name="kind">"item" or "module".</param>
    public static void ReportFaults(Shape shape, string kind, string id, Findings findings)
    {
        foreach (Found member in shape.Faults)
        {
            string type = member.Element.Type;
            string cause = IsUnreadable(member)
                ? $"{kind} {id} is measured without this {type}, which is unreadable ({FaultOf(member)})"
                : $"this {type} of {kind} {id} may be measured wrongly: {FaultOf(member)}";
            findings.Doubt(id, "a body is not measured exactly", member.Place, cause, DrawAgain);
        }
    }

    /// <summary>
    /// The solids and faces, since centre lines stick out. Lines count where there are none of those, or only small
    /// flat ones such as arrowheads.
    /// </summary>
    private static IReadOnlyList<Point3> BodyOf(Found block, List<Point3> solid, List<Point3> lines)
    {
        if (solid.Count == 0 || lines.Count == 0)
        {
            return new[] { solid, lines, block.Points, [block.Element.Position] }.First(points => points.Count > 0);
        }

        Point3 faces = TurnedBox.Round(solid, block.Element.Axes).Size;
        Point3 drawn = TurnedBox.Round(lines, block.Element.Axes).Size;
        bool isFlat = Math.Min(faces.Z, Math.Min(faces.X, faces.Y)) <= 1e-6 * faces.Length();
        bool isDetail = isFlat && faces.X * faces.Y < drawn.X * drawn.Y / 4;
        return isDetail ? [.. solid, .. lines] : solid;
    }

    private static bool HasShape(Found found) =>
        found.Kind is ElementKind.Body or ElementKind.Curve or ElementKind.Circle;

    private static bool IsUnreadable(Found found) => (HasShape(found) || found.Element.Fault is not null)
        && found.Kind != ElementKind.Block
        && (found.Points.Count == 0 || !found.Points.All(point => point.IsFinite()));

    private static string FaultOf(Found found) => found.Element.Fault ?? "it has no usable points";
}
