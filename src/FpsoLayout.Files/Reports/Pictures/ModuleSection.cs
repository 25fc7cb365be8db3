using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Files.Reports.Pictures;

/// <summary>The plans and elevations of every module with equipment. On screen, plans.js shows one at a time.</summary>
internal static class ModuleSection
{
    /// <summary>Pixels in print. The section's heading includes the legend.</summary>
    private const double ModuleHeading = 44, SectionHeading = 110;

    public static Markup Draw(JudgedLayout layout)
    {
        List<PlacedModule> modules = [.. layout.Plant.Modules.Where(module => module.Items.Count > 0)];
        var html = new Markup();
        html.Add($"{Legend.Draw(layout)}");
        if (modules.Count > 1)
        {
            html.Add($"<p class=\"tabs\">");
            modules.ForEach(module => html.Add($"<button value=\"{layout.KeyOf(module.Id)}\">{module.Id}</button>"));
            html.Add($"<button value=\"\">All modules</button></p>\n");
        }

        foreach ((int index, PlacedModule module) in modules.Index())
        {
            double headings = ModuleHeading + (index == 0 ? SectionHeading : 0);
            var pictures = new ModulePictures(layout, module, ModulePictures.ScaleFor(layout, [module], headings));
            html.Add($"<article data-module=\"{layout.KeyOf(module.Id)}\">");
            html.Add($"<h3>{module.Id} <span>{Catalogue.FactsOf(module)}</span></h3>\n<div class=\"plans\">");
            List<Picture> plans = [.. pictures.DeckPlans()], elevations = [.. pictures.Elevations()];
            foreach (PrintedSheet sheet in PrintedSheet.Of(plans, elevations, headings))
            {
                html.Add($"<div class=\"sheet\" style=\"--print-zoom:{sheet.Percent}%\">");
                html.AddAll(sheet.Pictures.Select(picture => picture.Figure));
                html.Add($"</div>");
            }

            html.Add($"</div></article>\n");
        }

        return html;
    }
}
