using FpsoLayout.Optimization.WholePlant;

namespace FpsoLayout.Optimization.Mending.Moves;

/// <summary>
/// Restores the hull's balance by moving items across their modules. Every metre of a move counts alike, so it is the
/// heavy ones that go. Round by round, the module that gains most for what it upsets does its share.
/// </summary>
internal sealed class Rebalancing(PlantIndex index, ModuleMender modules, Causes causes)
{
    private const int MostRounds = 16, ModulesPerRound = 6;

    /// <summary>Of what is still out of balance: what one module is asked to make up, in turn.</summary>
    private static readonly double[] Shares = [1, 0.5, 0.2, 0.05];

    private readonly HashSet<string> pinned =
        [.. index.Model.All<Stance>().Where(at => at.Y is not null).Select(at => at.Item)];

    /// <summary>Null if that cannot be done with the modules on their sides.</summary>
    public Layout? Of(Layout draft)
    {
        HashSet<string> spent = [];
        double effort = 0;
        for (int round = 0; round < MostRounds && !IsBalanced(draft); round++)
        {
            string[] asked = [.. HeaviestFirst(draft).Except(spent).Take(ModulesPerRound)];
            Shift[] shifts = [.. asked.SelectMany(id => Shifts(draft, id, effort))];
            spent.UnionWith(asked.Except(shifts.Select(shift => shift.Module)));
            if (shifts.Length > 0)
            {
                double before = modules.Burden(draft);
                (string id, draft, _) = shifts.MinBy(shift => (modules.Burden(shift.Draft) - before) / shift.Share)!;
                causes.Inside.TryAdd(id, Purpose.Balance);
            }
            else if (asked.Length == 0 && effort == 0)
            {
                // Sliding has done all that it can.
                (spent, effort) = ([], 1);
            }
        }

        return IsBalanced(draft) ? draft : null;
    }

    public IEnumerable<Violation> Faults(Verdict verdict) =>
        verdict.Faults.Where(fault => index.Model.All<Heel>().Any(heel => heel.Rule == fault.Rule));

    private bool IsBalanced(Layout draft) => !Faults(Judge.Check(index.Project, draft)).Any();

    private IEnumerable<string> HeaviestFirst(Layout draft) =>
        from module in Loads(draft).Where(load => !pinned.Contains(load.Item.Id))
            .GroupBy(load => load.Item.Module, load => load.Weight)
        where index.Model.On<Heel>(module.Key).Any() && module.Sum() > 0
        orderby module.Sum() descending
        select module.Key;

    private IEnumerable<(ItemPlacement Item, double Weight)> Loads(Layout draft) =>
        draft.Equipment.Zip(index.Project.Equipment, (placed, item) => (placed, item.Weight));

    private IEnumerable<Shift> Shifts(Layout draft, string id, double effort)
    {
        ModulePlacement module = draft.Modules[index.ModuleIndex(id)];
        var around = new ModuleSurroundings(index, draft, index.ModuleIndex(id)).With(LengthPricing.Full);
        (double least, double most) = around.GravityFromRack!.Value;
        var loads = Loads(draft).Where(load => load.Item.Module == id).ToList();
        double y = loads.Sum(load => load.Weight * load.Item.Position!.Y) / loads.Sum(load => load.Weight);
        double now = Math.Abs(y - around.RackEdge(module.Width)), needed = Math.Min(Math.Max(now, least), most) - now;
        Shift? By(double share)
        {
            double target = now + (share * needed);
            var leeway = new Leeway
            {
                MostLength = module.Length,
                Effort = effort,
                Gravity = (Math.Min(least, target), Math.Max(most, target)),
            };
            return modules.Within(draft, id, leeway) is { } shifted && (effort > 0 || HasOnlySlid(draft, shifted))
                ? new Shift(id, modules.Put(draft, shifted), share)
                : null;
        }

        return needed == 0 ? [] : Shares.Select(By).OfType<Shift>().Take(effort == 0 ? 2 : 1);
    }

    private static bool HasOnlySlid(Layout before, Layout after) => Placements.ItemPairs(before, after).All(pair =>
        pair.Now.Position! with { Y = 0 } is var now && pair.Was.Position! with { Y = 0, X = now.X } == now);

    private sealed record Shift(string Module, Layout Draft, double Share);
}
