using FpsoLayout.Cad.Reading;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Workflow.Regenerating;
using FpsoLayout.Workflow.Writing;

namespace FpsoLayout.Workflow;

/// <summary>Draws a layout into a DXF that exists.</summary>
public static class LayoutDrawing
{
    /// <summary>
    /// Replaces the layout drawn before and nothing else. The drawing remembers the project and the layout, for
    /// <see cref="DrawingUpdate"/>. A layout that breaks rules is drawn with warnings: seeing it is the way to mend it.
    /// </summary>
    /// <exception cref="BadInputException">
    /// The drawing cannot be read, or the layout is not of this project.
    /// </exception>
    /// <exception cref="IOException">The drawing cannot be written, and is unchanged.</exception>
    public static RedrawnFile Draw(LoadedProject input, Layout layout, string drawing, DrawOptions? options = null) =>
        Draw(input, layout, Place.Nowhere, drawing, options ?? new DrawOptions());

    /// <param name="source">Where the layout came from, for messages.</param>
    internal static RedrawnFile Draw(LoadedProject input, Layout layout, Place source, string path, DrawOptions options)
    {
        var problems = new Problems();
        layout = input.Respelt(layout);
        CheckDrawable(Judge.Check(input.Project, layout), source, problems);
        var drawing = new UserDrawing(path);
        Snapshot? snapshot = drawing.Read(new DrawingConvention(input.Project.Drawing), problems);
        if (snapshot is null || problems.HasErrors)
        {
            throw new BadInputException(problems.All);
        }

        DrawingMemory? last = drawing.Recall(problems).Memory;
        RememberedInput given = new InputsToRemember(input, drawing, snapshot).Find();
        double metresPerUnit = drawing.MetresPerUnit(given.MetresPerUnit);
        var site = new LayoutSite(snapshot, metresPerUnit, last);
        DrawingMemory placed = site.Place(input.Project, layout, options.Origin);
        drawing.EnsureWritable();
        return drawing.Redraw(
            placed with { Solids = options.Solids ?? last?.Solids, Input = given }, metresPerUnit, problems);
    }

    private static void CheckDrawable(Verdict verdict, Place source, Problems problems)
    {
        if (verdict is { Plant: not null, Cost: null })
        {
            problems.Error(
                source, "it is a partition alone, with no positions to draw", "Solve again without --stop-after.");
            return;
        }

        foreach (string violation in verdict.Violations)
        {
            problems.Add(verdict.Plant is null
                ? new Problem(source, violation, "Give a layout of this project, or solve it again.")
                : new Problem(source, violation, "It is drawn all the same.", IsError: false));
        }
    }
}
