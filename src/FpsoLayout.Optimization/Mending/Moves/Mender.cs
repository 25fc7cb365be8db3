namespace FpsoLayout.Optimization.Mending.Moves;

/// <summary>
/// Makes an earlier layout valid for a changed project. It settles which module holds what, mends each broken module
/// together with the hull, and then what is wrong between modules. Each step frees more only if less will not do.
/// </summary>
internal sealed class Mender(Project project, Layout earlier, SearchRun run)
{
    private const int MostAssignments = 8;

    /// <summary>A model has six choices for each pair of items that can meet, so only so many may move in it.</summary>
    private const int FewFreeItems = 16, MostFreeItems = 60, MostFreeItemsInPlant = 250;

    private readonly ProjectModel model = new(project);

    /// <summary>The earlier layout with today's items and modules, which moves are measured from.</summary>
    private Layout? anchor;

    /// <summary>The module for which no moves were found.</summary>
    private ModuleState? stuck;

    /// <summary>
    /// After <see cref="Mend()"/>: a layout mended with the least distance in all. Nudging a few neighbours is often
    /// far cheaper than carrying one item off.
    /// </summary>
    public Layout? ShorterMoves { get; private set; }

    /// <summary>With the fewest moves, and of those the shortest; null if none were found.</summary>
    public Layout? Mend()
    {
        var homes = new HomeChoice(model, earlier);
        for (int attempt = 0; attempt < MostAssignments && homes.Choose(run) is { } chosen; attempt++)
        {
            anchor = CarriedOver.Of(project, earlier, chosen);

            // Sliding comes first because it is quick, and so is there even if the time runs out.
            ShorterMoves = Mend(MoveAim.Shortest);
            if (Fewer(Mend(MoveAim.Fewest), ShorterMoves) is { } mended)
            {
                return mended;
            }

            if (stuck is null || !homes.Relieve(stuck))
            {
                break;
            }
        }

        return null;
    }

    /// <summary>Takes a valid layout back towards the earlier one, a module at a time, keeping it valid.</summary>
    public Layout PullBack(Layout valid)
    {
        Layout current = valid.Bare();
        anchor = CarriedOver.Of(project, earlier, valid.Equipment.ToDictionary(item => item.Id, item => item.Module));
        IEnumerable<string[]> steps = valid.Equipment.GroupBy(item => item.Module, item => item.Id)
            .Select(items => items.ToArray()).Where(items => items.Length <= MostFreeItems);
        foreach (string[] items in steps.Append([]).TakeWhile(_ => !run.IsOver))
        {
            var scope = new MoveScope([.. items], HullFreedom.AnyOrder) { StartsValid = true };
            current = Move(current, scope, MoveAim.Fewest) is { } back && IsValid(back) ? back : current;
        }

        return current;
    }

    /// <summary>The search for the fewest moves is bounded, and so may do worse than that for the shortest.</summary>
    private Layout? Fewer(Layout? fewest, Layout? shortest)
    {
        int Moves(Layout layout) =>
            Placements.MovedItems(anchor!, layout).Count()
            + Placements.ModulePairs(anchor!, layout).Count(pair => !pair.Now.IsAt(pair.Was));

        return fewest is null || (shortest is not null && Moves(shortest) <= Moves(fewest)) ? shortest : fewest;
    }

    private Layout? Mend(MoveAim aim)
    {
        stuck = null;
        Layout? current = anchor!;
        if (IsValid(current))
        {
            return current;
        }

        List<ModuleState> broken = [.. ModuleState.All(project, current).Where(module => module.IsBroken)];
        foreach ((int index, ModuleState module) in broken.Index())
        {
            HashSet<string> waiting = [.. broken.Skip(index + 1).Select(later => later.Id)];
            IEnumerable<MoveScope> scopes = Within(module, aim).Select(scope => scope with { Waiting = waiting });
            current = FirstThatWorks(current, scopes, aim);
            if (current is null)
            {
                stuck = module;
                return null;
            }
        }

        current = IsValid(current) ? current : FirstThatWorks(current, BetweenModules(current), aim);
        return current is not null && IsValid(current) ? current : null;
    }

    private IEnumerable<MoveScope> Within(ModuleState module, MoveAim aim)
    {
        HullFreedom[] freedoms =
            project.Hull is null ? [HullFreedom.Ignored] : [HullFreedom.SameOrder, HullFreedom.Ignored];
        if (aim == MoveAim.Fewest)
        {
            // Few moves are nearly always found among the nearest items, and far sooner.
            HashSet<string>[] widening = [module.Movable(FewFreeItems), module.Movable(MostFreeItems)];
            return from hull in freedoms
                   from free in widening.DistinctBy(free => free.Count)
                   where free.Count <= MostFreeItems
                   select new MoveScope(free, hull);
        }

        HashSet<string> near = module.Movable(MostFreeItemsInPlant);
        HashSet<string> placed = [.. module.Items.Where(item => item.Position is not null).Select(item => item.Id)];
        HashSet<string> innocent = [.. placed.Except(module.Culprits.Select(item => item.Id))];
        return from sliding in new[] { placed, innocent }.DistinctBy(sliding => sliding.Count)
               where near.Count <= MostFreeItemsInPlant && near.Except(sliding).Count() <= FewFreeItems
               select new MoveScope(near, freedoms[0]) { Sliding = sliding };
    }

    private IEnumerable<MoveScope> BetweenModules(Layout current)
    {
        // Of the rules on modules, only the balance depends on where their items stand.
        HashSet<string> named = [.. Judge.Check(project, current).Faults.SelectMany(fault => fault.Rule?.Named ?? [])];
        HashSet<string> weighed = [.. model.All<Heel>().SelectMany(heel => heel.Ids)];
        HashSet<string> open =
        [
            .. current.Equipment.Where(item => named.Contains(item.Id)).Select(item => item.Module),
            .. weighed.Intersect(named),
        ];
        HashSet<string> free = [.. current.Equipment.Where(item => open.Contains(item.Module)).Select(item => item.Id)];
        if (free.Count > MostFreeItems)
        {
            free.IntersectWith(named);
        }

        yield return new MoveScope(free, HullFreedom.SameOrder) { ResizesAll = true };
        yield return new MoveScope(free, HullFreedom.AnyOrder);
        if (free.Count < current.Equipment.Count && current.Equipment.Count <= MostFreeItemsInPlant)
        {
            yield return new MoveScope([.. current.Equipment.Select(item => item.Id)], HullFreedom.AnyOrder);
        }
    }

    private Layout? FirstThatWorks(Layout current, IEnumerable<MoveScope> scopes, MoveAim aim) =>
        scopes.Select(scope => Move(current, scope, aim)).FirstOrDefault(moved => moved is not null);

    private Layout? Move(Layout current, MoveScope scope, MoveAim aim) =>
        run.IsOver || !NativeSolver.IsAvailable
            ? null
            : new MoveModel(model, anchor!, current, WithPackages(scope)).Solve(aim, run);

    private MoveScope WithPackages(MoveScope scope) =>
        scope with { FreeItems = [.. model.WithPackages(scope.FreeItems)] };

    private bool IsValid(Layout layout) => !layout.IsPartitionOnly && Judge.Check(project, layout).IsSound;
}
