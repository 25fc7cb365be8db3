using FpsoLayout.Core.Piping;

namespace FpsoLayout.Optimization.Routing;

/// <summary>
/// Finds one pipe's route on as sparse a grid as will do. It searches as if nothing were in the way, adds whatever that
/// route runs into, and searches again. The first route that runs into nothing is the best among all the obstacles,
/// though most of them were never looked at.
/// </summary>
internal sealed class RouteFinder(Site site, CancellationToken cancellation)
{
    /// <summary>The effort after which a quick route is preferred to the best.</summary>
    private const long Patience = 8000;

    /// <summary>Before a pipe goes without room for its elbows, so many obstacles get lines to loop round on.</summary>
    private const int MostWithLoops = 4;

    private readonly GridSearch search = new();

    /// <summary>For one call of <see cref="Find"/>.</summary>
    public long EffortLimit { get; set; } = 200_000;

    /// <summary>Whether the last search ran into a limit, so that its failure proves nothing.</summary>
    public bool GaveUp { get; private set; }

    /// <summary>What the last search found in its way, in the order met.</summary>
    public List<Obstacle> Met { get; } = [];

    /// <param name="counts">Whether an obstacle must be avoided.</param>
    /// <param name="bound">Only a route that costs less is wanted.</param>
    public FoundRoute? Find(PipeJob job, Course course, Standard standard, Func<Obstacle, bool> counts, double bound)
    {
        double gap = standard.Gap(job);
        List<Box> bounds = Bounds(job, course);
        List<Point3> tips = [.. course.Tips];
        List<Point3> through = Landmarks(course, bounds, job.Radius + gap);
        through.AddRange(course.LowZones.Select(zone => tips[0] with { Z = zone.Max.Z + gap }));
        double lowest = Math.Min(Math.Min(job.Radius + gap, course.Lane?.Z ?? double.MaxValue), tips.Min(tip => tip.Z));
        var keepOuts = new List<KeepOut>();
        long started = search.Effort;
        IEnumerable<Obstacle> RunInto(Box leg) =>
            site.Near(job, leg, standard).Where(near => counts(near) && KeepOutOf(job, tips, near, gap).Stops(leg));

        Met.Clear();
        GaveUp = false;
        while (keepOuts.Count <= EscapeGrid.MostKeepOuts && !cancellation.IsCancellationRequested)
        {
            if (Search(new EscapeGrid(through, keepOuts, bounds, lowest), course, bound, started) is not { } route)
            {
                GaveUp = search.Effort - started >= EffortLimit;
                return null;
            }

            int known = keepOuts.Count;
            foreach (Obstacle obstacle in Legs.Of(route.Free).SelectMany(RunInto).Where(met => !Met.Contains(met)))
            {
                Met.Add(obstacle);
                keepOuts.Add(KeepOutOf(job, tips, obstacle, gap));
                if (standard == Standard.Touching && Met.Count <= MostWithLoops)
                {
                    Box loop = keepOuts[^1].Box.Grown(course.LeastLeg);
                    through.AddRange([loop.Min, loop.Max]);
                }
            }

            if (keepOuts.Count > known)
            {
                continue;
            }

            if (SelfCrossing(job, route.Corners) is not { } crossing)
            {
                return route;
            }

            // If that place is barred already, it is the two stubs that cross, and one of them must go.
            if (keepOuts.Contains(crossing))
            {
                _ = course.Starts.Count > 1 ? course.Starts.Remove(route.Start) : course.Goals.Remove(route.Goal);
            }
            else
            {
                keepOuts.Add(crossing);
            }
        }

        GaveUp = true;
        return null;
    }

    /// <summary>An obstacle that is already within the gap of a stub's tip gets only the room that there is.</summary>
    private static KeepOut KeepOutOf(PipeJob job, List<Point3> tips, Obstacle obstacle, double gap)
    {
        double touching = obstacle.TouchingDistance(job), room = touching + gap;
        foreach (Point3 tip in tips)
        {
            room = Math.Min(room, obstacle.Box.GapTo(new Box(tip, tip)));
        }

        double least = obstacle.IsFloor ? 0 : touching + Gaps.Least;
        return new KeepOut(obstacle.Box.Grown(Math.Max(room, least)), obstacle.IsFloor);
    }

