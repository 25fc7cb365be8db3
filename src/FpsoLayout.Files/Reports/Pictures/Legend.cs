using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Views;

namespace FpsoLayout.Files.Reports.Pictures;

/// <summary>What the colours and symbols of a layout's plans and elevations mean.</summary>
internal static class Legend
{
    private const string Square = "<rect x=\"1\" y=\"1\" width=\"20\" height=\"10\"/>";
    private const string Line = "<path d=\"M1 6h20\"/>", Dot = "<circle class=\"riser\" cx=\"11\" cy=\"6\" r=\"3\"/>";
    private const string Gravity =
        "<circle class=\"gravity\" cx=\"11\" cy=\"6\" r=\"4.5\"/>"
        + "<circle class=\"quarters\" cx=\"11\" cy=\"6\" r=\"2.2\"/>";

    public static Markup Draw(JudgedLayout layout)
    {
        IReadOnlyList<PlacedModule> modules = layout.Plant.Modules;
        int decks = modules.Max(Floor.CountOf);
        bool hasWalkway = layout.Project.Clearance.Edge > (layout.Project.Access?.Width ?? 0);
        bool Has(PipeLineKind kind) => layout.Views.Lines.Any(line => line.Kind == kind);
        string DecksIn(int colour) =>
            string.Join(", ", Enumerable.Range(0, decks).Where(deck => deck % ViewPainter.DeckColours == colour));

        (bool Shown, string Style, string Shape, string Meaning)[] entries =
        [
            .. from colour in Enumerable.Range(0, ViewPainter.DeckColours)
               select (colour < decks, $"item deck{colour}", Square, $"equipment on deck {DecksIn(colour)}"),
            (decks > 1, "through", Square, "rises from a lower deck"),
            (layout.Earlier is not null, "item deck0 moved", Square, "new or moved"),
            (layout.Earlier is not null, "ghost", Square, "where it stood before"),
            (modules.Any(module => module.ServiceSpaces.Count > 0), "space", Square, "service space"),
            (modules.Any(module => module.Zones.Count > 0), "zone", Square, "reserved zone"),
            (layout.Project.Access is not null, "escapeWay", Square, "escape way"),
            (modules.Any(module => module.StairTowers.Count > 0), "stairs", Square, "stairs"),
            (decks > 1, "opening", Square, "opening in the deck"),
            (Ship.Of(layout.Plant) is not null, "stool", Square, "stool, under deck 0"),
            (hasWalkway, "walkway", Line, "edge of the walkway"),
            (layout.Project.Equipment.Any(item => item.Nozzles.Count > 0), "nozzle", Dot, "nozzle"),
            (modules.Any(module => module.Items.Any(item => item.AssumedNozzles.Count > 0)),
                "assumed", Dot, "nozzle, assumed"),
            (layout.Project.Equipment.Any(item => item.Weight > 0), "", Gravity, "centre of gravity"),
            (Has(PipeLineKind.Routed), "pipe routed", Line, "routed pipe, to size where it has one"),
            (Has(PipeLineKind.Estimate), "pipe estimate", Line, "pipe, as estimated"),
            (Has(PipeLineKind.Unrouted), "pipe unrouted", Line, "pipe that could not be routed"),
            (layout.Views.Lines.Count > 0 && decks > 1, "pipe routed", Dot, "riser to another deck"),
        ];
        var html = new Markup();
        html.Add($"<p class=\"legend\">");
        foreach ((_, string style, string shape, string meaning) in entries.Where(entry => entry.Shown))
        {
            html.AddVerbatim($"<span><svg width=\"22\" height=\"12\" class=\"{style}\">{shape}</svg>{meaning}</span>");
        }

        html.Add($"<span>Plans have the bow to the right and port at the top; grid in metres.</span></p>\n");
        return html;
    }
}
