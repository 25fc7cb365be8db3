namespace FpsoLayout.Optimization.Routing;

internal enum TerminalKind
{
    Nozzle,

    /// <summary>An item, where the pipe names no nozzle.</summary>
    FreeEnd,

    Structure,

    Header,

    /// <summary>A module, for a pipe that comes from the rack.</summary>
    ModuleFromRack,

    /// <summary>A module, for a pipe from its own equipment.</summary>
    OwnModule,

    Rack,
}

/// <summary>Where a pipe ends. Pipes that have a terminal in common join by a tee.</summary>
/// <param name="id">As the pipe names its end.</param>
/// <param name="module">The id of the module that it lies in or beside, or else of its structure or header.</param>
internal sealed class Terminal(TerminalKind kind, string id, string? nozzle, string module)
{
    public TerminalKind Kind => kind;

    public string Id => id;

    public string? Nozzle => nozzle;

    public string Module => module;

    public bool IsOnItem => kind is TerminalKind.Nozzle or TerminalKind.FreeEnd;

    /// <summary>Whether the router chooses its point on a surface.</summary>
    public bool IsFree => kind is TerminalKind.FreeEnd or TerminalKind.Structure;

    public List<PipeJob> Jobs { get; } = [];

    public PipeJob Largest => Jobs.MaxBy(job => (job.Radius, job.ElbowRadius))!;

    /// <summary>The way out of an item that other pipes keep clear of; null if every way is blocked.</summary>
    public Stub? Reserved { get; set; }

    /// <summary>Whether a pipe has settled where this free end is, so that no place need be kept.</summary>
    public bool IsSettled => IsFree && Jobs.Exists(job => job.Route is not null);

    /// <summary>As a reason for failure names it.</summary>
    public string Name => kind switch
    {
        TerminalKind.Nozzle => $"nozzle {nozzle} of {id}",
        TerminalKind.FreeEnd => $"the connection on {id}",
        TerminalKind.Structure or TerminalKind.Header => id,
        _ => $"the edge of {module}",
    };
}
