namespace FpsoLayout.Optimization.Mending.Moves;

/// <summary>A module that grows pushes whole modules along. This weighs that against packing it closer.</summary>
internal sealed class Pushing(ModuleMender modules, HullMender hull, SearchRun run)
{
    /// <summary>In metres: growth that is not worth a second search.</summary>
    private const double SmallGrowth = 0.4;

    private const int MostPacked = 12;

    /// <summary>The modules slid into place in their order; null if they cannot be.</summary>
    /// <param name="anchor">With the lengths and places that the modules had.</param>
    public Layout? Weighed(Layout draft, Layout anchor)
    {
        Layout? best = hull.Slid(draft);
        if (best is null || Placements.ModulePairs(anchor, best).All(pair => pair.Now.IsAt(pair.Was)))
        {
            return best;
        }

        ModulePlacement[] grown =
        [
            .. Placements.ModulePairs(anchor, draft).Where(pair => pair.Now.Length > pair.Was.Length + SmallGrowth)
                .OrderByDescending(pair => pair.Now.Length - pair.Was.Length).Take(MostPacked).Select(pair => pair.Was),
        ];
        Layout? Packed(ModulePlacement was) =>
            modules.Within(draft, was.Id, new Leeway { Effort = 2, MostLength = was.Length + SmallGrowth });

        foreach (Layout module in run.Map(grown, Packed).OfType<Layout>().ToList())
        {
            Layout other = modules.Put(draft, module);
            if (hull.Slid(other) is { } slid && modules.Burden(slid) < modules.Burden(best))
            {
                (draft, best) = (other, slid);
            }
        }

        return best;
    }
}
