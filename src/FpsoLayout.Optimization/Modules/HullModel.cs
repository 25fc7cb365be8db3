using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Optimization.Searching;

namespace FpsoLayout.Optimization.Modules;

/// <summary>All the pipes between two modules, priced per metre.</summary>
internal readonly record struct Trunk(int A, int B, double Rate);

/// <summary>What a unit of pipe cost and a unit of area cost count for.</summary>
internal readonly record struct Weights(double Pipe, double Area);

/// <summary>Each module's row (0 port, 1 starboard) and its centre on the <see cref="Grid"/>.</summary>
internal sealed record HullPlan(int[] Rows, long[] Centres);

/// <summary>The hull stage in the terms that the searches use. The modules that take a place are nodes, in the project's order.</summary>
internal sealed class HullModel
{
    private readonly Layout modules;

    /// <param name="modules">With every module's length and every item's position.</param>
    public HullModel(Project project, Layout modules)
    {
        this.modules = modules;
        var plant = new PlacedPlant(project with { Hull = null }, modules);
        Hull = project.Hull!;
        Ids = [.. plant.Modules.Select(module => module.Id)];
        Halves = [.. plant.Modules.Select(module => Grid.AtMost(module.Placement.Length / 2))];
        Widths = [.. plant.Modules.Select(module => module.Placement.Width)];
        Gap = Grid.AtMost(Hull.ModuleGap);
        AreaRate = project.Costs.AreaPerSquareMetre;
        var nodes = Ids.Index().ToDictionary(entry => entry.Item, entry => entry.Index);
        Trunks =
        [
            .. from pipe in project.Pipes
               let a = nodes.GetValueOrDefault(plant.ModuleOf(pipe.From), -1)
               let b = nodes.GetValueOrDefault(plant.ModuleOf(pipe.To), -1)
               where a >= 0 && b >= 0 && a != b && pipe.CostPerMetre * project.Costs.PipeFactor > 0
               group pipe.CostPerMetre by (Math.Min(a, b), Math.Max(a, b)) into between
               select new Trunk(between.Key.Item1, between.Key.Item2, project.Costs.PipeFactor * between.Sum()),
        ];
        Limits = new HullLimits(this, plant, nodes);
    }

    public Hull Hull { get; }

    public string[] Ids { get; }

    public int Count => Ids.Length;

    /// <summary>Half of each module's length.</summary>
    public long[] Halves { get; }

    public double[] Widths { get; }

    public long Gap { get; }

    public double AreaRate { get; }

    public Trunk[] Trunks { get; }

    public HullLimits Limits { get; }

    /// <summary>The length that a module takes of its row.</summary>
    public long Pitch(int module) => (2 * Halves[module]) + Gap;

    /// <summary>The least distance between the centres of two modules in one row.</summary>
    public long Abreast(int a, int b) => Halves[a] + Halves[b] + Gap;

    public double PipeCost(HullPlan plan) => Trunks.Sum(trunk => trunk.Rate
        * (Grid.Metres(Math.Abs(plan.Centres[trunk.A] - plan.Centres[trunk.B])) + (plan.Rows[trunk.A] == plan.Rows[trunk.B] ? 0 : Hull.RackWidth)));

    public double AreaCost(HullPlan plan)
    {
        double Widest(int row) => Widths.Where((_, i) => plan.Rows[i] == row).DefaultIfEmpty().Max();

        return AreaRate * Grid.Metres(plan.Centres.Zip(Halves, (centre, half) => centre + half).Max()) * (Widest(0) + Widest(1) + Hull.RackWidth);
    }

    /// <summary>The plan that an earlier layout had, with row -1 for a module that it did not place.</summary>
    public HullPlan PlanOf(Layout earlier)
    {
        ModulePlacement?[] placed =
            [.. Ids.Select(id => earlier.Modules.FirstOrDefault(module => module.Id == id && module is { Side: not null, X: not null }))];
        return new HullPlan([.. placed.Select(module => (int?)module?.Side ?? -1)], [.. placed.Select(module => Grid.Of(module?.X ?? 0))]);
    }

    public Layout ToLayout(HullPlan plan) => modules with
    {
        Modules =
        [
            .. modules.Modules.Select(module => Array.IndexOf(Ids, module.Id) is var i and >= 0
                ? module with { Side = (Side)plan.Rows[i], X = Grid.Metres(plan.Centres[i]) }
                : module),
        ],
    };
}
