using FpsoLayout.Core.Piping;

namespace FpsoLayout.Optimization.Routing;

/// <summary>The routes that need no search, and the ends that a search leaves longer than they need be.</summary>
internal sealed class Shortcuts(Site site, Exits exits, Walkways walkways)
{
    /// <summary>On each face, so many places are tried for a straight pipe.</summary>
    private const int MostSpots = 12;

    /// <summary>A pipe without a bend needs no room for one. Null if the pipe cannot be straight.</summary>
    public IReadOnlyList<Point3>? Straight(PipeJob job) =>
        job.Ends.Any(end => end.IsFree) ? FromFreeEnd(job).FirstOrDefault(route => Suits(job, route))
        : BetweenGivenPoints(job) is { } route && Suits(job, route) ? route
        : null;

    /// <summary>A pipe may end anywhere on its module's edge, so it need not come back from a detour.</summary>
    public IReadOnlyList<Point3> Trimmed(PipeJob job, IReadOnlyList<Point3> route) =>
        job.Ends.Any(end => end.Kind == TerminalKind.Structure) ? route
        : ToNearestEdge(job, route) is var shorter && !ReferenceEquals(shorter, route) && Suits(job, shorter) ? shorter
        : route;

    /// <summary>A long run below headroom is not worth the bends that it saves, and none may shut an item in.</summary>
    private bool Suits(PipeJob job, IReadOnlyList<Point3> route) =>
        Legs.Of(route).Sum(leg => walkways.Surcharge(job, leg)) <= 2 * BendTable.MetresPerBend
        && walkways.Barred(job, route, _ => true).Count == 0;

    /// <summary>Across the gap between two items. A line that has branches needs room for their tees.</summary>
    private IEnumerable<IReadOnlyList<Point3>> FromFreeEnd(PipeJob job)
    {
        if (job.CrossesModules || job.From.Id == job.To.Id || job.Ends.Any(end => !end.IsOnItem || end.Jobs.Count > 1))
        {
            return [];
        }

        Terminal free = job.From.IsFree ? job.From : job.To, far = job.Other(free);
        Box given = new(site.PointOf(far), site.PointOf(far));
        Box? Facing(Heading way) => far.IsFree
            ? exits.Free.FacesOf(job, far, Standard.Roomy).Find(face => face.Rank == 0 && face.Way == way)?.Area
            : Faces(job, far, way) ? given : null;

        return
            from face in exits.Free.FacesOf(job, free, Standard.Roomy)
            let facing = face.Rank == 0 ? Facing(face.Way.Opposite) : null
            where facing is not null
            let common = Box.Between(face.Area.Nearest(facing.Value.Min), face.Area.Nearest(facing.Value.Max))
            from start in Lattice.On(common, common.Centre, job.TurningRoom).Take(MostSpots)
            let end = facing.Value.Nearest(start)
            let length = face.Way.Of(end - start)
            where length > Gaps.Ample && start.ManhattanTo(end) - length < Gaps.Epsilon
            where IsClear(job, start, end, Gaps.Ample, through: [free.Id, far.Id])
            select (IReadOnlyList<Point3>)(free == job.From ? [start, end] : [end, start]);
    }

    private IReadOnlyList<Point3>? BetweenGivenPoints(PipeJob job)
    {
        if (job.From == job.To)
        {
            return [site.PointOf(job.From), site.PointOf(job.From)];
        }

        if (job.From.IsOnItem && job.To.IsOnItem)
        {
            return BetweenNozzles(job) ?? AlongTwin(job);
        }

        bool hasMain = job.Ends.Any(end => !end.IsOnItem && end.Jobs.Exists(other => other.Route is not null));
        if (job.CrossesModules || hasMain)
        {
            return null;
        }

        Terminal tieIn = job.To.IsOnItem ? job.From : job.To;
        IReadOnlyList<Point3>? route = job.Other(tieIn).IsOnItem ? NozzleToEdge(job, tieIn) : ModuleToRack(job);
        return route is not null && tieIn == job.From ? [.. route.Reverse()] : route;
    }

