using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;

namespace FpsoLayout.Optimization.Mip;

/// <summary>Stage 2 for one module as a big-M model, after de Souza (COPPE/UFRJ, 2019).</summary>
internal sealed class EquipmentModel
{
    private readonly Project project;
    private readonly Module module;
    private readonly Linear length;
    private readonly OrderedDictionary<string, ItemVariables> items = [];

    /// <param name="project">One laid-out module, with its items and the pipes and rules among them.</param>
    public EquipmentModel(Project project)
    {
        this.project = project;
        module = project.Modules.Single();
        double longest = Math.Min(module.MaxLength ?? double.PositiveInfinity, LongestUseful());
        length = Model.Continuous("length", 0, longest);
        foreach (Item item in project.Equipment)
        {
            var placed = new ItemVariables(Model, item, module, longest);
            KeepInside(item.Id, placed.Body);
            foreach (ItemVariables other in items.Values)
            {
                Model.AnyOf($"clear_{other.Id}_{item.Id}", other.Body.Margins(placed.Body, project.Clearance.Horizontal, project.Clearance.Vertical), 0);
            }

            items.Add(item.Id, placed);
        }

        foreach (Rule rule in project.Rules)
        {
            Add(rule);
        }

        Costs costs = project.Costs;
        Cost = (costs.AreaPerSquareMetre * module.Width * length)
            + Linear.Sum(items.Values.Select(item => item.Deck.Of(deck => item.Item.Weight * costs.SupportPerTonne(module.Elevation(item.Item, deck)))))
            + Linear.Sum(project.Pipes.Where(pipe => items.ContainsKey(pipe.From) && items.ContainsKey(pipe.To)).Select(PipeCost));
    }

    public MipModel Model { get; } = new();

    public Linear Cost { get; }

    public Layout Read(IReadOnlyList<double> values)
    {
        var layout = new Layout(
            [new ModulePlacement(module.Id, Scip.Tidy(length.At(values)), module.Width)],
            [.. items.Values.Select(item => new ItemPlacement(item.Id, module.Id, item.At(values)))]);
        if (new PlacedPlant(project, layout).FindModule(module.Id) is not { Items.Count: > 0 } placed)
        {
            return layout with { Modules = [new ModulePlacement(module.Id, 0, module.Width)] };
        }

        // Where area costs nothing, the solver leaves the length anywhere in its range.
        double needed = placed.Items.Select(item => item.Box.Max.X).Concat(placed.ServiceSpaces.Select(space => space.Box.Max.X))
            .Concat(placed.Zones.Select(zone => ForwardEnd(zone.Rule))).Max();
        return layout with { Modules = [new ModulePlacement(module.Id, Scip.Tidy(needed), module.Width)] };
    }

    private static double ForwardEnd(ReservedRule zone) => zone.X + (zone.Length ?? 0);

    /// <summary>
    /// Room for all the items in single file forward of every pin and zone. A longer layout has an empty stretch,
    /// and closing it breaks no rule and costs nothing.
    /// </summary>
    private double LongestUseful()
    {
        double spacing = project.Rules.OfType<MinDistanceRule>().Select(rule => rule.Distance).Append(project.Clearance.Horizontal).Max();
        double held = project.Rules.Select(rule => rule switch { PinRule pin => pin.X ?? 0, ReservedRule zone => ForwardEnd(zone), _ => 0 })
            .DefaultIfEmpty().Max();
        return held + project.Equipment.Sum(item => Span(item) + spacing);
    }

    private double Span(Item item)
    {
        Point3 size = project.Rules.OfType<ServiceSpaceRule>().Where(rule => rule.Items.Contains(item.Id)).Select(rule => rule.Space)
            .Concat(item.Nozzles.Select(nozzle => new Box(nozzle.Position, nozzle.Position)))
            .Aggregate(item.Body, (all, box) => all.Union(box)).Size;
        return Math.Max(size.X, size.Y);
    }

