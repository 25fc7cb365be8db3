using FpsoLayout.Dxf.Geometry;

namespace FpsoLayout.Dxf.Acis;

/// <summary>An ellipse or spline turned about an axis, which is how ACIS stores a vessel's ellipsoidal head.</summary>
/// <remarks>
/// The record is the profile curve, the two ends of its range, and then a point on the axis and its direction.
/// </remarks>
internal static class RevolvedSurface
{
    private const int EllipseNumbers = 10, Steps = 32;

    /// <summary>The circles that points along the profile sweep; none if the surface is of another kind.</summary>
    public static List<Arc> Parallels(AcisRecord surface)
    {
        List<(string Word, int At)> words = surface.Words!;
        int kind = words.FindIndex(word => word.Word is not ("F" or "I" or "{"));
        if (kind < 0 || words[kind].Word is not ("rotsur" or "rot_spl_sur") || kind + 1 == words.Count)
        {
            return [];
        }

        try
        {
            return words[kind + 1].Word switch
            {
                "ellipse" => OfEllipse(surface, kind + 1),
                "intcurve" => OfSpline(surface, kind + 1),
                _ => [],
            };
        }
        catch (DxfException)
        {
            // These records vary between versions. The solid is reported as inexact in any case.
            return [];
        }
    }

    private static List<Arc> OfEllipse(AcisRecord surface, int word)
    {
        int at = surface.Words![word].At;
        (double? start, double? end, int axis) = RangeAt(surface, word + 1);
        if (surface.Words[word + 1].At != at + EllipseNumbers || start is null || end is null)
        {
            return [];
        }

        Vec major = surface.Vector(at + 6);
        Vec minor = surface.Vector(at + 3).Unit.Cross(major) * surface.Number(at + 9);
        var profile = Arc.Between(surface.Vector(at), major, minor, start.Value, end.Value);
        IEnumerable<Vec> between = profile.Between([surface.Vector(axis + 3)], 4 * Steps);
        return Turn([profile.At(0), .. between, profile.At(profile.Sweep)], surface, axis);
    }

    // A B-spline is its degree, the count of its distinct knots, each knot with its multiplicity, and the control
    // points.
    private static List<Arc> OfSpline(AcisRecord surface, int word)
    {
        List<(string Word, int At)> words = surface.Words!;
        int close = word;
        for (int depth = 0; close < words.Count && (words[close].Word != "}" || depth > 1); close++)
        {
            depth += words[close].Word switch { "{" => 1, "}" => -1, _ => 0 };
        }

        int form = words.FindIndex(word, close - word, found => found.Word is "nubs" or "nurbs");
        if (form < 0)
        {
            return [];
        }

        int at = words[form].At + 2, degree = (int)surface.Number(at - 2), width = words[form].Word == "nurbs" ? 4 : 3;
        List<double> knots = [];
        for (int left = (int)surface.Number(at - 1); left > 0 && knots.Count < surface.Numbers.Count; left--, at += 2)
        {
            // ACIS leaves out one repeat of the first knot and one of the last.
            int repeats = (int)Math.Clamp(surface.Number(at + 1), 0, Steps) + (knots.Count == 0 || left == 1 ? 1 : 0);
            knots.AddRange(Enumerable.Repeat(surface.Number(at), repeats));
        }

        int[] controls =
            [.. Enumerable.Range(0, Math.Clamp(knots.Count - degree - 1, 0, knots.Count)).Select(i => at + width * i)];
        List<double> weights = width == 4 ? [.. controls.Select(i => surface.Number(i + 3))] : [];
        IEnumerable<Vec> profile = Splines.FromControlPoints(
            degree, knots, [.. controls.Select(surface.Vector)], weights);
        return Turn(profile, surface, RangeAt(surface, close + 1).After);
    }

    private static (double? Start, double? End, int After) RangeAt(AcisRecord surface, int word)
    {
        if (surface.Words!.Skip(word).Take(2).ToArray() is not [("F" or "I", _) start, ("F" or "I", _) end])
        {
            throw AcisRecord.Unreadable("a curve has no range");
        }

        double? Value((string Word, int At) flag) => flag.Word == "F" ? surface.Number(flag.At) : null;
        return (Value(start), Value(end), end.Word == "F" ? end.At + 1 : end.At);
    }

    private static List<Arc> Turn(IEnumerable<Vec> profile, AcisRecord surface, int axisAt)
    {
        Vec root = surface.Vector(axisAt), axis = surface.Vector(axisAt + 3).Unit;
        return
        [
            .. from point in profile
               let centre = root + axis * (point - root).Dot(axis)
               select new Arc(centre, point - centre, axis.Cross(point - centre), 0, Math.Tau),
        ];
    }
}