    private IReadOnlyList<Point3> ToNearestEdge(PipeJob job, IReadOnlyList<Point3> route)
    {
        Terminal tieIn = job.To.IsOnItem ? job.From : job.To;
        if (job.CrossesModules || tieIn.IsOnItem || tieIn.Jobs.Count > 1)
        {
            return route;
        }

        IReadOnlyList<Point3> outbound = tieIn == job.To ? route : [.. route.Reverse()];
        for (int corner = 1; corner < outbound.Count - 2; corner++)
        {
            Point3 bend = outbound[corner];
            foreach (Heading outward in exits.Edges(tieIn))
            {
                bool turnsThere = Heading.Between(outbound[corner - 1], bend).Axis != outward.Axis;
                if (turnsThere && OnEdge(tieIn, bend, outward) is { } end && bend.ManhattanTo(end) >= job.ElbowRadius
                    && IsClear(job, bend, end, Standard.Tight.Gap(job), through: []))
                {
                    IEnumerable<Point3> shorter = outbound.Take(corner + 1).Append(end);
                    return [.. tieIn == job.To ? shorter : shorter.Reverse()];
                }
            }
        }

        return route;
    }

    private IReadOnlyList<Point3>? BetweenNozzles(PipeJob job)
    {
        (Point3 start, Point3 end) = (site.PointOf(job.From), site.PointOf(job.To));
        var heading = Heading.Between(start, end);
        double length = start.ManhattanTo(end);
        bool faceEachOther = length - heading.Of(end - start) < Gaps.Epsilon
            && Faces(job, job.From, heading) && Faces(job, job.To, heading.Opposite);
        bool skipsRack = job.CrossesModules && Box.Between(start, end).GapTo(site.Plant.Rack!.Value, 1) > 0;
        return (faceEachOther || length < Gaps.Epsilon) && !skipsRack
            && IsClear(job, start, end, Gaps.Least, through: [job.From.Id, job.To.Id])
            ? [start, end]
            : null;
    }

    /// <summary>A second line between the same two nozzles is the first one again.</summary>
    private static IReadOnlyList<Point3>? AlongTwin(PipeJob job) => job.From.Jobs
        .Find(twin => twin != job && twin.Route is not null && twin.EndsAt(job.To) && twin.Radius >= job.Radius
            && twin.ElbowRadius >= job.ElbowRadius && (twin.Drains || !job.Drains))
        ?.RouteFrom(job.From);

    private IReadOnlyList<Point3>? NozzleToEdge(PipeJob job, Terminal tieIn)
    {
        Terminal nozzle = job.Other(tieIn);
        Point3 start = site.PointOf(nozzle);
        foreach (Heading outward in exits.Edges(tieIn).OrderBy(way => OnEdge(tieIn, start, way)?.ManhattanTo(start)))
        {
            if (Faces(job, nozzle, outward) && OnEdge(tieIn, start, outward) is { } end
                && IsClear(job, start, end, Gaps.Least, through: [nozzle.Id]))
            {
                return [start, end];
            }
        }

        return null;
    }

    /// <summary>A module lies against the rack, so the pipe is no more than its tie-in.</summary>
    private IReadOnlyList<Point3>? ModuleToRack(PipeJob job)
    {
        double height = site.Plant.Project.Hull?.RackElevation ?? 1 + job.Radius;
        height = walkways.Above(job, job.From, height);
        return TieIns.FromRack(site.HomeOf(job.From), job, height, length: 0)
            .FirstOrDefault(stub => IsClear(job, stub.End, stub.Tip, Gaps.Least, through: [job.From.Module]))?.Corners;
    }

    private bool Faces(PipeJob job, Terminal end, Heading heading) =>
        NozzleStubs.Straight(site.HomeOf(end), site.Plant.FindItem(end.Id)!, end.Nozzle!, job, Standard.ShortLegs)
            .Exists(stub => stub.Rank == 0 && stub.Heading == heading);

    /// <summary>Where a leg from this point meets the edge; null if it misses it, or the rack's height.</summary>
    private Point3? OnEdge(Terminal tieIn, Point3 start, Heading outward)
    {
        PlacedModule module = site.HomeOf(tieIn);
        Point3 end = start with { Y = TieIns.EdgeOf(module, outward) };
        bool isAtHeight = site.Plant.Project.Hull?.RackElevation is not { } z || Math.Abs(start.Z - z) <= Gaps.Epsilon;
        bool isAbreast = new Box(end, end).GapTo(module.Footprint, 0) <= Gaps.Epsilon;
        return isAtHeight && isAbreast && outward.Of(end - start) >= -Gaps.Epsilon ? end : null;
    }

    /// <param name="through">The items that the leg leaves, and so may touch.</param>
    private bool IsClear(PipeJob job, Point3 from, Point3 to, double gap, string[] through)
    {
        var leg = Box.Between(from, to);
        return !site.Near(job, leg, Standard.Tight).Exists(other =>
            !other.IsFloor && !through.Contains(other.Item)
            && leg.GapTo(other.Box) < other.TouchingDistance(job) + gap - Gaps.Epsilon);
    }
}
