using System.Text;
using FpsoLayout.Core.Input;
using FpsoLayout.Core.Layouts;
using FpsoLayout.Core.Views;
using FpsoLayout.Files.Reports.Pictures;
using FpsoLayout.Files.Reports.Tables;

namespace FpsoLayout.Files.Reports;

/// <summary>The report as one page that needs no network. Without scripts it lacks the 3D view and the tools.</summary>
public static class HtmlReport
{
    private const string Policy = "default-src 'none'; style-src 'unsafe-inline'; script-src 'unsafe-inline'";

    public static void Write(LayoutReport report, Stream output)
    {
        var contents = ReportContents.Of(report);
        List<(string Title, Markup Body)> sections = [.. Sections(contents)];
        var page = new Markup();
        page.Add($"""
            <!DOCTYPE html>
            <html lang="en">
            <head>
            <meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <meta http-equiv="Content-Security-Policy" content="{Policy}">
            <title>{contents.Title} · layout report</title>
            <style>{Assets("page.css", "pictures.css")}</style>
            </head>
            <body>
            <svg class="patterns" aria-hidden="true">
            <pattern id="hatch" width="7" height="7" patternUnits="userSpaceOnUse"><path d="M0 7L7 0"/></pattern>
            </svg>
            <header><p>FpsoLayout report</p><h1>{contents.Title}</h1></header>
            <div class="menu"><nav><a href="#result">Result</a>
            """);
        sections.ForEach(section => page.Add($"<a href=\"#{Anchor(section.Title)}\">{section.Title}</a>"));
        page.Add($"""
            </nav><div class="finder">
            <input type="search" placeholder="Find a tag or a line" aria-label="Find a tag or a line">
            <div class="offers"></div></div></div>
            <div class="selected" role="status" hidden><p><b></b> <span></span></p><button value="plan">Plan</button>
            <button value="model">3D</button><button value="row">Table</button><button value="clear">Clear</button>
            </div>
            <main>
            <section id="result">{Result(contents)}</section>
            """);

        // A large plant's sections are tens of megabytes, so they are not copied into the page.
        using var writer = new StreamWriter(output, new UTF8Encoding(), bufferSize: 1 << 14, leaveOpen: true);
        page.WriteTo(writer);
        foreach ((string title, Markup body) in sections)
        {
            Markup.Of($"<section id=\"{Anchor(title)}\"><h2>{title}</h2>\n").WriteTo(writer);
            body.WriteTo(writer);
            writer.Write("</section>\n");
        }

        Markup scripts = Assets(
            "selection.js", "plans.js", "tables.js", "raster.js", "scene.js", "painter.js", "tags.js", "model.js",
            "finder.js");
        Markup.Of($"</main>\n{Catalogue.Of(contents.Main)}<script>{scripts}</script>\n</body>\n</html>\n")
            .WriteTo(writer);
    }

    private static IEnumerable<(string Title, Markup Body)> Sections(ReportContents contents)
    {
        JudgedLayout layout = contents.Main;
        if (contents.Alternatives.Noise is { } noise)
        {
            yield return ("Difference", Headed(noise.Notes, contents.Options));
        }

        if (contents.Alternatives.Layouts.Count > 0)
        {
            yield return (contents.Comparison.Title, Alternatives(contents));
        }

        if (layout.Plant is { IsOnHull: true, Modules.Count: > 0 })
        {
            var hull = new HullPlan(layout, Canvas.FullWidth);
            Markup elevation = Ship.Of(layout.Plant) is null ? new Markup() : hull.Elevation();
            yield return ("Hull plan", Markup.Of($"{hull.Plan()}{elevation}"));
        }

        if (layout.Earlier is { } earlier)
        {
            yield return ("Revision", Headed(earlier.Revision.Offer is { } offer ? [offer] : [], contents.Revision));
        }

        if (layout.Plant.Modules.Count > 1 && !layout.Layout.IsPartitionOnly)
        {
            yield return ("3D view", ModelView.Draw(layout));
        }

        if (layout.Plant.Modules.Any(module => module.Items.Count > 0))
        {
            yield return ("Deck plans and elevations", ModuleSection.Draw(layout));
        }

        foreach (Table table in contents.Details)
        {
            yield return (table.Title, TableMarkup.Of(table));
        }
    }

    private static Markup Result(ReportContents contents)
    {
        JudgedLayout layout = contents.Main;
        var html = new Markup();
        html.Add($"<div class=\"findings\">");
        foreach (Finding finding in contents.Findings)
        {
            html.Add($"<div class=\"{Words.Of(finding.Tone)}\"><span>{finding.Name}</span>");
            html.Add($"<strong>{finding.Value}</strong><p>{finding.Detail}</p></div>");
        }

        html.Add($"</div>\n<ul class=\"violations\">");
        foreach (string violation in layout.Verdict.Violations)
        {
            html.Add($"<li>{violation}</li>");
        }

        html.Add($"</ul>\n");
        if (layout.Verdict.Cost is { } cost)
        {
            // One module is compact enough to be seen beside its cost; a plant's 3D view has a section of its own.
            Markup model = layout.Plant.Modules.Count == 1 ? ModelView.Draw(layout) : new Markup();
            html.Add($"<div class=\"overview\"><div class=\"split\">{CostBars.Draw([.. Costs(contents, cost)])}");
            html.Add($"{TableMarkup.Of(contents.Cost)}</div>{model}</div>");
        }

        return html;
    }

    private static IEnumerable<(string Label, LayoutCost Cost)> Costs(ReportContents contents, LayoutCost estimate)
    {
        yield return (contents.Main.Label, estimate);
        if (contents.Main.Verdict.RoutedCost is { } routed)
        {
            yield return ("As routed", routed);
        }

        if (contents.Baseline is { } baseline)
        {
            yield return (baseline.Label, baseline.Cost);
        }
    }

    private static Markup Alternatives(ReportContents contents)
    {
        var html = new Markup();
        html.Add($"{TableMarkup.Of(contents.Comparison)}");
        html.Add($"{(contents.Alternatives.Noise is null ? TradeOffChart.Draw(contents.Alternatives) : new Markup())}");
        html.Add($"{AlternativePlans.Draw(contents.Alternatives)}");
        return html;
    }

    private static Markup Headed(IReadOnlyList<string> notes, IReadOnlyList<Table> tables)
    {
        var html = new Markup();
        foreach (string note in notes)
        {
            html.Add($"<p class=\"offer\">{note}</p>");
        }

        foreach (Table table in tables)
        {
            html.Add($"<h3>{table.Title}{(table.Rows.Count == 0 ? ": nothing" : "")}</h3>");
            html.Add($"{(table.Rows.Count == 0 ? new Markup() : TableMarkup.Of(table))}\n");
        }

        return html;
    }

    private static string Anchor(string title) => title.Replace(' ', '-').ToLowerInvariant();

    private static Markup Assets(params string[] names)
    {
        var text = new Markup();
        foreach (string name in names)
        {
            string resource = $"FpsoLayout.Files.Reports.Assets.{name}";
            using var reader = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream(resource)!);
            text.AddVerbatim("\n" + reader.ReadToEnd());
        }

        return text;
    }
}