    /// <summary>If a route that loops to fit its elbows runs into itself, a bar across one of the two legs.</summary>
    private static KeepOut? SelfCrossing(PipeJob job, IReadOnlyList<Point3> corners)
    {
        Box[] legs = [.. Legs.Of(corners)];
        double diameter = Math.Max(2 * job.Radius, Gaps.Least);
        for (int later = 3; later < legs.Length; later++)
        {
            for (int earlier = 0; earlier <= later - 3; earlier++)
            {
                bool leavesOneItem = job.From.Id == job.To.Id && !job.Ends.Any(end => end.IsFree)
                    && earlier == 0 && later == legs.Length - 1;
                if (!leavesOneItem && Legs.Distance(legs[earlier], legs[later]) < diameter - Gaps.Epsilon)
                {
                    Point3 place = legs[later < legs.Length - 1 ? later : Math.Max(1, earlier)].Centre;
                    return new KeepOut(new Box(place, place).Grown(diameter + Gaps.Least), IsFloor: false);
                }
            }
        }

        return null;
    }

    /// <summary>The tips, room round them to jog and turn back, the lane, and lines just inside the bounds.</summary>
    private static List<Point3> Landmarks(Course course, List<Box> bounds, double inset)
    {
        Point3 tip = course.Starts[0].Tip, farTip = course.Goals[0].Tip;
        var jog = new Point3(course.LeastLeg, course.LeastLeg, course.LeastLeg);
        Box turningRoom = Box.Between(tip, farTip).Grown(Math.Max(2 * course.LeastLeg, 2 * (inset + Gaps.Ample)));
        List<Point3> points =
            [.. course.Tips, tip - jog, tip + jog, farTip - jog, farTip + jog, turningRoom.Min, turningRoom.Max];
        if (course.Lane is { } lane)
        {
            points.AddRange(lane.EntryLevels.Select(level => new Point3(tip.X, lane.Y, level)));
            points.Add(new Point3(tip.X, lane.Y - course.LeastLeg, lane.Z - course.LeastLeg));
            points.Add(new Point3(tip.X, lane.Y + course.LeastLeg, lane.Z + course.LeastLeg));
        }

        foreach (Box area in bounds)
        {
            // With lines on the very edges too, no step is partly in bounds and partly out.
            var margin = new Point3(Math.Min(inset, area.Size.X / 2), Math.Min(inset, area.Size.Y / 2), 0);
            Point3[] corners = [area.Min, area.Min + margin, area.Max - margin, area.Max];
            points.AddRange(corners.Select(corner => corner with { Z = tip.Z }));
        }

        return points;
    }

    /// <summary>The pipe's own modules, out to the tips of nozzles that face over an edge, and the rack.</summary>
    private List<Box> Bounds(PipeJob job, Course course)
    {
        static Box Around(Box area, IEnumerable<Point3> tips) =>
            tips.Aggregate(area, (all, tip) => all.Union(new Box(tip, tip)));
        Box AreaOf(Terminal at) => at.Kind == TerminalKind.Structure
            ? WayToStructure(job, at)
            : Around(site.GroundOf(at), job.Ends.Where(end => end.Module == at.Module && end.Reserved is not null)
                .Select(end => end.Reserved!.Tip));

        if (course.Lane is null)
        {
            Box area = AreaOf(job.From).Union(AreaOf(job.To));
            return [Around(area, job.From.IsOnItem && job.To.IsOnItem ? [] : course.Tips)];
        }

        return [AreaOf(job.From), AreaOf(job.To), site.Plant.Rack!.Value];
    }

    /// <summary>Room to turn round it, and all between it and the rack.</summary>
    private Box WayToStructure(PipeJob job, Terminal end)
    {
        (Box round, Box rack) = (site.BodyOf(end).Grown(job.TurningRoom), site.Plant.Rack!.Value);
        double x = rack.Nearest(round.Centre).X;
        return round.Union(new Box(rack.Min with { X = x }, rack.Max with { X = x }));
    }

    /// <summary>
    /// Searches from each end in turn, with a growing allowance. A search out of a tight corner ends quickly, with a
    /// route or without, where one into it would flood the whole grid first.
    /// </summary>
    private FoundRoute? Search(EscapeGrid grid, Course course, double bound, long started)
    {
        bool isBackward = course.Goals.Count > course.Starts.Count;
        for (long allowance = Patience / 4; search.Effort - started < EffortLimit; allowance += allowance / 2)
        {
            // The slightest weight breaks the many ties of square distances in favour of the goal.
            long spent = search.Effort - started, limit = search.Effort + allowance;
            double weight = spent < Patience ? 1.001 : spent < 3 * Patience ? 1.3 : spent < 8 * Patience ? 2 : 4;
            FoundRoute? route = search.Find(grid, isBackward ? course.Reversed : course, weight, bound, limit);
            if (route is not null || search.Effort < limit)
            {
                return isBackward ? route?.Reversed : route;
            }

            isBackward = !isBackward;
        }

        return null;
    }
}
