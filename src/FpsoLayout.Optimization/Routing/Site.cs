using FpsoLayout.Core.Piping;

namespace FpsoLayout.Optimization.Routing;

/// <summary>
/// Everything that takes up space: equipment, closed spaces, floors, the stubs kept free at nozzles, and the pipes that
/// are laid. Every change can be taken back through <see cref="Log"/>.
/// </summary>
internal sealed class Site
{
    private readonly ObstacleMap map;
    private readonly ILookup<string, Terminal> terminals;
    private readonly double reach;

    public Site(PlacedPlant plant)
    {
        Plant = plant;
        Jobs = PipeJobs.InOrder(plant);
        terminals = Jobs.SelectMany(job => job.Ends).Distinct().Where(end => end.IsOnItem).ToLookup(end => end.Id);
        reach = Jobs.Select(job => PipeSpacing.Between(job.Pipe, job.Pipe) + Standard.Roomy.Gap(job))
            .DefaultIfEmpty().Max();
        map = new ObstacleMap(plant.Length, Log);
        foreach (PlacedModule module in plant.Modules)
        {
            map.Set(module.Module, [.. Fixtures(module)]);
        }
    }

    public PlacedPlant Plant { get; private set; }

    /// <summary>In the order in which they should be laid.</summary>
    public IReadOnlyList<PipeJob> Jobs { get; }

    public UndoLog Log { get; } = new();

    public IEnumerable<Terminal> TerminalsOf(string item) => terminals[item];

    public PlacedModule HomeOf(Terminal end) => Plant.FindModule(end.Module)!;

    /// <summary>The nozzle or the centre of the item; for any other terminal, the middle of its module.</summary>
    public Point3 PointOf(Terminal end) => end.IsOnItem
        ? Plant.FindItem(end.Id)!.PipeEnd(end.Nozzle) + HomeOf(end).Origin
        : HomeOf(end).Footprint.Centre;

    /// <summary>Takes a plant in which only this module's equipment has moved.</summary>
    public void Rearrange(PlacedPlant plant, string moduleId)
    {
        PlacedPlant before = Plant;
        Log.Record(() => Plant = before);
        Plant = plant;
        PlacedModule module = plant.FindModule(moduleId)!;
        map.Set(module.Module, [.. Fixtures(module)]);
    }

    public void Reserve(Terminal end, Stub? stub)
    {
        Stub? before = end.Reserved;
        Log.Record(() => end.Reserved = before);
        end.Reserved = stub;
        PipeJob job = end.Largest;
        IEnumerable<Obstacle> legs = Legs.Of(stub?.Corners ?? [])
            .Select(leg => new Obstacle(leg, job.Name) { Pipe = job.Pipe, ReservedFor = end, Leaves = [end] });
        map.Set(end, [.. legs]);
    }

    /// <param name="route">Null lifts the pipe.</param>
    public void Put(PipeJob job, IReadOnlyList<Point3>? route)
    {
        IReadOnlyList<Point3>? before = job.Route;
        Log.Record(() => job.Route = before);
        job.Route = route;
        IEnumerable<Obstacle> legs = Legs.Of(route ?? []).Select((leg, index) => new Obstacle(leg, job.Name)
        {
            Pipe = job.Pipe,
            Laid = job,
            Leaves = [.. job.Ends.Where((_, end) => (end == 0 ? index : route!.Count - 2 - index) <= 1)],
        });
        map.Set(job, [.. legs]);
    }

    /// <summary>What may lie within a gap of a box.</summary>
    public List<Obstacle> Near(Box box) => map.Touching(box.Grown(reach));

    /// <summary>As <see cref="Near(Box)"/>, without the pipe itself and what the standard lets it run along.</summary>
    public List<Obstacle> Near(PipeJob job, Box box, Standard standard)
    {
        bool MayOverlap(Obstacle other) =>
            !standard.NeedsTees() && other.Pipe is { } pipe && PipeSpacing.MayShareRun(Plant, job.Pipe, pipe)
            && other.ReservedFor?.Jobs.Exists(user => !PipeSpacing.MayShareRun(Plant, job.Pipe, user.Pipe)) != true;

        List<Obstacle> found = Near(box);
        found.RemoveAll(other => other.Laid == job || job.EndsAt(other.ReservedFor) || MayOverlap(other));
        return found;
    }