    private Linear PipeCost(Pipe pipe)
    {
        Linear[] from = items[pipe.From].PipeEnd(pipe.FromNozzle), to = items[pipe.To].PipeEnd(pipe.ToNozzle);
        return project.Costs.PipeFactor * pipe.CostPerMetre
            * Linear.Sum("xyz".Select((name, axis) => Model.Absolute($"run_{name}_{pipe.Id}", from[axis] - to[axis])));
    }

    private void KeepInside(string name, LinearBox box)
    {
        Model.AtLeast($"aft_edge_{name}", box.Min[0], 0);
        Model.AtLeast($"fore_edge_{name}", length, box.Max[0]);
        Model.AtLeast($"starboard_edge_{name}", box.Min[1], 0);
        Model.AtLeast($"port_edge_{name}", module.Width, box.Max[1]);
    }

    private void Add(Rule rule)
    {
        foreach (string id in rule.Items.Where(items.ContainsKey))
        {
            AddForItem(rule, $"{rule.Type}_{id}", items[id]);
        }

        foreach ((string id, string other) in rule.Pairs().Where(pair => items.ContainsKey(pair.Item) && items.ContainsKey(pair.Other)))
        {
            AddForPair(rule, $"{rule.Type}_{id}_{other}", items[id], items[other]);
        }

        if (rule is ReservedRule reserved && items.Count > 0)
        {
            Reserve(reserved);
        }
    }

    private void AddForItem(Rule rule, string name, ItemVariables item)
    {
        IEnumerable<ItemVariables> others = items.Values.Where(other => other != item);
        switch (rule)
        {
            case ForeAftRule:
                Model.Equal(name, item.Orientation.Is(way => way.IsAthwart), 0);
                break;
            case DeckRule range:
                Model.Equal(name, item.Deck.Is(deck => deck < range.Min || deck > range.Max), 0);
                break;
            case TopmostRule:
                others.ToList().ForEach(other => Model.AtLeast($"{name}_{other.Id}", item.DeckNumber, other.DeckNumber));
                break;
            case ServiceSpaceRule service:
                LinearBox space = item.Place(service.Space);
                KeepInside(name, space);
                others.ToList().ForEach(other => Model.AnyOf($"{name}_{other.Id}", space.Margins(other.Body, 0, 0), 0));
                break;
            case PinRule pin:
                Pin(pin, name, item);
                break;
        }
    }

    private void AddForPair(Rule rule, string name, ItemVariables item, ItemVariables other)
    {
        switch (rule)
        {
            case NotAboveRule:
                Model.AtLeast(name, other.DeckNumber, item.DeckNumber);
                break;
            case MinDropRule drop:
                Model.AtLeast(name, item.PipeEnd(drop.FromNozzle)[2] - other.PipeEnd(drop.ToNozzle)[2], drop.Distance);
                break;
            case MinDistanceRule spacing:
                Model.AnyOf(name, item.Body.Margins(other.Body, spacing.Distance, spacing.Distance), 0);
                break;
            case ApartRule:
                Model.AtLeast(name, 0, 1);
                break;
        }
    }

    private void Pin(PinRule pin, string name, ItemVariables item)
    {
        if (pin.X is { } x)
        {
            Model.Equal($"{name}_x", item.X, x);
        }

        if (pin.Y is { } y)
        {
            Model.Equal($"{name}_y", item.Y, y);
        }

        Model.Equal($"{name}_deck", item.Deck.Is(deck => deck == (pin.Deck ?? deck)), 1);
        Model.Equal($"{name}_turn", item.Orientation.Is(way => way == new Orientation(pin.Rotation ?? way.Rotation, pin.Mirrored ?? way.Mirrored)), 1);
    }

    private void Reserve(ReservedRule rule)
    {
        foreach (ReservedZone zone in rule.ZonesIn(module, 0))
        {
            string name = $"reserved_{rule.Name}_deck{zone.Deck}";
            var box = LinearBox.Of(zone.Box);
            KeepInside(name, box);
            box = rule.Length is null ? box with { Max = [length, box.Max[1], box.Max[2]] } : box;
            foreach (ItemVariables item in items.Values)
            {
                Model.AnyOf($"{name}_{item.Id}", item.Body.Margins(box, 0, 0), 0);
            }
        }
    }
}
