using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Checking;

/// <summary>Checks each module's size and the equipment on its decks.</summary>
internal static class ModuleCheck
{
    public static IEnumerable<Violation> Violations(PlacedPlant plant, double tolerance)
    {
        Clearance clearance = plant.Project.Clearance;
        var placements = plant.Layout.Modules.ToDictionary(module => module.Id);
        bool IsEmpty(Module module) => module.IsLaidOut && plant.FindModule(module.Id) is not { Items.Count: > 0 };

        return
        [
            .. plant.Project.Modules.SelectMany(module => SizeFaults(module, placements[module.Id], tolerance)),
            .. plant.Project.Modules.Where(module => !IsEmpty(module))
                .SelectMany(module => ChoiceFaults(module, placements[module.Id], tolerance)),
            .. plant.Modules.SelectMany(module => module.Items
                .SelectMany(item => ItemFaults(module, item, plant.Project.EdgeMargin, tolerance))),
            .. plant.Modules.SelectMany(module => Clashes(module.Items, clearance, tolerance)),
        ];
    }

    /// <summary>How far a box in the module's frame stays inside its edges; negative if it sticks out.</summary>
    public static double MarginInside(PlacedModule module, Box box) => Math.Min(
        Math.Min(box.Min.X, box.Min.Y),
        Math.Min(module.Placement.Length - box.Max.X, module.Placement.Width - box.Max.Y));

    /// <summary>How much more than the clearance two boxes have between them.</summary>
    public static double Spare(in Box box, in Box other, Clearance clearance) =>
        Math.Max(box.GapInPlanTo(other) - clearance.Horizontal, box.GapTo(other, 2) - clearance.Vertical);

    private static IEnumerable<Violation> SizeFaults(Module module, ModulePlacement placed, double tolerance)
    {
        (string Word, double Size, double? Given)[] sizes =
        [
            ("wide", placed.Width, module.Widths.Count == 0 ? module.Width : null),
            ("long", placed.Length, module.Length),
        ];
        foreach ((string word, double size, double? given) in sizes)
        {
            string fact = $"{module.Id} is {Figures.Metres(size)} {word}";
            if (!double.IsFinite(size) || size < 0)
            {
                yield return new($"{fact}, but a size must be a number, zero or more", module.Id);
            }
            else if (given is { } wanted && Math.Abs(size - wanted) > tolerance)
            {
                yield return new($"{fact}, not the given {Figures.Metres(wanted)}", module.Id);
            }
        }
    }

    private static IEnumerable<Violation> ChoiceFaults(Module module, ModulePlacement placed, double tolerance)
    {
        (string Word, double Size, IReadOnlyList<double> Choices)[] sizes =
            [("wide", placed.Width, module.Widths), ("long", placed.Length, module.Lengths)];
        foreach ((string word, double size, IReadOnlyList<double> choices) in sizes)
        {
            if (choices.Count > 0 && !choices.Any(choice => Math.Abs(size - choice) <= tolerance))
            {
                string listed = string.Join(", ", choices.Select(Figures.Plain));
                yield return new(
                    $"{module.Id} is {Figures.Metres(size)} {word}, which is not one of {listed}", module.Id);
            }
        }

        if (module is { IsLaidOut: true, MaxLength: { } most } && placed.Length > most + tolerance)
        {
            string length = Figures.Metres(placed.Length);
            yield return new($"{module.Id} is {length} long, over its maxLength of {Figures.Metres(most)}", module.Id);
        }
    }

    private static IEnumerable<Violation> ItemFaults(
        PlacedModule module, PlacedItem item, double edge, double tolerance)
    {
        double margin = MarginInside(module, item.Box);
        if (!(margin >= -tolerance))
        {
            yield return new($"{item.Id} sticks out of {module.Id} by {Figures.Metres(-margin)}", item.Id);
        }
        else if (margin < edge - tolerance)
        {
            yield return new(
                $"{item.Id} is {Figures.Metres(margin)} from the edge of {module.Id}, "
                    + $"and needs {Figures.Metres(edge)}", item.Id);
        }

        if (item.Position.Deck < 0 || item.Position.Deck >= module.Module.MaxDecks)
        {
            string deck = Figures.Plain(item.Position.Deck);
            yield return new(
                $"{item.Id} is on deck {deck}, but {module.Id} has decks 0 to {module.Module.MaxDecks - 1}", item.Id);
        }

        if (item.Position.Orientation.Rotation is not (0 or 90 or 180 or 270))
        {
            string degrees = Figures.Plain(item.Position.Orientation.Rotation);
            yield return new($"{item.Id} is turned by {degrees} degrees, not 0, 90, 180 or 270", item.Id);
        }

        if (item.Position.Orientation.Mirrored && !item.Item.Mirrorable)
        {
            yield return new($"{item.Id} may not be mirrored", item.Id);
        }
    }

    private static IEnumerable<Violation> Clashes(
        IReadOnlyList<PlacedItem> items, Clearance clearance, double tolerance)
    {
        Box[] boxes = [.. items.Select(item => item.Box)];
        for (int i = 0; i < boxes.Length; i++)
        {
            for (int j = i + 1; j < boxes.Length; j++)
            {
                bool isOnePackage = items[i].Assembly == items[j].Assembly;
                double spare = isOnePackage ? boxes[i].GapTo(boxes[j]) : Spare(boxes[i], boxes[j], clearance);
                if (spare < -tolerance)
                {
                    (string a, string b) = (items[i].Id, items[j].Id);
                    yield return new($"{a} and {b} are {Figures.Metres(-spare)} too close", a, b);
                }
            }
        }
    }
}
