using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Optimization.Routing;

/// <summary>Works out where each pipe of a placed plant begins and ends.</summary>
internal sealed class PipeJobs(PlacedPlant plant)
{
    private const int RackTiers = 8;
    private const double LowestTier = 1;
    private const double TierHeight = 0.6;

    /// <summary>For each nozzle, the far end of the dearest pipe on it. All its pipes then leave it the same way.</summary>
    private readonly Dictionary<(string Id, string? Nozzle), Point3> leads = [];

    private int tier;

    /// <summary>Why a pipe cannot be routed wherever the others run; null if it is worth trying.</summary>
    public string? Hindrance(Pipe pipe) =>
        new[] { pipe.From, pipe.To }.FirstOrDefault(id => plant.FindModule(plant.ModuleOf(id)) is null) is { } empty
            ? $"{empty} was left empty and has no place"
        : plant.CrossesModules(pipe) && !plant.IsOnHull ? "it joins two modules, and without a hull there is no rack to take it"
        : pipe.From == pipe.To && plant.FindItem(pipe.From) is null ? $"both its ends are {pipe.From} itself"
        : null;

    /// <summary>The hardest and dearest pipes come first, and so get the straightest routes.</summary>
    public List<PipeJob> InOrder() =>
    [
        .. plant.Project.Pipes.Where(pipe => Hindrance(pipe) is null)
            .OrderByDescending(pipe => pipe.NoPockets).ThenByDescending(pipe => pipe.CostPerMetre).ThenByDescending(PipeSpacing.Radius).Select(JobOf),
    ];

    private PipeJob JobOf(Pipe pipe)
    {
        // Pipes from module to module take turns at the rack's tiers, so that they can cross without a jog.
        double height = LowestTier + (tier++ % RackTiers * TierHeight);
        Point3 Position(string id, string? nozzle) =>
            HomeOf(id).Origin + plant.FindItem(id)?.PipeEnd(nozzle) ?? HomeOf(id).Footprint.Centre with { Z = height };

        return new PipeJob(
            pipe,
            EndOf(pipe, pipe.From, pipe.FromNozzle, Position(pipe.To, pipe.ToNozzle)),
            EndOf(pipe, pipe.To, pipe.ToNozzle, Position(pipe.From, pipe.FromNozzle)))
        {
            Rack = plant.CrossesModules(pipe) ? plant.Rack : null,
        };
    }

    private PipeEnd EndOf(Pipe pipe, string id, string? nozzle, Point3 farEnd)
    {
        PlacedModule module = HomeOf(id);
        double radius = PipeSpacing.Radius(pipe);
        bool crosses = plant.CrossesModules(pipe);
        if (plant.FindItem(id) is not { } item)
        {
            Point3 near = crosses ? farEnd with { X = module.Footprint.Centre.X } : farEnd;
            return new PipeEnd(module, $"the edge of {id}", Stubs.AtEdge(module, near, radius, isFromInside: !crosses));
        }

        leads.TryAdd((id, nozzle), crosses ? farEnd with { Y = 0 } : farEnd);
        string name = nozzle is null ? $"the centre of {id}" : $"nozzle {nozzle} of {id}";
        return new PipeEnd(module, name, [.. Stubs.AtNozzle(module, item, nozzle, radius, leads[(id, nozzle)])]);
    }

    private PlacedModule HomeOf(string id) => plant.FindModule(plant.ModuleOf(id))!;
}
