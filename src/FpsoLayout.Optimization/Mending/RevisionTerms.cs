namespace FpsoLayout.Optimization.Mending;

/// <summary>How far a revision may disturb the layout that others have worked from.</summary>
/// <param name="Search">Mending counts against its time limit, but may pass a short one. Its start is not used.</param>
internal sealed record RevisionTerms(SolveSettings Search)
{
    /// <summary>
    /// A rearrangement must save more than this fraction of the cost of the modules that it disturbs.
    /// </summary>
    public double MinSaving { get; init; } = 0.02;

    /// <summary>The items and modules that an edit bears on: only their modules are searched. Null is all.</summary>
    public IReadOnlySet<string>? Touched { get; init; }

    /// <summary>Search for only as long as the edit warrants, a few seconds, if the time limit is longer.</summary>
    public bool IsBrief { get; init; }

    /// <summary>
    /// Other layouts at hand, such as an earlier offer. They are taken on the same terms as any found.
    /// </summary>
    public IReadOnlyList<Layout> Known { get; init; } = [];
}

/// <param name="Result">The layout, without routes, or why there is none.</param>
internal sealed record Revised(SolveResult Result)
{
    /// <summary>Why each item or module has moved, by its id, as a clause.</summary>
    public IReadOnlyDictionary<string, string> Reasons { get; init; } = new Dictionary<string, string>();

    /// <summary>The cheapest layout that was found, if it saved too little to be taken.</summary>
    public SavingOffer? Offer { get; init; }
}

/// <param name="Share">The saving, as a fraction of the cost of the modules that it would disturb.</param>
/// <param name="Modules">The ids of those modules.</param>
internal sealed record SavingOffer(Layout Layout, double Share, IReadOnlyList<string> Modules);
