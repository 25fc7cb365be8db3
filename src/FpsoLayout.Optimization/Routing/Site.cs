using FpsoLayout.Core.Piping;

namespace FpsoLayout.Optimization.Routing;

/// <summary>
/// Everything that takes up space: equipment, structures, closed spaces, floors, the stubs kept free at nozzles, and
/// the headers and pipes that are laid. Every change can be taken back through <see cref="Log"/>.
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
        Headers = [.. plant.Project.Headers.Select(header => new HeaderRun(header, Jobs)).Where(run => run.IsUsed)];
        double widest = Jobs.Select(job => job.Pipe).Concat(Headers.Select(header => header.Pipe))
            .Select(pipe => PipeSpacing.Between(pipe, pipe)).DefaultIfEmpty().Max();
        reach = widest + Jobs.Select(job => Standard.Roomy.Gap(job)).DefaultIfEmpty().Max();
        map = new ObstacleMap(plant.Length, Log);
        foreach (PlacedModule module in plant.Modules)
        {
            map.Set(module.Module, [.. Fixtures(module)]);
        }

        foreach (Structure structure in plant.IsOnHull ? plant.Project.Hull!.Structures : [])
        {
            map.Set(structure, [new Obstacle(structure.Box, structure.Id) { Item = structure.Id }]);
        }
    }

    public PlacedPlant Plant { get; private set; }

    /// <summary>In the order in which they should be laid.</summary>
    public IReadOnlyList<PipeJob> Jobs { get; }

    /// <summary>Those on which a pipe ends.</summary>
    public IReadOnlyList<HeaderRun> Headers { get; }

    public UndoLog Log { get; } = new();

    public IEnumerable<Terminal> TerminalsOf(string item) => terminals[item];

    public PlacedModule HomeOf(Terminal end) => Plant.FindModule(end.Module)!;

    /// <summary>Null unless the pipe ends on one.</summary>
    public HeaderRun? HeaderOf(PipeJob job) => Headers.FirstOrDefault(header => header.Takes(job));

    /// <summary>The box of an item or a structure.</summary>
    public Box BodyOf(Terminal end) =>
        Plant.FindItem(end.Id)?.Box.Moved(HomeOf(end).Origin) ?? Plant.FindStructure(end.Id)!.Box;

    /// <summary>In plan: its module or its structure, or the rack for a header.</summary>
    public Box GroundOf(Terminal end) =>
        Plant.FindModule(end.Module)?.Footprint ?? Plant.FindStructure(end.Module)?.Box ?? Plant.Rack!.Value;

    /// <summary>The nozzle or the centre of the item; for any other terminal, the middle of its ground.</summary>
    public Point3 Middle(Terminal end) =>
        end.IsOnItem ? Plant.FindItem(end.Id)!.PipeEnd(end.Nozzle) + HomeOf(end).Origin : GroundOf(end).Centre;

    /// <summary>
    /// As <see cref="Middle"/>, but on a header it is abreast of the pipe's other end, and at a structure it is where a
    /// pipe from the rack would make its last bend.
    /// </summary>
    public Point3 PointOf(Terminal end)
    {
        Point3 Abreast() => Middle(end.Jobs[0].Other(end)) with { Y = 0 };

        return end.Kind switch
        {
            TerminalKind.Header => Abreast(),
            TerminalKind.Structure => BodyOf(end).Grown(end.Largest.TurningRoom).Nearest(Abreast()),
            _ => Middle(end),
        };
    }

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

    public void Put(HeaderRun header, Box lane)
    {
        header.Lane = lane;
        map.Set(header, [new Obstacle(lane, header.Pipe.Id) { Pipe = header.Pipe, Item = header.Pipe.Id }]);
    }

    /// <summary>Replaces the spaces that only the pipe in hand must keep out of.</summary>
    public void KeepFree(IEnumerable<Obstacle> spaces) => map.Set(this, [.. spaces]);

    /// <summary>What may lie within a gap of a box.</summary>
    public List<Obstacle> Near(Box box) => map.Touching(box.Grown(reach));

    /// <summary>As <see cref="Near(Box)"/>, without the pipe itself and what the standard lets it run along.</summary>
    public List<Obstacle> Near(PipeJob job, Box box, Standard standard)
    {
        bool Joins(PipeJob other) => job.Ends.Any(end => !end.IsFree && other.EndsAt(end));
        bool MayOverlap(Obstacle other) => !standard.NeedsTees()
            && (other.Laid is { } laid ? Joins(laid) : other.ReservedFor?.Jobs.TrueForAll(Joins) == true);
        bool Admits(Obstacle other) => job.EndsAt(other.ReservedFor) || other.ReservedFor?.IsSettled == true
            || other.Space?.Admits(job.Pipe) == true;

        List<Obstacle> found = Near(box);
        found.RemoveAll(other => other.Laid == job || Admits(other) || MayOverlap(other));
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
    public IEnumerable<PipeJob> PipesThrough(PlacedModule module, IReadOnlySet<string> items) =>
        from fixture in map.Of(module.Module)
        where (fixture.Item ?? fixture.Space?.Owner) is { } owner && items.Contains(owner)
        from leg in Near(fixture.Box)
        where leg.Laid is { } job && fixture.IsTooClose(job, leg.Box) && fixture.Space?.Admits(job.Pipe) != true
        select leg.Laid;

    public static bool Touches(Box leg, Point3 point) => leg.GapTo(new Box(point, point)) <= Gaps.Epsilon;

    private IEnumerable<Obstacle> Fixtures(PlacedModule module)
    {
        Obstacle Floor(int deck) =>
            new(module.Footprint.Moved(Heading.Up.Step(deck * module.Module.DeckHeight)), "a deck") { IsFloor = true };
        Obstacle Block(Box plan, double height) =>
            new(plan with { Max = plan.Max with { Z = height } }, module.Id) { Item = module.Id };

        int decks = Math.Clamp(module.DeckCount, 0, module.Module.MaxDecks);
        return
        [
            .. module.Items.Select(item => new Obstacle(item.Box.Moved(module.Origin), item.Id) { Item = item.Id }),
            .. PipeSpacing.ClosedSpaces(module, Plant.Project.Access)
                .Select(space => new Obstacle(space.Box, space.Name) { Space = space }),
            .. module.Module is { IsLaidOut: false, Height: { } height }
                ? [Block(module.Footprint, height)]
                : Array.Empty<Obstacle>(),
            .. Enumerable.Range(0, decks).Skip(1).Select(Floor),
        ];
    }

    /// <summary>Whether two legs out of one item are as far apart as their nozzles allow.</summary>
    private bool LeavesBeside(Terminal mine, Box leg, Terminal theirs, Box theirLeg)
    {
        if (mine.Nozzle is null || theirs.Nozzle is null || mine.Id != theirs.Id)
        {
            return false;
        }

        Point3 start = PointOf(mine), theirStart = PointOf(theirs);
        double spacing = Legs.Distance(new Box(start, start), new Box(theirStart, theirStart));
        return Legs.Distance(leg, theirLeg) >= spacing - Gaps.Epsilon;
    }
}
