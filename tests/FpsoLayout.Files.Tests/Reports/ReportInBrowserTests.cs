using System.Text;
using System.Text.RegularExpressions;
using PuppeteerSharp;
using PuppeteerSharp.Media;

namespace FpsoLayout.Files.Tests.Reports;

/// <summary>Uses reports as a reader does, with keys, mouse and fingers.</summary>
public class ReportInBrowserTests(Chromium chromium) : IClassFixture<Chromium>
{
    private const string TagsIn3D = ".stage text:not(.bearing)", TagsInTable = "#equipment tbody td:first-child";

    [SkippableFact]
    public async Task Search_TagTypedLoosely_OpensItsPlanAndStaysSelected()
    {
        await using ReportPage page = await chromium.Open(SampleReports.Plant(4, 40));
        Assert.Equal(["M-0 · deck 0 · +0 m"], await page.Texts("[data-module] .plan:not(.elevation) figcaption"));

        await page.Tab.TypeAsync(".finder input", "p 21");
        Assert.Equal(10, (await page.Texts(".offers button")).Length);
        await page.Tab.Keyboard.TypeAsync("7\n");
        await page.Tab.Mouse.MoveAsync(5, 300);
        Assert.Equal(["P-217A"], await page.Texts("[data-module] .plan:not(.elevation) rect.chosen"));
        Assert.True(await page.IsInView("[data-module] rect.chosen"));
        Assert.True(await page.IsInView(".finder input"));

        await page.Tab.ClickAsync(".selected [value=model]");
        await page.Shows(".stage .chosen");
        Assert.Equal(["P-217A"], await page.Texts(".stage .chosen"));
        Assert.Equal(40, (await page.Texts(TagsIn3D)).Length);
        await page.Tab.ClickAsync(".selected [value=row]");
        Assert.True(await page.IsInView("#equipment tr.chosen"));
        await page.Tab.Keyboard.PressAsync("Escape");
        Assert.Empty(await page.Texts("tr.chosen, .plan .chosen, .selected"));
    }

    [SkippableFact]
    public async Task Tap_RowWithAScriptForItsTag_SelectsTheItemAndItsPipesAsText()
    {
        const string Tag = SampleReports.ScriptTag;
        await using ReportPage page = await chromium.Open(SampleReports.Module(Tag), width: 820, hasTouch: true);
        Assert.Equal(0, await page.PixelsIn3D("lit-pipe"));
        await page.Tab.TapAsync(TagsInTable);
        await page.Shows(".selected b");
        Assert.Equal([Tag, Tag], await page.Texts(".selected b, .locator rect.chosen"));
        Assert.Equal(["L", "K"], await page.Texts("#pipes tr.joined td:first-child"));

        await page.Tab.TapAsync(".selected [value=model]");
        await page.Shows(".stage .chosen");
        Assert.Equal([Tag], await page.Texts(".stage .chosen"));
        Assert.True(await page.PixelsIn3D("lit-pipe") > 0);
        Assert.Contains("L", await page.Texts("main .plan .pipe.joined"));

        (decimal x, decimal y) = await page.Middle(".stage .tag:not(.behind)");
        string[] tapped = (await page.Texts(".stage .tag:not(.behind)"))[..1];
        await page.Tab.Touchscreen.TapAsync(x, y);
        Assert.Equal(tapped, await page.Texts(".selected b"));
        Assert.Equal("Yard · layout report", await page.Tab.GetTitleAsync());
        Assert.Equal(0, await page.Ask<int>("document.images.length"));
    }

    [SkippableFact]
    public async Task Model_PointedAtCutAndWheeled_NamesShowsOneDeckAndZooms()
    {
        await using ReportPage page = await chromium.Open(SampleReports.Module());
        Assert.Equal(["A", "B", "T", "U"], (await page.Texts(TagsIn3D)).Order());

        await page.Tab.SelectAsync("[aria-label='Deck to show']", "1");
        Assert.Equal(["T", "U"], (await page.Texts(TagsIn3D)).Order());
        Assert.Equal(0, await page.PixelsIn3D("routed"));
        (decimal x, decimal y) = await page.Middle(".stage .tag:not(.behind)");
        await page.Tab.Mouse.MoveAsync(x, y);
        Assert.Equal(["U", "M, deck 1 · 2 × 2 × 2 m · 2 t"], await page.Texts(".tip *"));

        int before = await page.PixelsIn3D("deck1");
        await page.Tab.Mouse.WheelAsync(0, -300);
        await page.Tab.WaitForExpressionAsync(
            "all('.tip')[0].hidden && all('canvas')[0].width > all('canvas')[0].clientWidth");
        Assert.True(await page.PixelsIn3D("deck1") > 2 * before);
        Assert.Equal(0, await page.Ask<int>("scrollY"));
    }

