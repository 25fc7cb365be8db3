using FpsoLayout.Core.Checking;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Core.Rules;

public enum ZoneUse
{
    Escape,
    Stairs,
    Laydown,
}

/// <summary>
/// A zone of a module's decks that equipment may touch but not overlap. <paramref name="X"/> and <paramref name="Y"/>
/// are its aft starboard corner. A module that holds equipment is at least long enough to contain the zone.
/// </summary>
public sealed record ReservedRule(double X, double Y) : Rule
{
    private const double Headroom = 2.2;

    public override string Type => "reserved";

    public string? Name { get; init; }

    public ZoneUse Use { get; init; }

    /// <summary>Null runs the zone to the module's forward end.</summary>
    public double? Length { get; init; }

    /// <summary>Null runs the zone to the module's port edge.</summary>
    public double? Width { get; init; }

    /// <summary>Null is 2.2 m of headroom for an escape way, and otherwise the height of a deck.</summary>
    public double? Height { get; init; }

    /// <summary>Empty for every deck.</summary>
    public IReadOnlyList<int> Decks { get; init; } = [];

    /// <summary>The zone on each of its decks in a module this long; none if the rule does not name the module.</summary>
    public IEnumerable<ReservedZone> ZonesIn(Module module, double moduleLength) =>
        from deck in Enumerable.Range(0, module.MaxDecks)
        where Items.Contains(module.Id) && (Decks.Count == 0 || Decks.Contains(deck))
        let floor = deck * module.DeckHeight
        let top = floor + (Height ?? (Use == ZoneUse.Escape ? Math.Min(Headroom, module.DeckHeight) : module.DeckHeight))
        let corner = new Point3(X + Length ?? Math.Max(X, moduleLength), Y + Width ?? module.Width, top)
        select new ReservedZone(this, deck, new Box(new Point3(X, Y, floor), corner));

    internal static ReservedRule Read(RuleFields fields)
    {
        FieldReader given = fields.Optional;
        var rule = new ReservedRule(given.Distance("x") ?? 0, given.Distance("y") ?? 0)
        {
            Name = given.Text("name"),
            Use = given.Choice<ZoneUse>("use") ?? ZoneUse.Escape,
            Length = given.Size("length"),
            Width = given.Size("width"),
            Height = given.Size("height"),
            Decks = given.Decks("decks"),
        };
        fields.Need(given.Has("length") || given.Has("width"), "the zone has no size", "Add \"length\", \"width\" or both.");
        foreach (Module module in fields.Modules)
        {
            fields.Need(module.IsLaidOut, $"{module.Id} is a given footprint, without decks", "Reserve zones only in modules that have a deckHeight.");
            fields.Need(
                rule.Y < module.Width && rule.Y + (rule.Width ?? 0) <= module.Width + 1e-9,
                $"the zone reaches beyond the {Figures.Metres(module.Width)} width of {module.Id}",
                "Lower its y or its width.");
            fields.Need(rule.Decks.All(deck => deck < module.MaxDecks), $"{module.Id} has only decks 0 to {module.MaxDecks - 1}", "Correct \"decks\".");
        }

        return rule;
    }

    internal override void WriteFields(DraftRecord record) => record
        .Set("name", Name).Set("use", Words.Of(Use)).Set("x", X).Set("y", Y).Set("length", Length).Set("width", Width).Set("height", Height)
        .Set("decks", Decks.Select(deck => new DraftNumber(deck, record.Place)));

    internal override IEnumerable<RuleOutcome> Check(PlacedPlant plant, double tolerance)
    {
        foreach (PlacedModule module in Items.Select(plant.FindModule).OfType<PlacedModule>().Where(module => module.Items.Count > 0))
        {
            foreach (ReservedZone zone in ZonesIn(module.Module, module.Placement.Length))
            {
                string name = $"the {Name ?? Words.Of(Use) + " zone"} on deck {zone.Deck} of {module.Id}";
                double inside = ModuleCheck.MarginInside(module, zone.Box);
                PlacedItem nearest = module.Items.MinBy(item => item.Box.GapTo(zone.Box))!;
                double gap = nearest.Box.GapTo(zone.Box);
                yield return inside < -tolerance
                    ? Either(false, $"{name} sticks out by {Figures.Metres(-inside)}")
                    : ByMargin(gap, tolerance, $"{nearest.Id} {(gap < -tolerance ? "overlaps" : "clears")} {name} by {Figures.Metres(Math.Abs(gap))}");
            }
        }
    }
}
