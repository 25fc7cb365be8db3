using Google.OrTools.Sat;

namespace FpsoLayout.Optimization.Mending.Moves;

/// <summary>The limits and rules of the two rows of modules.</summary>
internal sealed class RowConstraints(
    Constraints model,
    ProjectModel plant,
    IReadOnlyDictionary<string, MovableModule> modules,
    IReadOnlyDictionary<string, MovableItem> items)
{
    private readonly Hull hull = plant.Project.Hull!;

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
            hull.Structures.ToList().ForEach(structure => AddSpacing(module.Id, structure.Id, hull.ModuleGap));
            if (hull.FrameSpacing is { } bay)
            {
                model.NeedBays(module.Row.Low + hull.Overhang, bay, mostLength + bay);
            }
        }

        plant.Limits.Where(limit => limit is HullLimit or Distance).ToList().ForEach(Add);
    }

    /// <summary>Twice the x, so that half a length stays whole.</summary>
    private static Measure DoubleX(MovableModule module, ModuleEnd end) =>
        module.Row!.Low.Times(2) + module.Length.Times(1 + (int)end);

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

    private void Add(Limit limit)
    {
        List<MovableModule> named = [.. limit.Ids.Select(modules.GetValueOrDefault).OfType<MovableModule>()];
        switch (limit)
        {
            case Distance distance:
                AddSpacing(distance.A, distance.B, distance.Metres);
                break;
            case Standoff standoff:
                AddSpacing(standoff.A, standoff.B, standoff.Metres);
                break;
            case Heel heel when !heel.Ids.Any(Waiting.Contains):
                AddBalance(named, heel);
                break;
            case Offset { Other: { } id } offset when named.Count > 0 && plant.Project.FindStructure(id) is { } other:
                AddOffset(offset, named[0], (2 * other.X) + ((int)offset.OtherEnd * other.Length), [[]]);
                break;
            case Heel:
            case Limit when named.Count < limit.Ids.Length:
                // It names a module that is left empty, or waits its turn.
                break;
            case Cover cover:
                AddCover(cover, named[0]);
                break;
            case Berth berth:
                AddBerth(berth, named[0]);
                break;
            case Offset offset:
                IEnumerable<MovableModule> others = offset.Other is null ? modules.Values : named;
                others.Except([named[0]]).ToList().ForEach(other => AddOffset(offset, named[0], other));
                break;
            default:
                throw new NotSupportedException($"Mending does not know {limit}.");
        }
    }

    private void AddBerth(Berth berth, MovableModule module)
    {
        if (berth.Side is { } side)
        {
            model.Model.AddBoolOr([side == Side.Port ? module.IsToPort : module.IsToPort.Not()]);
        }

        if (berth.X is { } x)
        {
            model.NeedEqual(DoubleX(module, ModuleEnd.Centre), 2 * x, scale: 2);
        }
    }

    private void AddCover(Cover cover, MovableModule module)
    {
        Measure centre = DoubleX(module, ModuleEnd.Centre);
        (Side, ILiteral)[] sides = [(Side.Port, module.IsToPort), (Side.Starboard, module.IsToPort.Not())];
        foreach ((double width, ILiteral isChosen) in module.WidthChoices())
        {
            foreach ((Side side, ILiteral isThere) in sides)
            {
                IEnumerable<ILiteral> inReach = cover.Stretches(hull.StarboardEdge(side, width) + (width / 2), 0)
                    .Select(stretch => model.AllHold(centre - (2 * stretch.Aft), (2 * stretch.Forward) - centre));
                model.Model.AddBoolOr([.. inReach, isChosen.Not(), isThere.Not()]);
            }
        }
    }

    private void AddOffset(Offset offset, MovableModule module, MovableModule other)
    {
        ILiteral[][] cases = offset.InOneRowOnly
            ? [[module.IsToPort, other.IsToPort], [module.IsToPort.Not(), other.IsToPort.Not()]]
            : [[]];
        AddOffset(offset, module, DoubleX(other, offset.OtherEnd), cases);
    }

    /// <param name="cases">It holds in each of these sets of conditions.</param>
    private void AddOffset(Offset offset, MovableModule module, Measure otherDoubleX, ILiteral[][] cases)
    {
        Measure apart = DoubleX(module, offset.End) - otherDoubleX;
        Measure?[] margins =
        [
            offset.Least is { } least ? apart - (2 * least) : null,
            offset.Most is { } most ? (2 * most) - apart : null,
        ];

        // A range with two ends may lie between the lines of the grid.
        long slack = margins.Contains(null) ? 0 : Constraints.Step / 2;
        foreach (Measure margin in margins.OfType<Measure>())
        {
            Array.ForEach(cases, conditions => model.Need(margin, slack, scale: 2, conditions));
        }
    }

    private void AddSpacing(string id, string otherId, double distance)
    {
        bool shareModule = items.TryGetValue(id, out MovableItem? item)
            && item.Module == items.GetValueOrDefault(otherId)?.Module;
        if (shareModule || OnHull(id) is not { } box || OnHull(otherId) is not { } other)
        {
            return;
        }

        if (modules.ContainsKey(id) || modules.ContainsKey(otherId))
        {
            model.NeedApartInPlan(box, other, distance);
        }
        else
        {
            model.NeedApart(box, other, distance, distance);
        }
    }

    /// <summary>An item, module or structure in the hull's frame; null if it is not in the model.</summary>
    private Extent? OnHull(string id)
    {
        MovableItem? item = items.GetValueOrDefault(id);
        if ((item?.Module ?? modules.GetValueOrDefault(id)) is not { } module)
        {
            return plant.Project.FindStructure(id) is { } structure ? Extent.Of(structure.Box) : null;
        }

        Extent own = item?.Box ?? new Extent(new(0, module.Length), new(0, module.Width), new(0, 0));
        return own with { X = own.X.Moved(module.Row!.Low), Y = own.Y.Moved(module.StarboardEdge(hull)) };
    }

    private void AddBalance(List<MovableModule> named, Heel heel)
    {
        List<(double Tonnes, Measure DoubleOffset)> masses =
        [
            .. hull.Structures.Where(structure => heel.Ids.Contains(structure.Id))
                .Select(structure => (structure.Weight, (Measure)(2 * structure.Y))),
        ];
        foreach (MovableModule module in named)
        {
            Measure edge = module.StarboardEdge(hull);
            masses.Add((module.Module.Weight, edge.Times(2) + module.Width));
            masses.AddRange(module.Items.Select(item => (item.Item.Weight, (edge + item.Y).Times(2))));
        }

        model.NeedCentreOfGravity(masses, heel.Metres);
    }
}
