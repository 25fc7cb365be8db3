using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Optimization.Stages;

/// <summary>Among layouts of equal cost, picks the one most like the earlier layout, so that nothing flips or moves for nothing.</summary>
internal static class Steadying
{
    /// <summary>Stricter than the judge's millimetre, or an earlier layout could undercut the optimum by overlapping.</summary>
    private const double Tolerance = 1e-5;

    private const double SameCost = 2e-7;

    /// <summary>Trying items one by one takes a judgement each, and beyond this many the run would end late.</summary>
    private const int MostItemsTried = 60;

    public static double? ObjectiveIfValid(Project project, Layout layout) =>
        Judge.Check(project, layout, Tolerance) is { IsValid: true } verdict ? verdict.Objective : null;

    /// <summary>What a plant's layout says of the items of a one-module project; null if it placed none of them there.</summary>
    public static Layout? PartOf(Layout plant, Project module)
    {
        Module home = module.Modules[0];
        var placed = plant.Equipment.Where(item => item.Module == home.Id && item.Position is not null).DistinctBy(item => item.Id)
            .ToDictionary(item => item.Id);
        ItemPlacement[] items = [.. module.Equipment.Select(item => placed.GetValueOrDefault(item.Id)).OfType<ItemPlacement>()];
        double length = plant.Modules.FirstOrDefault(earlier => earlier.Id == home.Id)?.Length ?? 0;
        return items.Length == 0 ? null : new Layout([new ModulePlacement(home.Id, length, home.Width)], items);
    }

    /// <summary>The modules as they are now, at the sides and places that an earlier layout gave them.</summary>
    public static Layout OnHullAs(Layout earlier, Layout modules) => modules with
    {
        Modules =
        [
            .. modules.Modules.Select(module => module.Length > 0 && earlier.Modules.FirstOrDefault(old => old.Id == module.Id) is { } was
                ? module with { Side = was.Side, X = was.X }
                : module),
        ],
    };

    public static Layout Equipment(Project module, Layout found, Layout earlier)
    {
        var was = earlier.Equipment.ToDictionary(item => item.Id, item => item.Position!);
        IEnumerable<(ItemPosition Now, ItemPosition Was)> Both(Layout layout) =>
            layout.Equipment.Where(item => was.ContainsKey(item.Id)).Select(item => (item.Position!, was[item.Id]));

        Layout SlidBack(Layout layout)
        {
            double[] shifts = [.. Both(layout).Select(item => item.Was.Y - item.Now.Y).Order()];
            return Changed(layout, item => item.Position! with { Y = Math.Round(item.Position.Y + shifts[shifts.Length / 2], 6) });
        }

        Func<Layout, bool> isNoDearer = NoDearerThan(module, found);
        Layout best = MirrorImages(found).SelectMany(image => new[] { image, SlidBack(image) })
            .OrderBy(layout => Both(layout).Sum(item => Math.Abs(item.Now.X - item.Was.X) + Math.Abs(item.Now.Y - item.Was.Y)))
            .Prepend(earlier).FirstOrDefault(isNoDearer) ?? found;
        foreach ((string id, ItemPosition old) in was.Count <= MostItemsTried ? was : [])
        {
            ItemPosition now = best.Equipment.First(item => item.Id == id).Position!;
            best = new[] { old, now with { Orientation = old.Orientation } }.Where(position => position != now)
                .Select(position => Changed(best, item => item.Id == id ? position : item.Position!)).FirstOrDefault(isNoDearer) ?? best;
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

        return Enumerable.Range(0, 4).Select(Image)
            .OrderBy(layout => layout.Modules.Zip(earlier.Modules, (now, was) => Math.Abs(now.X - was.X ?? 0) + (now.Side == was.Side ? 0 : now.Width)).Sum())
            .Prepend(earlier).FirstOrDefault(NoDearerThan(project, found)) ?? found;
    }

    /// <summary>A module's layout itself, and flipped in x, in y and in both.</summary>
    public static IEnumerable<Layout> MirrorImages(Layout layout)
    {
        ModulePlacement module = layout.Modules[0];
        Layout Flipped(Layout original, int turn) => Changed(original, item => item.Position! with
        {
            X = turn == 180 ? Math.Round(module.Length - item.Position.X, 6) : item.Position.X,
            Y = turn == 180 ? item.Position.Y : Math.Round(module.Width - item.Position.Y, 6),
            Orientation = new Orientation((360 + turn - item.Position.Orientation.Rotation) % 360, !item.Position.Orientation.Mirrored),
        });

        return [layout, Flipped(layout, 180), Flipped(layout, 0), Flipped(Flipped(layout, 180), 0)];
    }

    private static Layout Changed(Layout layout, Func<ItemPlacement, ItemPosition> position) =>
        layout with { Equipment = [.. layout.Equipment.Select(item => item with { Position = position(item) })] };

    /// <summary>The total matters too where alpha leaves one of its terms only to break ties.</summary>
    private static Func<Layout, bool> NoDearerThan(Project project, Layout found)
    {
        Verdict bar = Judge.Check(project, found);
        return layout => Judge.Check(project, layout, Tolerance) is { IsValid: true } verdict
            && verdict.Objective <= bar.Objective * (1 + SameCost)
            && (project.Hull is not { Alpha: 0 or 1 } || verdict.Cost!.Total <= bar.Cost!.Total * (1 + SameCost));
    }
}
