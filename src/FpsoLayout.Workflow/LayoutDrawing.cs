using FpsoLayout.Cad.Dragging;
using FpsoLayout.Cad.Reading;
using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Workflow.Loading;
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
        Draw(input, layout, Place.Nowhere, drawing, options ?? new DrawOptions(), kept: []);

    /// <param name="source">Where the layout came from, for messages.</param>
    /// <param name="kept">What the layout's file keeps.</param>
    internal static RedrawnFile Draw(
        LoadedProject input, Layout layout, Place source, string path, DrawOptions options, IEnumerable<string> kept)
    {
        var problems = new Problems();
        layout = input.Respelt(layout);
        CheckDrawable(Judge.Check(input.Project, layout), source, problems);
        UserDrawing drawing = input.Inputs.Drawings.Select(read => read.Drawing).OfType<UserDrawing>()
            .FirstOrDefault(read => InputFiles.AreSame(read.Path, path) && read.IsAsRead) ?? new UserDrawing(path);
        Snapshot? snapshot = drawing.Read(new DrawingConvention(input.Project.Drawing), problems);
        if (snapshot is null || problems.HasErrors)
        {
            throw new BadInputException(problems.All);
        }

        DrawingMemory? last = drawing.Recall(problems).Memory;
        RememberedInput given = new InputsToRemember(input, drawing, snapshot).Find();
        double metresPerUnit = drawing.MetresPerUnit(given.MetresPerUnit);
        Drags? drags = last?.DragsIn(snapshot, metresPerUnit, _ => false);
        var site = new LayoutSite(snapshot, metresPerUnit, last?.Moved(drags!.Shift));
        string[] stillKept = last is null ? [] : StillKept(last, layout, new Place(path), problems);
        DrawingMemory placed = site.Place(input.Project, layout, options.Origin) with
        {
            Kept = [.. new Respelling(input.Project).Of(kept).Union(stillKept)],
            Followed = drags is { Items: [], Modules: [], Faults: [] } ? drags.Followed : null,
        };
        drawing.EnsureWritable();
        return drawing.Redraw(
            placed with { Solids = options.Solids ?? last?.Solids, Input = given }, metresPerUnit, problems);
    }

    /// <summary>What was kept stays so if the new layout has it in the same place.</summary>
    private static string[] StillKept(DrawingMemory last, Layout layout, Place drawing, Problems problems)
    {
        HashSet<ItemPlacement> unmoved = [.. last.Layout.Equipment.Intersect(layout.Equipment)];
        IEnumerable<string> modules = last.Layout.Modules.Intersect(layout.Modules).Select(module => module.Id)
            .Except(last.Layout.Equipment.Except(unmoved).Select(item => item.Module));
        string[] kept = [.. last.Kept.Intersect(modules.Concat(unmoved.Select(item => item.Id)))];
        if (last.Kept.Except(kept).ToArray() is [_, ..] moved)
        {
            problems.Warn(
                drawing,
                $"this layout has other places for what was kept: {string.Join(", ", moved)}",
                "They are kept no longer; update --keep keeps them where they are now.");
        }

        return kept;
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
