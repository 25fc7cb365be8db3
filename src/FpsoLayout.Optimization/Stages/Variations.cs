using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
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
        from rule in Contrary(module, item, position)
        orderby IsDearLift(module, item, position, rule, best)
        select module with { Rules = [.. module.Rules, rule with { Items = [item.Id] }] };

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
    private static bool IsDearLift(Project module, Item item, ItemPosition position, Rule rule, Layout best)
    {
        double Support(int deck) => item.Weight * module.Costs.SupportPerTonne(module.Modules[0].Elevation(item, deck));

        return rule is DeckRule { Min: { } higher }
            && Support(higher) - Support(position.Deck) > 0.1 * Judge.Check(module, best).Objective;
    }

    private static double Area(Item item) => item.Length * item.Width;

    private static IEnumerable<Rule> Contrary(Project module, Item item, ItemPosition position)
    {
        if (position.Deck > 0)
        {
            yield return new DeckRule(null, position.Deck - 1);
        }

        bool mustLieForeAft = module.Rules.OfType<ForeAftRule>().Any(rule => rule.Items.Contains(item.Id));
        if (position.Orientation.IsAthwart)
        {
            yield return new ForeAftRule();
        }
        else if (item.Length <= module.Modules[0].Width && !mustLieForeAft)
        {
            yield return new PinRule { Rotation = 90 };
        }

        if (position.Deck + 1 < module.Modules[0].MaxDecks)
        {
            yield return new DeckRule(position.Deck + 1, null);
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
