namespace FpsoLayout.Optimization.Mending.Savings;

/// <summary>Splits the difference between two layouts into changes that can each be taken without the others.</summary>
internal sealed class Recombination(Project project, Layout current, Layout proposal)
{
    /// <summary>The modules whose contents differ. Those that exchange items are one group.</summary>
    public List<HashSet<string>> Groups()
    {
        List<HashSet<string>> groups =
        [
            .. Disturbance.Between(current, proposal).Where(module => module.Value.HasFlag(Upset.Rearranged))
                .Select(module => new HashSet<string> { module.Key }),
        ];
        foreach ((ItemPlacement was, ItemPlacement now) in Placements.MovedItems(current, proposal))
        {
            HashSet<string> from = GroupOf(was.Module), to = GroupOf(now.Module);
            if (from != to)
            {
                from.UnionWith(to);
                groups.Remove(to);
            }
        }

        return groups;

        HashSet<string> GroupOf(string module) => groups.First(group => group.Contains(module));
    }

    /// <summary>
    /// The current layout with these modules' contents as proposed, in each way of lining the modules up.
    /// </summary>
    public IEnumerable<Layout> Taking(IEnumerable<HashSet<string>> groups)
    {
        HashSet<string> taken = [.. groups.SelectMany(group => group)];
        Layout contents = current.With(
            proposal.Modules.Where(module => taken.Contains(module.Id)),
            proposal.Equipment.Where(item => taken.Contains(item.Module)));
        if (project.Hull is not { } hull)
        {
            return [contents];
        }

        // A search may as well find the mirror image of a small change of order.
        var mirrored = proposal.Modules.Select(module => module with { Side = module.Side.Opposite() });
        IReadOnlyList<ModulePlacement>[] patterns =
            taken.Count == 0 ? [proposal.Modules, [.. mirrored]] : [current.Modules, proposal.Modules];
        return from pattern in patterns
               from closesUp in (bool[])[false, true]
               select LinedUp(contents, pattern, hull, closesUp);
    }

    /// <summary>In the pattern's sides and order. A module that has grown pushes those ahead of it.</summary>
    /// <param name="closesUp">Whether to keep the pattern's gaps, rather than its modules' aft ends.</param>
    private static Layout LinedUp(Layout contents, IReadOnlyList<ModulePlacement> pattern, Hull hull, bool closesUp)
    {
        var places = pattern.Where(module => module.Length > 0).ToDictionary(module => module.Id);
        List<ModulePlacement> lined = [];
        var rows = contents.Modules.Where(module => module.Length > 0)
            .Select(module => (Module: module, Place: places.GetValueOrDefault(module.Id, module)))
            .OrderBy(entry => entry.Place.X).GroupBy(entry => entry.Place.Side);
        foreach (var row in rows)
        {
            double end = double.NegativeInfinity, growth = 0;
            foreach ((ModulePlacement module, ModulePlacement place) in row)
            {
                double start = Math.Max(place.Start()!.Value + (closesUp ? growth : 0), end + hull.ModuleGap);
                long? onFrame = Bays.Of(hull)?.StartAtLeast(Grid.Of(start) - Grid.Tolerance);
                start = onFrame / Grid.PerMetre ?? start;
                lined.Add((module with { Side = row.Key }).StartingAt(start));
                end = start + module.Length;
                growth = end - place.Start()!.Value - place.Length;
            }
        }

        // What has not moved keeps its figures to the last digit.
        var asProposed = Placements.ModulePairs(contents with { Modules = pattern }, contents with { Modules = lined })
            .Where(pair => pair.Now.IsAt(pair.Was) && pair.Now.IsBuiltLike(pair.Was)).Select(pair => pair.Was);
        return contents.With(lined, []).With(asProposed, []);
    }
}
