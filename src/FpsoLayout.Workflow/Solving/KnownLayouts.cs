using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization;

namespace FpsoLayout.Workflow.Solving;

/// <summary>The valid layouts at hand before a search, which its result must not fall behind.</summary>
internal sealed class KnownLayouts
{
    private const double SameCost = 1e-6;

    private readonly Project project;
    private readonly Verdict? best;

    public KnownLayouts(Project project, IEnumerable<Baseline> baselines, Layout? start)
    {
        this.project = project;
        IEnumerable<Layout?> layouts = baselines.Select(baseline => baseline.Verdict.Plant!.Layout).Prepend(start);
        best = layouts.OfType<Layout>().Select(layout => Judge.Check(project, Unpriced(layout)))
            .Where(verdict => verdict is { IsSound: true, Cost: not null })
            .MinBy(verdict => (verdict.Objective, verdict.Cost!.Total));
    }

    /// <summary>The cheapest by the objective; null if none is valid.</summary>
    public Layout? Best => best?.Plant!.Layout;

    /// <summary>The search's result, unless it has no layout or a dearer one.</summary>
    public SolveResult NoWorse(SolveResult result)
    {
        double? found = result.Layout is { } layout ? Judge.Check(project, layout).Objective : null;
        if (best is null || found <= best.Objective * (1 + SameCost))
        {
            return result;
        }

        return new SolveResult(Outcome.Solved, Judge.Priced(project, Best! with { Searches = [] }), []);
    }

    /// <summary>Its costs and routes may be those of an earlier project.</summary>
    private static Layout Unpriced(Layout layout) =>
        new(layout.Modules, layout.Equipment) { Searches = layout.Searches };
}
