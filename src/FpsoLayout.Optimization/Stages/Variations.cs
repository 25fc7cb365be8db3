using FpsoLayout.Core.Rules;
using FpsoLayout.Optimization.Equipment;

namespace FpsoLayout.Optimization.Stages;

/// <summary>Makes a module's layout differ, and says when two layouts really do.</summary>
internal static class Variations
{
    private const double LeastDifference = 1.0 / 6;

    /// <summary>
    /// The module with one more rule, which its best layout breaks: each large item in turn goes to another deck, or
    /// lies the other way.
    /// </summary>
    public static IEnumerable<Project> Of(Project module, Layout best) =>
        from item in module.Equipment.OrderByDescending(Area)
        let position = best.Equipment.First(placed => placed.Id == item.Id).Position!
        from change in Contrary(module, item, position)
        orderby IsDearLift(module, item, position.Deck, change.Deck, best)
        select module with { Rules = [.. module.Rules, change.Rule] };

    /// <summary>Each layout that really differs from all those kept before it.</summary>
    public static IEnumerable<Layout> Distinct(Project module, IEnumerable<Layout> layouts)
    {
        var kept = new List<Layout>();
        bool IsNew(Layout next) =>
            ModuleImages.Of(next).All(image => kept.All(other => Difference(module, image, other) >= LeastDifference));

        foreach (Layout layout in layouts.Where(IsNew))
        {
            kept.Add(layout);
            yield return layout;
        }
    }

    /// <summary>Raising a heavy vessel can cost more than any rearrangement, so such changes are tried last.</summary>
    private static bool IsDearLift(Project module, Item item, int from, int to, Layout best)
    {
        double Support(int deck) => item.Weight * module.Costs.SupportPerTonne(module.Modules[0].Elevation(item, deck));

        return to > from && Support(to) - Support(from) > 0.1 * Judge.Check(module, best).Objective;
    }

    private static double Area(Item item) => item.Length * item.Width;

    /// <summary>Each rule with the nearest deck that it allows.</summary>
    private static IEnumerable<(Rule Rule, int Deck)> Contrary(Project module, Item item, ItemPosition position)
    {
        (int deck, bool isAthwart) = (position.Deck, position.Orientation.IsAthwart);
        if (deck > 0)
        {
            yield return (ExtraRules.OnDecks(item.Id, null, deck - 1), deck - 1);
        }

        var model = new ProjectModel(module);
        bool mayLieAthwart = (model.OfItem[model.Indices[item.Id]].AllowedPoses & Poses.Athwart) != 0;
        if (isAthwart || (item.Length <= module.Modules[0].Width && mayLieAthwart))
        {
            yield return (ExtraRules.Lying(item.Id, !isAthwart), deck);
        }

        if (deck + 1 < module.Modules[0].MaxDecks)
        {
            yield return (ExtraRules.OnDecks(item.Id, deck + 1, null), deck + 1);
        }
    }

    /// <summary>
    /// The share of the equipment's plan area that is on another deck, turned, or a third of the module's width away.
    /// </summary>
    private static double Difference(Project module, Layout first, Layout second)
    {
        bool Differ(ItemPosition a, ItemPosition b) => a.Deck != b.Deck
            || a.Orientation.IsAthwart != b.Orientation.IsAthwart
            || Math.Abs(a.X - b.X) + Math.Abs(a.Y - b.Y) > first.Modules[0].Width / 3;

        IEnumerable<Item> changed = module.Equipment
            .Where((_, i) => Differ(first.Equipment[i].Position!, second.Equipment[i].Position!));
        return changed.Sum(Area) / module.Equipment.Sum(Area);
    }
}
