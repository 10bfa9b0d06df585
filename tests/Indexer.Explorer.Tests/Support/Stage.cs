using Indexer.Explorer.Tests;

[assembly: AssemblyFixture(typeof(Stage))]

namespace Indexer.Explorer.Tests;

/// <summary>The browser and the sample's site, each started once, when a test first needs it.</summary>
public sealed class Stage : IAsyncDisposable
{
    private const float PatienceMilliseconds = 60_000;

    private readonly Lazy<Task<Site>> sample = new(async () =>
        await Site.StartAsync(await Sample.SharedDatabaseAsync())
    );
    private readonly Lazy<Task<(IPlaywright Driver, IBrowser Browser)>> chromium = new(LaunchAsync);

    internal Task<Site> SampleAsync() => sample.Value;

    /// <param name="site">By default the sample's.</param>
    internal async Task<Visitor> VisitAsync(Site? site = null, BrowserNewContextOptions? options = null)
    {
        var browser = (await chromium.Value).Browser;
        options ??= new();
        options.BaseURL = (site ?? await SampleAsync()).Url;
        options.Permissions = ["clipboard-read", "clipboard-write"];
        var context = await browser.NewContextAsync(options);
        context.SetDefaultTimeout(PatienceMilliseconds);
        return new(await context.NewPageAsync(), options.BaseURL);
    }

    public async ValueTask DisposeAsync()
    {
        if (chromium is { IsValueCreated: true, Value.IsCompletedSuccessfully: true })
        {
            var (driver, browser) = await chromium.Value;
            await browser.DisposeAsync();
            driver.Dispose();
        }
        if (sample is { IsValueCreated: true, Value.IsCompletedSuccessfully: true })
            await (await sample.Value).DisposeAsync();
    }

    private static async Task<(IPlaywright, IBrowser)> LaunchAsync()
    {
        var program = Outside.Program("chromium", "chromium-browser", "google-chrome");
        SetDefaultExpectTimeout(PatienceMilliseconds);
        var driver = await Playwright.CreateAsync();
        return (
            driver,
            await driver.Chromium.LaunchAsync(
                new()
                {
                    ExecutablePath = program,
                    Args =
                    [
                        "--disable-gpu",
                        "--disable-quic",
                        "--no-first-run",
                        "--disable-background-networking",
                        "--disable-component-update",
                        "--disable-sync",
                    ],
                }
            )
        );
    }
}
