using System.Text;
using FpsoLayout.Core;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Files.Reports.Pictures;
using FpsoLayout.Files.Reports.Tables;

namespace FpsoLayout.Files.Reports;

/// <summary>The report as one page that needs no network. Only the 3D view and the highlighting need scripts.</summary>
public static class HtmlReport
{
    /// <summary>Text no longer than this is kept on one line, or browsers would break tags at their hyphens.</summary>
    private const int LongestUnbroken = 20;

    public static void Write(LayoutReport report, Stream output)
    {
        var contents = new ReportContents(report);
        List<(string Title, Markup Body)> sections = [.. Sections(contents)];
        var page = new Markup();
        page.Add($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'">
            <title>{contents.Title} · layout report</title>
            <style>{Assets("page.css", "pictures.css")}</style>
            </head>
            <body>
            <header><p>FpsoLayout report</p><h1>{contents.Title}</h1><nav>
            """);
        sections.ForEach(section => page.Add($"<a href=\"#{Anchor(section.Title)}\">{section.Title}</a>"));
        page.Add($"</nav></header>\n<main>\n<section id=\"result\">{Result(contents)}</section>\n");
        sections.ForEach(section => page.Add($"<section id=\"{Anchor(section.Title)}\"><h2>{section.Title}</h2>\n{section.Body}</section>\n"));
        page.Add($"</main>\n<script>{Assets("highlight.js", "raster.js", "model.js")}</script>\n</body>\n</html>\n");
        output.Write(Encoding.UTF8.GetBytes(page.ToString()));
    }

    private static IEnumerable<(string Title, Markup Body)> Sections(ReportContents contents)
    {
        JudgedLayout layout = contents.Main;
        if (contents.Alternatives.Count > 0)
        {
            var body = new Markup();
            body.Add($"<div class=\"split\">{TradeOffChart.Draw(contents.Alternatives)}{Html(contents.Comparison)}</div>");
            body.Add($"{AlternativePlans.Draw(contents.Alternatives)}");
            yield return (contents.Comparison.Title, body);
        }

        if (layout.Plant is { IsOnHull: true, Modules.Count: > 0 })
        {
            yield return ("Hull plan", HullPlan.Draw(layout, Plan.FullWidth));
        }

        if (layout.Plant.Modules.Count > 1 && !layout.Layout.IsPartitionOnly)
        {
            yield return ("3D view", ModelView.Draw(layout));
        }

        if (layout.Plant.Modules.Any(module => module.Items.Count > 0))
        {
            yield return ("Deck plans", DeckPlans(layout));
        }

        foreach (Table table in contents.Details.Where(table => table.Rows.Count > 0))
        {
            yield return (table.Title, Html(table));
        }
    }

    private static Markup Result(ReportContents contents)
    {
        var html = new Markup();
        html.Add($"<div class=\"findings\">");
        foreach (Finding finding in contents.Findings)
        {
            html.Add($"<div class=\"{Words.Of(finding.Tone)}\"><span>{finding.Name}</span>");
            html.Add($"<strong>{finding.Value}</strong><p>{finding.Detail}</p></div>");
        }

        html.Add($"</div>\n<ul class=\"violations\">");
        foreach (string violation in contents.Main.Verdict.Violations)
        {
            html.Add($"<li>{violation}</li>");
        }

        html.Add($"</ul>\n");
        if (contents.Main.Verdict.Cost is { } cost)
        {
            // One module is compact enough to be seen beside its cost; a plant's 3D view has a section of its own.
            Markup bars = CostBars.Draw(new ReportBaseline(contents.Main.Label, cost), contents.Baseline);
            Markup model = contents.Main.Plant.Modules.Count == 1 ? ModelView.Draw(contents.Main) : new Markup();
            html.Add($"<div class=\"overview\"><div class=\"split\">{bars}{Html(contents.Cost)}</div>{model}</div>");
        }

        return html;
    }

    private static Markup DeckPlans(JudgedLayout layout)
    {
        var html = new Markup();
        List<PlacedModule> modules = [.. layout.Plant.Modules.Where(module => module.Items.Count > 0)];
        double scale = DeckPlan.ScaleFor(modules);
        html.Add($"{DeckPlan.Legend(layout, modules)}");
        foreach (PlacedModule module in modules)
        {
            string size = $"{Figures.Plain(module.Placement.Length)} × {Figures.Metres(module.Placement.Width)}";
            html.Add($"<h3>{module.Id} <span>{module.Module.Name}{(module.Module.Name is null ? "" : " · ")}{size}</span></h3>\n");
            html.Add($"{DeckPlan.DrawAll(layout, module, scale)}\n");
        }

        return html;
    }

    private static Markup Html(Table table)
    {
        var html = new Markup();
        List<(int Index, Column Column)> shown = [.. table.Columns.Index().Where(column => table.Rows.Any(row => row.Cells[column.Index] is not null))];
        if (table.Note is not null)
        {
            html.Add($"<p class=\"note\">{table.Note}</p>");
        }

        html.Add($"<div class=\"scroll\"><table><thead><tr>");
        shown.ForEach(column => html.Add($"<th class=\"{(column.Column.Format is null ? "t" : "n")}\">{column.Column.Heading}</th>"));
        html.Add($"</tr></thead><tbody>\n");
        foreach (Row row in table.Rows)
        {
            html.Add($"<tr class=\"{Words.Of(row.Tone)}\" data-keys=\"{row.Keys}\">");
            foreach ((int index, Column column) in shown)
            {
                string text = column.Show(row.Cells[index]);
                html.AddVerbatim(column.Format is not null ? "<td>" : text.Length > LongestUnbroken ? "<td class=\"t prose\">" : "<td class=\"t\">");
                html.Add($"{text}</td>");
            }

            html.Add($"</tr>\n");
        }

        html.Add($"</tbody></table></div>");
        return html;
    }

    private static string Anchor(string title) => title.Replace(' ', '-').ToLowerInvariant();

    private static Markup Assets(params string[] names)
    {
        var text = new Markup();
        foreach (string name in names)
        {
            using var reader = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream($"FpsoLayout.Files.Reports.Assets.{name}")!);
            text.AddVerbatim("\n" + reader.ReadToEnd());
        }

        return text;
    }
}
