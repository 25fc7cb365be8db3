using FpsoLayout.Core;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Projects;

namespace FpsoLayout.Files.Reports.Pictures;

/// <summary>One deck of a module, with everything between its floor and the next. It is drawn in the module's frame.</summary>
internal sealed class DeckPlan
{
    /// <summary>How many colours the style sheet has for decks.</summary>
    private const int DeckColours = 5;

    private const double Tolerance = 1e-6;

    private readonly JudgedLayout layout;
    private readonly PlacedModule module;
    private readonly int deck;
    private readonly double scale;
    private readonly double floor;
    private readonly double ceiling;
    private readonly Box outline;
    private readonly Plan plan;

    private DeckPlan(JudgedLayout layout, PlacedModule module, int deck, double scale)
    {
        (this.layout, this.module, this.deck, this.scale) = (layout, module, deck, scale);
        floor = deck == 0 ? double.NegativeInfinity : (deck * module.Module.DeckHeight) + Tolerance;
        ceiling = deck == module.DeckCount - 1 ? double.PositiveInfinity : ((deck + 1) * module.Module.DeckHeight) + Tolerance;
        outline = module.Footprint.Moved(default(Point3) - module.Origin);
        plan = new Plan(outline, scale);
    }

    public static string StyleOf(PlacedItem item) => $"deck{Math.Max(0, item.Position.Deck) % DeckColours}";

    /// <summary>One scale for all the plans: two to a row if the tags still fit, and never so small that they cannot be told apart.</summary>
    public static double ScaleFor(IReadOnlyList<PlacedModule> modules)
    {
        const double Legible = 12, Tallest = 520;
        double length = modules.Max(module => module.Placement.Length), width = modules.Max(module => module.Placement.Width);
        double half = (Plan.HalfWidth - (2 * Plan.Margin)) / length, full = (Plan.FullWidth - (2 * Plan.Margin)) / length;
        return Math.Max(Legible, Math.Min(half >= Legible ? half : full, Tallest / width));
    }

    public static Markup DrawAll(JudgedLayout layout, PlacedModule module, double scale)
    {
        var html = new Markup();
        html.Add($"<div class=\"plans\">");
        for (int deck = 0; deck < Math.Min(module.DeckCount, module.Module.MaxDecks); deck++)
        {
            html.Add($"{new DeckPlan(layout, module, deck, scale).Draw()}");
        }

        html.Add($"</div>");
        return html;
    }

    public static Markup Legend(JudgedLayout layout, IReadOnlyList<PlacedModule> modules)
    {
        const string Square = "<rect x=\"1\" y=\"1\" width=\"20\" height=\"10\"/>", Line = "<path d=\"M1 6h20\"/>";
        const string Dot = "<circle cx=\"11\" cy=\"6\" r=\"3\"/>";
        (bool Shown, string Style, string Shape, string Meaning)[] entries =
        [
            (true, "item deck0", Square, "equipment"),
            (modules.Any(module => module.DeckCount > 1), "through", Square, "rises from a lower deck"),
            (modules.Any(module => module.ServiceSpaces.Count > 0), "space", Square, "service space"),
            (modules.Any(module => module.Zones.Count > 0), "zone", Square, "reserved zone"),
            (true, "nozzle", Dot, "nozzle"),
            (layout.Pipes.Any(line => line.Kind == PipeLineKind.Routed), "pipe routed", Line, "routed pipe"),
            (layout.Pipes.Any(line => line.Kind == PipeLineKind.Estimate), "pipe estimate", Line, "pipe, as estimated"),
            (layout.Pipes.Any(line => line.Kind == PipeLineKind.Unrouted), "pipe unrouted", Line, "pipe that could not be routed"),
            (layout.Pipes.Count > 0, "pipe routed", Dot, "riser to another deck"),
        ];
        var html = new Markup();
        html.Add($"<p class=\"legend\">");
        foreach ((_, string style, string shape, string meaning) in entries.Where(entry => entry.Shown))
        {
            html.AddVerbatim($"<span><svg width=\"22\" height=\"12\" class=\"{style}\">{shape}</svg>{meaning}</span>");
        }

        html.Add($"<span>Bow to the right, port at the top; grid in metres.</span></p>\n");
        return html;
    }

