using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Rules;

/// <summary>
/// Suction head: a drop of <paramref name="Distance"/> along each pipe that feeds the item from a vessel. A project
/// holds it as those drops.
/// </summary>
internal sealed record SuctionRule(double Distance) : Rule
{
    public override string Type => "suction";

    internal static SuctionRule Read(RuleFields fields) => new(fields.Required.Distance("distance") ?? 0);

    internal override IEnumerable<Rule> SpeltOut(Register register)
    {
        HashSet<string> pumps = [.. Items];
        bool MayShareAModule(Item vessel, Item pump) =>
            vessel.Module is null || pump.Module is null || vessel.Module == pump.Module;

        IEnumerable<Pipe> feeds = register.Pipes.Where(pipe => pumps.Contains(pipe.To) && pipe.From != pipe.To
            && register.Equipment.TryGetValue(pipe.From, out Item? vessel) && vessel.Type.IsVessel()
            && MayShareAModule(vessel, register.Equipment[pipe.To]));
        return feeds.DistinctBy(pipe => (pipe.From, pipe.FromNozzle, pipe.To, pipe.ToNozzle)).Select(pipe =>
            new MinDropRule(Distance, pipe.FromNozzle, pipe.ToNozzle) { Items = [pipe.From], Others = [pipe.To] });
    }

    internal override void WriteFields(DraftRecord record) => record.Set("distance", Distance);

    internal override IEnumerable<RuleOutcome> Check(PlacedPlant plant, double tolerance) =>
        throw new InvalidOperationException("A suction rule is judged as its drops.");
}
