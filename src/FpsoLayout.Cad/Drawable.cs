using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Cad;

/// <summary>What sheets and models ask of a layout. It may break rules.</summary>
internal static class Drawable
{
    /// <returns>A verdict that has its plant.</returns>
    /// <exception cref="ArgumentException">The layout is not of this project, or is a partition alone.</exception>
    public static Verdict Verdict(Project project, Layout layout)
    {
        Verdict verdict = Judge.Check(project, layout);
        if (verdict.Plant is null || layout.IsPartitionOnly)
        {
            string cause = verdict.Plant is null ? verdict.Violations[0] : "its equipment has no positions yet";
            throw new ArgumentException($"The layout cannot be drawn: {cause}.", nameof(layout));
        }

        return verdict;
    }
}
