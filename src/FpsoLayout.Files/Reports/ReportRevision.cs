using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Files.Reports;

/// <summary>The layout that the reported one replaces, and how the two differ.</summary>
public sealed record ReportRevision(Project EarlierProject, Layout EarlierLayout)
{
    /// <summary>What changed in the input, a line each.</summary>
    public IReadOnlyList<string> Changes { get; init; } = [];

    public IReadOnlyList<RevisionMove> Moves { get; init; } = [];

    /// <summary>Whole sentences on a smaller saving that was not taken, and the command that takes it.</summary>
    public string? Offer { get; init; }
}

/// <param name="What">Such as "1.5 m forward, turned from 0 to 90 degrees".</param>
/// <param name="Why">Such as "to make room for V-3".</param>
public sealed record RevisionMove(string Id, bool IsModule, string What, string Why);
