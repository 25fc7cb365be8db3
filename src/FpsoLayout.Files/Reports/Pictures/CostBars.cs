using FpsoLayout.Core;

namespace FpsoLayout.Files.Reports.Pictures;

/// <summary>The cost by part as a bar, above the baseline's to the same scale.</summary>
internal static class CostBars
{
    public static Markup Draw(ReportBaseline layout, ReportBaseline? baseline)
    {
        double most = Math.Max(layout.Cost.Total, baseline?.Cost.Total ?? 0);
        var html = new Markup();
        html.Add($"<figure class=\"bars\">");
        foreach ((string label, var cost) in baseline is null ? [layout] : (ReportBaseline[])[layout, baseline])
        {
            html.Add($"<p>{label} <b>{Figures.Cost(cost.Total)}</b></p><div>");
            foreach ((string part, double amount) in new[] { ("area", cost.Area), ("support", cost.Support), ("pipes", cost.Pipe) })
            {
                html.Add($"<i class=\"{part}\" style=\"width:{(most > 0 ? 100 * amount / most : 0)}%\" title=\"{Figures.Cost(amount)}\"></i>");
            }

            html.Add($"</div>");
        }

        html.Add($"<p class=\"legend\"><span><i class=\"area\"></i>area</span><span><i class=\"support\"></i>support</span>");
        html.Add($"<span><i class=\"pipes\"></i>pipe</span></p></figure>");
        return html;
    }
}
