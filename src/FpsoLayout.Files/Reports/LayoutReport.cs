using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Files.Reports;

/// <summary>
/// What a report is about. The layout may break rules, but must list the project's modules and equipment.
/// </summary>
public sealed record LayoutReport(Project Project, Layout Layout)
{
    /// <summary>What the saving is measured against.</summary>
    public ReportBaseline? Baseline { get; init; }

    /// <summary>Layouts to set side by side; the reported one may be among them.</summary>
    public IReadOnlyList<ReportAlternative> Alternatives { get; init; } = [];

    /// <summary>Null unless the layout was regenerated from an earlier one.</summary>
    public ReportRevision? Revision { get; init; }

    /// <summary>The ids of the items and modules that the user holds still.</summary>
    public IReadOnlyList<string> Kept { get; init; } = [];

    /// <summary>Null unless the alternatives are options, which are then set against the first.</summary>
    public ReportNoise? Noise { get; init; }

    /// <summary>The rows read from each list, and those passed over.</summary>
    public IReadOnlyList<RowAccount> Lists { get; init; } = [];
}

/// <param name="Label">A few words for a column's heading, such as "As drawn".</param>
public sealed record ReportBaseline(string Label, LayoutCost Cost);

/// <param name="Project">The project as this alternative was solved, with its own alpha.</param>
public sealed record ReportAlternative(string Label, Project Project, Layout Layout);

/// <summary>How far the difference between options depends on the search.</summary>
/// <param name="Trials">Each option's total in each trial. The first trial is the one that is shown.</param>
/// <param name="Notes">Whole sentences on what was held still, and on the noise.</param>
public sealed record ReportNoise(IReadOnlyList<IReadOnlyList<double>> Trials, IReadOnlyList<string> Notes);
