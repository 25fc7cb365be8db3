using FpsoLayout.Optimization.Routing.Adjusting;

namespace FpsoLayout.Optimization.Routing;

/// <summary>Gives each piped nozzle a way out, where placement has left it facing a zone or a neighbour.</summary>
internal static class NozzleAccess
{
    /// <summary>
    /// Frees nozzles by the cheapest turns and slides that the judge accepts, or else by laying modules out again.
    /// If anything moves, the layout comes back priced and without routes; otherwise it is the same object.
    /// </summary>
    /// <param name="settings">For laying modules out again.</param>
    public static Layout Free(
        Project project, Layout layout, SolveSettings settings, CancellationToken cancellation = default)
    {
        if (!CanBeAdjusted(project, layout))
        {
            return layout;
        }

        var nudging = new NozzleNudging(new PlacedPlant(project, layout), _ => true, cancellation);
        nudging.Run();
        return Finished(project, layout, NozzleClearing.Run(nudging, settings, cancellation));
    }

    /// <summary>As <see cref="Free"/>, by turns and slides of these items alone.</summary>
    public static Layout FreeByMoving(
        Project project, Layout layout, IReadOnlySet<string> items, CancellationToken cancellation = default)
    {
        if (!CanBeAdjusted(project, layout))
        {
            return layout;
        }

        var nudging = new NozzleNudging(new PlacedPlant(project, layout), items.Contains, cancellation);
        nudging.Run();
        return Finished(project, layout, nudging.Plant.Layout);
    }

    private static bool CanBeAdjusted(Project project, Layout layout) =>
        !layout.IsPartitionOnly && Judge.Check(project, DeckPlan.With(layout, [])).IsValid;

    private static Layout Finished(Project project, Layout before, Layout after) => ReferenceEquals(before, after)
        ? before
        : Claims.CarriedOver(project, before, Judge.Priced(project, DeckPlan.With(after, [])));
}
