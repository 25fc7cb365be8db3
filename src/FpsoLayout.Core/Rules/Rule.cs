using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Core.Rules;

/// <summary>A design rule. It holds for each of <see cref="Items"/>, against each of <see cref="Others"/>.</summary>
public abstract record Rule
{
    private protected Rule()
    {
    }

    /// <summary>The name that project files give this kind of rule.</summary>
    public abstract string Type { get; }

    /// <summary>Ids of equipment or of modules.</summary>
    public IReadOnlyList<string> Items { get; init => (field, StatedAs) = (value, null); } = [];

    public IReadOnlyList<string> Others { get; init => (field, StatedAs) = (value, null); } = [];

    /// <summary>The rule of the file that this one spells out; null if the file has it just so.</summary>
    public Rule? StatedAs { get; internal init; }

    /// <summary>The items, and then the others.</summary>
    public IReadOnlyList<string> Named => [.. Items.Union(Others)];

    /// <summary>Whether the partition must put all the equipment that the rule names into one module.</summary>
    public virtual bool NeedsOneModule => false;

    /// <summary>
    /// False for a rule that says what a module must be like if it is built. See <see cref="Checking.Occupancy"/>.
    /// </summary>
    internal virtual bool NeedsItsModulesBuilt => true;

    /// <summary>Each item with each other; without <see cref="Others"/>, every two of the items once.</summary>
    public IEnumerable<(string Item, string Other)> Pairs() => Others.Count > 0
        ? Items.SelectMany(item => Others.Where(other => other != item), (item, other) => (item, other))
        : Items.SelectMany((_, i) => Items.Skip(i + 1), (item, other) => (item, other));

    /// <summary>The rule in one line, as messages name it: <c>within M-14 against CRANE (distance 30)</c>.</summary>
    public string Describe()
    {
        var fields = new DraftRecord(Place.Nowhere);
        WriteFields(fields);
        string others = Others.Count > 0 ? " against " + string.Join(", ", Others) : "";
        string details = string.Join(", ", fields.Fields.Select(field => $"{field.Key} {field.Value}"));
        return $"{Type} {string.Join(", ", Items)}{others}" + (details.Length > 0 ? $" ({details})" : "");
    }

    /// <summary>One outcome for each item or pair that the layout has got far enough to judge.</summary>
    internal abstract IEnumerable<RuleOutcome> Check(PlacedPlant plant, double tolerance);

    /// <summary>The rules that the judge and the searches get in its place.</summary>
    internal virtual IEnumerable<Rule> SpeltOut(Register register) => [this];

    /// <summary>Writes the fields beyond type, items and others.</summary>
    internal virtual void WriteFields(DraftRecord record)
    {
    }

    private protected RuleOutcome Either(bool holds, string detail, params IReadOnlyList<string> ids) =>
        new(this, holds, detail, ids);

    /// <param name="margin">Metres or decks to spare; negative when broken.</param>
    private protected RuleOutcome ByMargin(
        double margin, double tolerance, string detail, params IReadOnlyList<string> ids) =>
        new(this, margin >= -tolerance, detail, ids) { Binds = Math.Abs(margin) <= tolerance };

    private protected IEnumerable<PlacedItem> PlacedItems(PlacedPlant plant) =>
        Items.Select(plant.FindItem).OfType<PlacedItem>();

    private protected IEnumerable<PlacedModule> ModulesOnHull(PlacedPlant plant) =>
        plant.IsOnHull ? Items.Select(plant.FindModule).OfType<PlacedModule>() : [];

    /// <summary>Each module on the hull, with each other module or structure and its box.</summary>
    private protected IEnumerable<(PlacedModule Module, string Other, Box Box)> HullPairs(PlacedPlant plant) =>
        from pair in Pairs()
        let module = plant.FindModule(pair.Item)
        let other = plant.FindModule(pair.Other)?.Footprint ?? plant.FindStructure(pair.Other)?.Box
        where plant.IsOnHull && module is not null && other is not null
        select (module, pair.Other, other.Value);

    /// <summary>Judges each pair of placed items, after making sure that all the rule's items share a module.</summary>
    private protected IEnumerable<RuleOutcome> InOneModule(
        PlacedPlant plant, Func<PlacedItem, PlacedItem, RuleOutcome> judge) =>
        Homes(plant) is { Count: > 1 } homes
            ? [Split(homes)]
            : from pair in Pairs()
              let item = plant.FindItem(pair.Item)
              let other = plant.FindItem(pair.Other)
              where item is not null && other is not null
              select judge(item, other);

    private protected RuleOutcome Split(IReadOnlyList<string> homes) => Either(
        false, $"{string.Join(", ", Named)} must share a module but are in {string.Join(" and ", homes)}", Named);

    private protected IReadOnlyList<string> Homes(PlacedPlant plant) =>
        [.. Named.Select(plant.ModuleOf).Distinct()];
}

/// <summary>How one item or pair fares under a rule.</summary>
/// <param name="Detail">The facts in words, whether the rule holds or not.</param>
/// <param name="Ids">The items or modules that decide it.</param>
public sealed record RuleOutcome(Rule Rule, bool Holds, string Detail, IReadOnlyList<string> Ids)
{
    /// <summary>Whether nothing is to spare; null for a rule that is simply met or not, such as a side.</summary>
    public bool? Binds { get; init; }
}

/// <summary>Which modules a rule compares.</summary>
public enum RuleScope
{
    Hull,

    /// <summary>Only those on the same side of the rack.</summary>
    Row,
}
