using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Optimization.Tests.Mending;

/// <summary>
/// Plants of one-deck modules so narrow that their items stand in a line, where the right moves are plain.
/// </summary>
internal static class Rows
{
    /// <summary>
    /// Module M0 holds M0-0, M0-1, ... of the first lengths, 1 m apart from its aft end to its forward end.
    /// </summary>
    public static (Project Project, Layout Layout) OffHull(params double[][] lengths)
    {
        var items = lengths.SelectMany((row, m) => row.Select((length, i) => (
            Item: new Item($"M{m}-{i}", length, 2, 2, 10) { Module = $"M{m}" },
            At: new ItemPosition(row[..i].Sum() + i + (length / 2), 1, 0, default)))).ToList();
        var project = new Project
        {
            Costs = new Costs(50),
            Clearance = new Clearance(1, 1),
            Modules = [.. lengths.Select((_, m) => new Module($"M{m}", 2) { DeckHeight = 5, MaxDecks = 1 })],
            Equipment = [.. items.Select(entry => entry.Item)],
        };
        return (project, new Layout(
            [.. lengths.Select((row, m) => new ModulePlacement($"M{m}", row.Sum() + row.Length - 1, 2))],
            [.. items.Select(entry => new ItemPlacement(entry.Item.Id, entry.Item.Module!, entry.At))]));
    }

    /// <summary>The same in one row to port, with gaps of 1 m.</summary>
    public static (Project Project, Layout Layout) OnHull(params double[][] lengths)
    {
        (Project project, Layout layout) = OffHull(lengths);
        ModulePlacement Placed(ModulePlacement module, int m) => module with
        {
            Side = Side.Port,
            X = layout.Modules.Take(m).Sum(aft => aft.Length + 1) + (module.Length / 2),
        };

        return (project with { Hull = new Hull(2, 1) }, layout with { Modules = [.. layout.Modules.Select(Placed)] });
    }

    public static Project Lengthened(Project project, string id, double by) =>
        Changed(project, item => item.Id == id ? item with { Length = item.Length + by } : item);

    public static Project Changed(Project project, Func<Item, Item> change) =>
        project with { Equipment = [.. project.Equipment.Select(change)] };

    /// <summary>Those that are in both and differ at all, as they were.</summary>
    public static IEnumerable<ItemPlacement> MovedItems(Layout before, Layout after) =>
        before.Equipment.Except(after.Equipment).IntersectBy(after.Equipment.Select(item => item.Id), item => item.Id);
}
