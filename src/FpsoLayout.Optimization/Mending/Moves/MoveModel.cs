using Google.OrTools.Sat;

namespace FpsoLayout.Optimization.Mending.Moves;

/// <summary>
/// One step of mending: the moves within a scope that satisfy every limit and rule that they bear on.
/// </summary>
internal sealed class MoveModel
{
    /// <summary>Where distance counts first, moving one more thing counts as this many metres.</summary>
    private const double MetresPerMove = 0.5;

    private readonly Constraints model = new();
    private readonly Layout current;
    private readonly Access? access;
    private readonly Dictionary<string, MovableModule> modules = [];
    private readonly Dictionary<string, MovableItem> items = [];

    /// <param name="anchor">What moves are measured from.</param>
    /// <param name="current">What earlier steps have left, with the same ids in the same order.</param>
    public MoveModel(ProjectModel plant, Layout anchor, Layout current, MoveScope scope)
    {
        (Project project, this.current) = (plant.Project, current);
        access = project.Access;
        double room = RoomForLimits(plant) + RoomForShip(project);
        AddModules(project, anchor, scope, room + (2 * project.EdgeMargin));
        bool hasHull = project.Hull is not null && scope.Hull != HullFreedom.Ignored;
        double hullLength = modules.Values.Sum(module => module.MostLength + (project.Hull?.ModuleGap ?? 0))
            + (anchor.Modules.Max(module => module.X) ?? 0) + room + FurthestStructure(project.Hull)
            + (modules.Count * (project.Hull?.FrameSpacing ?? 0));
        foreach (MovableModule module in modules.Values.Where(_ => hasHull))
        {
            module.PutOnHull(scope.Hull, hullLength, scope.StartsValid);
        }

        AddItems(project, anchor, scope);
        new ItemConstraints(model, plant, modules, items).Add();
        if (hasHull)
        {
            new RowConstraints(model, plant, modules, items) { Waiting = scope.Waiting }.Add(hullLength);
        }
    }

    /// <summary>Null if there are no such moves, or none were found.</summary>
    public Layout? Solve(MoveAim aim, SearchRun run)
    {
        Layout? fewest = null;
        if (aim == MoveAim.Fewest)
        {
            model.Model.Minimize(model.Count);
            using CpSolver? counted = SatSearch.Briefly(model.Model, run, byCores: true);
            if (counted is null)
            {
                return null;
            }

            fewest = LayoutIn(counted);
            model.Model.Add(model.Count <= counted.Value(model.Count));
            model.Model.Model.SolutionHint = new PartialVariableAssignment
            {
                Vars = { Enumerable.Range(0, counted.Response!.Solution.Count) },
                Values = { counted.Response.Solution },
            };
        }

        model.Model.Minimize(model.Distance + (model.Count * Constraints.Steps(MetresPerMove)));
        using CpSolver? shortest = SatSearch.Briefly(model.Model, run, byCores: false);
        return shortest is null ? fewest : LayoutIn(shortest);
    }

    /// <summary>No less than the length that the limits can add to a module or a row.</summary>
    private static double RoomForLimits(ProjectModel plant)
    {
        double? furthestAnchor = plant.Limits
            .Max(limit => (limit as Stance)?.X ?? (limit as Berth)?.X ?? (limit as Zone)?.Along.LeastSize);
        double distances = plant.All<Distance>().SelectMany(pair => pair.Ids, (pair, id) => (id, pair.Metres))
            .GroupBy(gap => gap.id).Sum(gaps => gaps.Max(gap => gap.Metres));
        double spaces = plant.All<Space>().Sum(space => space.Box.Min.ManhattanTo(space.Box.Max));
        return (furthestAnchor ?? 0) + distances + spaces;
    }

    private static double RoomForShip(Project project) => (project.Hull?.FrameSpacing ?? 0)
        + (2 * (project.Access?.StairLength + project.Clearance.Horizontal) ?? 0);

    private static double FurthestStructure(Hull? hull) =>
        Math.Max(0, hull?.Structures.Max(structure => (double?)structure.Box.Max.X + (structure.Reach ?? 0)) ?? 0);

    private Layout LayoutIn(CpSolver solution) => current.With(
        modules.Values.Select(module => module.PlacementIn(solution, access)),
        items.Values.Where(item => item.IsFree).Select(item => item.PlacementIn(solution))).WithStairs(access);

    private void AddModules(Project project, Layout anchor, MoveScope scope, double roomForRules)
    {
        var contents = project.Equipment.Zip(current.Equipment)
            .ToLookup(pair => pair.Second.Module, pair => pair.First);
        var all = project.Modules.Zip(anchor.Modules, current.Modules);
        foreach ((Module module, ModulePlacement was, ModulePlacement now) in all)
        {
            Item[] free = [.. contents[module.Id].Where(item => scope.FreeItems.Contains(item.Id))];
            bool isResizable = free.Length > 0 || (scope.ResizesAll && !scope.Waiting.Contains(module.Id));

            // Twice the length of everything in a line leaves room to centre the weight.
            double inLine = free.Sum(item => Math.Max(item.Length, item.Width) + project.Clearance.Horizontal);
            double most = module.Length ?? module.MaxLength
                ?? module.Lengths.DefaultIfEmpty(2 * (now.Length + inLine + roomForRules)).Max();
            if (now.Length > 0 || free.Length > 0)
            {
                modules[module.Id] = new MovableModule(model, module, was, now, isResizable ? most : null);
            }
        }
    }

    private void AddItems(Project project, Layout anchor, MoveScope scope)
    {
        var all = project.Equipment.Zip(anchor.Equipment, current.Equipment);
        foreach ((Item item, ItemPlacement was, ItemPlacement now) in all)
        {
            if (!scope.Waiting.Contains(now.Module))
            {
                MovableModule module = modules[now.Module];
                ItemPosition? hint = scope.StartsValid ? now.Position : null;
                module.Items.Add(items[item.Id] = scope.FreeItems.Contains(item.Id)
                    ? new MovableItem(model, item, module, was.Position, hint, scope.Sliding.Contains(item.Id))
                    : new MovableItem(item, module, now.Position!));
            }
        }
    }
}
