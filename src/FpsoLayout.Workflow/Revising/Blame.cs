using FpsoLayout.Core;
using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Optimization.Mending;
using FpsoLayout.Optimization.Models;

namespace FpsoLayout.Workflow.Revising;

/// <summary>Traces each move from the fault that it mends back to the edit that made the fault.</summary>
/// <param name="revised">Before its pipes were routed.</param>
internal sealed class Blame(Edits edits, Layout revised, Causes causes)
{
    private const int MostClauses = 3;
    private const string ForPipes = "to give the pipes a way";

    private readonly Dictionary<string, (ItemPlacement Was, ItemPlacement Now)> items =
        Placements.ItemPairs(edits.Earlier, revised).ToDictionary(pair => pair.Now.Id);

    private readonly Dictionary<string, (ModulePlacement Was, ModulePlacement Now)> modules =
        Placements.ModulePairs(edits.Earlier, revised).ToDictionary(pair => pair.Now.Id);

    /// <summary>By module, then or now.</summary>
    private readonly ILookup<string, string> contents =
        revised.Equipment.Concat(edits.Earlier.Equipment).ToLookup(item => item.Module, item => item.Id);

    private readonly Dictionary<string, string> inside = [];
    private readonly Dictionary<Violation, string[]> onHull = [];
    private (Verdict Before, Verdict After)? verdicts;

    /// <summary>The reason for the move of an item or a module, as a clause.</summary>
    public string Why(string id) =>
        edits.IsDragged(id) ? "moved by hand, and kept there"
        : causes.ForSavings.Contains(id) ? Saving(id)
        : items.TryGetValue(id, out var item) ? OfItem(item.Was, item.Now)
        : OfModule(modules[id].Was, modules[id].Now);

    /// <summary>Why the modules could not keep their sides and order.</summary>
    public string WhyReordered =>
        Crossing.SelectMany(RulesOn).ToList() is [_, ..] rules ? Because(rules, [])
        : causes.OnHull.Count > 0 ? Because(causes.OnHull.SelectMany(OnHull), causes.OnHull)
        : causes.OfBalance.Count > 0 ? Balance()
        : Because([.. edits.Today.Rules.SelectMany(edits.OfRule), .. edits.OfLimits], []);

    private IEnumerable<string> Crossing => modules.Keys.Where(id => modules[id].Now.Side != modules[id].Was.Side);

    private static string Because(IEnumerable<string> clauses, IReadOnlyList<Violation> faults) =>
        clauses.Distinct().ToList() is [_, ..] all
            ? $"because {string.Join("; ", all.Take(MostClauses))}{(all.Count > MostClauses ? "; and more" : "")}"
            : faults is [var first, ..] ? $"otherwise {first.Text}" : "to make the layout valid";

    private string OfItem(ItemPlacement was, ItemPlacement now)
    {
        if (was.Module == now.Module)
        {
            return now.IsAt(was) ? ForPipes : Inside(now.Module);
        }

        string[] own = [.. edits.InSpace([now.Id]), .. RulesOn(now.Id)];
        return Because(own.Length > 0 ? own : AnyIn(was.Module).Concat(edits.OfModules([now.Module])), []);
    }

    private string OfModule(ModulePlacement was, ModulePlacement now)
    {
        bool isResized = Math.Abs(now.Length - was.Length) + Math.Abs(now.Width - was.Width) > Judge.DefaultTolerance;
        return was.Length == 0 ? Because(edits.InSpace(contents[now.Id]), [])
            : now.IsAt(was) && !isResized ? ForPipes
            : now.Length == 0 ? "it is left empty"
            : now.Side != was.Side ? WhyReordered
            : isResized ? Inside(now.Id)
            : Pushed(now);
    }

    private string Inside(string module)
    {
        IReadOnlyList<Violation> faults = causes.Faults.GetValueOrDefault(module, []);
        return inside[module] = inside.GetValueOrDefault(module) ?? causes.Inside.GetValueOrDefault(module) switch
        {
            Purpose.Balance => Balance(),
            Purpose.Room => $"to make room on the hull, {Because(causes.OnHull.SelectMany(OnHull), causes.OnHull)}",
            Purpose.Afresh => "no smaller change was found, so the plant was laid out again",
            _ => Because(Behind(module), faults),
        };
    }

