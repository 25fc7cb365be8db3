using FpsoLayout.Optimization.Equipment;
using FpsoLayout.Optimization.HullRows.Annealing;

namespace FpsoLayout.Optimization.WholePlant;

/// <summary>The layouts in <see cref="Stock"/> for one module with one set of items.</summary>
/// <param name="alone">As <see cref="ModuleProject"/> gives it.</param>
internal sealed class Shelf(Project alone, ObjectiveWeights weights)
{
    /// <summary>It keeps so many of the layouts used or found last, and the cheapest of so many sizes.</summary>
    private const int MostRecent = 6, MostSizes = 6;

    private readonly ProjectModel model = new(alone);
    private readonly Project withoutLegs = alone with
    {
        Rules = [],
        Pipes = [.. alone.Pipes.Where(pipe => !alone.IsRack(pipe.From) && !alone.IsRack(pipe.To))],
    };

    /// <summary>The newest first.</summary>
    private readonly List<ModuleChoice> layouts = [];
    private readonly Lock gate = new();

    public Project Project => alone;

    /// <summary>When it was last asked for, by the stock's own count.</summary>
    public long Used { get; set; }

    /// <summary>Takes in a layout, and returns the choices with that one, as it is flipped, first.</summary>
    public ModuleChoice[] With(Layout layout)
    {
        ModuleChoice choice = Known(layout) ?? Judged(layout);
        lock (gate)
        {
            layouts.RemoveAll(other => FlipsBetween(other.Layout, layout) is not null);
            layouts.Insert(0, choice);
            HashSet<ModuleChoice> cheapest =
                [.. layouts.OrderBy(each => each.Cost).DistinctBy(SizeOf).OrderBy(SizeOf).Take(MostSizes)];
            ModuleChoice[] kept = [.. layouts.Where((each, age) => age < MostRecent || cheapest.Contains(each))];
            layouts.Clear();
            layouts.AddRange(kept);
            return kept;
        }
    }

    /// <summary>Lengths within a tenth of one another count as one.</summary>
    private static (int, double, int) SizeOf(ModuleChoice choice) => (
        (int)Math.Log(choice.Layout.Modules[0].Length, 1.1),
        choice.Layout.Modules[0].Width,
        choice.Layout.Equipment.Max(item => item.Position!.Deck));

    /// <summary>Null unless the one is an image of the other.</summary>
    private static int? FlipsBetween(Layout one, Layout other)
    {
        const double Same = 1e-5;
        (ModulePlacement size, ModulePlacement otherSize) = (one.Modules[0], other.Modules[0]);
        if (Math.Abs(size.Length - otherSize.Length) > Same || size.Width != otherSize.Width)
        {
            return null;
        }

        bool Matches(int flips, ItemPlacement item, ItemPlacement twin) =>
            ModuleImages.Flipped(item.Position!, size, flips) is var image && twin.Position is { } at
            && Math.Abs(image.X - at.X) + Math.Abs(image.Y - at.Y) < Same
            && image.Deck == at.Deck && image.Orientation == at.Orientation;

        return Enumerable.Range(0, 4).Cast<int?>().FirstOrDefault(flips =>
            one.Equipment.Zip(other.Equipment).All(pair => Matches(flips!.Value, pair.First, pair.Second))
            && ModuleImages.Flipped(size, flips!.Value).Stairs?.IsAftToPort == otherSize.Stairs?.IsAftToPort);
    }

    private ModuleChoice? Known(Layout layout)
    {
        lock (gate)
        {
            foreach (ModuleChoice other in layouts)
            {
                if (FlipsBetween(other.Layout, layout) is { } between)
                {
                    return other with { Layout = layout, Images = Poses.Flipped(other.Images, between) };
                }
            }
        }

        return null;
    }

    private ModuleChoice Judged(Layout layout)
    {
        LayoutCost cost = Judge.Check(withoutLegs, layout).Cost! with { Area = 0 };
        return new ModuleChoice(layout, cost.Weighted(weights), ModuleImages.Valid(model, layout));
    }
}
