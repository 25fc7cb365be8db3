using FpsoLayout.Core;
using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Files.Reports.Pictures;

/// <summary>Each alternative's plan of what differs between them, all to one scale.</summary>
internal static class AlternativePlans
{
    public static Markup Draw(Comparison comparison)
    {
        IReadOnlyList<JudgedLayout> alternatives = comparison.Layouts;
        List<string> varied =
            [.. alternatives[0].Plant.Modules.Select(module => module.Id).Where(id => Varies(alternatives, id))];
        bool showHull = alternatives.All(layout => layout.Plant is { IsOnHull: true, Modules.Count: > 0 })
            && varied.Count != 1;
        bool IsOfInterest(PlacedModule module) => varied.Count == 0 || varied.Contains(module.Id);
        List<PlacedModule> Shown(JudgedLayout layout) =>
            [.. layout.Plant.Modules.Where(module => module.Items.Count > 0 && IsOfInterest(module))];

        List<PlacedModule> all = [.. alternatives.SelectMany(Shown)];
        double scale = all.Count > 0 ? ModulePictures.ScaleFor(alternatives[0], all, headings: 0) : 1;
        var html = new Markup();
        html.Add($"<p class=\"note\">What is placed otherwise than in the cheapest is outlined.</p>");
        html.Add($"<div class=\"alternatives\">");
        foreach ((int index, JudgedLayout layout) in alternatives.Index())
        {
            html.Add($"<article data-key=\"a{index}\"><h3>{index + 1}. {layout.Label} ");
            html.Add($"<span>{Figures.Cost(layout.Verdict.Cost!.Total)}</span>");
            html.AddVerbatim(comparison.IsCheapest(layout) ? " <span class=\"cheapest\">cheapest</span>" : "");
            html.Add($"</h3>");
            if (showHull)
            {
                double longest = alternatives.Max(other => other.Plant.Length);
                html.Add($"{new HullPlan(layout, Canvas.FullWidth, longest).Plan()}");
            }
            else
            {
                html.AddAll(Shown(layout).SelectMany(module => new ModulePictures(layout, module, scale).DeckPlans())
                    .Select(picture => picture.Figure));
            }

            html.Add($"</article>\n");
        }

        html.Add($"</div>");
        return html;
    }

    private static bool Varies(IReadOnlyList<JudgedLayout> alternatives, string moduleId)
    {
        HashSet<(string, ItemPosition)> Positions(JudgedLayout layout) =>
            [.. layout.Plant.FindModule(moduleId)?.Items.Select(item => (item.Id, item.Position)) ?? []];

        return alternatives.Skip(1).Any(layout => !Positions(layout).SetEquals(Positions(alternatives[0])));
    }
}