    /// <summary>The edits that broke a module.</summary>
    private IEnumerable<string> Behind(string module)
    {
        IReadOnlyList<Violation> faults = causes.Faults.GetValueOrDefault(module, []);
        IEnumerable<string> arrived = revised.Equipment.Where(item => item.Module == module)
            .Where(item => !items.TryGetValue(item.Id, out var pair) || pair.Was.Module != module)
            .Select(item => item.Id);
        string[] direct = [.. edits.InSpace(faults.SelectMany(fault => fault.Ids).Concat(arrived))];
        IEnumerable<string> Other(Violation fault) =>
            edits.InSpace(fault.Ids).Any() ? []
            : edits.OfRule(fault.Rule).ToList() is [_, ..] rule ? rule
            : fault.Ids.All(id => id == module) ? direct.Length > 0 ? [] : AnyIn(module)
            : [.. edits.OfLimits, .. edits.OfModules([module])];

        string[] all = [.. direct, .. faults.SelectMany(Other)];
        return all.Length > 0 ? all : AnyIn(module);
    }

    private IEnumerable<string> AnyIn(string module) =>
        [.. edits.OfModules([module]), .. edits.InWeight(contents[module]), .. edits.OfLimits];

    private IEnumerable<string> RulesOn(string id) =>
        edits.Today.Rules.Where(rule => rule.Named.Contains(id)).SelectMany(edits.OfRule);

    private string Balance()
    {
        string[] rules = [.. causes.OfBalance.SelectMany(fault => edits.OfRule(fault.Rule))];
        string[] named = [.. causes.OfBalance.SelectMany(fault => fault.Rule!.Named)];
        IEnumerable<string> weights = edits.InWeight(named.SelectMany(module => contents[module].Append(module)));
        IEnumerable<string> clauses =
            rules.Length > 0 ? rules : [.. weights, .. edits.OfModules(named), .. edits.OfLimits];
        return $"to restore the balance, {Because(clauses, causes.OfBalance)}";
    }

    /// <summary>By a module whose end went as far; else by the nearest fault, in its row and behind it.</summary>
    private string Pushed(ModulePlacement module)
    {
        double slide = module.Start() - modules[module.Id].Was.Start() ?? 0;
        (bool, bool, double) From(ModulePlacement other) => (
            other.Side != module.Side,
            slide * (module.X - other.X) <= 0,
            Math.Abs(other.X - module.X ?? 0));
        (bool, bool, double) Distance(Violation fault) => fault.Ids.Where(modules.ContainsKey)
            .Select(id => From(modules[id].Now)).DefaultIfEmpty((true, true, double.MaxValue)).Min();

        bool Explains(string id) => id != module.Id && modules.TryGetValue(id, out var other)
            && other.Now.Length - other.Was.Length is > Judge.DefaultTolerance and var growth
            && Math.Abs((other.Now.Start() - other.Was.Start() ?? 0) + growth - slide) <= Judge.DefaultTolerance;

        Violation[] nearest =
        [
            .. causes.OnHull.OrderBy(fault => (OnHull(fault).Length == 0, !fault.Ids.Any(Explains), Distance(fault)))
                .Take(1),
        ];
        return nearest.Length > 0 ? Because(nearest.SelectMany(OnHull), nearest) : WhyReordered;
    }

    private string[] OnHull(Violation fault) => onHull[fault] = onHull.GetValueOrDefault(fault) ?? EditsBehind(fault);

    private string[] EditsBehind(Violation fault)
    {
        // The hull's length is the fault of no module in particular.
        IEnumerable<string> ids = fault.Ids.Count > 0 ? fault.Ids : modules.Keys;
        string[] clauses =
        [
            .. edits.OfRule(fault.Rule), .. edits.InSpace(ids), .. edits.OfModules(ids),
            .. from id in ids.Where(id => causes.Faults.ContainsKey(id) && modules.ContainsKey(id))
               where modules[id].Now.Length > modules[id].Was.Length + Judge.DefaultTolerance
               from clause in Behind(id).Take(1)
               select $"{clause}, so {id} is longer",
        ];
        return clauses.Length > 0 ? clauses : [.. edits.OfLimits];
    }

    /// <summary>A figure is given only against the earlier layout: nobody has seen the mended one.</summary>
    private string Saving(string id)
    {
        (Verdict before, Verdict after) =
            verdicts ??= (Judge.Check(edits.Today, edits.Earlier.Bare()), Judge.Check(edits.Today, revised));
        if (before is { IsValid: true, Cost.Total: var total } && total > after.Cost!.Total)
        {
            return $"saves {Figures.Percent(1 - (after.Cost.Total / total))}, with the other moves, "
                + $"of the {Figures.Cost(total)} that the last layout costs with today's input";
        }

        string module = items.TryGetValue(id, out var item) ? item.Now.Module : id;
        bool hasOnlySlid = modules.TryGetValue(id, out var pair) && pair.Now.IsBuiltLike(pair.Was);
        return causes.Inside.ContainsKey(module) && !hasOnlySlid
            ? $"{Inside(module)}; to rearrange {module} costs less than only to make way"
            : "the plant costs less with it there";
    }
}
