using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;
using FpsoLayout.Core.Rules;
using FpsoLayout.Optimization.Searching;
using Google.OrTools.Sat;

namespace FpsoLayout.Optimization.Mending.Moves;

/// <summary>Gives each item a module. As few as possible change theirs; then the least pipe is cut.</summary>
internal sealed class HomeChoice
{
    private const double KilogramsPerTonne = 1000, PipeUnits = 1e6;
    private const int MostChoices = 20_000;

    private readonly Project project;
    private readonly Module[] modules;

    /// <summary>The module that the project gives, or else the earlier one. A new loose item has none.</summary>
    private readonly Dictionary<string, string> wanted = [];

    /// <summary>Modules that did not fit, each with the items of which one at least must leave.</summary>
    private readonly List<(string Module, string[] Items)> crowded = [];

    public HomeChoice(Project project, Layout earlier)
    {
        this.project = project;
        modules = [.. project.Modules.Where(module => module.IsLaidOut)];
        var was = earlier.Equipment.Where(item => Array.Exists(modules, module => module.Id == item.Module))
            .ToDictionary(item => item.Id, item => item.Module);
        foreach (Item item in project.Equipment)
        {
            if ((item.Module ?? was.GetValueOrDefault(item.Id)) is { } home)
            {
                wanted[item.Id] = home;
            }
        }
    }

    private IEnumerable<string> Loose => project.Equipment.Where(item => item.Module is null).Select(item => item.Id);

    /// <summary>Null if no assignment was found.</summary>
    public IReadOnlyDictionary<string, string>? Choose(Budget budget)
    {
        if (crowded.Count == 0 && wanted.Count == project.Equipment.Count && IsValid(wanted))
        {
            return wanted;
        }

        if (!NativeSolver.IsAvailable)
        {
            return null;
        }

        // In a large plant, items far from the trouble are not worth their variables.
        bool isSmall = Loose.Count() * modules.Length <= MostChoices;
        return Solve(Suspects(), budget) ?? (isSmall ? Solve([.. Loose], budget) : null);
    }

    /// <summary>Has the next choice take something out of the module. False if nothing can leave it.</summary>
    public bool Relieve(ModuleState module)
    {
        string[] culprits = [.. module.Culprits.Select(item => item.Id).Intersect(Loose)];
        string[] leavers = culprits.Length > 0 ? culprits : [.. module.Items.Select(item => item.Id).Intersect(Loose)];
        crowded.Add((module.Id, leavers));
        return leavers.Length > 0 && modules.Length > 1;
    }

    private bool IsValid(Dictionary<string, string> homes) => homes.Count == 0 || Judge.Check(project, new Layout(
        [.. project.Modules.Select(module => new ModulePlacement(module.Id, module.Length ?? 0, module.Width))],
        [.. homes.Select(home => new ItemPlacement(home.Key, home.Value, Position: null))])).IsSound;

    private HashSet<string> Suspects()
    {
        var weights = project.Equipment.ToLookup(item => wanted.GetValueOrDefault(item.Id), item => item.Weight);
        HashSet<string> heavy = [.. modules.Where(m => weights[m.Id].Sum() > m.MaxWeight).Select(m => m.Id)];
        IEnumerable<string> ruled = project.Rules.Where(rule => rule.NeedsOneModule || rule is ApartRule)
            .SelectMany(rule => rule.Items.Concat(rule.Others));
        HashSet<string> named = [.. ruled, .. crowded.SelectMany(module => module.Items)];
        bool IsSettled(string id) => wanted.TryGetValue(id, out string? home) && !heavy.Contains(home);
        return [.. Loose.Where(id => !IsSettled(id) || named.Contains(id))];
    }

    private Dictionary<string, string>? Solve(HashSet<string> free, Budget budget)
    {
        var model = new CpModel();
        var choices = free.SelectMany(_ => modules, (item, module) => (Item: item, Module: module.Id))
            .ToDictionary(choice => choice, _ => model.NewBoolVar(""));
        LinearExpr IsIn(string id, string module) => choices.GetValueOrDefault((id, module))
            ?? LinearExpr.Constant(wanted.GetValueOrDefault(id, id) == module ? 1 : 0);

        foreach (string item in free)
        {
            model.AddExactlyOne(modules.Select(module => choices[(item, module.Id)]));
        }

        AddLimits(model, IsIn);
        LinearExpr changes = LinearExpr.Sum(free.Where(wanted.ContainsKey).Select(id => 1 - IsIn(id, wanted[id])));
        LinearExpr opened = LinearExpr.Sum(
            choices.Where(choice => !wanted.ContainsValue(choice.Key.Module)).Select(choice => choice.Value));

        // Keeping an item where it is outweighs any pipe; an empty module is built only for good reason.
        model.Minimize((changes * (long)(4 * PipeUnits)) + Cut(model, free, IsIn) + opened);
        using CpSolver? solver = SatSearch.Run(model, budget, byCores: true);
        if (solver is null)
        {
            return null;
        }

        var homes = new Dictionary<string, string>(wanted);
        choices.Where(choice => solver.BooleanValue(choice.Value)).ToList()
            .ForEach(choice => homes[choice.Key.Item] = choice.Key.Module);
        return IsValid(homes) ? homes : null;
    }

    private void AddLimits(CpModel model, Func<string, string, LinearExpr> isIn)
    {
        static long Kilograms(double tonnes) => (long)Math.Round(tonnes * KilogramsPerTonne);

        foreach (Module module in modules)
        {
            if (module.MaxWeight is { } most)
            {
                var loads = project.Equipment.Select(item => isIn(item.Id, module.Id) * Kilograms(item.Weight));
                model.Add(LinearExpr.Sum(loads) <= Kilograms(most));
            }

            foreach (Rule rule in project.Rules.Where(rule => rule.NeedsOneModule))
            {
                rule.Items.Concat(rule.Others).Skip(1).ToList()
                    .ForEach(other => model.Add(isIn(rule.Items[0], module.Id) == isIn(other, module.Id)));
            }

            foreach ((string item, string other) in project.Rules.OfType<ApartRule>().SelectMany(rule => rule.Pairs()))
            {
                model.Add(isIn(item, module.Id) + isIn(other, module.Id) <= 1);
            }
        }

        foreach (Occupancy need in Occupancy.LeftToTheLayout(project))
        {
            model.Add(LinearExpr.Sum(project.Equipment.Select(item => isIn(item.Id, need.Module))) >= 1);
        }

        foreach ((string module, string[] items) in crowded)
        {
            model.Add(LinearExpr.Sum(items.Select(item => isIn(item, module))) < items.Length);
        }
    }

    /// <summary>The pipes of free items that run between modules, scaled to sum to <see cref="PipeUnits"/>.</summary>
    private LinearExprBuilder Cut(CpModel model, HashSet<string> free, Func<string, string, LinearExpr> isIn)
    {
        Pipe[] pipes = [.. project.Pipes.Where(pipe => free.Contains(pipe.From) || free.Contains(pipe.To))];
        double all = pipes.Sum(pipe => pipe.CostPerMetre);
        LinearExprBuilder cut = LinearExpr.NewBuilder();
        foreach (Pipe pipe in pipes.Where(pipe => pipe.CostPerMetre > 0))
        {
            BoolVar isCut = model.NewBoolVar("");
            foreach (Module module in modules)
            {
                model.Add(isIn(pipe.From, module.Id) == isIn(pipe.To, module.Id)).OnlyEnforceIf(isCut.Not());
            }

            cut.AddTerm(isCut, (long)(PipeUnits * pipe.CostPerMetre / all));
        }

        return cut;
    }
}
