using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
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
    private readonly Dictionary<string, MovableModule> modules = [];
    private readonly Dictionary<string, MovableItem> items = [];

    /// <param name="anchor">What moves are measured from.</param>
    /// <param name="current">What earlier steps have left, with the same ids in the same order.</param>
    public MoveModel(Project project, Layout anchor, Layout current, MoveScope scope)
    {
        this.current = current;
        AddModules(project, anchor, scope);
        bool hasHull = project.Hull is not null && scope.Hull != HullFreedom.Ignored;
        double hullLength = modules.Values.Sum(module => module.MostLength + (project.Hull?.ModuleGap ?? 0))
            + (anchor.Modules.Max(module => module.X) ?? 0) + project.Rules.Sum(RoomFor);
        foreach (MovableModule module in modules.Values.Where(_ => hasHull))
        {
            module.PutOnHull(scope.Hull, hullLength, scope.StartsValid);
        }

        AddItems(project, anchor, scope);
        new ItemConstraints(model, project, modules, items).Add();
        if (hasHull)
        {
            new RowConstraints(model, project, modules, items) { Waiting = scope.Waiting }.Add(hullLength);
        }
    }

    /// <summary>Null if there are no such moves, or none were found.</summary>
    public Layout? Solve(MoveAim aim, Budget budget)
    {
        Layout? fewest = null;
        if (aim == MoveAim.Fewest)
        {
            model.Model.Minimize(model.Count);
            using CpSolver? counted = SatSearch.Run(model.Model, budget, byCores: true);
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
        using CpSolver? shortest = SatSearch.Run(model.Model, budget, byCores: false);
        return shortest is null ? fewest : LayoutIn(shortest);
    }

    /// <summary>No less than the length that a rule can add to a module or a row.</summary>
    private static double RoomFor(Rule rule) => rule switch
    {
        PinRule pin => pin.X ?? 0,
        ReservedRule zone => zone.X + (zone.Length ?? 0),
        MinDistanceRule spacing => spacing.Distance * (rule.Items.Count + rule.Others.Count),
        ServiceSpaceRule service => service.Space.Min.ManhattanTo(service.Space.Max) * rule.Items.Count,
        _ => 0,
    };

    private Layout LayoutIn(CpSolver solution) => current.With(
        modules.Values.Select(module => module.PlacementIn(solution)),
        items.Values.Where(item => item.IsFree).Select(item => item.PlacementIn(solution)));

    private void AddModules(Project project, Layout anchor, MoveScope scope)
    {
        var contents = project.Equipment.Zip(current.Equipment)
            .ToLookup(pair => pair.Second.Module, pair => pair.First);
        double roomForRules = project.Rules.Sum(RoomFor) + (2 * project.Clearance.Edge);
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
