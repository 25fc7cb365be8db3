using FpsoLayout.Core.Geometry;

namespace FpsoLayout.Core.Input;

/// <summary>
/// Finds the figures that only a wrong unit explains, whichever kind of input gave them. They stop a search, unless
/// the project names their owner under "confirmed".
/// </summary>
internal sealed class FigureCheck(IReadOnlyList<string> confirmed, Problems problems)
{
    /// <summary>Tonnes per cubic metre of a box: far less than an empty frame, and three times solid steel.</summary>
    private const double LeastDensity = 0.002, MostDensity = 3 * 7.85;

    /// <summary>Tonnes, and tonnes per square metre. Real modules weigh a few tonnes a square metre.</summary>
    private const double HeaviestItem = 5_000, HeaviestFloor = 100;

    /// <summary>Metres: a nozzle outside its box, a pipe across, a gap or a height, and a distance on a ship.</summary>
    private const double FurthestNozzle = 1, WidestPipe = 3, WidestGap = 100, LongestShip = 500;

    /// <summary>Inches.</summary>
    private const double LargestSize = 90;

    private readonly HashSet<string> confirmedIds = new(confirmed, StringComparer.OrdinalIgnoreCase);
    private readonly IdPattern[] patterns = [.. confirmed.Select(name => new IdPattern(name))];

    public void Check(DraftRecord project)
    {
        CheckWeights([.. project.Records("equipment")]);
        CheckPipeSizes([.. project.Records("pipes"), .. project.Records("headers")]);
        foreach (DraftRecord item in project.Records("equipment"))
        {
            CheckNozzles(item);
            CheckMetres(item, "item", item.Id, WidestGap, "minElevation");
        }

        foreach (DraftRecord module in project.Records("modules"))
        {
            CheckFloorLoad(module);
            CheckMetres(module, "module", module.Id, WidestGap, "deckHeight");
        }

        foreach (DraftRecord pipe in project.Records("pipes"))
        {
            CheckMetres(pipe, "pipe", pipe.Id, WidestPipe, "diameter");
        }

        foreach (DraftRecord rule in project.Records("rules"))
        {
            DraftValue? first = rule["items"] is DraftList { Entries: [var entry, ..] } ? entry : rule["items"];
            CheckMetres(rule, $"rule {rule["type"]} of", first?.ToString(), LongestShip, "distance", "height");
        }

        CheckMetres(project["clearance"] as DraftRecord, "", "clearance", WidestGap, "horizontal", "vertical", "edge");
        CheckMetres(project["hull"] as DraftRecord, "", "hull", WidestGap, "rackWidth", "moduleGap", "rackElevation");
        CheckMetres(project["hull"] as DraftRecord, "", "hull", WidestGap, "frameSpacing");
        CheckMetres(project["access"] as DraftRecord, "", "access", WidestGap, "width", "headroom");
        var stairs = (project["access"] as DraftRecord)?["stairs"] as DraftRecord;
        CheckMetres(stairs, "stairs of", "access", WidestGap, "length", "width");
    }

    private static double Figure(DraftRecord record, string field) => (record[field] as DraftNumber)?.Value ?? 0;

    private static double Volume(DraftRecord item) =>
        Figure(item, "length") * Figure(item, "width") * Figure(item, "height");

    private static bool IsSurelyMetric(double size) =>
        size > LargestSize || (MetricSize.IsDn(size) && size is not (20 or 32 or 40));

