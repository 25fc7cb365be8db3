using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Core.Rules;

/// <summary>
/// The item is part of its partner's package: in its module, on its deck and in its orientation, with its centre at
/// (<paramref name="X"/>, <paramref name="Y"/>) in the partner's own axes. A project holds one rule for each pair.
/// </summary>
public sealed record AttachedRule(double X, double Y) : Rule
{
    public override string Type => "attached";

    public override bool NeedsOneModule => true;

    /// <summary>Each attached item, with the item at the end of its chain of partners.</summary>
    public static IReadOnlyDictionary<string, string> Assemblies(IEnumerable<Rule> rules)
    {
        var partners = rules.OfType<AttachedRule>().SelectMany(rule => rule.Items.Zip(rule.Others))
            .DistinctBy(pair => pair.First).ToDictionary();
        string Root(string id)
        {
            for (int step = 0; step < partners.Count && partners.TryGetValue(id, out string? partner); step++)
            {
                id = partner;
            }

            return id;
        }

        return partners.Keys.ToDictionary(id => id, Root);
    }

    internal static AttachedRule Read(RuleFields fields)
    {
        (int items, int partners) = (fields.Items.Count, fields.Others.Count);
        fields.Need(
            items == partners || items == 0 || partners == 0,
            $"it has {items} under \"items\" and {partners} under \"others\"",
            "Give each item its partner, in the same order.");
        return new AttachedRule(fields.Required.Offset("x") ?? 0, fields.Required.Offset("y") ?? 0);
    }

    internal override IEnumerable<Rule> SpeltOut(Register register) =>
        Items.Zip(Others, (item, partner) => this with { Items = [item], Others = [partner] });

    internal override void WriteFields(DraftRecord record) => record.Set("x", X).Set("y", Y);

    internal override IEnumerable<RuleOutcome> Check(PlacedPlant plant, double tolerance) =>
        InOneModule(plant, (item, partner) =>
        {
            (ItemPosition own, ItemPosition its) = (item.Position, partner.Position);
            Point3 wanted = partner.Base + its.Orientation.Apply(new Point3(X, Y, 0));
            double off = Math.Max(Math.Abs(own.X - wanted.X), Math.Abs(own.Y - wanted.Y));
            string? fault = own.Deck != its.Deck ? "is not on the deck of"
                : own.Orientation != its.Orientation ? "is not turned like"
                : off > tolerance ? $"is {Figures.Metres(off)} from its place on"
                : null;
            string detail = $"{item.Id} {fault ?? "is in its place on"} {partner.Id}";
            return Either(fault is null, detail, item.Id, partner.Id);
        });
}
