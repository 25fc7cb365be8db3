namespace FpsoLayout.Optimization.Routing;

/// <summary>Seeks one pipe's best route among its exits and the rack's lanes, as the site stands.</summary>
/// <param name="rack">Null off a hull.</param>
internal sealed class Scout(Site site, Exits exits, Walkways walkways, PipeRack? rack, RouteFinder finder)
{
    private const int MostDetours = 4;

    /// <summary>Once a pipe has a route, so many of the rack's lanes are tried for a better one.</summary>
    private const int LanesCompared = 4;

    /// <summary>The ways to items that the last search had to leave open.</summary>
    public List<Obstacle> WaysInTheWay { get; } = [];

    /// <summary>A route that shuts an item in is sought again, round the way to that item.</summary>
    /// <param name="counts">Whether an obstacle must be avoided.</param>
    public FoundRoute? Find(PipeJob job, Standard standard, Func<Obstacle, bool> counts)
    {
        WaysInTheWay.Clear();
        FoundRoute? route = FindAnyWay(job, standard, counts);
        for (int detour = 0; route is not null && walkways.Barred(job, route.Corners, counts) is [_, ..] ways; detour++)
        {
            WaysInTheWay.AddRange(ways);
            site.KeepFree(WaysInTheWay);
            route = detour < MostDetours ? FindAnyWay(job, standard, counts) : null;
            site.KeepFree([]);
        }

        return route;
    }

    private FoundRoute? FindAnyWay(PipeJob job, Standard standard, Func<Obstacle, bool> counts)
    {
        FoundRoute? direct = !job.CrossesModules || PipeRack.IsBesideItsStructure(site, job)
            ? Find(job, standard, counts, lane: null, bound: double.PositiveInfinity)
            : null;
        if (direct is not null || !job.CrossesModules)
        {
            return direct;
        }

        FoundRoute? best = null;
        int tried = 0;
        foreach (Lane lane in rack!.LanesFor(job, exits.Anchor(job.From), exits.Anchor(job.To)))
        {
            if (tried++ >= LanesCompared && (best is not null || finder.GaveUp))
            {
                break;
            }

            double bound = (best?.Cost ?? double.PositiveInfinity) - lane.Surcharge;
            if (Find(job, standard, counts, lane, bound) is { } route)
            {
                best = route with { Cost = route.Cost + lane.Surcharge };
            }
        }

        return best;
    }

    private FoundRoute? Find(PipeJob job, Standard standard, Func<Obstacle, bool> counts, Lane? lane, double bound)
    {
        (List<Stub> starts, List<Stub> goals) = exits.Open(job, standard, lane, counts);
        var course = new Course(starts, goals, 2 * standard.Elbow(job), job.Drains, lane)
        {
            LowZones = walkways.LowZones(job),
        };
        return starts.Count == 0 || goals.Count == 0 ? null : finder.Find(job, course, standard, counts, bound);
    }
}
