using FpsoLayout.Optimization.Equipment;

namespace FpsoLayout.Optimization.WholePlant;

/// <summary>One thread's random changes to a plant. Each lays out again the modules that it touches.</summary>
/// <param name="regrouping">Null if no item has a choice of module.</param>
/// <param name="mayChange">
/// Says by a module's index whether it may be touched; null if all may, and their order too.
/// </param>
internal sealed class PlantMoves(
    PlantIndex index, Regrouping? regrouping, Func<int, bool>? mayChange, SeededRandom random, SearchRun run)
{
    private readonly ModuleRelayout relayout = new(index, random, run);

    private Project Project => index.Project;

    /// <summary>Null if the move drawn does not apply, or leaves a module without a layout.</summary>
    public PlantChange? Propose(Layout draft, Relayout how)
    {
        int[] open = [.. index.Occupied(draft).Where(module => mayChange?.Invoke(module) ?? true)];
        if (open.Length == 0)
        {
            return mayChange is null ? new PlantChange(draft, [], NeedsNewOrder: true) : null;
        }

        int module = open[random.Below(open.Length)];
        bool ordersHull = Project.Hull is not null && mayChange is null;
        return random.Below(100) switch
        {
            < 60 when regrouping is not null => Regrouped(draft, how),
            >= 60 and < 65 when ordersHull => Displaced(draft, module, how),
            >= 65 and < 75 when Project.Hull is not null && Project.Modules[module].Widths.Count > 1 =>
                InOtherRowWidth(draft, module, open, how),
            _ when ordersHull && (regrouping is null || random.Chance(0.2f)) => Restocked(draft, open, how),
            _ => LaidOut(draft, [module], random.Chance(0.2f) ? Afresh(how) : how),
        };
    }

    /// <summary>
    /// Moves a module to the other side, reverses it, or swaps it with another, without laying anything out.
    /// </summary>
    public (Layout Draft, int[] Moved) Displace(Layout draft, int module)
    {
        ModulePlacement[] placed = [.. draft.Modules];
        ModulePlacement own = placed[module];
        int[] others =
            [.. Enumerable.Range(0, placed.Length).Where(other => other != module && placed[other].Length > 0)];
        double BlurredDistance(int other) => (1 + Math.Abs((placed[other].X - own.X)!.Value)) * random.Fraction();

        int[] moved = [module];
        int kind = others.Length == 0 ? 0 : random.Below(4);
        int near = others.Length == 0 ? module : others.MinBy(BlurredDistance);
        if (kind == 0)
        {
            placed[module] = own with { Side = own.Side.Opposite() };
        }
        else if (kind == 1)
        {
            placed[module] = own with
            {
                Side = (Side)random.Below(2),
                X = placed[near].X + (random.Signed() * placed[near].Length / 2),
            };
        }
        else if (kind == 2)
        {
            ModulePlacement neighbour = placed[near];
            placed[module] = own with { Side = neighbour.Side, X = neighbour.X };
            placed[near] = neighbour with { Side = own.Side, X = own.X };
            moved = [module, near];
        }

        // A module that changes side keeps its face to the rack.
        int FlipsOf(int m) => (placed[m].Side == draft.Modules[m].Side ? 0 : Poses.FlipY)
            | (kind == 3 || random.Chance(0.5f) ? Poses.FlipX : 0);
        var flips = moved.ToDictionary(m => placed[m].Id, m => (Placement: placed[m], Flips: FlipsOf(m)));
        ItemPlacement Flipped(ItemPlacement item) =>
            flips.TryGetValue(item.Module, out var home) && item.Position is { } position
            ? item with { Position = ModuleImages.Flipped(position, home.Placement, home.Flips) }
            : item;

        Array.ForEach(moved, m => placed[m] = ModuleImages.Flipped(placed[m], flips[placed[m].Id].Flips));
        return (new Layout(placed, [.. draft.Equipment.Select(Flipped)]), moved);
    }

    private static Relayout Afresh(Relayout how) => how with { Afresh = true, StepsPerItem = how.StepsAfresh };

    /// <summary>Finds more layouts for some of the modules, and leaves it to the hull's search which to take.</summary>
    public PlantChange Restocked(Layout draft, int[] open, Relayout how)
    {
        foreach (int module in open.OrderBy(_ => random.Fraction()).Take(1 + (open.Length / 4)))
        {
            float roll = random.Fraction();
            Relayout own = roll < 0.4f ? Afresh(how) with { Sizing = Sizing.Other }
                : roll < 0.5f ? Afresh(how)
                : (roll < 0.75f ? Afresh(how) : how) with { Sizing = Sizing.Present };
            if (!run.IsOver)
            {
                relayout.Of(draft, module, own);
            }
        }

        return new PlantChange(draft, [], NeedsNewOrder: true);
    }

    private PlantChange? LaidOut(Layout draft, int[] modules, Relayout how) =>
        relayout.Each(draft, modules, how) is { } changed ? new PlantChange(changed, modules) : null;

    private PlantChange? Regrouped(Layout draft, Relayout how)
    {
        bool merges = mayChange is null && random.Chance(0.7f / Project.Modules.Count);
        Layout? regrouped = merges
            ? regrouping!.Merged(draft, random)
            : regrouping!.Exchanged(draft, mayChange ?? (_ => true), random);
        if (regrouped is null)
        {
            return null;
        }

        // The modules that gain come first, so that those that lose know where their items have gone.
        int[] moved =
            [.. Enumerable.Range(0, draft.Equipment.Count).Where(i => regrouped.Equipment[i].Position is null)];
        IEnumerable<int> HomesIn(Layout layout) => moved.Select(i => index.ModuleIndex(layout.Equipment[i].Module));
        int[] modules = [.. HomesIn(regrouped).Union(HomesIn(draft))];
        bool opensOrCloses =
            modules.Any(module => draft.Modules[module].Length > 0 != regrouped.Modules[module].Length > 0);
        if (opensOrCloses && mayChange is not null)
        {
            return null;
        }

        return LaidOut(regrouped, modules, how) is { } change ? change with { NeedsNewOrder = opensOrCloses } : null;
    }

    /// <summary>The modules that it is piped to most heavily are laid out again too.</summary>
    private PlantChange? Displaced(Layout draft, int module, Relayout how)
    {
        const int MostPartners = 2;
        (Layout displaced, int[] moved) = Displace(draft, module);
        IEnumerable<int> partners =
            from pipe in index.Pipes
            let ends = new[] { index.HomeOf(pipe.From, draft), index.HomeOf(pipe.To, draft) }
            where ends.Count(moved.Contains) == 1
            group pipe.Level by ends.Except(moved).Single() into rates
            orderby rates.Sum() descending
            select rates.Key;
        return LaidOut(displaced, [.. moved, .. partners.Take(MostPartners)], how);
    }

    /// <summary>A row is as wide as its widest module, so its width changes for all of them or not at all.</summary>
    private PlantChange? InOtherRowWidth(Layout draft, int module, int[] open, Relayout how)
    {
        IReadOnlyList<double> widths = Project.Modules[module].Widths;
        double width = widths[random.Below(widths.Count)];
        bool IsAffected(int other) => draft.Modules[other].Side == draft.Modules[module].Side
            && Project.Modules[other].WidthChoices.LastOrDefault(choice => choice <= width) is > 0 and var widest
            && widest != draft.Modules[other].Width;

        Relayout within = how with { Afresh = true, Adjust = around => how.Adjust(around) with { MostWidth = width } };
        return open.Where(IsAffected).ToArray() is { Length: > 0 } affected ? LaidOut(draft, affected, within) : null;
    }
}
