using FpsoLayout.Optimization.WholePlant;

namespace FpsoLayout.Optimization.Mending.Moves;

/// <summary>
/// Makes an earlier layout valid for a changed project, at the least cost and disturbance that it finds. It settles
/// which module holds what, mends each broken module, makes room on the hull, and restores the balance. All its work
/// is counted in steps, so the result is the same on any machine and under any time limit.
/// </summary>
internal sealed class Mender(Project project, Layout earlier, SearchRun run)
{
    private const int MostAssignments = 8;

    /// <summary>With more items than this in broken modules, each module gets less work.</summary>
    private const double MostItemsInFull = 300;

    /// <summary>The share of the plant's cost that is worth a rearrangement, and what moves then count.</summary>
    private const double Dear = 0.01, SlackTethers = 0.1;

    private readonly PlantIndex index = new(new ProjectModel(project));

    public bool MayReorder { get; init; } = true;

    /// <summary>For a layout that is only the start of a search, and so need not be mended well.</summary>
    public bool IsHasty { get; init; }

    public Causes Causes { get; private set; } = new();

    /// <summary>Modules change side or order only if nothing less is found. Null if no layout is.</summary>
    public Layout? Mend()
    {
        var homes = new HomeChoice(index.Model, earlier);
        for (int attempt = 0; attempt < MostAssignments && homes.Choose(run.Untimed(1000)) is { } chosen; attempt++)
        {
            Causes = new Causes();
            Layout anchor = CarriedOver.Of(index.Model, earlier, chosen);
            if (IsValid(anchor) && IsAllBuilt(anchor))
            {
                return anchor;
            }

            ModuleMender modules = MenderOf(anchor);
            (Layout draft, ModuleState? stuck) = EachModuleMended(anchor, modules);
            if (stuck is null)
            {
                draft = Causes.Inside.Keys.Where(_ => !IsHasty)
                    .Aggregate(draft, (layout, id) => WithoutDearMoves(layout, anchor, id));
                return OnTheHull(draft, anchor, modules) is { } mended && IsValid(mended) ? mended : null;
            }

            if (run.Cancellation.IsCancellationRequested || !homes.Relieve(stuck))
            {
                break;
            }
        }

        return null;
    }

    /// <summary>Takes a valid layout back towards the earlier one, a module at a time, keeping it valid.</summary>
    public Layout PullBack(Layout valid)
    {
        Causes = new Causes();
        Layout current = index.Adopt(valid)!.Layout;
        var homes = current.Equipment.ToDictionary(item => item.Id, item => item.Module);
        Layout anchor = CarriedOver.Of(index.Model, earlier, homes);
        ModuleMender modules = MenderOf(anchor);
        foreach (ModuleState module in ModuleState.All(index.Model, anchor))
        {
            (Causes.Inside[module.Id], Causes.Faults[module.Id]) =
                (module.IsBroken ? Purpose.Mending : Purpose.Afresh, module.Faults);
            Layout asItWas = current.With([], anchor.Equipment.Where(item => item.Module == module.Id));
            var leeway = new Leeway { MostLength = current.Modules[index.ModuleIndex(module.Id)].Length };
            if (modules.Within(asItWas, module.Id, leeway) is { } back && modules.Put(current, back) is var draft
                && IsValid(draft) && modules.Burden(draft) < modules.Burden(current))
            {
                current = draft;
            }
        }

        return current;
    }

    private ModuleMender MenderOf(Layout anchor, double strength = 1) => new(
        index,
        new Tethers(index, anchor) { Strength = strength },
        earlier.Modules.Where(module => module.Length > 0).ToDictionary(module => module.Id, module => module.Length),
        run);

    private (Layout Draft, ModuleState? Stuck) EachModuleMended(Layout anchor, ModuleMender modules)
    {
        ModuleState[] broken = [.. ModuleState.All(index.Model, anchor).Where(module => module.IsBroken)];
        double affordable = MostItemsInFull / Math.Max(1, broken.Sum(module => module.Items.Length));
        double effort = Math.Min(IsHasty ? 0.3 : 1, affordable);
        Layout?[] mended = run.Map(broken, module => modules.Mend(anchor, module.Id, effort));
        foreach (ModuleState module in broken)
        {
            (Causes.Inside[module.Id], Causes.Faults[module.Id]) = (Purpose.Mending, module.Faults);
        }

        return Array.IndexOf(mended, null) is >= 0 and int stuck
            ? (anchor, broken[stuck])
            : (mended.Aggregate(anchor, modules.Put!), null);
    }

    /// <summary>In a full module the least moves may be dear, as when a heavy item has to go up a deck.</summary>
    private Layout WithoutDearMoves(Layout draft, Layout anchor, string id)
    {
        double Objective(Layout layout) => Judge.Check(project, layout).Objective!.Value;

        ItemPlacement[] before = [.. anchor.Equipment.Where(item => item.Module == id && item.Position is not null)];
        bool isGentle = Placements.ItemPairs(new Layout([], before), draft).All(pair =>
            pair.Now.Position!.Deck == pair.Was.Position!.Deck
            && pair.Now.DistanceTo(pair.Was) <= ModuleMender.LongSlide);
        if (isGentle || Objective(draft.With([], before)) > (1 - Dear) * Objective(draft))
        {
            return draft;
        }

        ModuleMender slack = MenderOf(anchor, SlackTethers);
        var leeway = new Leeway { Effort = 3, MostLength = draft.Modules[index.ModuleIndex(id)].Length };
        return slack.Within(draft, id, leeway) is { } module && slack.Put(draft, module) is var other
            && Objective(other) < (1 - Dear) * Objective(draft) ? other : draft;
    }

    private Layout? OnTheHull(Layout draft, Layout anchor, ModuleMender modules)
    {
        Verdict verdict = Judge.Check(project, draft);
        if (project.Hull is null || (verdict.IsValid && IsAllBuilt(draft)))
        {
            return draft;
        }

        var hull = new HullMender(index.Model, earlier, run);
        var balance = new Rebalancing(index, modules, Causes);
        Causes.OfBalance = [.. balance.Faults(verdict)];
        Causes.OnHull = [.. verdict.Faults.Except(Causes.OfBalance)];
        Layout? slid = Causes.OnHull.Count == 0 && IsAllBuilt(draft)
            ? draft
            : new RoomMaking(project, modules, hull, Causes).Fit(draft, anchor) is not { } fitted ? null
            : IsHasty ? hull.Slid(fitted)
            : new Pushing(modules, hull, run).Weighed(fitted, anchor);
        return (slid is null ? null : balance.Of(slid)) ?? (MayReorder ? hull.Reordered(draft) : null);
    }

    /// <summary>Whether no module is new to the hull, and so yet to be given its cheapest place.</summary>
    private bool IsAllBuilt(Layout draft) => project.Hull is null || draft.Modules.All(module => module.Length == 0
        || earlier.Modules.Any(was => was.Id == module.Id && was is { Length: > 0, X: not null }));

    private bool IsValid(Layout layout) => !layout.IsPartitionOnly && Judge.Check(project, layout).IsSound;
}
