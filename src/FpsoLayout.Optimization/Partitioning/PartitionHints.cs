namespace FpsoLayout.Optimization.Partitioning;

/// <summary>What earlier runs and later stages have to tell the partition.</summary>
internal sealed record PartitionHints
{
    /// <summary>Items stay in the modules that this layout gave them, unless moving them really saves pipe.</summary>
    public Layout? Start { get; init; }

    public IReadOnlyList<Misfit> Misfits { get; init; } = [];
}

/// <summary>These items were not got into that module, so the next partition must relieve it.</summary>
/// <param name="IsProven">Whether they cannot be. Only then may a bound or a proof rest on it.</param>
internal sealed record Misfit(string Module, IReadOnlyList<string> Items, bool IsProven);