    [SkippableFact]
    public async Task Model_Ship_HasAHullAndNamesItsStructures()
    {
        await using ReportPage page = await chromium.Open(SampleReports.Ship());
        Assert.Equal(["CRANE", "M", "QUARTERS"], (await page.Texts(".stage .name")).Order());
        Assert.True(await page.PixelsIn3D("hull") > 0);
        await page.Tab.TypeAsync(".finder input", "flare\n");
        Assert.True(await page.IsInView("#headers tr.chosen"));
        Assert.Equal(["L", "K"], await page.Texts("#pipes tr.joined td:first-child"));
    }

    [SkippableFact]
    public async Task Table_OnANarrowScreen_SortsFiltersAndKeepsItsHeadings()
    {
        await using ReportPage page = await chromium.Open(SampleReports.Plant(4, 40), width: 820);
        Assert.Equal(820, await page.Ask<int>("document.documentElement.scrollWidth"));
        await page.Tab.ClickAsync("nav [href='#equipment']");
        await page.Ask<int>("all('#equipment .scroll')[0].scrollTop = 2000");
        Assert.True(await page.IsInView("#equipment th"));
        Assert.True(await page.IsInView("nav"));

        await page.Tab.TypeAsync("#equipment input", "m-2 p-20");
        Assert.Equal(["10 of 160 rows"], await page.Texts("#equipment output"));
        const string X = "#equipment th:nth-child(4)";
        Assert.Equal(["x (m)"], await page.Texts(X));
        await page.Tab.ClickAsync(X);
        Assert.Equal(["P-200A", "P-208A", "P-201A"], (await page.Texts(TagsInTable))[..3]);
        await page.Tab.ClickAsync(X);
        Assert.Equal("P-207A", (await page.Texts(TagsInTable))[0]);
    }

    [SkippableFact]
    public async Task Print_CrowdedPlant_HasEveryModuleWithLegibleLabelsThatDoNotOverlap()
    {
        await using ReportPage page = await chromium.Open(SampleReports.Plant(3, 40), width: 1047);
        await page.Tab.EmulateMediaTypeAsync(MediaType.Print);
        Assert.Equal(123, (await page.Texts(".plan:not(.elevation) .label.tag")).Length);
        const string Points = "text => 0.75 * parseFloat(getComputedStyle(text).fontSize) * "
            + "text.closest('svg').getBoundingClientRect().width / text.closest('svg').viewBox.baseVal.width";
        Assert.InRange(await page.Ask<double>($"Math.min(...all('.label text').map({Points}))"), 6.4, 14);
        Assert.Empty(await page.Ask<string[]>("""
            all(".plan text").map(text => [text.textContent, text.getBoundingClientRect()])
                .flatMap(([name, a], i, labels) => labels.slice(i + 1)
                    .filter(([, b]) => a.left < b.right - 1 && b.left < a.right - 1)
                    .filter(([, b]) => a.top < b.bottom - 1 && b.top < a.bottom - 1)
                    .map(([other]) => `${name} and ${other}`))
            """));

        // No sheet of pictures may spill on to another.
        int sheets = (await page.Texts(".sheet")).Length;
        await page.Tab.AddStyleTagAsync(new AddTagOptions
        {
            Content = "header, section:not(#deck-plans-and-elevations) { display: none; }",
        });
        byte[] pdf = await page.Tab.PdfDataAsync(new PdfOptions { PreferCSSPageSize = true });
        Assert.Equal(sheets, Regex.Count(Encoding.Latin1.GetString(pdf), @"/Type /Page\b"));
    }
}
