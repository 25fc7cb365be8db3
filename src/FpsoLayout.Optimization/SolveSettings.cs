namespace FpsoLayout.Optimization;

public enum Engine
{
    /// <summary>Our own heuristics and branch and bound.</summary>
    Search,

    /// <summary>Big-M mixed-integer models on SCIP: the baseline for speed and the oracle for tests.</summary>
    Mip,
}

/// <summary>
/// How to search. With neither limit, a run goes on until it has a proof or is cancelled; the search of a whole plant,
/// where a proof is seldom to be had, also ends when longer tries bring nothing.
/// </summary>
public sealed record SolveSettings
{
    /// <summary>For the whole run.</summary>
    public TimeSpan? TimeLimit { get; init; } = TimeSpan.FromSeconds(60);

    /// <summary>
    /// For each search, in steps of very roughly a millisecond's work. With one thread and no time limit, a run repeats
    /// exactly. The MIP engine does not count steps.
    /// </summary>
    public long? IterationLimit { get; init; }

    public int Seed { get; init; } = 1;

    public int Threads { get; init; } = Environment.ProcessorCount;

    public Engine Engine { get; init; }

    public bool StopAfterPartition { get; init; }

    /// <summary>
    /// An earlier layout, perhaps of a project that has since changed. Searches start from it and keep it unless they
    /// find a cheaper one, so if it is valid the result is never worse. A search whose input has not changed is not run
    /// again.
    /// </summary>
    public Layout? Start { get; init; }

    /// <summary>
    /// With a valid <see cref="Start"/>, the ids of the only modules that are laid out again and may exchange items.
    /// All modules then keep their side and order. Null leaves everything free.
    /// </summary>
    public IReadOnlySet<string>? Disturbable { get; init; }
}
