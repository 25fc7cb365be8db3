namespace FpsoLayout.Optimization.Mending;

/// <summary>What a module was changed for.</summary>
internal enum Purpose
{
    /// <summary>Something was wrong within it, or it has a new item.</summary>
    Mending,

    Balance,

    /// <summary>It was shortened, so that the modules fit the hull.</summary>
    Room,

    /// <summary>No moves were found, so the solver laid it out.</summary>
    Afresh,
}

/// <summary>Why a revision changed what it did, from which each move is traced to an edit.</summary>
internal sealed class Causes
{
    /// <summary>By module: what its items or its size were first changed for.</summary>
    public Dictionary<string, Purpose> Inside { get; } = [];

    /// <summary>By module: what was wrong within it.</summary>
    public Dictionary<string, IReadOnlyList<Violation>> Faults { get; } = [];

    /// <summary>What was wrong between the modules, once each was mended, but for the balance.</summary>
    public IReadOnlyList<Violation> OnHull { get; set; } = [];

    public IReadOnlyList<Violation> OfBalance { get; set; } = [];

    /// <summary>The items and modules that moved only for a saving.</summary>
    public HashSet<string> ForSavings { get; } = [];
}
