namespace FpsoLayout.Optimization.Equipment.Proof;

/// <summary>A module's mirror images cost the same as it does, so a proof needs only one of each family.</summary>
internal static class MirrorImages
{
    /// <summary>False if that leaves nothing.</summary>
    public static bool RuleOut(EquipmentProblem problem, RelaxedModule relaxed)
    {
        bool mirrorsInX = IsSymmetry(problem, Poses.FlipX), mirrorsInY = IsSymmetry(problem, Poses.FlipY);

        // A half turn flips both axes at once, so it is a symmetry even of items that may not be mirrored.
        bool turns = IsSymmetry(problem, Poses.FlipX | Poses.FlipY);
        if ((mirrorsInX || turns) && !KeepOneImage(problem, relaxed, axis: 0))
        {
            return false;
        }

        return !mirrorsInY || KeepOneImage(problem, relaxed, axis: 1);
    }

    /// <summary>Whether flipping any layout gives one that is as valid and as cheap.</summary>
    public static bool IsSymmetry(EquipmentProblem problem, int flips)
    {
        bool movesAnchor = ((flips & Poses.FlipX) != 0 && problem.IsAnchored[0])
            || ((flips & Poses.FlipY) != 0 && problem.IsAnchored[1]);
        bool StaysAllowed(int poses) => Poses.Flipped(poses, flips) == poses;

        return !movesAnchor && problem.Limits.AllowedPoses.All(StaysAllowed);
    }

    /// <summary>
    /// Fixes the sign of the item on whose nozzles most hangs, or without such nozzles orders the two largest items.
    /// </summary>
    private static bool KeepOneImage(EquipmentProblem problem, RelaxedModule relaxed, int axis)
    {
        double[] moments = NozzleMoments(problem, axis);
        if (moments.Max() > 0)
        {
            int item = Array.IndexOf(moments, moments.Max());
            return relaxed.Narrow(item, Poses.Halves[1 + axis], double.PositiveInfinity);
        }

        double Area(int item) => problem.Items[item].Length * problem.Items[item].Width;
        int[] largest = [.. Enumerable.Range(0, problem.Count).OrderByDescending(Area).Take(2)];
        return largest.Length < 2 || relaxed.Order(axis, largest[0], largest[1]);
    }

    /// <summary>For each item, how much its pipes to each other item depend on its sign on the axis.</summary>
    private static double[] NozzleMoments(EquipmentProblem problem, int axis)
    {
        double Lever(int item, Point3 end) => Poses.In(problem.Limits.AllowedPoses[item])
            .Average(pose => Poses.Along(end, axis, Poses.OnAxis(pose, axis) & 2));

        double[] moments = new double[problem.Count];
        IEnumerable<ItemPipe> betweenItems = problem.Costs.Pipes.Where(pipe => pipe.B < problem.Count);
        foreach (var bundle in betweenItems.GroupBy(pipe => (pipe.A, pipe.B)))
        {
            moments[bundle.Key.A] += Math.Abs(bundle.Sum(pipe => pipe.Rates[axis] * Lever(pipe.A, pipe.EndA)));
            moments[bundle.Key.B] += Math.Abs(bundle.Sum(pipe => pipe.Rates[axis] * Lever(pipe.B, pipe.EndB)));
        }

        return moments;
    }
}
