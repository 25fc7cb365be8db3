namespace FpsoLayout.Optimization.Routing.Adjusting;

/// <summary>Frees blocked nozzles, each by the cheapest turn or slide of its item or of what blocks it.</summary>
internal sealed class NozzleNudging(PlacedPlant plant, Func<string, bool> mayMove, CancellationToken cancellation)
{
    /// <summary>A nozzle with no way out counts as this many whose way is only too short for an elbow.</summary>
    private const int ShutIn = 10;

    private readonly Pipework pipework = new(plant, [], cancellation);

    public PlacedPlant Plant => Site.Plant;

    /// <summary>The nozzles that have no way out at all.</summary>
    public List<Terminal> Blocked => [.. Plant.Modules.SelectMany(Nozzles).Where(end => Lack(end) == ShutIn)];

    private Site Site => pipework.Site;

    public void Run()
    {
        foreach (Terminal end in Plant.Modules.SelectMany(Nozzles).ToList())
        {
            if (!cancellation.IsCancellationRequested && Lack(end) > 0 && !IsBlockedByItsOwnItem(end))
            {
                TryFreeing(end);
            }
        }
    }

    /// <summary>The way that the nozzle points, with room for its elbow.</summary>
    public Stub? WayOut(Terminal end) => pipework.Exits.FromItem(end.Largest, end, Standard.Tight).FirstOrDefault();

    /// <summary>No move helps if its package brings the obstacle with it: a part, a space or another nozzle.</summary>
    public bool IsBlockedByItsOwnItem(Terminal end)
    {
        bool IsOwn(Obstacle blocker) => OwnerOf(blocker)?.Assembly == Plant.FindItem(end.Id)!.Assembly;

        return pipework.Exits.FromItem(end.Largest, end, Standard.Touching)
            .All(stub => Site.Blockers(end.Largest, end, stub, Standard.Roomy).Any(IsOwn));
    }

    private PlacedItem? OwnerOf(Obstacle blocker) =>
        (blocker.Item ?? blocker.ReservedFor?.Id ?? blocker.Space?.Owner) is { } id ? Plant.FindItem(id) : null;

    private IEnumerable<Terminal> Nozzles(PlacedModule module) =>
        module.Items.SelectMany(item => Site.TerminalsOf(item.Id));

    private int Lack(Terminal end)
    {
        // A straight pipe needs no room to bend.
        bool hasWayOut = pipework.Exits.HasRoom(end) || end.Jobs.TrueForAll(pipework.CanBeStraight);
        return hasWayOut ? 0 : end.Reserved is null ? ShutIn : 1;
    }

    private void TryFreeing(Terminal end)
    {
        int lacking = Nozzles(Site.HomeOf(end)).Sum(Lack);
        var trials =
            from moved in Moves(end).TakeWhile(_ => !cancellation.IsCancellationRequested)
            let verdict = Judge.Check(Plant.Project, DeckPlan.With(Plant.Layout, moved))
            where verdict.IsValid
            orderby Math.Round(verdict.Objective!.Value, 6), Math.Round(verdict.Cost!.Total, 6)
            select (verdict.Plant!, moved);
        foreach ((PlacedPlant trial, List<PlacedItem> moved) in trials.ToList())
        {
            pipework.MoveItems(trial, moved);
            if (Lack(end) == 0 && Nozzles(Site.HomeOf(end)).Sum(Lack) < lacking)
            {
                Site.Log.Commit();
                return;
            }

            Site.Log.RollBackTo(0);
        }
    }

    /// <summary>The smallest first, which settles ties of cost.</summary>
    private IEnumerable<List<PlacedItem>> Moves(Terminal end)
    {
        PlacedModule module = Site.HomeOf(end);
        Stub way = WayOut(end)!;
        List<Obstacle> blockers = [.. Site.Blockers(end.Largest, end, way, Standard.Roomy)];
        bool IsInvolved(PlacedItem item) =>
            item.Id == end.Id || blockers.Exists(blocker => OwnerOf(blocker)?.Id == item.Id);

        var plan = new DeckPlan(module, Plant.Project);
        var moves =
            from slide in Slides(end.Largest, way, blockers)
            from item in module.Items.Index().Where(item => IsInvolved(item.Item))
            from orientation in DeckPlan.OrientationsOf(item.Item.Item)
                .OrderBy(orientation => orientation != item.Item.Position.Orientation)
            select (item.Index, DeckPlan.Shifted(item.Item.Position with { Orientation = orientation }, slide));
        foreach ((int index, ItemPosition position) in moves)
        {
            List<PlacedItem> moved = plan.TryPlace(index, position) ? plan.Moved : [];
            if (moved.Count > 0 && moved.TrueForAll(item => mayMove(item.Id)))
            {
                yield return moved;
            }

            plan.Undo();
        }
    }

    /// <summary>None, and each that just takes the stub clear of a blocker or the blocker clear of the stub.</summary>
    private static IEnumerable<Point3> Slides(PipeJob job, Stub way, List<Obstacle> blockers)
    {
        Box stub = Box.Between(way.End, way.Tip);
        IEnumerable<Point3> clearing =
            from blocker in blockers
            from axis in Enumerable.Range(0, 2)
            let room = blocker.TouchingDistance(job) + Gaps.Ample
            from distance in new[] { blocker.Box.Max - stub.Min, stub.Max - blocker.Box.Min }
                .Select(overlap => overlap[axis] + room)
            from sign in new[] { 1, -1 }
            orderby distance
            select Heading.Along(axis, sign).Step(distance);
        return clearing.Prepend(default).Distinct();
    }
}
