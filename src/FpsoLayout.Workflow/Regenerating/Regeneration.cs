using FpsoLayout.Cad.Scenes;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Optimization;
using FpsoLayout.Workflow.Loading;
using FpsoLayout.Workflow.Solving;

namespace FpsoLayout.Workflow.Regenerating;

/// <summary>Brings the layout in a drawing of any host up to date with its input.</summary>
internal sealed class Regeneration
{
    private readonly LoadedProject loaded;
    private readonly LayoutSite site;

    /// <param name="loaded">Its first drawing is the one to regenerate.</param>
    public Regeneration(LoadedProject loaded)
    {
        this.loaded = loaded;
        ReadDrawing drawing = loaded.Drawings[0];
        Last = DrawingMemory.Decode(drawing.Snapshot.Memory);
        site = new LayoutSite(drawing.Snapshot, drawing.Contents.MetresPerUnit ?? 1, Last);
        Changes = Last is null ? [] : ChangeSummary.Changes(Last.Project, loaded.Project);
    }

    /// <summary>Null if no layout has been drawn.</summary>
    public DrawingMemory? Last { get; }

    /// <summary>What has changed in the input since <see cref="Last"/>.</summary>
    public IReadOnlyList<string> Changes { get; }

    /// <summary>Where the user wants the layout, in metres.</summary>
    public Point3? Origin { get; init; }

    /// <summary>The <see cref="DrawingMemory.Style"/> to draw in.</summary>
    public string? Style { get; init; }

    /// <summary>Search on wherever there is no proof, and redraw, even if nothing has changed.</summary>
    public bool IsForced { get; init; }

    /// <summary>Whether there is no need to search, though there may be to route or redraw.</summary>
    public bool LastStands => !IsForced && Last is not null && Changes.Count == 0 && Judge.Check(loaded.Project, Last.Layout).IsValid;

    /// <summary>Whether the drawing already shows what <see cref="Solve"/> and <see cref="SceneOf"/> would give.</summary>
    public bool IsUpToDate(bool route) => LastStands
        && (route == Last!.IsRouted || loaded.Project.Pipes.Count == 0)
        && (Style ?? Last.Style) == Last.Style
        && MemoryOf(Last.Layout).Origin == Last.Origin;

    public SolveResult Solve(SolvePlan plan, IProgress<SearchProgress>? progress, CancellationToken cancellation)
    {
        if (Last is null)
        {
            return plan.Solve(loaded.Project, loaded.AsDrawn, progress, cancellation);
        }

        Layout start = Last.Layout with
        {
            Pipes = [.. Last.Layout.Pipes.Select(pipe => new PipeRun(pipe.Id, pipe.Length))],
            Searches = [.. Last.Layout.Searches.Where(search => search.IsOptimal || !IsForced)],
        };

        // When only the routing, origin or style differs, the layout that the user has seen and perhaps chosen stays.
        return LastStands
            ? new SolveResult(Outcome.Solved, plan.Route && Last.IsRouted ? Last.Layout : plan.Routed(loaded.Project, start, cancellation), [])
            : plan.Solve(loaded.Project, start, progress, cancellation);
    }

    public Scene SceneOf(Layout layout) => MemoryOf(layout).ToScene();

    public DrawingMemory MemoryOf(Layout layout) => site.Place(loaded.Project, layout, Origin) with { Style = Style ?? Last?.Style };
}
