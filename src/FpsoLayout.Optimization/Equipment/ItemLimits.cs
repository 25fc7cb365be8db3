using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Equipment;

/// <summary>What the rules say of one item, whatever else is in its module. The partition uses it too.</summary>
internal sealed record ItemLimits
{
    /// <summary>A mask of <see cref="Equipment.Poses"/>.</summary>
    public required int AllowedPoses { get; init; }

    /// <summary>
    /// What must stay inside the module, in the item's own axes: its box with the edge clearance, and its service
    /// spaces.
    /// </summary>
    public required Box Outline { get; init; }

    public int LowestDeck { get; init; }

    public int HighestDeck { get; init; } = int.MaxValue;

    public IReadOnlyList<(int Axis, double At)> Pins { get; init; } = [];

    /// <summary>For each item of a project, in its order.</summary>
    public static ItemLimits[] Of(Project project)
    {
        ILookup<string, Rule> naming = project.Rules
            .SelectMany(rule => rule.Items, (rule, id) => (rule, id))
            .ToLookup(use => use.id, use => use.rule);
        var edge = new Point3(project.Clearance.Edge, project.Clearance.Edge, 0);
        ItemLimits Unruled(Item item) => new()
        {
            AllowedPoses = item.Mirrorable ? Poses.All : Poses.Where(orientation => !orientation.Mirrored),
            Outline = new Box(item.Body.Min - edge, item.Body.Max + edge),
        };

        ItemLimits Ruled(Item item) => naming[item.Id].Aggregate(Unruled(item), (limits, rule) => limits.With(rule));

        return [.. project.Equipment.Select(Ruled)];
    }

    /// <summary>Whether this type translates all that the rule asks of a module's layout.</summary>
    public static bool Covers(Rule rule) => rule is ForeAftRule or DeckRule or PinRule;

    public double? PinOn(int axis) =>
        Pins.Where(pin => pin.Axis == axis).Select(pin => (double?)pin.At).FirstOrDefault();

    private ItemLimits With(Rule rule) => rule switch
    {
        ForeAftRule => Keeping(orientation => !orientation.IsAthwart),
        DeckRule deck => OnDecks(deck.Min, deck.Max),
        ServiceSpaceRule service => this with { Outline = Outline.Union(service.Space) },
        PinRule pin => OnDecks(pin.Deck, pin.Deck)
            .Keeping(way => way == new Orientation(pin.Rotation ?? way.Rotation, pin.Mirrored ?? way.Mirrored))
            .Pinned(0, pin.X)
            .Pinned(1, pin.Y),
        _ => this,
    };

    private ItemLimits Keeping(Func<Orientation, bool> allowed) =>
        this with { AllowedPoses = AllowedPoses & Poses.Where(allowed) };

    private ItemLimits OnDecks(int? lowest, int? highest) => this with
    {
        LowestDeck = Math.Max(LowestDeck, lowest ?? 0),
        HighestDeck = Math.Min(HighestDeck, highest ?? int.MaxValue),
    };

    private ItemLimits Pinned(int axis, double? at) =>
        at is null ? this : this with { Pins = [.. Pins, (axis, at.Value)] };
}
