namespace FpsoLayout.Optimization.Partitioning;

/// <summary>
/// A layout as far as the partition takes it: items have modules but no positions, and only given footprints have a
/// length.
/// </summary>
internal static class PartitionLayout
{
    public static Layout Of(Project project, Func<Item, string> moduleOf)
    {
        static ModulePlacement Unplaced(Module module) => new(module.Id, module.Length ?? 0, module.WidthChoices[0]);

        return new Layout(
            [.. project.Modules.Select(Unplaced)],
            [.. project.Equipment.Select(item => new ItemPlacement(item.Id, moduleOf(item), null))]);
    }
}
