using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Optimization.Routing;

/// <summary>
/// Finds one pipe's route on as sparse a grid as will do. It searches as if nothing were in the way, adds whatever that
/// route runs into, and searches again. The first route that runs into nothing is the best among all the obstacles,
/// though most of them were never looked at.
/// </summary>
internal sealed class RouteFinder(CancellationToken cancellation)
{
    /// <summary>The effort after which a quick route is preferred to the best.</summary>
    private const long Patience = 30_000;

    private const long EffortLimit = 1_000_000;

    private readonly GridSearch search = new();

    /// <summary>Whether the last search ran into a limit, so that its failure proves nothing.</summary>
    public bool GaveUp { get; private set; }

    /// <summary>What the last search found in its way, in the order met.</summary>
    public List<Obstacle> Met { get; } = [];

    /// <param name="near">The obstacles near a segment.</param>
    /// <param name="gap">The gap to leave beyond what each obstacle needs.</param>
    public List<Point3>? Find(PipeJob job, Stub from, Stub to, Func<Box, IEnumerable<Obstacle>> near, double gap)
    {
        var course = new Course(from, to, job.Pipe.NoPockets, job.Rack is { } rack ? Math.Max(0, rack.Max.Y - job.Radius - gap) : null);
        List<Box> grounds = [job.From.Module.Footprint, job.To.Module.Footprint, job.Rack ?? job.From.Module.Footprint];
        double lowest = Math.Min(job.Radius + gap, Math.Min(from.Tip.Z, to.Tip.Z));
        List<Point3> through = Landmarks(course, grounds, job.Radius + gap);
        var keepOuts = new List<KeepOut>();
        long started = search.Effort;
        Met.Clear();
        while (keepOuts.Count <= EscapeGrid.MostKeepOuts && !cancellation.IsCancellationRequested)
        {
            List<Point3>? route = Search(new EscapeGrid(through, keepOuts, grounds, lowest), course, started);
            int known = keepOuts.Count;
            foreach (Box segment in route is null ? [] : PipeJob.Segments([from.Tip, .. route[1..^1], to.Tip]))
            {
                foreach (Obstacle obstacle in near(segment))
                {
                    if (KeepOutOf(job, course, obstacle, gap) is var keepOut && keepOut.Stops(segment) && !Met.Contains(obstacle))
                    {
                        Met.Add(obstacle);
                        keepOuts.Add(keepOut);
                    }
                }
            }

            if (keepOuts.Count == known)
            {
                GaveUp = route is null && search.Effort - started >= EffortLimit;
                return route;
            }
        }

        GaveUp = true;
        return null;
    }

    /// <summary>
    /// Searches from each end in turn, with a growing allowance. A search out of a tight corner ends quickly, with a
    /// route or without, where one into it would flood the whole grid first.
    /// </summary>
    private List<Point3>? Search(EscapeGrid grid, Course course, long started)
    {
        bool isBackward = false;
        for (long allowance = Patience / 4; search.Effort - started < EffortLimit; allowance *= 2, isBackward = !isBackward)
        {
            // The slightest haste breaks the many ties of square distances in favour of the goal.
            long spent = search.Effort - started, limit = search.Effort + allowance;
            double haste = spent < Patience ? 1.0001 : spent < 4 * Patience ? 1.5 : 3;
            List<Point3>? route = search.Find(grid, isBackward ? course with { From = course.To, To = course.From } : course, haste, limit);
            if (route is not null || search.Effort < limit)
            {
                return route is not null && isBackward ? [.. Enumerable.Reverse(route)] : route;
            }
        }

        return null;
    }

    /// <summary>An obstacle that is already within the gap of a stub's tip gets only the room that there is.</summary>
    private static KeepOut KeepOutOf(PipeJob job, Course course, Obstacle obstacle, double gap)
    {
        double GapTo(Point3 tip) => obstacle.Box.GapTo(new Box(tip, tip));

        double least = Site.RoomFor(job, obstacle), wanted = (obstacle.IsFloor ? job.Radius : least - Room.Least) + gap;
        double room = Math.Max(least, Math.Min(wanted, Math.Min(GapTo(course.From.Tip), GapTo(course.To.Tip))));
        return new KeepOut(obstacle.Box.Grown(room), obstacle.IsFloor);
    }

    /// <summary>The tips, the lanes just inside the pipe's grounds, and room round the tips for a pipe that must turn back on itself.</summary>
    private static List<Point3> Landmarks(Course course, List<Box> grounds, double inset)
    {
        Point3 tip = course.From.Tip;
        Box turningRoom = Box.Between(tip, course.To.Tip).Grown(2 * (inset + Room.Ample));
        List<Point3> points = [tip, course.To.Tip, turningRoom.Min, turningRoom.Max];
        foreach (Box ground in grounds)
        {
            var margin = new Point3(Math.Min(inset, ground.Size.X / 2), Math.Min(inset, ground.Size.Y / 2), 0);
            points.Add((ground.Min + margin) with { Z = tip.Z });
            points.Add((ground.Max - margin) with { Z = tip.Z });

            // With lines on the very edges, no step is partly on the grounds and partly off them.
            points.Add(ground.Min with { Z = tip.Z });
            points.Add(ground.Max with { Z = tip.Z });
        }

        return points;
    }
}
