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

/// <summary>A long side of a module, from which a zone is measured.</summary>
public enum ZoneEdge
{
    Starboard,
    Rack,

    /// <summary>The side away from the rack.</summary>
    Outboard,
}

/// <summary>
/// A zone of a module's decks that equipment may touch but not overlap. It begins <paramref name="X"/> from the aft end
/// and <paramref name="Y"/> from the edge <see cref="From"/>. A module that holds equipment must contain the zone.
/// </summary>
public sealed record ReservedRule(double X, double Y) : Rule
{
    private const double Headroom = 2.2;

    public override string Type => "reserved";

    internal override bool NeedsItsModulesBuilt => false;

    public string? Name { get; init; }

    public ZoneUse Use { get; init; }

    public ZoneEdge From { get; init; }

    /// <summary>Null runs the zone to the module's forward end.</summary>
    public double? Length { get; init; }

    /// <summary>Null runs the zone to the module's other edge.</summary>
    public double? Width { get; init; }

    /// <summary>Null is 2.2 m of headroom for an escape way, and otherwise the height of a deck.</summary>
    public double? Height { get; init; }

    /// <summary>Empty for every deck.</summary>
    public IReadOnlyList<int> Decks { get; init; } = [];

    /// <summary>The zone on each of its decks; none if the rule does not name the module.</summary>
    /// <param name="side">Null off a hull, where the rack edge is y = 0, as it is to port.</param>
    public IEnumerable<ReservedZone> ZonesIn(Module module, double moduleLength, double moduleWidth, Side? side)
    {
        double forward = X + Length ?? Math.Max(X, moduleLength);
        double near = Y, far = Y + Width ?? Math.Max(Y, moduleWidth);
        bool fromPortEdge = From == (side == Side.Starboard ? ZoneEdge.Rack : ZoneEdge.Outboard);
        (double low, double high) = fromPortEdge ? (moduleWidth - far, moduleWidth - near) : (near, far);
        double height = Height ?? (Use == ZoneUse.Escape ? Math.Min(Headroom, module.DeckHeight) : module.DeckHeight);
        return from deck in Enumerable.Range(0, Items.Contains(module.Id) ? module.MaxDecks : 0)
               where Decks.Count == 0 || Decks.Contains(deck)
               let floor = deck * module.DeckHeight
               let box = new Box(new Point3(X, low, floor), new Point3(forward, high, floor + height))
               select new ReservedZone(this, deck, box);
    }

    internal static ReservedRule Read(RuleFields fields)
    {
        FieldReader given = fields.Optional;
        var rule = new ReservedRule(given.Distance("x") ?? 0, given.Distance("y") ?? 0)
        {
            Name = given.Text("name"),
            Use = given.Choice<ZoneUse>("use") ?? ZoneUse.Escape,
            From = given.Choice<ZoneEdge>("from") ?? ZoneEdge.Starboard,
            Length = given.Size("length"),
            Width = given.Size("width"),
            Height = given.Size("height"),
            Decks = given.Decks("decks"),
        };
        fields.Need(
            given.Has("length") || given.Has("width"), "the zone has no size", "Add \"length\", \"width\" or both.");
        foreach (Module module in fields.Modules)
        {
            fields.Need(
                module.IsLaidOut,
                $"{module.Id} is a given footprint, without decks",
                "Reserve zones only in modules that have a deckHeight.");
            fields.Need(
                rule.Y < module.Width
                    && rule.Y + (rule.Width ?? 0) <= module.Width + Tolerances.Length + Tolerances.Rounding,
                $"the zone reaches beyond the {Figures.Metres(module.Width)} width of {module.Id}",
                "Lower its y or its width.");
            fields.Need(
                rule.Decks.All(deck => deck < module.MaxDecks),
                $"{module.Id} has only decks 0 to {module.MaxDecks - 1}",
                "Correct \"decks\".");
        }

        return rule;
    }

    internal override void WriteFields(DraftRecord record) => record
        .Set("name", Name).Set("use", Words.Of(Use))
        .Set("from", From == ZoneEdge.Starboard ? null : Words.Of(From))
        .Set("x", X).Set("y", Y).Set("length", Length).Set("width", Width).Set("height", Height)
        .Set("decks", Decks.Select(deck => new DraftNumber(deck, record.Place)));

    internal override IEnumerable<RuleOutcome> Check(PlacedPlant plant, double tolerance)
    {
        IEnumerable<PlacedModule> named = Items.Select(plant.FindModule).OfType<PlacedModule>();
        foreach (PlacedModule module in named.Where(module => module.Items.Count > 0))
        {
            foreach (ReservedZone zone in module.Zones.Where(zone => ReferenceEquals(zone.Rule, this)))
            {
                string name = $"the {Name ?? Words.Of(Use) + " zone"} on deck {zone.Deck} of {module.Id}";
                double inside = ModuleCheck.MarginInside(module, zone.Box);
                PlacedItem nearest = module.Items.MinBy(item => item.BoxWithSky.GapTo(zone.Box))!;
                double gap = nearest.BoxWithSky.GapTo(zone.Box);
                string verb = gap < -tolerance ? "overlaps" : "clears";
                string detail = $"{nearest.Id} {verb} {name} by {Figures.Metres(Math.Abs(gap))}";
                yield return inside < -tolerance
                    ? Either(false, $"{name} sticks out by {Figures.Metres(-inside)}", module.Id)
                    : ByMargin(gap, tolerance, detail, nearest.Id, module.Id);
            }
        }
    }
}
