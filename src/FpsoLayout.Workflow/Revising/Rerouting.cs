using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.Mending.Moves;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Workflow.Revising;

/// <summary>
/// Routes a revised layout. Routes that are still valid stay. If a pipe that was routed then finds no way, the other
/// pipes of its modules are routed again with it; failing that, the layout is mended to leave room round its ends.
/// </summary>
internal sealed class Rerouting(Project project, Layout earlier, SolvePlan plan, CancellationToken cancellation)
{
    /// <summary>In metres: the room that is left at one end of a pipe, and then at both.</summary>
    private const double LittleRoom = 0.3, MuchRoom = 1;

    private static readonly HashSet<string> Nothing = [];

    private readonly SolvePlan unpolished = plan with { Polish = false, Route = true };

    public Layout Of(Layout layout)
    {
        HashSet<string> moved = [.. layout.Equipment.Except(earlier.Equipment).Select(item => item.Id)];
        Layout best = unpolished.Rerouted(project, layout, earlier, moved, cancellation);
        Func<Pipe[], Layout?>[] remedies =
        [
            _ => best,
            lost => WithRoom(best, lost.Select(Start), LittleRoom),
            lost => WithRoom(best, lost.Select(End), LittleRoom),
            lost => WithRoom(best, lost.Select(Start).Concat(lost.Select(End)), MuchRoom),
        ];
        foreach (Func<Pipe[], Layout?> remedy in remedies.TakeWhile(_ => !cancellation.IsCancellationRequested))
        {
            if (Lost(best) is [_, ..] lost && remedy(lost) is { } roomier)
            {
                Layout staying = ReferenceEquals(roomier, best) ? WithoutRoutesNear(lost, best) : best;
                Layout next = unpolished.Rerouted(project, roomier, staying, Nothing, cancellation);
                best = Lost(next).Length < lost.Length ? next : best;
            }
        }

        return plan.Polish ? plan.Rerouted(project, best, best, Nothing, cancellation) : best;
    }

    private static (string Item, string? Nozzle) Start(Pipe pipe) => (pipe.From, pipe.FromNozzle);

    private static (string Item, string? Nozzle) End(Pipe pipe) => (pipe.To, pipe.ToNozzle);

    /// <summary>Larger on the axis along which the nozzle faces, or on both if there is no saying which.</summary>
    private static Item Padded(Item item, string? nozzle, double room)
    {
        Point3 at = item.PipeEnd(nozzle);
        double toEnd = (item.Length / 2) - Math.Abs(at.X), toSide = (item.Width / 2) - Math.Abs(at.Y);
        return item with
        {
            Length = item.Length + (nozzle is null || toEnd <= toSide ? 2 * room : 0),
            Width = item.Width + (nozzle is null || toSide <= toEnd ? 2 * room : 0),
        };
    }

    private Pipe[] Lost(Layout layout)
    {
        IEnumerable<string> routed = earlier.Pipes.Where(run => run.Route is not null).Select(run => run.Id);
        IEnumerable<string> failed = layout.Pipes.Where(run => run.WhyUnrouted is not null).Select(run => run.Id);
        return [.. project.Pipes.IntersectBy(routed.Intersect(failed), pipe => pipe.Id)];
    }

    /// <summary>Mended as if these items were larger; null if that cannot be done in the present order.</summary>
    private Layout? WithRoom(Layout layout, IEnumerable<(string Item, string? Nozzle)> ends, double room)
    {
        ILookup<string, string?> nozzles = ends.ToLookup(end => end.Item, end => end.Nozzle);
        Item Larger(Item item) => nozzles[item.Id].Aggregate(item, (padded, nozzle) => Padded(padded, nozzle, room));

        Project padded = project with { Equipment = [.. project.Equipment.Select(Larger)] };
        var mender = new Mender(padded, layout, SearchRun.Of(plan.Settings, cancellation)) { MayReorder = false };
        return mender.Mend() is { } mended && Judge.Check(project, mended).IsSound ? mended : null;
    }

    private Layout WithoutRoutesNear(Pipe[] pipes, Layout layout)
    {
        HashSet<string> ends = [.. pipes.SelectMany(pipe => new[] { pipe.From, pipe.To })];
        var modules = layout.Equipment.GroupBy(item => item.Module, item => item.Id);
        HashSet<string> near = [.. modules.Where(ends.Overlaps).SelectMany(items => items)];
        var theirs = project.Pipes.Where(pipe => near.Contains(pipe.From) || near.Contains(pipe.To));
        return layout with { Pipes = [.. layout.Pipes.ExceptBy(theirs.Select(pipe => pipe.Id), run => run.Id)] };
    }
}