    private Markup Draw()
    {
        plan.Rectangle(outline, "floor");
        DrawGrid();
        foreach (ReservedZone zone in module.Zones.Where(zone => zone.Deck == deck))
        {
            string name = zone.Rule.Name ?? Words.Of(zone.Rule.Use);
            plan.Labels.Add(plan.Rectangle(zone.Box, "zone", tip: name), name, "", "minor");
        }

        foreach (ServiceSpace space in module.ServiceSpaces.Where(space => Reaches(space.Box)))
        {
            plan.Rectangle(space.Box, "space", layout.KeyOf(space.Owner.Id), $"{space.Rule.Name ?? "Service space"} of {space.Owner.Id}");
        }

        List<PlacedItem> seen = [.. module.Items.Where(item => item.Position.Deck == deck || Reaches(item.Box)).OrderBy(item => item.Position.Deck)];
        seen.ForEach(DrawItem);
        foreach (PipeLine line in layout.PipesOf(module))
        {
            DrawPipe(line);
        }

        seen.ForEach(DrawNozzles);
        plan.Dimension(outline);
        return plan.Figure($"{module.Id} · deck {deck} · +{Figures.Metres(deck * module.Module.DeckHeight)}");
    }

    private bool Reaches(Box box) => box.Max.Z >= floor && box.Min.Z < ceiling - (2 * Tolerance);

    private void DrawGrid()
    {
        double step = Plan.RoundStep(40 / scale);
        for (double x = 0; x <= outline.Max.X; x += step)
        {
            plan.Svg.Add($"<path class=\"grid\" d=\"M{plan.X(x)} {plan.Y(outline.Max.Y)}V{plan.Y(0) + 4}\"/>");
            plan.Note(plan.X(x), plan.Y(0) + 12, Figures.Plain(x), "tick");
        }

        for (double y = 0; y <= outline.Max.Y; y += step)
        {
            plan.Svg.Add($"<path class=\"grid\" d=\"M{plan.X(0) - 4} {plan.Y(y)}H{plan.X(outline.Max.X)}\"/>");
            plan.Note(plan.X(0) - 12, plan.Y(y), Figures.Plain(y), "tick");
        }
    }

    private void DrawItem(PlacedItem placed)
    {
        Item item = placed.Item;
        bool stands = placed.Position.Deck == deck;
        string key = layout.KeyOf(item.Id), size = $"{Figures.Plain(item.Length)} × {Figures.Plain(item.Width)} × {Figures.Metres(item.Height)}";
        string tip = $"{item.Id} {item.Name}\n{size}, {Figures.Tonnes(item.Weight)}, on deck {placed.Position.Deck}";
        Patch shape = plan.Rectangle(placed.Box, stands ? $"item {StyleOf(placed)}" : "through", key, tip);
        plan.Labels.Add(shape, item.Id, key, stands ? "" : "minor");
    }

    private void DrawNozzles(PlacedItem item)
    {
        foreach (Nozzle nozzle in item.Item.Nozzles)
        {
            Point3 at = item.PipeEnd(nozzle.Id);
            if (at.Z >= floor && at.Z < ceiling)
            {
                plan.Svg.Add($"<circle class=\"nozzle\" cx=\"{plan.X(at.X)}\" cy=\"{plan.Y(at.Y)}\" r=\"2.2\">");
                plan.Svg.Add($"<title>{item.Id} · {nozzle.Id}</title></circle>");
            }
        }
    }

    private void DrawPipe(PipeLine line)
    {
        // A pipe that leaves for the rack is cut off just outside the module.
        Box view = outline.Grown(6 / scale);
        Point3 Cut(Point3 point) => new(Math.Clamp(point.X, view.Min.X, view.Max.X), Math.Clamp(point.Y, view.Min.Y, view.Max.Y), point.Z);

        List<Box> segments =
        [
            .. line.Segments.Select(segment => segment.Moved(default(Point3) - module.Origin))
                .Where(segment => segment.Max.Z >= floor && segment.Min.Z < ceiling && segment.GapTo(view, 0) <= 0 && segment.GapTo(view, 1) <= 0),
        ];
        if (segments.Count > 0)
        {
            plan.Pipe(
                line, layout.KeyOf(line.Pipe),
                segments.Select(segment => new Box(Cut(segment.Min), Cut(segment.Max))),
                segments.Where(segment => segment.Min.Z < floor || segment.Max.Z >= ceiling).Select(segment => segment.Min));
        }
    }
}