    private void CheckWeights(DraftRecord[] items)
    {
        DraftRecord[] weighed = [.. items.Where(item => Figure(item, "weight") > 0 && Volume(item) > 0)];
        bool IsLight(DraftRecord item) => Figure(item, "weight") < LeastDensity * Volume(item);

        // One light box may be a space that is kept free; most of them are a wrong unit.
        bool areMostLight = 2 * weighed.Count(IsLight) > weighed.Length;
        foreach (DraftRecord item in weighed)
        {
            double weight = Figure(item, "weight");
            string? fault = weight > MostDensity * Volume(item) ? "more than its box in solid steel"
                : weight > HeaviestItem ? "more than a whole module"
                : areMostLight && IsLight(item) ? "next to nothing for its box"
                : null;
            if (fault is not null)
            {
                string cause = $"item {item.Id} weighs {Figures.Tonnes(weight)}, {fault}";
                Refuse(item.Id, item["weight"]!, cause, "Check the units of its weight and sizes.", "a weight");
            }
            else if (Figure(item, "dryWeight") > 1.5 * weight)
            {
                string cause = $"item {item.Id} weighs far more dry than in operation";
                Refuse(item.Id, item["dryWeight"]!, cause, "Check the units of both.", "a dry weight");
            }
        }
    }

    private void CheckFloorLoad(DraftRecord module)
    {
        double weight = Figure(module, "weight"), area = Figure(module, "length") * Figure(module, "width");
        if (weight > (area > 0 ? HeaviestFloor * area : 10 * HeaviestItem))
        {
            string cause = $"module {module.Id} weighs {Figures.Tonnes(weight)}, more than a deck can carry";
            Refuse(module.Id, module["weight"]!, cause, "Weights are in tonnes.", "an unlikely module weight");
        }
    }

    private void CheckNozzles(DraftRecord item)
    {
        var half = new Point3(Figure(item, "length") / 2, Figure(item, "width") / 2, 0);
        var body = new Box(half * -1, half with { Z = Figure(item, "height") });
        foreach (DraftRecord nozzle in Volume(item) > 0 ? item.Records("nozzles") : [])
        {
            var position = new Point3(Figure(nozzle, "x"), Figure(nozzle, "y"), Figure(nozzle, "z"));
            if (body.GapTo(new Box(position, position)) is > FurthestNozzle and var outside)
            {
                Refuse(
                    item.Id,
                    nozzle,
                    $"item {item.Id} nozzle {nozzle.Id}: it is {Figures.Metres(outside)} outside its item",
                    "Nozzles are measured in metres from the centre of the item's base, x along its length.",
                    "a nozzle is far outside its item");
            }
        }
    }

    private void CheckPipeSizes(DraftRecord[] pipes)
    {
        // 20, 32 and 40 are sizes in both systems, so the other lines tell which is meant.
        double[] sizes = [.. pipes.Select(pipe => Figure(pipe, "size")).Where(size => size > 0)];
        bool areAllMetric = sizes.Any(IsSurelyMetric)
            && sizes.All(size => size > LargestSize || MetricSize.IsDn(size));
        foreach (DraftRecord pipe in pipes)
        {
            double size = Figure(pipe, "size");
            if (IsSurelyMetric(size) || (areAllMetric && size > 0))
            {
                double meant = MetricSize.InchesOfDn(size) ?? Math.Round(size / 25);
                Refuse(
                    pipe.Id,
                    pipe["size"]!,
                    $"pipe {pipe.Id}: size is {Figures.Plain(size)}, but sizes are in inches",
                    $"For DN {Figures.Plain(size)} write {Figures.Plain(meant)}.",
                    "a pipe size is not in inches");
            }
        }
    }

    private void CheckMetres(DraftRecord? record, string kind, string? owner, double most, params string[] fields)
    {
        foreach (string field in fields)
        {
            // Anything longer has an error of its own.
            if (record?[field] is DraftNumber { Value: <= FieldReader.LongestDistance } metres && metres.Value >= most)
            {
                string cause = $"{kind} {owner}: {field} is {Figures.Metres(metres.Value)}".TrimStart();
                Refuse(owner, metres, cause, "Distances are in metres.", $"an unlikely {field}");
            }
        }
    }

    private void Refuse(string? owner, DraftValue at, string cause, string remedy, string kind)
    {
        if (owner is not null && !confirmedIds.Contains(owner) && !patterns.Any(pattern => pattern.Fits(owner)))
        {
            string confirming = $"If it is right, add to the project file: \"confirmed\": [\"{owner}\"]";
            problems.Refuse(at.Place, cause, $"{remedy} {confirming}", kind);
        }
    }
}
