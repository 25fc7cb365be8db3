using Google.OrTools.Sat;

namespace FpsoLayout.Optimization.Mending.Moves;

/// <summary>What the ship asks of one module that may change: its bays, beam, stairs and lift weight.</summary>
internal sealed class ShipConstraints(Constraints model, ProjectModel plant, MovableModule module)
{
    private readonly Project project = plant.Project;

    public void Add()
    {
        if (project.Hull?.WidestModule is { } widest)
        {
            model.Need(widest - module.Width);
        }

        if (project.Hull is { FrameSpacing: { } bay } hull && module.Module.IsLaidOut)
        {
            model.NeedBays(module.Length + hull.ModuleGap, bay, module.MostLength + hull.ModuleGap);
        }

        if (module.Items.Count == 0 || (project.Access is null && module.Module.MaxLiftWeight is null))
        {
            return;
        }

        ILiteral[] hasDeck = [.. Enumerable.Range(0, module.Module.MaxDecks).Select(IsBuilt)];
        AddLift(hasDeck);
        if (project.Access is { } access && hasDeck.Length > 1)
        {
            AddStairs(access, hasDeck[1]);
        }
    }

    /// <summary>A flag that holds if an item is on this deck or a higher one.</summary>
    private ILiteral IsBuilt(int deck)
    {
        BoolVar isBuilt = model.NewFlag();
        module.Items.ForEach(item => model.Model.Add(item.Deck < deck).OnlyEnforceIf(isBuilt.Not()));
        return isBuilt;
    }

    private void AddLift(ILiteral[] hasDeck)
    {
        Item[] items = [.. module.Items.Select(item => item.Item)];
        foreach ((double width, ILiteral isChosen) in module.Module.MaxLiftWeight is null ? [] : module.WidthChoices())
        {
            foreach ((int deck, ILiteral isBuilt) in hasDeck.Index())
            {
                if (project.Weights.LongestLift(module.Module, items, width, deck + 1) is var most and < 1e6)
                {
                    model.Model.Add(module.Length.Value <= Grid.AtMost(most)).OnlyEnforceIf([isChosen, isBuilt]);
                }
            }
        }
    }

    private void AddStairs(Access access, ILiteral hasStairs)
    {
        BoolVar isAftToPort = module.IsAftToPort = model.NewFlag();
        if (module.Was.Stairs is { } was)
        {
            // To change the diagonal is to move both towers across the module.
            LinearExpr changes = was.IsAftToPort ? 1 - isAftToPort : isAftToPort;
            model.Count.AddTerm(changes, 2);
            model.Distance.AddTerm(changes, Constraints.Steps(2 * module.Was.Width));
        }

        Stretch along = Stretch.From(access.Width, access.StairLength);
        Stretch across = Stretch.From(access.Width, access.StairWidth);
        Extent Tower(Stretch x, Stretch y) =>
            new(Interval.Of(x, module.Length), Interval.Of(y, module.Width), new Interval(0, 0));
        Extent[] spaces = [.. module.SpacesIn(plant)];
        (Stretch, ILiteral)[] diagonals = [(across, isAftToPort.Not()), (across.Mirrored, isAftToPort)];
        double clearance = plant.Clearance.Horizontal;
        foreach ((Stretch aftY, ILiteral isChosen) in diagonals)
        {
            Extent[] towers = [Tower(along, aftY), Tower(along.Mirrored, aftY.Mirrored)];
            ILiteral[] areThere = [hasStairs, isChosen];
            model.NeedApartInPlan(towers[0], towers[1], 0, areThere);
            foreach (Extent tower in towers)
            {
                module.Items.ForEach(item => model.NeedApartInPlan(item.Box, tower, clearance, areThere));
                Array.ForEach(spaces, space => model.NeedApartInPlan(space, tower, 0, areThere));
            }
        }
    }
}
