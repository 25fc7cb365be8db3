using FpsoLayout.Optimization.Equipment;

namespace FpsoLayout.Optimization.Mending;

/// <summary>Finds what is wrong with the kept places themselves, whatever becomes of everything else.</summary>
internal static class KeptFaults
{
    /// <summary>Whole sentences.</summary>
    public static IEnumerable<string> Of(Project project, Layout earlier, Kept kept)
    {
        ItemPlacement[] items = kept.ItemsIn(project, earlier);
        var given = project.Equipment.ToDictionary(item => item.Id, item => item.Module);
        string? WhyNotThere(ItemPlacement item) =>
            !project.Modules.Any(module => module.Id == item.Module && module.IsLaidOut)
                ? "that is not a module with decks"
                : given[item.Id] is { } home && home != item.Module ? $"the input puts it in {home}" : null;

        string[] misplaced =
        [
            .. from item in items
               let why = WhyNotThere(item)
               where why is not null
               select $"{item.Id} is kept in {item.Module}, but {why}.",
        ];
        return misplaced.Length > 0
            ? misplaced
            : from module in items.GroupBy(item => item.Module)
              from fault in AmongThemselves(project, kept.Over(earlier), [.. module], kept.Modules.Contains(module.Key))
              select $"With what is kept in {module.Key}, {fault.Text}.";
    }

    private static Violation[] AmongThemselves(
        Project project, Layout earlier, ItemPlacement[] items, bool keepsLength)
    {
        const double AnyLength = 1e4;
        Project alone = ModuleProject.Of(project, items[0].Module, items.Select(item => item.Id));
        Module module = alone.Modules[0];
        ModulePlacement? was = earlier.Modules.FirstOrDefault(placed => placed.Id == module.Id && placed.Length > 0);
        double longest = module.Lengths.Count > 0 ? module.Lengths[^1] : module.MaxLength ?? AnyLength;
        var roomiest = new ModulePlacement(module.Id, keepsLength ? was?.Length ?? longest : longest, module.Width);

        // The other items can mend a centre of gravity, and the stairs may stand in either pair of corners.
        Project judged = new ProjectModel(alone).Without(limit => limit is Centring);
        Violation[] FaultsWith(bool isAftToPort)
        {
            Stairs? stairs = project.Access?.StairsOf(roomiest.Length, roomiest.Width, isAftToPort);
            Layout layout = new Layout([roomiest with { Stairs = stairs }], items).WithStairs(project.Access);
            Verdict verdict = ModuleImages.Check(judged, layout, was?.Side ?? Side.Port);
            return [.. verdict.Faults.Where(fault => fault.Ids.Any(id => id != module.Id))];
        }

        return new[] { FaultsWith(false), FaultsWith(true) }.MinBy(faults => faults.Length)!;
    }
}
