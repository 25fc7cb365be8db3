using System.Collections.ObjectModel;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Layouts;

/// <summary>Where everything goes. Only modules and equipment are needed; the rest is derived or reported.</summary>
public sealed record Layout(IReadOnlyList<ModulePlacement> Modules, IReadOnlyList<ItemPlacement> Equipment)
{
    private readonly IReadOnlyDictionary<string, double>? liftWeights;

    /// <summary>The stated <see cref="LiftWeights"/> go with it: to set it is to drop them.</summary>
    public LayoutCost? Cost { get; init => (field, liftWeights) = (value, value?.LiftWeights); }

    /// <summary>
    /// The model by which <see cref="Cost"/> was worked out; a cost from the judge brings its own. Null, as in a file
    /// that states none, holds the cost to <see cref="PipeModel.Centres"/>.
    /// </summary>
    public PipeModel? PipeModel { get => Cost?.PricedBy ?? field; init; }

    /// <summary>The cost again, with each routed pipe at its routed length.</summary>
    public LayoutCost? RoutedCost { get; init; }

    /// <summary>Tonnes, as stated for each module that holds equipment. The judge checks them like the cost.</summary>
    public IReadOnlyDictionary<string, double> LiftWeights
    {
        get => liftWeights ?? ReadOnlyDictionary<string, double>.Empty;
        init => liftWeights = value;
    }

    public IReadOnlyList<PipeRun> Pipes { get; init; } = [];

    /// <summary>Those that are routed, each one straight run in the hull's frame. They go when the pipes do.</summary>
    public IReadOnlyList<PipeRun> Headers { get => Pipes.Count == 0 ? [] : field; init; } = [];

    public IReadOnlyList<SearchRecord> Searches { get; init; } = [];

    /// <summary>Whether the whole plant's search ended in a proof; without one, whether every search did.</summary>
    public bool IsOptimal => Searches.LastOrDefault(search => search.Stage == Stage.Plant)?.IsOptimal
        ?? (Searches.Count > 0 && Searches.All(search => search.IsOptimal));

    /// <summary>Whether the items have modules but no positions yet.</summary>
    public bool IsPartitionOnly => Equipment.Any(item => item.Position is null);
}

/// <param name="Length">Zero for a module that was left empty, which takes no place.</param>
public sealed record ModulePlacement(string Id, double Length, double Width)
{
    public Side? Side { get; init; }

    /// <summary>The centre along the hull.</summary>
    public double? X { get; init; }

    /// <summary>Null unless the project asks for access and the module has an upper deck.</summary>
    public Stairs? Stairs { get; init; }
}

/// <param name="Position">Null after the partition alone.</param>
public sealed record ItemPlacement(string Id, string Module, ItemPosition? Position);

/// <summary>An item's centre in its module's frame, whose origin is the aft starboard corner of deck 0.</summary>
public sealed record ItemPosition(double X, double Y, int Deck, Orientation Orientation);
