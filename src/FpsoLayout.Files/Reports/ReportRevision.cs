using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Files.Reports;

/// <summary>The layout that the reported one replaces, and how the two differ.</summary>
public sealed record ReportRevision(Project EarlierProject, Layout EarlierLayout)
{
    /// <summary>What changed in the input, a line each.</summary>
    public IReadOnlyList<string> Changes { get; init; } = [];

    /// <summary>
    /// Whether it is not known what the earlier layout was made for. Today's project then stands in, as far as that
    /// layout has its items.
    /// </summary>
    public bool IsInputUnknown { get; init; }

    public IReadOnlyList<RevisionMove> Moves { get; init; } = [];

    /// <summary>Whole sentences on a smaller saving that was not taken, and the command that takes it.</summary>
    public string? Offer { get; init; }
}

/// <param name="What">Such as "1.5 m forward, turned from 0 to 90 degrees".</param>
/// <param name="Why">Such as "because V-3 grew".</param>
public sealed record RevisionMove(string Id, bool IsModule, string What, string Why);
