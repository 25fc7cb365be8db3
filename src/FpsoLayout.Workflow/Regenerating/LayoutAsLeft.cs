using FpsoLayout.Cad.Dragging;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Workflow.Regenerating;

/// <summary>The layout in a drawing, judged with the user's drags and before anything has made way for them.</summary>
/// <param name="Notes">What is not priced just as it was left, in sentences.</param>
internal sealed record LayoutAsLeft(Verdict Verdict, IReadOnlyList<string> Notes)
{
    /// <summary>Null unless the first drawing remembers a layout.</summary>
    public static LayoutAsLeft? Of(LoadedProject input, double tolerance = Judge.DefaultTolerance)
    {
        if (input.Drawings is not [{ Memory: { } last } drawing, ..])
        {
            return null;
        }

        Drags drags = drawing.Drags(_ => false);
        Layout left = drags.AppliedTo(last.Layout);
        Verdict Judged(Project project) => Judge.Check(project, Judge.Priced(project, left), tolerance);

        List<string> notes = [.. drags.Notes];
        Verdict verdict = Judged(input.Project);
        List<Violation> faults =
            [.. drags.Faults.Select(fault => new Violation($"{fault.Cause}; it is priced where it was", fault.Id))];
        if (verdict.Cost is null)
        {
            notes.Add("Items or modules have come or gone in the input, so it is priced by the input as it was.");
            faults.AddRange(verdict.Faults);
            verdict = Judged(last.Project);
        }

        if (drags.Ids.Any())
        {
            notes.Add($"Moved by you: {string.Join(", ", drags.Ids)}. As it was drawn, the layout cost "
                + $"{last.Project.Costs.Amount(Judge.Priced(last.Project, last.Layout).Cost!.Total)}.");
        }

        return new LayoutAsLeft(verdict with { Faults = [.. faults, .. verdict.Faults] }, notes);
    }
}
