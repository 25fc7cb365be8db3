namespace FpsoLayout.Optimization.Routing;

/// <summary>Places for a connection: close together where it is wanted, and wider apart out to the edges.</summary>
internal static class Lattice
{
    private const int EvenSteps = 3;

    /// <summary>The nearest to the aim first.</summary>
    /// <param name="area">A face or a line.</param>
    public static IEnumerable<Point3> On(Box area, Point3 aim, double pitch)
    {
        Point3 best = area.Nearest(aim);
        List<double> Along(int axis) => Steps(best[axis], area.Min[axis], area.Max[axis], pitch);

        (List<double> ys, List<double> zs) = (Along(1), Along(2));
        return (from x in Along(0) from y in ys from z in zs select new Point3(x, y, z)).OrderBy(best.ManhattanTo);
    }

    private static List<double> Steps(double best, double least, double most, double pitch)
    {
        List<double> steps = [best];
        for (double away = pitch; away < most - least + pitch; away += away < EvenSteps * pitch ? pitch : away)
        {
            steps.AddRange([Math.Min(most, best + away), Math.Max(least, best - away)]);
        }

        return [.. steps.DistinctBy(step => Math.Round(step, 4))];
    }
}
