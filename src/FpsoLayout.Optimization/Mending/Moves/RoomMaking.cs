namespace FpsoLayout.Optimization.Mending.Moves;

/// <summary>
/// Fits mended modules to a hull that has no room for them all to grow. A module that cannot have its length is
/// packed closer; failing that another is shortened for it; and only then does it get another deck.
/// </summary>
internal sealed class RoomMaking(Project project, ModuleMender modules, HullMender hull, Causes causes)
{
    /// <summary>In metres: how nearly the room for a module is worked out.</summary>
    private const double Precision = 0.05;

    /// <summary>The share of its length that a module is asked to give up at most.</summary>
    private const double MostCut = 0.4;

    private const int MostAsked = 24, MostShortened = 3;

    private static readonly Leeway Closer = new() { Effort = 2, MindsNeighbours = false };

    /// <summary>Null if no room is found in the earlier order.</summary>
    /// <param name="anchor">With the lengths that the modules had.</param>
    public Layout? Fit(Layout draft, Layout anchor)
    {
        if (hull.HasRoomFor(draft))
        {
            return draft;
        }

        // The modules go back to their lengths, and grow again one by one.
        var grown = Placements.ModulePairs(anchor, draft).Where(pair => pair.Now.Length > pair.Was.Length).ToList();
        HashSet<string> waiting = [.. grown.Select(pair => pair.Now.Id)];
        Layout? fitted = grown.Aggregate(draft, (layout, pair) => InLength(layout, pair.Was.Id, pair.Was.Length));
        fitted = hull.HasRoomFor(fitted) ? fitted : WithAnotherShortened(fitted, waiting);
        foreach ((ModulePlacement was, ModulePlacement now) in grown.TakeWhile(_ => fitted is not null))
        {
            fitted = Grown(fitted!.With([now], []), was, waiting);
            waiting.Remove(now.Id);
        }

        return fitted;
    }

    private static Layout InLength(Layout draft, string id, double length)
    {
        ModulePlacement module = draft.Modules.First(module => module.Id == id);
        return draft.With([(module with { Length = length }).StartingAt(module.Start())], []);
    }

    private Layout? Grown(Layout draft, ModulePlacement was, HashSet<string> waiting)
    {
        if (hull.HasRoomFor(draft))
        {
            return draft;
        }

        Leeway inRoom = Closer with { MostLength = Room(draft, was.Id, was.Length) };
        return Mended(draft, was.Id, inRoom)
            ?? WithAnotherShortened(draft, waiting)
            ?? Mended(draft, was.Id, inRoom with { MoreDecks = 1 })
            ?? Mended(draft, was.Id, inRoom with { MoreDecks = null });
    }

    private Layout? Mended(Layout draft, string id, Leeway leeway) =>
        modules.Within(draft, id, leeway) is { } module && modules.Put(draft, module) is var mended
        && hull.HasRoomFor(mended) ? mended : null;

    /// <summary>The most length that a module can have, from the least up to its present one.</summary>
    private double Room(Layout draft, string id, double least)
    {
        double most = draft.Modules.First(module => module.Id == id).Length;
        double step = project.Hull!.FrameSpacing ?? Precision;
        (int fits, int fails) = (0, (int)Math.Ceiling(((most - least) / step) - 1e-6));
        while (fails - fits > 1)
        {
            int middle = (fits + fails) / 2;
            bool hasRoom = hull.HasRoomFor(InLength(draft, id, least + (middle * step)));
            (fits, fails) = hasRoom ? (middle, fails) : (fits, middle);
        }

        return least + (fits * step);
    }

    private Layout? WithAnotherShortened(Layout draft, HashSet<string> waiting)
    {
        double step = project.Hull!.FrameSpacing ?? Precision;
        HashSet<string> holders = [.. draft.Equipment.Select(item => item.Module).Except(waiting)];
        var cuts =
            from module in draft.Modules.Where(module => holders.Contains(module.Id))
                .OrderByDescending(module => (causes.Inside.ContainsKey(module.Id), module.Length)).Take(MostAsked)
            let least = module.Length - (step * Math.Floor(MostCut * module.Length / step))
            where hull.HasRoomFor(InLength(draft, module.Id, least))
            let shorter = Closer with { MostLength = Room(draft, module.Id, least) }
            select (module.Id, Draft: Mended(draft, module.Id, shorter));
        var found = cuts.Take(3 * MostShortened).Where(cut => cut.Draft is not null).Take(MostShortened).ToList();
        if (found.Count == 0)
        {
            return null;
        }

        (string id, Layout? best) = found.MinBy(cut => modules.Burden(cut.Draft!));
        causes.Inside.TryAdd(id, Purpose.Room);
        return best;
    }
}
