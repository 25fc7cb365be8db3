namespace FpsoLayout.Optimization.Mending;

/// <summary>How far a revision may disturb the layout that others have worked from.</summary>
/// <param name="Search">Mending is bounded by its work, and so may pass a short limit. Its start is not used.</param>
internal sealed record RevisionTerms(SolveSettings Search)
{
    /// <summary>
    /// A rearrangement must save more than this fraction of the cost of the modules that it disturbs.
    /// </summary>
    public double MinSaving { get; init; } = 0.02;

    /// <summary>
    /// Whether modules may change side or order, or if they must, take kept items along.
    /// Without it a saving must also be that fraction of the whole plant's
    /// cost for each module that it disturbs, and on a hull may not change a module's decks. Once a plant of several
    /// modules has had to be mended, none is taken.
    /// </summary>
    public bool Accept { get; init; }

    public Kept Kept { get; init; } = Kept.Nothing;

    /// <summary>The items and modules that an edit bears on: only their modules are searched. Null is all.</summary>
    public IReadOnlySet<string>? Touched { get; init; }

    /// <summary>Search for savings by a fixed amount of work, a second or two, and not to the time limit.</summary>
    public bool IsBrief { get; init; }

    /// <summary>
    /// Other layouts at hand, such as an earlier offer. They are taken on the same terms as any found.
    /// </summary>
    public IReadOnlyList<Layout> Known { get; init; } = [];
}

/// <param name="Result">The layout, without routes, or why there is none.</param>
internal sealed record Revised(SolveResult Result)
{
    public Causes Causes { get; init; } = new();

    /// <summary>A valid layout that is not given, because modules change side or order, or shift kept items.</summary>
    public Layout? Unaccepted { get; init; }

    /// <summary>A much cheaper mending, in which modules take their kept items along.</summary>
    public Layout? Unmoored { get; init; }

    /// <summary>The cheapest layout that was found, if it saved too little to be taken.</summary>
    public SavingOffer? Offer { get; init; }
}

/// <param name="Share">The saving, as a fraction of the cost of the modules that it would disturb.</param>
/// <param name="Modules">The ids of those modules.</param>
internal sealed record SavingOffer(Layout Layout, double Share, IReadOnlyList<string> Modules);
