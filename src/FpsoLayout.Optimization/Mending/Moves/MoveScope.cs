namespace FpsoLayout.Optimization.Mending.Moves;

internal enum HullFreedom
{
    /// <summary>The hull is left to a later step.</summary>
    Ignored,

    /// <summary>Modules may slide along their rows.</summary>
    SameOrder,

    /// <summary>Modules may also pass one another and change sides.</summary>
    AnyOrder,
}

internal enum MoveAim
{
    /// <summary>The fewest things moved, and then the least distance.</summary>
    Fewest,

    /// <summary>The least distance, with a little added for each thing moved.</summary>
    Shortest,
}

/// <summary>What one step of mending may change.</summary>
/// <param name="FreeItems">The items that may move within their modules, which may then change size.</param>
internal sealed record MoveScope(HashSet<string> FreeItems, HullFreedom Hull)
{
    /// <summary>
    /// Free items that only slide: they keep their decks and orientations, and do not pass one another. That leaves
    /// the solver few choices, so that it finds the least distance at once.
    /// </summary>
    public HashSet<string> Sliding { get; init; } = [];

    /// <summary>Modules that are yet to be mended. What they hold is left out.</summary>
    public HashSet<string> Waiting { get; init; } = [];

    /// <summary>Whether modules without a free item may change size too.</summary>
    public bool ResizesAll { get => field || Hull == HullFreedom.AnyOrder; init; }

    /// <summary>Whether the layout that the step starts from is valid, and so worth starting the solver from.</summary>
    public bool StartsValid { get; init; }
}
