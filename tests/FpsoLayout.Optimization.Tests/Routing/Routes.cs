using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.Routing;

namespace FpsoLayout.Optimization.Tests.Routing;

/// <summary>What the tests of routing share.</summary>
internal static class Routes
{
    /// <summary>Nozzles on the faces of a yard's cube.</summary>
    public static readonly Point3 Forward = new(1, 0, 1), Aft = new(-1, 0, 1), Top = new(0, 0, 2);

    public static Project WithPipes(this Project project, Func<Pipe, Pipe> change) =>
        project with { Pipes = [.. project.Pipes.Select(change)] };

    public static PlacedPlant Routed(Project project, Layout layout) =>
        Valid(project, PipeRouter.Route(project, layout));

    /// <summary>The plant, once the judge has passed it with next to no tolerance.</summary>
    public static PlacedPlant Valid(Project project, Layout layout)
    {
        Verdict verdict = Judge.Check(project, layout, tolerance: 2 * Gaps.Epsilon);
        Assert.Empty(verdict.Violations);
        return verdict.Plant!;
    }

    public static double[] LegLengths(PipeRun run) =>
        [.. run.Route!.Zip(run.Route!.Skip(1), (a, b) => a.ManhattanTo(b))];
}
