using FpsoLayout.Core.Checking;

namespace FpsoLayout.Files.Reports;

/// <summary>The layout that a revision replaces.</summary>
internal sealed record EarlierLayout(ReportRevision Revision)
{
    /// <summary>By the project as it was then.</summary>
    public Verdict Verdict { get; } = Judge.Check(Revision.EarlierProject, Revision.EarlierLayout);
}
