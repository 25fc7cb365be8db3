using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Checking;

/// <summary>Checks each module's size and the equipment on its decks.</summary>
internal static class ModuleCheck
{
    public static IEnumerable<string> Violations(PlacedPlant plant, double tolerance)
    {
        var placements = plant.Layout.Modules.ToDictionary(module => module.Id);
        return plant.Project.Modules.SelectMany(module => SizeFaults(module, placements[module.Id], tolerance))
            .Concat(plant.Modules.SelectMany(module => module.Items.SelectMany(item => ItemFaults(module, item, tolerance))))
            .Concat(plant.Modules.SelectMany(module => Clashes(module.Items, plant.Project.Clearance, tolerance)));
    }

    /// <summary>How far a box in the module's frame stays inside its edges; negative if it sticks out.</summary>
    public static double MarginInside(PlacedModule module, Box box) => Math.Min(
        Math.Min(box.Min.X, box.Min.Y),
        Math.Min(module.Placement.Length - box.Max.X, module.Placement.Width - box.Max.Y));

    private static IEnumerable<string> SizeFaults(Module module, ModulePlacement placed, double tolerance)
    {
        if (Math.Abs(placed.Width - module.Width) > tolerance)
        {
            yield return $"{module.Id} is {Figures.Metres(placed.Width)} wide, not the given {Figures.Metres(module.Width)}";
        }

        if (module.Length is { } length && Math.Abs(placed.Length - length) > tolerance)
        {
            yield return $"{module.Id} is {Figures.Metres(placed.Length)} long, not the given {Figures.Metres(length)}";
        }

        if (module.MaxLength is { } most && placed.Length > most + tolerance)
        {
            yield return $"{module.Id} is {Figures.Metres(placed.Length)} long, over its maxLength of {Figures.Metres(most)}";
        }
    }

    private static IEnumerable<string> ItemFaults(PlacedModule module, PlacedItem item, double tolerance)
    {
        double margin = MarginInside(module, item.Box);
        if (!(margin >= -tolerance))
        {
            yield return $"{item.Id} sticks out of {module.Id} by {Figures.Metres(-margin)}";
        }

        if (item.Position.Deck < 0 || item.Position.Deck >= module.Module.MaxDecks)
        {
            yield return $"{item.Id} is on deck {Figures.Plain(item.Position.Deck)}, but {module.Id} has decks 0 to {module.Module.MaxDecks - 1}";
        }

        if (item.Position.Orientation.Rotation is not (0 or 90 or 180 or 270))
        {
            yield return $"{item.Id} is turned by {Figures.Plain(item.Position.Orientation.Rotation)} degrees, not 0, 90, 180 or 270";
        }

        if (item.Position.Orientation.Mirrored && !item.Item.Mirrorable)
        {
            yield return $"{item.Id} may not be mirrored";
        }
    }

    private static IEnumerable<string> Clashes(IReadOnlyList<PlacedItem> items, Clearance clearance, double tolerance)
    {
        Box[] boxes = [.. items.Select(item => item.Box)];
        for (int i = 0; i < boxes.Length; i++)
        {
            for (int j = i + 1; j < boxes.Length; j++)
            {
                double inPlan = Math.Max(boxes[i].GapTo(boxes[j], 0), boxes[i].GapTo(boxes[j], 1));
                double spare = Math.Max(inPlan - clearance.Horizontal, boxes[i].GapTo(boxes[j], 2) - clearance.Vertical);
                if (spare < -tolerance)
                {
                    yield return $"{items[i].Id} and {items[j].Id} are {Figures.Metres(-spare)} too close";
                }
            }
        }
    }
}
