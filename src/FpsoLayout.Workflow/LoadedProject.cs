using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Workflow.Loading;

namespace FpsoLayout.Workflow;

/// <summary>A project with the drawings that it was read from.</summary>
internal sealed record LoadedProject(Project Project, IReadOnlyList<ReadDrawing> Drawings)
{
    /// <summary>The arrangement in a drawing, if it is a whole and valid layout.</summary>
    public Layout? AsDrawn => Drawings.Select(drawing => drawing.Contents.AsDrawn(Project))
        .FirstOrDefault(layout => layout is not null && Judge.Check(Project, layout) is { IsValid: true, Cost: not null });

    public LoadedProject WithAlpha(double? alpha, Problems problems)
    {
        if (alpha is not null && Project.Hull is null)
        {
            problems.Warn(Place.Nowhere, "--alpha has no effect, because the project has no hull", "Leave it out.");
        }

        return alpha is { } weight && Project.Hull is { } hull ? this with { Project = Project with { Hull = hull with { Alpha = weight } } } : this;
    }
}
