using FpsoLayout.Files.Lists.Headings;

namespace FpsoLayout.Files.Lists;

/// <summary>The last sheet of a project workbook, which tells whoever fills it in what goes where.</summary>
internal static class WorkbookNotes
{
    private static readonly (string Topic, string Advice)[] Notes =
    [
        ("To run", "fpso-layout solve THIS-FILE.xlsx --out out"),
        ("Examples", "Every figure in the template that init writes is an example: put in your own."),
        ("Units",
            "Change the unit in a heading to mm, cm, in, ft, kg or lb as you like. "
            + "x points to the bow, y to port, z up."),
        (ListKind.Settings.Title,
            "The area cost and both clearances are needed. A rack width and module gap put the modules on a hull."),
        (ListKind.Modules.Title,
            "Each has a width, and either a deck height (equipment is laid out in it) "
            + "or a length (a given footprint)."),
        ("", "Widths and Lengths are sizes to choose from, such as 18; 20; 22. Weight is that of a given footprint."),
        (ListKind.Equipment.Title,
            "One box a row. Leave the module empty to have it chosen. P-101A/B stands for two like items."),
        (ListKind.Nozzles.Title, "Measured from the centre of the item's base, x along its length."),
        (ListKind.Lines.Title,
            "An end is an item or a module. Give a cost per metre, or a size and class that the pipe prices list."),
        (ListKind.Rules.Title, "Separate several tags with commas. A rule reads only its own columns:"),
        ("  together, apart", "The items share a module, or do not."),
        ("  foreAft", "The items' length runs along the ship."),
        ("  notAbove", "The items stand on no higher deck than the others."),
        ("  deck, topmost", "The items stand between decks Min and Max, counted from 0, or on the top deck in use."),
        ("  minDrop", "The items' From nozzle is at least Distance above the others' To nozzle."),
        ("  minDistance", "The items or modules are at least Distance apart."),
        ("  serviceSpace", "A box of Length, Width and Height at X, Y, Z in the item's own axes stays free."),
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
        (ListKind.Support.Title,
            "Segments of the cost of holding a tonne at height z: the dearest of (per tonne metre) * z + (per tonne)."),
        (ListKind.PipePrices.Title, "A row without a class prices every other class of that size."),
        (ListKind.DrawingNames.Title,
            "Your company's level and attribute names, each beside the standard name that it stands for."),
        (ListKind.ListNames.Title,
            "A heading, end, status or incomplete item of your own lists, and what to read it as, or ignore."),
    ];

    public static WrittenSheet Sheet => new(
        "Notes",
        [new("Topic", Width: 20), new("How to fill in this workbook", Width: 120)],
        Notes.Select(note => new WrittenRow([note.Topic, note.Advice])));
}
