using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Optimization.Routing.Adjusting;

/// <summary>Proposes new positions for a few items of one module, by simulated annealing on the forecast.</summary>
internal sealed class Rearranger(Site site, PlacedModule module, RouteScore score, Random random)
{
    /// <summary>Each anneal weighs the lines a little differently, so that one that routing refuses is not repeated.</summary>
    private const double Noise = 0.3;

    /// <summary>The first temperature, in bends.</summary>
    private const double Heat = 0.3;

    private const int StepsPerItem = 300;

    /// <summary>The last temperature, as a fraction of the first.</summary>
    private const double Cooling = 0.02;

    private readonly RouteForecast forecast = new(site, module, score);
    private readonly ModuleRules rules = new(site.Plant.Project, module);

    /// <summary>The items that should move; none if nothing better was found.</summary>
    /// <param name="count">How many items to work on. They may push others.</param>
    public List<PlacedItem> Propose(int first, int count)
    {
        var plan = new DeckPlan(site.Plant.FindModule(module.Id)!, site.Plant.Project.Clearance);
        if (forecast.LinesOf(first).Length == 0)
        {
            return [];
        }

        List<int> cluster = ClusterRound(first, count);
        double[] weights = [.. Enumerable.Range(0, forecast.LineCount).Select(_ => 1 + (Noise * Signed()))];
        double[] scores = [.. weights.Select((weight, line) => weight * forecast.Score(plan, line))];
        int steps = StepsPerItem * cluster.Count;
        double temperature = Heat * score.PerBend(site.TerminalsOf(module.Items[first].Id).First().Largest);
        double factor = Math.Pow(Cooling, 1.0 / steps), total = 0;
        var changed = new Dictionary<int, double>();
        for (int step = 0; step < steps; step++, temperature *= factor)
        {
            if (!TryMove(plan, cluster[random.Next(cluster.Count)]))
            {
                plan.Undo();
                continue;
            }

            changed.Clear();
            double rise = 0;
            foreach (int item in plan.Changed)
            {
                foreach (int line in forecast.LinesOf(item))
                {
                    if (!changed.ContainsKey(line))
                    {
                        changed[line] = weights[line] * forecast.Score(plan, line);
                        rise += changed[line] - scores[line];
                    }
                }
            }

            if (rise < -temperature * Math.Log(1 - random.NextDouble()) && rules.Allow(plan))
            {
                plan.Keep();
                total += rise;
                foreach ((int line, double value) in changed)
                {
                    scores[line] = value;
                }
            }

            plan.Undo();
        }

        return total < 0 ? plan.Moved : [];
    }

    private double Signed() => (2 * random.NextDouble()) - 1;

    /// <summary>Grows along the pipes.</summary>
    private List<int> ClusterRound(int first, int count)
    {
        if (count >= module.Items.Count)
        {
            return [.. Enumerable.Range(0, module.Items.Count).Where(item => forecast.LinesOf(item).Length > 0)];
        }

        List<int> cluster = [first];
        for (int attempt = 0; attempt < 3 * count && cluster.Count < count; attempt++)
        {
            int item = cluster[random.Next(cluster.Count)];
            if (forecast.Partner(AnyLineOf(item), item) is { } partner && !cluster.Contains(partner))
            {
                cluster.Add(partner);
            }
        }

        return cluster;
    }

    private int AnyLineOf(int item) => forecast.LinesOf(item)[random.Next(forecast.LinesOf(item).Length)];

    /// <summary>Perhaps a turn, and then a slide: into line with a nozzle, up to a neighbour, or by chance.</summary>
    private bool TryMove(DeckPlan plan, int item)
    {
        ItemPosition position = plan.Items[item].Position;
        if (random.Next(5) < 2)
        {
            bool isMirrored = plan.Items[item].Item.Mirrorable && random.Next(2) == 0;
            position = position with { Orientation = new Orientation(90 * random.Next(4), isMirrored) };
        }

        Heading way = Heading.All[random.Next(4)];
        Point3 Misalignment() => forecast.Misalignment(plan, AnyLineOf(item), item, position.Orientation);
        Point3 slide = random.Next(10) switch
        {
            < 4 => way.Step(way.Of(Misalignment())),
            4 => new Point3(Misalignment().X, Misalignment().Y, 0),
            5 => way.Step(plan.FreeTravel(item, way)),
            6 or 7 => way.Step(Math.Round(2 * random.NextDouble() * random.NextDouble(), 2)),
            _ => default,
        };
        position = DeckPlan.Shifted(position, slide);
        return position != plan.Items[item].Position && plan.TryPlace(item, position);
    }
}
