using FpsoLayout.Core;
using FpsoLayout.Core.Layouts;

namespace FpsoLayout.Files.Reports.Pictures;

/// <summary>Costs by part, a bar each, all to one scale.</summary>
internal static class CostBars
{
    /// <summary>How many colours the style sheet has for parts.</summary>
    private const int Colours = 6;

    public static Markup Draw(IReadOnlyList<(string Label, LayoutCost Cost)> costs)
    {
        double most = costs.Max(bar => bar.Cost.Total);
        IReadOnlyList<ShownPart> parts = ShownPart.Among(costs.Select(bar => bar.Cost));
        var html = new Markup();
        html.Add($"<figure class=\"bars\">");
        foreach ((string label, LayoutCost cost) in costs)
        {
            html.Add($"<p>{label} <b>{Figures.Cost(cost.Total)}</b></p><div>");
            foreach (ShownPart part in parts)
            {
                double percent = most > 0 ? 100 * part.Of(cost) / most : 0;
                html.Add($"<i class=\"part{part.Index % Colours}\" style=\"width:{percent}%\" ");
                html.Add($"title=\"{part.Label}: {Figures.Cost(part.Of(cost))}\"></i>");
            }

            html.Add($"</div>");
        }

        html.Add($"<p class=\"legend\">");
        foreach (ShownPart part in parts)
        {
            html.Add($"<span><i class=\"part{part.Index % Colours}\"></i>{part.Label}</span>");
        }

        html.Add($"</p></figure>");
        return html;
    }
}
