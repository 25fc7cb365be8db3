using FpsoLayout.Files.Lists.Headings;

namespace FpsoLayout.Files.Lists;

/// <summary>The last sheet of a project workbook, which tells whoever fills it in what goes where.</summary>
internal static class WorkbookNotes
{
    private static readonly (string Topic, string Advice)[] Notes =
    [
        ("To run", "fpso-layout solve THIS-FILE.xlsx --out out"),
        ("Examples",
            "Every figure in the template that init writes is an example and claims no compliance: put in your own."),
        ("Units",
            "Change the unit in a heading to mm, cm, in, ft, kg or lb as you like. "
            + "x points to the bow, y to port, z up."),
        (ListKind.Settings.Title,
            "The area cost and both clearances are needed. A rack width and module gap put the modules on a hull."),
        ("", "Escape way width, headroom, aisle width and stair tower go together: give all or none."),
        (ListKind.Modules.Title,
            "Each has a width, and either a deck height (equipment is laid out in it) "
            + "or a length (a given footprint)."),
        ("", "Widths and Lengths are sizes to choose from, such as 18; 20; 22. Weight is that of a given footprint."),
        (ListKind.Structures.Title,
            "Fixed boxes on the hull, such as quarters, at the X and Y of their centre. One with a Reach is a crane."),
        (ListKind.Equipment.Title,
            "One box a row. Leave the module empty to have it chosen. P-101A/B stands for two like items."),
        ("",
            "Types: separator, vessel, column, exchanger, air cooler, pump, compressor, turbine, package, building."),
        (ListKind.Nozzles.Title, "Measured from the centre of the item's base, x along its length."),
        (ListKind.Lines.Title,
            "An end is an item, module, structure or header. Give a cost per metre, or a size that is priced."),
        (ListKind.Headers.Title, "Lines that run along the rack, such as a flare header, on which others end."),
        (ListKind.Rules.Title,
            "Separate tags with commas; TG-* and type:pump name several. A rule reads only its own columns:"),
        ("  together, apart", "The items share a module, or do not."),
        ("  foreAft", "The items' length runs along the ship."),
        ("  notAbove", "The items stand on no higher deck than the others."),
        ("  deck, topmost", "The items stand between decks Min and Max, counted from 0, or on the top deck in use."),
        ("  minDrop", "The items' From nozzle is at least Distance above the others' To nozzle."),
        ("  minDistance", "The items or modules are at least Distance apart."),
        ("  serviceSpace", "A box of Length, Width and Height at X, Y, Z in the item's own axes stays free."),
        ("", "With To edge, it goes on to the module's edge."),
        ("  suction", "Each vessel that feeds the items stands so that the line drops by Distance."),
        ("  openSky", "Nothing stands above the items."),
        ("  attached", "Each item goes with its own of the others, at X, Y in that one's axes."),
        ("  reserved",
            "A zone of the module at X, Y, of Length and Width, stays free on Decks. "
            + "Use is escape, stairs or laydown."),
        ("", "With Measured from, Y counts from the rack edge or the outboard edge."),
        ("  pin", "Keeps whichever of X, Y, Deck, Rotation, Mirrored and Side you give."),
        ("  alike", "The items stand in line on one deck of one module, all turned one way, as A/B pumps do."),
        ("  centred", "The module's centre of gravity is within Distance of its centre, for the lift."),
        ("  balanced", "The modules' joint centre of gravity is within Distance of the rack's centre line."),
        ("  side, foremost", "The modules lie to port or starboard, or furthest forward."),
        ("  aftOf, within", "The modules lie aft of the others, or within Distance of them."),
        ("  inReach", "The modules are within the reach of one of the others, which are cranes."),
        (ListKind.Support.Title,
            "Segments of the cost of holding a tonne at height z: the dearest of (per tonne metre) * z + (per tonne)."),
        (ListKind.PipePrices.Title, "A row without a class prices every other class of that size."),
        (ListKind.DrawingNames.Title,
            "Your company's level and attribute names, each beside the standard name that it stands for."),
        (ListKind.ListNames.Title,
            "A heading, end, status or incomplete item of your own lists, and what to read it as; a fluid's phase."),
    ];

    public static WrittenSheet Sheet => new(
        "Notes",
        [new("Topic", Width: 20), new("How to fill in this workbook", Width: 120)],
        Notes.Select(note => new WrittenRow([note.Topic, note.Advice])));
}
