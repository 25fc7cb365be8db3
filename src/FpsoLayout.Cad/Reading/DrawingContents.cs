using FpsoLayout.Cad.Snapshots;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Cad.Reading;

/// <summary>What a drawing says about a project.</summary>
public sealed class DrawingContents
{
    /// <summary>
    /// Metres between the user's work and the layout, and the grid that keeps small edits from moving the layout.
    /// </summary>
    private const double Margin = 20, Grid = 10;

    private readonly List<Drawn> modules, items;

    internal DrawingContents(DraftRecord draft, List<Drawn> modules, List<Drawn> items) =>
        (Draft, this.modules, this.items) = (draft, modules, items);

    /// <summary>
    /// The modules, equipment with nozzles, and pipes that were read. Each record's place gives its handle and
    /// position.
    /// </summary>
    public DraftRecord Draft { get; }

    /// <summary>Null when neither the drawing nor the user states the units.</summary>
    public double? MetresPerUnit { get; internal init; }

    /// <summary>What is on the input levels but was not used.</summary>
    public IReadOnlyList<PassedOver> PassedOver { get; internal init; } = [];

    /// <summary>Where to draw the layout, in metres: the project's own origin, or else <see cref="ClearOf"/>.</summary>
    public Point3 ClearOrigin { get; internal init; }

    /// <summary>
    /// An origin in metres, forward of all the user's work. A layout lies forward of its origin, so one of any size is
    /// clear.
    /// </summary>
    public static Point3 ClearOf(Snapshot snapshot, double metresPerUnit) => snapshot.Extent is { } extent
        ? new Point3(
            Grid * Math.Ceiling(Math.Round(((extent.Max.X * metresPerUnit) + Margin) / Grid, 6)),
            (Grid * Math.Round(extent.Min.Y * metresPerUnit / Grid)) + 0.0,
            0)
        : default;

    /// <summary>
    /// The arrangement as drawn, which may well break rules. Null when the drawing shows none: something is not drawn,
    /// stands outside its module or between decks, or is not square to it.
    /// </summary>
    public Layout? AsDrawn(Project project) => new DrawnArrangement(project, modules, items).ToLayout();
}

/// <summary>An element on an input level that is not part of the project.</summary>
/// <param name="Position">In drawing units.</param>
/// <param name="Reason">A clause without a full stop.</param>
public sealed record PassedOver(string Handle, string Type, string Level, Point3 Position, string Reason);
