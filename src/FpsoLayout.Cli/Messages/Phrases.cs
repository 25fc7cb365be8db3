using System.Globalization;
using FpsoLayout.Core;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Workflow;

namespace FpsoLayout.Cli.Messages;

/// <summary>Wording that several commands share.</summary>
internal static class Phrases
{
    public static string Count(int count, string thing) => $"{count} {thing}{(count == 1 ? "" : "s")}";

    public static string FirstFew(IReadOnlyList<string> names, int most = 8) =>
        string.Join(", ", names.Take(most)) + (names.Count > most ? $" and {names.Count - most} more" : "");

    public static string Seconds(double seconds) => seconds.ToString("0.0", CultureInfo.InvariantCulture) + " s";

    public static string Contents(Project project) => (project.Name.Length > 0 ? project.Name + ": " : "")
        + $"{Count(project.Modules.Count, "module")}, {Count(project.Equipment.Count, "item")}, "
        + $"{Count(project.Pipes.Count, "pipe")}, {Count(project.Rules.Count, "rule")}";

    /// <summary>For the user to paste.</summary>
    public static string CommandLine(params IEnumerable<string> words) => ShellCommand.Of(words);

    public static string Search(Stage stage, string? module) => stage switch
    {
        Stage.Partition => "partition",
        Stage.Equipment => $"equipment in {module}",
        Stage.Plant => "whole plant",
        _ => "modules on the hull",
    };

    /// <summary>
    /// How much of the objective might still be saved. Null beyond a twentieth, where that tells more of the bound than
    /// of the layout. A gap without a proof is never shown as none.
    /// </summary>
    public static string? NarrowGap(double objective, double lowerBound) =>
        (objective > 0 ? 1 - (lowerBound / objective) : 0) switch
        {
            < 1e-4 => "under 0.01%",
            <= 0.05 and var gap => Figures.Percent(gap),
            _ => null,
        };
}
