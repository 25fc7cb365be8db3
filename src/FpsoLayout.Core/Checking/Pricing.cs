using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Piping;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Checking;

/// <summary>The cost model: de Souza's (COPPE/UFRJ, 2019), with decks, pumping and pipes by way of the rack.</summary>
internal static class Pricing
{
    private static readonly LayoutCost Nothing = new();

    public static Verdict Price(PlacedPlant plant, Verdict verdict)
    {
        LayoutCost cost = Cost(plant, plant.PipeModel);
        ILookup<string?, Pipe> pipes = plant.Project.Pipes.ToLookup(pipe => ModuleThatPays(plant, pipe));
        LayoutCost PipesOf(string? module) => Sum(pipes[module].Select(plant.CostOf));

        return verdict with
        {
            Cost = cost,
            RoutedCost = RoutedCost(plant),
            Objective = plant.IsOnHull ? cost.Weighted(ObjectiveWeights.Of(plant.Project)) : cost.Total,
            ModuleCosts = Occupied(plant).ToDictionary(
                module => module.Id, module => WithoutPipes(plant.Project.Costs, module) + PipesOf(module.Id)),
            HullCost = plant.IsOnHull ? PipesOf(null) with { Area = cost.Area, Headers = cost.Headers } : null,
        };
    }

    public static double Cut(PlacedPlant plant) => plant.Project.Pipes.Where(plant.CrossesModules)
        .Where(pipe => (plant.FindStructure(pipe.From) ?? plant.FindStructure(pipe.To)) is null)
        .Sum(pipe => plant.Project.Costs.RatesOf(pipe).PerMetre);

    public static LayoutCost Cost(PlacedPlant plant, PipeModel model) =>
        Cost(plant, pipe => plant.SpanOf(pipe, model)) with
        {
            PricedBy = model,
            LiftWeights = Occupied(plant).ToDictionary(module => module.Id, module => plant.LiftWeightOf(module) ?? 0),
        };

    /// <summary>Null unless routing has run.</summary>
    public static LayoutCost? RoutedCost(PlacedPlant plant)
    {
        if (plant.Layout.Pipes.All(run => run.Route is null && run.WhyUnrouted is null))
        {
            return null;
        }

        var runs = plant.Layout.Pipes.DistinctBy(run => run.Id).ToDictionary(run => run.Id);
        PipeSpan AsRouted(Pipe pipe)
        {
            PipeSpan estimate = plant.SpanOf(pipe);
            if (runs.GetValueOrDefault(pipe.Id) is not { Route: { } route, RoutedLength: { } length })
            {
                return estimate;
            }

            double upright = route.Zip(route.Skip(1), (from, to) => Math.Abs(to.Z - from.Z)).Sum();
            return estimate with { Level = length - upright, Upright = upright };
        }

        // A branch pumps through the run that it shares with its line, but that run is priced only once.
        LayoutCost cost = Cost(plant, AsRouted);
        double shared = TakeOff.Of(plant).Pipes
            .Sum(line => line.BranchMetres * plant.Project.Costs.RatesOf(line.Pipe).PerMetre);
        double HeaderCost(PipeHeader header) => plant.Project.Costs.PipeFactor * header.CostPerMetre
            * (plant.Layout.Headers.FirstOrDefault(run => run.Id == header.Id)?.RoutedLength
                ?? plant.EstimatedLength(header));

        return cost with { Pipe = cost.Pipe - shared, Headers = plant.Project.Headers.Sum(HeaderCost) };
    }

    /// <summary>The parts of the stated cost that are further from the true one than rounding explains.</summary>
    public static IEnumerable<Violation> Misstatements(PlacedPlant plant)
    {
        if (plant.Layout.Cost is not { } stated)
        {
            return [];
        }

        LayoutCost actual = Cost(plant, plant.Layout.PipeModel ?? PipeModel.Centres);
        actual = stated.LacksHeaders ? actual with { Headers = 0 } : actual;
        List<(string Name, double Stated, double Actual)> parts =
            [.. stated.Parts.Zip(actual.Parts, (said, truth) => (said.Name, said.Value, truth.Value))];
        if (plant.Layout.Cost.StatedTotal is { } total)
        {
            parts.Add(("total", total, actual.Total));
        }

        return from part in parts
               where double.IsFinite(part.Actual)
               where !(Math.Abs(part.Stated - part.Actual) <= Math.Max(0.01, 1e-4 * part.Actual))
               select new Violation(
                   $"the {part.Name} cost is stated as {Figures.Cost(part.Stated)} but is {Figures.Cost(part.Actual)}");
    }

    private static LayoutCost Cost(PlacedPlant plant, Func<Pipe, PipeSpan> spanOf)
    {
        Costs costs = plant.Project.Costs;
        LayoutCost cost = Sum(Occupied(plant).Select(module => WithoutPipes(costs, module)))
            + Sum(plant.Project.Pipes.Select(pipe => spanOf(pipe).CostAt(costs.RatesOf(pipe))));
        if (!plant.IsOnHull)
        {
            return cost;
        }

        double beam = plant.RowWidth(Side.Port) + plant.RowWidth(Side.Starboard) + plant.Project.Hull!.RackWidth;
        double headers = plant.Project.Headers.Sum(header => header.CostPerMetre * plant.EstimatedLength(header));
        return cost with
        {
            Area = costs.AreaPerSquareMetre * plant.Length * beam,
            Headers = costs.PipeFactor * headers,
        };
    }

    private static LayoutCost WithoutPipes(Costs costs, PlacedModule module)
    {
        double footprint = module.Placement.Length * module.Placement.Width;
        return Nothing with
        {
            Area = costs.AreaPerSquareMetre * footprint,
            Decks = module.DeckCount * (costs.PerDeck + (costs.DeckPerSquareMetre * footprint)),
            Support = module.Items.Sum(item => item.Item.Weight * costs.SupportPerTonne(item.Base.Z)),
        };
    }

    /// <summary>The module that would have this pipe even on its own; null if the pipe belongs to the hull.</summary>
    private static string? ModuleThatPays(PlacedPlant plant, Pipe pipe)
    {
        string? from = plant.FindItem(pipe.From)?.Module.Id, to = plant.FindItem(pipe.To)?.Module.Id;
        return plant.IsRack(pipe.From) || plant.IsRack(pipe.To) || from == to ? from ?? to : null;
    }

    private static IEnumerable<PlacedModule> Occupied(PlacedPlant plant) =>
        plant.Modules.Where(module => module.Items.Count > 0);

    private static LayoutCost Sum(IEnumerable<LayoutCost> costs) => costs.Aggregate(Nothing, (sum, cost) => sum + cost);
}
