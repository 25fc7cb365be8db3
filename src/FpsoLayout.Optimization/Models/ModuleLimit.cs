using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Models;

/// <summary>What a limit is measured from, which keeps a layout from being slid, mirrored or turned.</summary>
[Flags]
internal enum Anchors
{
    None = 0,
    AftEnd = 1,
    StarboardEdge = 2,

    /// <summary>A layout that is mirrored as its module changes sides keeps this one.</summary>
    RackEdge = 4,
}

/// <summary>A limit on the layout within a module. The searches take its symmetry from its anchors and poses.</summary>
internal abstract record ModuleLimit(Rule Rule, string[] Ids, Anchors Anchors) : Limit(Rule, Ids);

/// <summary>Where an item's centre is, if that is given, and the poses and decks that it may have.</summary>
internal sealed record Stance(Rule Rule, string Item, double? X = null, double? Y = null)
    : ModuleLimit(Rule, [Item], (X is null ? 0 : Anchors.AftEnd) | (Y is null ? 0 : Anchors.StarboardEdge))
{
    public int AllowedPoses { get; init; } = Poses.All;

    public int? LowestDeck { get; init; }

    public int? HighestDeck { get; init; }
}

/// <summary>A body that moves and turns with an item. It stays in the module, and other items stay out of it.</summary>
/// <param name="Box">In the item's own axes.</param>
internal sealed record Space(Rule Rule, string Item, Box Box) : ModuleLimit(Rule, [Item], Anchors.None)
{
    /// <summary>What stays clear: the box, which may go on past the edge of any module.</summary>
    public Box Clear { get; init; } = Box;
}

/// <summary>To all but its own package, the item's box has no top.</summary>
internal sealed record OpenTop(Rule Rule, string Item) : ModuleLimit(Rule, [Item], Anchors.None);

/// <summary>The item has its partner's pose, and is one of the same <see cref="Packages">package</see>.</summary>
/// <param name="Offset">Of its centre, in the partner's own axes.</param>
internal sealed record Attachment(Rule Rule, string Item, string Partner, Point3 Offset)
    : ModuleLimit(Rule, [Item, Partner], Anchors.None);

/// <summary>Two items are this far apart on some axis. Between modules it is the hull's to keep.</summary>
internal sealed record Distance(Rule Rule, string A, string B, double Metres) : ModuleLimit(Rule, [A, B], Anchors.None);

/// <summary>One item's deck lies at least <paramref name="Rise"/> metres above another's.</summary>
/// <param name="Lower">Null for every other item in its module.</param>
internal sealed record Stacking(Rule Rule, string Upper, string? Lower, double Rise = 0)
    : ModuleLimit(Rule, Lower is null ? [Upper] : [Upper, Lower], Anchors.None);

/// <summary>The items have one pose, and their centres share x or y.</summary>
internal sealed record Alignment(Rule Rule, string[] Ids) : ModuleLimit(Rule, Ids, Anchors.None);

/// <summary>The module's centre of gravity is at most this far from its centre, in x and in y.</summary>
internal sealed record Centring(Rule Rule, string Module, double Metres) : ModuleLimit(Rule, [Module], Anchors.None);
