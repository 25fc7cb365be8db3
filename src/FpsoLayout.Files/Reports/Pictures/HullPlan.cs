using FpsoLayout.Core;
using FpsoLayout.Core.Geometry;
using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Files.Reports.Pictures;

/// <summary>The modules either side of the rack. The ship's outline only shows which way is forward.</summary>
internal static class HullPlan
{
    private const double Tallest = 440;
    private const double BowPixels = 64;
    private const double SurroundPixels = 8;

    /// <param name="pixels">The width to fill. The plan is wider if that would make its modules too small to label.</param>
    public static Markup Draw(JudgedLayout layout, double pixels, double? longest = null)
    {
        PlacedPlant plant = layout.Plant;
        Box rack = plant.Rack!.Value, topsides = plant.Modules.Aggregate(rack, (all, module) => all.Union(module.Footprint));
        double typical = plant.Modules.Select(module => module.Placement.Length).Order().ElementAt(plant.Modules.Count / 2);
        double toFit = (pixels - (2 * Plan.Margin) - BowPixels) / (longest ?? topsides.Size.X);
        double scale = Math.Min(Math.Max(toFit, 16 / typical), Tallest / topsides.Size.Y);
        var plan = new Plan(topsides with { Max = topsides.Max + new Point3(BowPixels / scale, 0, 0) }, scale);

        DrawShip(plan, topsides);
        plan.Rectangle(rack, "rack", tip: $"Pipe rack, {Figures.Metres(rack.Size.Y)} wide");
        foreach (PlacedModule module in plant.Modules)
        {
            string key = layout.KeyOf(module.Id), size = $"{Figures.Plain(module.Placement.Length)} × {Figures.Metres(module.Placement.Width)}";
            plan.Labels.Add(plan.Rectangle(module.Footprint, "module", key, $"{module.Id} {module.Module.Name}\n{size}"), module.Id, key);
            foreach (PlacedItem item in module.Items.OrderBy(item => item.Position.Deck))
            {
                plan.Rectangle(item.Box.Moved(module.Origin), $"item faint {DeckPlan.StyleOf(item)}", layout.KeyOf(item.Id), item.Id);
            }
        }

        foreach (PipeLine line in layout.Pipes.Where(line => plant.CrossesModules(line.Pipe)))
        {
            plan.Pipe(line, layout.KeyOf(line.Pipe), line.Segments, []);
        }

        plan.Dimension(topsides);
        return plan.Figure("Modules, pipe rack and the pipes between modules");
    }

    private static void DrawShip(Plan plan, Box topsides)
    {
        double stern = plan.X(topsides.Min.X) - SurroundPixels, shoulder = plan.X(topsides.Max.X), bow = shoulder + BowPixels + 24;
        double port = plan.Y(topsides.Max.Y) - SurroundPixels, starboard = plan.Y(topsides.Min.Y) + SurroundPixels, middle = (port + starboard) / 2;
        plan.Svg.Add($"<path class=\"ship\" d=\"M{stern} {port}H{shoulder}Q{bow - 24} {port} {bow} {middle}");
        plan.Svg.Add($"Q{bow - 24} {starboard} {shoulder} {starboard}H{stern}Z\"/>");
        plan.Note(shoulder + (BowPixels * 0.65), middle, "BOW", "bearing");
        plan.Note(stern + 20, port - 10, "PORT", "bearing");
        plan.Note(stern + 40, starboard + 9, "STARBOARD", "bearing");
    }
}
