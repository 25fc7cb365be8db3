using FpsoLayout.Cad.Reading.Measuring;
using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Cad.Reading.Texts;

/// <summary>
/// How far a text is from what it may name. A text at z = 0 was placed in plan, so height hardly counts for it.
/// </summary>
internal static class Offset
{
    /// <summary>
    /// Texts stand beside what they name, so being a little nearer to one thing than another proves nothing.
    /// </summary>
    public const double Slack = 0.5;

    private const double HeightInPlan = 0.01;

    public static double Of(Point3 text, Point3 point) => Of(text, point, point);

    /// <summary>From the nearest point of a straight piece.</summary>
    public static double Of(Point3 text, Point3 from, Point3 to)
    {
        Point3 Flattened(Point3 point) => text.Z == 0 ? point with { Z = point.Z * HeightInPlan } : point;

        return (text - text.NearestOn(Flattened(from), Flattened(to))).Length();
    }
}
