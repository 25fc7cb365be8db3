using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Piping;

/// <summary>The pipe and fittings that the routes need. A run that several lines share is counted once.</summary>
public sealed class TakeOff
{
    private TakeOff(IReadOnlyList<PipeQuantities> pipes) => Pipes = pipes;

    /// <summary>One for each routed pipe that has any length, and each routed header.</summary>
    public IReadOnlyList<PipeQuantities> Pipes { get; }

    /// <summary>By size and class, the largest first.</summary>
    public IReadOnlyList<TakeOffRow> Rows =>
    [
        .. Pipes.GroupBy(line => (line.Pipe.Size, line.Pipe.Class))
            .OrderByDescending(kind => kind.Key.Size).ThenBy(kind => kind.Key.Class, StringComparer.Ordinal)
            .Select(kind => new TakeOffRow(
                kind.Key.Size,
                kind.Key.Class,
                kind.Count(),
                kind.Sum(line => line.Metres),
                kind.Sum(line => line.Elbows),
                kind.Sum(line => line.Tees))),
    ];

    public double Metres => Pipes.Sum(line => line.Metres);

    public int Elbows => Pipes.Sum(line => line.Elbows);

    public int Tees => Pipes.Sum(line => line.Tees);

    public static TakeOff Of(PlacedPlant plant) => Of(plant, PipeLine.Routed(plant));

    /// <summary>For these lines alone, whatever routes the layout has.</summary>
    public static TakeOff Of(PlacedPlant plant, IEnumerable<PipeLine> lines) => new(SharedRuns.Count(plant, lines));
}

/// <param name="Size">Nominal size in inches.</param>
public sealed record TakeOffRow(double? Size, string? Class, int Lines, double Metres, int Elbows, int Tees);

/// <param name="Metres">Along the centre line, without <paramref name="SharedMetres"/>.</param>
/// <param name="SharedMetres">The run that is counted with the line that this one tees into.</param>
/// <param name="Tees">Those by which branches join this line.</param>
public sealed record PipeQuantities(Pipe Pipe, double Metres, double SharedMetres, int Elbows, int Tees)
{
    /// <summary>
    /// The part of <see cref="SharedMetres"/> that it shares with its own main or branches, which is priced only once.
    /// Separate lines that merely meet at a nozzle are each priced in full.
    /// </summary>
    public double BranchMetres { get; init; }

    /// <summary>Where its <see cref="Metres"/> lie, in the plant's frame.</summary>
    internal IReadOnlyList<Box> OwnLegs { get; init; } = [];
}
