namespace FpsoLayout.Dxf.Geometry;

/// <summary>Points along splines, close enough together to measure by.</summary>
public static class Splines
{
    private const int HighestDegree = 25;

    /// <summary>A NURBS curve, by de Boor's algorithm.</summary>
    /// <param name="weights">Empty unless the curve is rational.</param>
    public static IEnumerable<Vec> FromControlPoints(
        int degree, List<double> knots, List<Vec> controls, List<double> weights)
    {
        if (degree is < 1 or > HighestDegree || controls.Count <= degree || knots.Count != controls.Count + degree + 1
            || knots.Zip(knots.Skip(1)).Any(pair => pair.First > pair.Second) || knots[degree] == knots[controls.Count])
        {
            throw DxfException.Damaged("its degree, knots and control points do not fit together");
        }

        int steps = degree == 1 ? 1 : StepsPerSpan(controls.Count), first = 0;
        var work = new (Vec Point, double Weight)[degree + 1];
        for (int span = degree; span < controls.Count; span++)
        {
            for (int step = first; step <= steps && knots[span] < knots[span + 1]; step++, first = 1)
            {
                for (int j = 0; j <= degree; j++)
                {
                    double weight = weights.Count == controls.Count ? weights[span - degree + j] : 1;
                    work[j] = (controls[span - degree + j] * weight, weight);
                }

                yield return Blend(work, knots, span, double.Lerp(knots[span], knots[span + 1], (double)step / steps));
            }
        }
    }

    /// <summary>
    /// The cubic through fit points, by chord length as CAD programs draw it. A zero tangent leaves that end free.
    /// </summary>
    public static IEnumerable<Vec> FromFitPoints(List<Vec> fitPoints, Vec startTangent, Vec endTangent)
    {
        Vec[] points = [.. fitPoints.Where((point, i) => i == 0 || (point - fitPoints[i - 1]).Length > 0)];
        if (points.Length < 2)
        {
            return points;
        }

        double[] chords = [.. points.Zip(points.Skip(1), (a, b) => (b - a).Length)];
        Vec[] slopes = Slopes(points, chords, startTangent.Unit, endTangent.Unit);
        int steps = StepsPerSpan(points.Length);
        return Enumerable.Range(0, chords.Length * steps).Select(k =>
        {
            int i = k / steps;
            double t = (double)(k % steps) / steps, s = 1 - t;
            return points[i] * (s * s * (1 + 2 * t)) + points[i + 1] * (t * t * (1 + 2 * s))
                + (slopes[i] * s - slopes[i + 1] * t) * (s * t * chords[i]);
        }).Append(points[^1]);
    }

    private static int StepsPerSpan(int points) => Math.Clamp(256 / points, 8, 32);

    private static Vec Blend((Vec Point, double Weight)[] work, List<double> knots, int span, double t)
    {
        int degree = work.Length - 1;
        for (int round = 1; round <= degree; round++)
        {
            for (int j = degree; j >= round; j--)
            {
                double low = knots[span - degree + j], share = (t - low) / (knots[span + 1 + j - round] - low);
                Vec point = work[j - 1].Point * (1 - share) + work[j].Point * share;
                work[j] = (point, double.Lerp(work[j - 1].Weight, work[j].Weight, share));
            }
        }

        return work[degree].Point * (1 / work[degree].Weight);
    }

    // Continuous curvature gives one tridiagonal equation per point, solved by the Thomas algorithm.
    private static Vec[] Slopes(Vec[] points, double[] chords, Vec startTangent, Vec endTangent)
    {
        int last = points.Length - 1;
        var upper = new double[last + 1];
        var slopes = new Vec[last + 1];
        Vec Secant(int i) => (points[i + 1] - points[i]).Unit;
        (upper[0], slopes[0]) = startTangent == default ? (0.5, Secant(0) * 1.5) : (0, startTangent);
        for (int i = 1; i <= last; i++)
        {
            (double below, double diagonal, double above, Vec right) = i < last
                ? (chords[i], 2 * (chords[i - 1] + chords[i]), chords[i - 1],
                    (Secant(i - 1) * chords[i] + Secant(i) * chords[i - 1]) * 3)
                : endTangent == default ? (1, 2, 0, Secant(i - 1) * 3) : (0, 1, 0, endTangent);
            double pivot = diagonal - below * upper[i - 1];
            (upper[i], slopes[i]) = (above / pivot, (right - slopes[i - 1] * below) * (1 / pivot));
        }

        for (int i = last - 1; i >= 0; i--)
        {
            slopes[i] -= slopes[i + 1] * upper[i];
        }

        return slopes;
    }
}
