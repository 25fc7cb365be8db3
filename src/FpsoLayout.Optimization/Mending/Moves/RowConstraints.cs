using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using Google.OrTools.Sat;

namespace FpsoLayout.Optimization.Mending.Moves;

/// <summary>The limits and rules of the two rows of modules.</summary>
internal sealed class RowConstraints(
    Constraints model,
    Project project,
    IReadOnlyDictionary<string, MovableModule> modules,
    IReadOnlyDictionary<string, MovableItem> items)
{
    private readonly Hull hull = project.Hull!;

    /// <inheritdoc cref="MoveScope.Waiting"/>
    public required IReadOnlySet<string> Waiting { get; init; }

    /// <param name="mostLength">No row can be longer.</param>
    public void Add(double mostLength)
    {
        MovableModule[] all = [.. modules.Values.OrderBy(module => module.Was.X)];

        // A longer topsides counts as distance, so that a new module is not put far ahead for nothing.
        double wasLength = all.Max(module => module.Was.X + (module.Was.Length / 2)) ?? 0;
        Measure length = model.NewCoordinate(wasLength, model.NewFlag(), 2 * mostLength, hint: null);
        foreach ((int index, MovableModule module) in all.Index())
        {
            model.Need(module.Row!.Low);
            model.Need(length - module.Row.High);
            model.Need((hull.MaxLength ?? 2 * mostLength) - module.Row.High);
            Array.ForEach(all[..index], aft => AddNeighbours(aft, module));
        }

        project.Rules.ToList().ForEach(Add);
    }

    private static Measure DoubleCentre(MovableModule module) => module.Row!.Low + module.Row.High;

    /// <param name="aft">It was no further forward than the other.</param>
    private void AddNeighbours(MovableModule aft, MovableModule forward)
    {
        ILiteral[] reordered = [.. new[] { aft.IsReordered, forward.IsReordered }.OfType<ILiteral>()];
        if (aft.Was.Side is not null && aft.Was.Side == forward.Was.Side)
        {
            model.Need(forward.Row!.Low - aft.Row!.High - hull.ModuleGap, [.. reordered.Select(flag => flag.Not())]);
        }

        if (reordered.Length > 0)
        {
            ILiteral[] apart = model.Apart(aft.Row!, forward.Row!, hull.ModuleGap);
            model.Model.AddBoolOr([.. apart, aft.IsToPort, forward.IsToPort]);
            model.Model.AddBoolOr([.. apart, aft.IsToPort.Not(), forward.IsToPort.Not()]);
        }
    }

    /// <summary>
    /// The rules within modules are <see cref="ItemConstraints"/>', which refuses any that is unknown.
    /// </summary>
    private void Add(Rule rule)
    {
        List<MovableModule> named = [.. rule.Items.Select(modules.GetValueOrDefault).OfType<MovableModule>()];
        List<(MovableModule Module, MovableModule Other)> pairs =
        [
            .. from pair in rule.Pairs()
               where modules.ContainsKey(pair.Item) && modules.ContainsKey(pair.Other)
               select (modules[pair.Item], modules[pair.Other]),
        ];
        switch (rule)
        {
            case SideRule side:
                named.ForEach(module => NeedSide(module, side.Side));
                break;
            case PinRule pin:
                named.ForEach(module => AddPin(pin, module));
                break;
            case ForemostRule foremost:
                named.ForEach(module => AddForemost(module, foremost.Scope));
                break;
            case AftOfRule aftOf:
                pairs.ForEach(pair => AddAftOf(pair.Module, pair.Other, aftOf.Scope));
                break;
            case WithinRule within:
                pairs.ForEach(pair => model.NeedWithin(
                    DoubleCentre(pair.Module) - DoubleCentre(pair.Other), 2 * within.Distance, scale: 2));
                break;
            case MinDistanceRule spacing:
                rule.Pairs().ToList().ForEach(pair => AddSpacing(pair.Item, pair.Other, spacing.Distance));
                break;
            case BalancedRule balanced when !rule.Items.Any(Waiting.Contains):
                AddBalance(named, balanced.Distance);
                break;
        }
    }

    private void NeedSide(MovableModule module, Side side) =>
        model.Model.AddBoolOr([side == Side.Port ? module.IsToPort : module.IsToPort.Not()]);

    private void AddPin(PinRule pin, MovableModule module)
    {
        if (pin.Side is { } side)
        {
            NeedSide(module, side);
        }

        if (pin.X is { } x)
        {
            model.NeedEqual(DoubleCentre(module), 2 * x, scale: 2);
        }
    }

    private void AddForemost(MovableModule module, RuleScope scope)
    {
        foreach (MovableModule other in modules.Values.Where(other => other != module))
        {
            NeedIn(scope, module, other, module.Row!.High - other.Row!.High);
        }
    }

    private void AddAftOf(MovableModule aft, MovableModule forward, RuleScope scope) =>
        NeedIn(scope, aft, forward, forward.Row!.Low - aft.Row!.High - hull.ModuleGap);

    private void NeedIn(RuleScope scope, MovableModule module, MovableModule other, Measure margin)
    {
        if (scope == RuleScope.Hull)
        {
            model.Need(margin);
            return;
        }

        model.Need(margin, module.IsToPort, other.IsToPort);
        model.Need(margin, module.IsToPort.Not(), other.IsToPort.Not());
    }

    private void AddSpacing(string id, string otherId, double distance)
    {
        bool shareModule = items.TryGetValue(id, out MovableItem? item)
            && item.Module == items.GetValueOrDefault(otherId)?.Module;
        if (!shareModule && OnHull(id) is { } box && OnHull(otherId) is { } other)
        {
            model.NeedApart(box, other, distance, distance);
        }
    }

    /// <summary>An item's box or a module's footprint in the hull's frame; null if it is not in the model.</summary>
    private Extent? OnHull(string id)
    {
        MovableItem? item = items.GetValueOrDefault(id);
        if ((item?.Module ?? modules.GetValueOrDefault(id)) is not { } module)
        {
            return null;
        }

        Extent own = item?.Box ?? new Extent(new(0, module.Length), new(0, module.Width), new(0, 0));
        return own with { X = own.X.Moved(module.Row!.Low), Y = own.Y.Moved(module.StarboardEdge(hull)) };
    }

    private void AddBalance(List<MovableModule> named, double distance)
    {
        List<(double Tonnes, Measure DoubleOffset)> masses = [];
        foreach (MovableModule module in named)
        {
            Measure edge = module.StarboardEdge(hull);
            masses.Add((module.Module.Weight, edge.Times(2) + module.Width));
            masses.AddRange(module.Items.Select(item => (item.Item.Weight, (edge + item.Y).Times(2))));
        }

        Gravity.NeedWithin(model, masses, masses.Sum(mass => mass.Tonnes), distance);
    }
}
