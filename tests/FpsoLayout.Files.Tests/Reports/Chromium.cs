using FpsoLayout.Files.Reports;
using PuppeteerSharp;

namespace FpsoLayout.Files.Tests.Reports;

/// <summary>One headless browser for a class of tests, which skip if none is installed.</summary>
public sealed class Chromium : IAsyncLifetime
{
    private IBrowser? browser;

    public async Task InitializeAsync()
    {
        IEnumerable<string> places =
            from folder in Environment.GetEnvironmentVariable("PATH")!.Split(Path.PathSeparator)
            from name in (string[])["chromium", "chromium-browser", "google-chrome"]
            select Path.Combine(folder, name);
        browser = places.FirstOrDefault(File.Exists) is not { } program ? null : await Puppeteer.LaunchAsync(new()
        {
            ExecutablePath = program,
            Timeout = ReportPage.Patience,
            Args =
            [
                "--disable-gpu", "--disable-quic", "--no-first-run", "--disable-background-networking",
                "--disable-component-update", "--disable-sync",
                .. Environment.IsPrivilegedProcess ? ["--no-sandbox"] : Array.Empty<string>(),
            ],
        });
    }

    public async Task DisposeAsync() => await (browser?.DisposeAsync() ?? default);

    internal async Task<ReportPage> Open(LayoutReport report, int width = 1240, bool hasTouch = false)
    {
        Skip.If(browser is null, "Chromium is not installed.");
        var page = new ReportPage(await browser.NewPageAsync());
        await page.Tab.SetViewportAsync(new ViewPortOptions { Width = width, Height = 800, HasTouch = hasTouch });
        await page.Tab.SetContentAsync(SampleReports.Html(report));
        return page;
    }
}

/// <summary>A report in the browser. Closing it fails the test if a script has thrown.</summary>
internal sealed class ReportPage : IAsyncDisposable
{
    /// <summary>Milliseconds, for a busy machine.</summary>
    public const int Patience = 120_000;

    private readonly List<string> errors = [];

    public ReportPage(IPage tab)
    {
        Tab = tab;
        tab.DefaultTimeout = Patience;
        tab.PageError += (_, error) => errors.Add(error.Message);
    }

    public IPage Tab { get; }

    /// <summary>The value of a script's expression, once the page has been drawn again.</summary>
    public Task<T> Ask<T>(string expression) => Tab.EvaluateExpressionAsync<T>(
        $"new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done))).then(() => {expression})");

    /// <summary>The first line of each element that is displayed.</summary>
    public Task<string[]> Texts(string selector) => Ask<string[]>(
        $"all(`{selector}`).filter(shown => shown.checkVisibility()).map(shown => shown.textContent.split('\\n')[0])");

    /// <summary>Waits for an element to be displayed, as after a tap or a scroll it is only a moment later.</summary>
    public Task Shows(string selector) =>
        Tab.WaitForExpressionAsync($"all(`{selector}`).some(shown => shown.checkVisibility())");

    /// <summary>The middle of an element, in the window.</summary>
    public async Task<(decimal X, decimal Y)> Middle(string selector)
    {
        decimal[] at = await Ask<decimal[]>(
            $"(box => [box.x + box.width / 2, box.y + box.height / 2])(all(`{selector}`)[0].getBoundingClientRect())");
        return (at[0], at[1]);
    }

    /// <summary>Whether an element's middle is in the window, with nothing over it.</summary>
    public async Task<bool> IsInView(string selector)
    {
        (decimal x, decimal y) = await Middle(selector);
        return await Tab.EvaluateFunctionAsync<bool>(
            "(x, y, selector) => document.elementFromPoint(x, y)?.closest(selector) != null", x, y, selector);
    }

    /// <summary>How many pixels of the 3D view have a colour of the style sheet.</summary>
    public Task<int> PixelsIn3D(string colour) => Ask<int>($$"""
        {
            const canvas = all("canvas")[0], wanted = Painter.colourOf("{{colour}}");
            const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
            let count = 0;
            for (let at = 0; at < data.length; at += 4) {
                count += wanted.every((channel, i) => channel === data[at + i]);
            }

            return count;
        }
        """);

    public async ValueTask DisposeAsync()
    {
        await Tab.CloseAsync();
        Assert.Empty(errors);
    }
}
