using FpsoLayout.Optimization.Equipment;

namespace FpsoLayout.Optimization.Stages;

/// <summary>
/// Among layouts of equal cost, picks the one most like the earlier layout, so that nothing flips or moves for nothing.
/// </summary>
internal static class NearestEquivalent
{
    /// <summary>Trying items one by one takes a judgement each, and beyond this many the run would end late.</summary>
    private const int MostItemsTried = 60;

    /// <summary>The modules as they are now, at the sides and places that an earlier layout gave them.</summary>
    public static Layout OnHullAs(Layout earlier, Layout modules)
    {
        ModulePlacement AsBefore(ModulePlacement module) =>
            module.Length > 0 && earlier.Modules.FirstOrDefault(old => old.Id == module.Id) is { } was
                ? module with { Side = was.Side, X = was.X }
                : module;

        return modules with { Modules = [.. modules.Modules.Select(AsBefore)] };
    }

    public static Layout Equipment(Project module, Layout found, Layout earlier)
    {
        var was = earlier.Equipment.ToDictionary(item => item.Id, item => item.Position!);
        IEnumerable<(ItemPosition Now, ItemPosition Was)> Both(Layout layout) =>
            layout.Equipment.Where(item => was.ContainsKey(item.Id)).Select(item => (item.Position!, was[item.Id]));

        Layout SlidBack(Layout layout)
        {
            double[] shifts = [.. Both(layout).Select(item => item.Was.Y - item.Now.Y).Order()];
            double Slid(double y) => Math.Round(y + shifts[shifts.Length / 2], 6);

            return layout.With(item => item.Position! with { Y = Slid(item.Position.Y) });
        }

        double Moved(Layout layout) =>
            Both(layout).Sum(item => Math.Abs(item.Now.X - item.Was.X) + Math.Abs(item.Now.Y - item.Was.Y));

        if (Ties.Keeps(module, earlier, found))
        {
            return earlier;
        }

        Func<Layout, bool> isNoDearer = Ties.NoDearerThan(module, found);
        Layout best = ModuleImages.Of(found).SelectMany(image => new[] { image, SlidBack(image) })
            .OrderBy(Moved)
            .FirstOrDefault(isNoDearer) ?? found;
        foreach ((string id, ItemPosition old) in was.Count <= MostItemsTried ? was : [])
        {
            ItemPosition now = best.Equipment.First(item => item.Id == id).Position!;
            best = new[] { old, now with { Orientation = old.Orientation } }.Where(position => position != now)
                .Select(position => best.With(item => item.Id == id ? position : null))
                .FirstOrDefault(isNoDearer) ?? best;
        }

        return best;
    }

    public static Layout Modules(Project project, Layout found, Layout earlier)
    {
        double length = found.Modules.Max(module => module.X + (module.Length / 2)) ?? 0;
        Layout Image(int flips) => found with
        {
            Modules =
            [
                .. found.Modules.Select(module => module.X is not { } x ? module : module with
                {
                    Side = (Side)((int)module.Side! ^ (flips & 1)),
                    X = flips < 2 ? x : Math.Round(length - x, 6),
                }),
            ],
        };

        static double Moved(ModulePlacement now, ModulePlacement was) =>
            Math.Abs(now.X - was.X ?? 0) + (now.Side == was.Side ? 0 : now.Width);

        if (Ties.Keeps(project, earlier, found))
        {
            return earlier;
        }

        return Enumerable.Range(0, 4).Select(Image)
            .OrderBy(layout => layout.Modules.Zip(earlier.Modules, Moved).Sum())
            .FirstOrDefault(Ties.NoDearerThan(project, found)) ?? found;
    }
}
