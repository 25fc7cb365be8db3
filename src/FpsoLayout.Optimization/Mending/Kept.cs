using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Mending;

/// <summary>What the user holds still. Ids that the project no longer has are passed over.</summary>
/// <param name="Items">Each where it is to stay: as in the earlier layout, or where it was dragged to.</param>
/// <param name="Modules">Each keeps the earlier layout's side, place and size, and its items keep theirs.</param>
internal sealed record Kept(IReadOnlyList<ItemPlacement> Items, IReadOnlyList<string> Modules)
{
    public static Kept Nothing { get; } = new([], []);

    /// <summary>Those of <see cref="Modules"/> that were dragged, each where it is to stay.</summary>
    public IReadOnlyList<ModulePlacement> Dragged { get; init; } = [];

    public IReadOnlyList<string> Ids => [.. Modules, .. Items.Select(item => item.Id)];

    /// <summary>The items and modules that are kept elsewhere than the layout has them.</summary>
    public IEnumerable<string> DraggedFrom(Layout layout) =>
        Placements.MovedItems(layout, new Layout([], Items)).Select(pair => pair.Now.Id).Concat(
            from pair in Placements.ModulePairs(layout, new Layout(Dragged, []))
            where !pair.Now.IsAt(pair.Was)
            select pair.Now.Id);

    /// <summary>The layout as the user has left it, which need not be valid.</summary>
    public Layout Over(Layout earlier) => new(
        [.. Dragged.UnionBy(earlier.Modules, module => module.Id)],
        [.. Items.UnionBy(earlier.Equipment, item => item.Id)]);

    /// <summary>Every item that is held, with those of the kept modules.</summary>
    public ItemPlacement[] ItemsIn(Project project, Layout earlier)
    {
        var homes = project.Equipment.ToDictionary(item => item.Id, item => item.Module);
        IEnumerable<ItemPlacement> ofModules = earlier.Equipment.Where(item =>
            Modules.Contains(item.Module) && (homes.GetValueOrDefault(item.Id) ?? item.Module) == item.Module);
        return [.. Items.UnionBy(ofModules, item => item.Id).Where(item => homes.ContainsKey(item.Id))];
    }

    /// <summary>The kept items that their modules carry off, each with its module before and after.</summary>
    public IEnumerable<(string Item, ModulePlacement Was, ModulePlacement Now)> CarriedOff(Layout was, Layout now) =>
        from item in Items
        join home in Placements.ModulePairs(Over(was), now) on item.Module equals home.Now.Id
        where home is { Was.Side: not null, Now.Side: not null }
        let isWidened = Math.Abs(home.Now.Width - home.Was.Width) > Tolerances.Length
        where !home.Now.IsAt(home.Was) || (isWidened && home.Now.Side == Side.Starboard)
        select (item.Id, home.Was, home.Now);

    /// <summary>The project with what is kept as rules, which every search then keeps.</summary>
    public Project Holding(Project project, Layout earlier)
    {
        // An item is measured from its module's aft end and starboard edge, so those must stay too.
        Project held = HoldingWithinModules(project, earlier);
        var homes = Over(earlier).Modules.Where(module => module is { Length: > 0, Side: not null, X: not null })
            .IntersectBy(ItemsIn(project, earlier).Select(item => item.Module).Except(Modules), module => module.Id)
            .ToDictionary(module => module.Id);
        Module Moored(Module module) =>
            homes.GetValueOrDefault(module.Id) is { Side: Side.Starboard } was ? AsWide(module, was) : module;

        return project.Hull is null || homes.Count == 0 ? held : held with
        {
            Modules = [.. held.Modules.Select(Moored)],
            Rules = [.. held.Rules, .. homes.Values.Select(ExtraRules.Moored)],
        };
    }

    /// <summary>As <see cref="Holding"/>, but a module that is not itself kept may take its kept items along.</summary>
    public Project HoldingWithinModules(Project project, Layout earlier)
    {
        var items = ItemsIn(project, earlier).ToDictionary(item => item.Id);
        var modules = Over(earlier).Modules.Where(module => module.Length > 0 && Modules.Contains(module.Id))
            .IntersectBy(project.Modules.Select(module => module.Id), module => module.Id)
            .ToDictionary(module => module.Id);
        Item Homed(Item item) => items.TryGetValue(item.Id, out var kept) ? item with { Module = kept.Module } : item;
        Module Held(Module module) => modules.TryGetValue(module.Id, out var was) ? Sized(module, was) : module;

        IEnumerable<Rule> places = items.Values.Select(item => ExtraRules.At(item.Id, item.Position!)).Concat(
            modules.Values.Where(module => project.Hull is not null && module.Side is not null).Select(ExtraRules.At));
        return items.Count + modules.Count == 0 ? project : project with
        {
            Modules = [.. project.Modules.Select(Held)],
            Equipment = [.. project.Equipment.Select(Homed)],
            Rules = [.. project.Rules, .. places],
        };
    }

    /// <summary>A size that the input no longer allows is not kept.</summary>
    private static Module Sized(Module module, ModulePlacement was)
    {
        module = AsWide(module, was);
        bool keepsLength = module.IsLaidOut && (module.Lengths.Count == 0 || Offers(module.Lengths, was.Length));
        return keepsLength ? module with { Lengths = [was.Length] } : module;
    }

    private static Module AsWide(Module module, ModulePlacement was) =>
        Offers(module.Widths, was.Width) ? module with { Width = was.Width, Widths = [] } : module;

    private static bool Offers(IReadOnlyList<double> sizes, double size) =>
        sizes.Any(offered => Math.Abs(offered - size) <= Tolerances.Length);
}
