using FpsoLayout.Core.Piping;

namespace FpsoLayout.Optimization.Routing;

/// <summary>A pipe to be routed, and how that went.</summary>
internal sealed class PipeJob(Pipe pipe, PipeRates rates, Terminal from, Terminal to)
{
    public Pipe Pipe => pipe;

    public PipeRates Rates => rates;

    public Terminal From => from;

    public Terminal To => to;

    public IReadOnlyList<Terminal> Ends { get; } = [from, to];

    public string Name { get; } = $"pipe {pipe.Id}";

    public double Radius { get; } = PipeSpacing.Radius(pipe);

    public double ElbowRadius { get; } = Elbows.Radius(pipe);

    /// <summary>Whether it leaves its module for another, or for a structure or a header.</summary>
    public bool CrossesModules { get; } = from.Module != to.Module;

    /// <summary>Whether the route that is sought may have no pocket.</summary>
    public bool Drains { get; set; }

    /// <summary>The length of a leg that lets it bend clear of what it leaves.</summary>
    public double TurningRoom => 2 * Math.Max(Radius + Gaps.Ample, ElbowRadius);

    /// <summary>In the plant's frame.</summary>
    public IReadOnlyList<Point3>? Route { get; set; }

    /// <summary>Whether the route is an earlier layout's, and may not be ripped up.</summary>
    public bool IsKept { get; set; }

    public string? WhyUnrouted { get; set; }

    public Terminal Other(Terminal end) => end == from ? to : from;

    public bool EndsAt(Terminal? terminal) => terminal == from || terminal == to;

    public bool Joins(PipeJob other) => other.EndsAt(from) || other.EndsAt(to);

    public IReadOnlyList<Point3> RouteFrom(Terminal end) => end == from ? Route! : [.. Route!.Reverse()];
}