    /// <summary>What leaves no room for a stub.</summary>
    public IEnumerable<Obstacle> Blockers(PipeJob job, Terminal end, Stub stub, Standard standard)
    {
        var tip = new Box(stub.Tip, stub.Tip);
        for (int index = 0; index < stub.Corners.Count - 1; index++)
        {
            Point3 start = stub.Corners[index];
            var leg = Box.Between(start, stub.Corners[index + 1]);
            bool isLast = index == stub.Corners.Count - 2;
            foreach (Obstacle other in Near(job, leg, standard))
            {
                if (!other.IsTooClose(job, leg))
                {
                    continue;
                }

                bool isOwnItem = index == 0 && other.Item == end.Id;
                bool isMain = other.Laid?.EndsAt(end) == true && (!isLast || Touches(other.Box, start));
                bool isNeighbour = index <= 1 && other.Leaves.Any(theirs => LeavesBeside(end, leg, theirs, other.Box));
                if (!(isOwnItem || isMain || isNeighbour) || other.IsTooClose(job, tip))
                {
                    yield return other;
                }
            }
        }
    }

    /// <summary>The laid pipes that come too close to a module's equipment and closed spaces.</summary>
    public IEnumerable<PipeJob> PipesThrough(PlacedModule module, IReadOnlySet<string> items)
    {
        IEnumerable<Obstacle> boxes = map.Of(module.Module).Where(box => box.Item is { } id && items.Contains(id));
        IEnumerable<Obstacle> spaces = module.ServiceSpaces.Where(space => items.Contains(space.Owner.Id))
            .Select(space => new Obstacle(space.Box.Moved(module.Origin), space.Owner.Id));
        return from fixture in boxes.Concat(spaces)
               from leg in Near(fixture.Box)
               where leg.Laid is { } job && fixture.IsTooClose(job, leg.Box)
               select leg.Laid;
    }

    public static bool Touches(Box leg, Point3 point) => leg.GapTo(new Box(point, point)) <= Gaps.Epsilon;

    private static IEnumerable<Obstacle> Fixtures(PlacedModule module)
    {
        Obstacle Floor(int deck) =>
            new(module.Footprint.Moved(Heading.Up.Step(deck * module.Module.DeckHeight)), "a deck") { IsFloor = true };

        int decks = Math.Clamp(module.DeckCount, 0, module.Module.MaxDecks);
        return
        [
            .. module.Items.Select(item => new Obstacle(item.Box.Moved(module.Origin), item.Id) { Item = item.Id }),
            .. PipeSpacing.ClosedSpaces(module).Select(space => new Obstacle(space.Box, space.Name)),
            .. Enumerable.Range(0, decks).Skip(1).Select(Floor),
        ];
    }

    /// <summary>Whether two legs out of one item are as far apart as their terminals allow.</summary>
    private bool LeavesBeside(Terminal mine, Box leg, Terminal theirs, Box theirLeg)
    {
        if (!mine.IsOnItem || mine.Id != theirs.Id)
        {
            return false;
        }

        Point3 start = PointOf(mine), theirStart = PointOf(theirs);
        if (mine.Kind == TerminalKind.Centre && theirs.Kind == TerminalKind.Centre)
        {
            Point3 justOut = start + Heading.Between(start, leg.Centre).Step(Gaps.Least);
            return Touches(leg, start) && Touches(theirLeg, start) && !Touches(theirLeg, justOut);
        }

        double spacing = Legs.Distance(new Box(start, start), new Box(theirStart, theirStart));
        return Legs.Distance(leg, theirLeg) >= spacing - Gaps.Epsilon;
    }
}
