using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Files.Reports;

/// <summary>The layout that the reported one replaces. The report works out what moved, and both costs.</summary>
/// <param name="Project">The project as it was then, of which <paramref name="Layout"/> is a layout.</param>
public sealed record ReportRevision(Project Project, Layout Layout)
{
    /// <summary>What changed in the input, a line each.</summary>
    public IReadOnlyList<string> Changes { get; init; } = [];

    /// <summary>Why an item or a module moved, by its id: a clause such as "to clear P-103".</summary>
    public IReadOnlyDictionary<string, string> Reasons { get; init; } = new Dictionary<string, string>();

    /// <summary>Whatever else the reader should know, a sentence each, such as a saving that was not taken.</summary>
    public IReadOnlyList<string> Remarks { get; init; } = [];
}
