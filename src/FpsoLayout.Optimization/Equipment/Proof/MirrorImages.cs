using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Optimization.Equipment.Proof;

/// <summary>A module's mirror images cost the same as it does, so a proof needs only one of each family.</summary>
internal static class MirrorImages
{
    public static bool RuleOut(ModuleModel model, RelaxedModule relaxed)
    {
        const int FlipX = 2, FlipY = 1;
        bool Survives(int flip) => !model.Limits.IsAnchored
            && model.Limits.AllowedPoses.All(poses => Enumerable.Range(0, Poses.Count).All(pose => Poses.Has(poses, pose) == Poses.Has(poses, pose ^ flip)));

        // A half turn flips both axes at once, so it is a symmetry even of items that may not be mirrored.
        return ((!Survives(FlipX) && !Survives(FlipX | FlipY)) || Fix(model, relaxed, 0)) && (!Survives(FlipY) || Fix(model, relaxed, 1));
    }

    /// <summary>Fixes the sign of the item on whose nozzles most hangs, or without such nozzles orders the two largest items.</summary>
    private static bool Fix(ModuleModel model, RelaxedModule relaxed, int axis)
    {
        double[] moments = new double[model.Count];
        double Lever(int item, Point3 end) =>
            Enumerable.Range(0, Poses.Count).Where(pose => Poses.Has(model.Limits.AllowedPoses[item], pose))
                .Average(pose => Poses.Along(end, axis, Poses.Stance(pose, axis) & 2));

        foreach (var bundle in model.Links.GroupBy(link => (link.A, link.B)))
        {
            moments[bundle.Key.A] += Math.Abs(bundle.Sum(link => link.Rate * Lever(link.A, link.EndA)));
            moments[bundle.Key.B] += Math.Abs(bundle.Sum(link => link.Rate * Lever(link.B, link.EndB)));
        }

        if (moments.Max() > 0)
        {
            return relaxed.Narrow(Array.IndexOf(moments, moments.Max()), Poses.Halves[1 + axis], double.PositiveInfinity);
        }

        int[] largest = [.. Enumerable.Range(0, model.Count).OrderByDescending(i => model.Items[i].Length * model.Items[i].Width).Take(2)];
        return largest.Length < 2 || relaxed.Order(axis, largest[0], largest[1]);
    }
}
