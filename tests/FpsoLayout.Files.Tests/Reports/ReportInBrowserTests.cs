using System.Net;
using System.Text.RegularExpressions;
using FpsoLayout.Files.Reports;
using Newtonsoft.Json.Linq;

namespace FpsoLayout.Files.Tests.Reports;

/// <summary>Opens reports in headless Chromium, where probe.js uses them and notes what happens.</summary>
public class ReportInBrowserTests
{
    [SkippableFact]
    public void Page_TagWithAScript_ShowsItAsTextAndStillWorks()
    {
        JObject seen = Probe(SampleReports.Module(SampleReports.ScriptTag));
        Assert.Empty(seen["errors"]!);
        Assert.Equal("Yard · layout report", (string?)seen["title"]);
        Assert.Equal(0, (int)seen["images"]!);
        Assert.Equal(SampleReports.ScriptTag, (string?)seen["firstTag"]);
        Assert.Equal(3, seen["litShapes"]!.Count());
        Assert.All(seen["litShapes"]!, shape => Assert.StartsWith(SampleReports.ScriptTag, (string?)shape));
        Assert.True((bool)seen["hasLocator"]!);
        Assert.True((bool)seen["modelLightsUp"]!);
        Assert.True((bool)seen["modelTurns"]!);
    }

    [SkippableFact]
    public void Page_CrowdedPlant_HasLegibleLabelsThatDoNotOverlap()
    {
        JObject seen = Probe(SampleReports.Plant(4, 40));
        Assert.Empty(seen["errors"]!);
        Assert.Empty(seen["overlaps"]!.Values<string>());
        Assert.Equal(164, (int)seen["tagsInPlans"]!);
        Assert.InRange((double)seen["smallestLabel"]!, 9, 20);
    }

    private static JObject Probe(LayoutReport report)
    {
        string? browser = Array.Find(
            ["chromium", "chromium-browser", "google-chrome"], name => ExternalProgram.Works(name, "--version"));
        Skip.If(browser is null, "Chromium is not installed.");
        using var folder = new ScratchFolder();
        string probe = File.ReadAllText(Repository.File("tests/FpsoLayout.Files.Tests/Reports/probe.js"));
        string page = folder.Write(
            "report.html",
            SampleReports.Html(report).Replace("<body>", $"<body><script>{probe}</script>", StringComparison.Ordinal));
        ProgramRun run = ExternalProgram.Run(
            browser,
            [
                "--headless", "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
                "--disable-component-update", "--disable-sync", $"--user-data-dir={folder.File("profile")}",
                "--window-size=1240,700", .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
                "--dump-dom", new Uri(page).AbsoluteUri,
            ]);
        Match seen = Regex.Match(run.Output, "<body data-seen=\"([^\"]*)\"");
        Assert.True(seen.Success, run.Errors);
        return JObject.Parse(WebUtility.HtmlDecode(seen.Groups[1].Value));
    }
}
