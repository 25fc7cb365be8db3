using FpsoLayout.Optimization.Searching;
namespace FpsoLayout.Optimization.Equipment.Bounds;
internal static class ClusterBound
{
    public static double Of(FramedProblems problems, double cutoff, SearchRun run) => 0;
}
