using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace Indexer.Explorer;

/// <summary>Puts the explorer into a web host.</summary>
internal static class ExplorerHosting
{
    private static readonly Dictionary<string, Func<Visit, Task<Page>>> Routes = new()
    {
        ["/"] = HomePage.BuildAsync,
        ["/nft/{chain}/{address}/{tokenId}"] = NftPage.BuildAsync,
        ["/account/{address}"] = visit => Task.FromResult(AccountPage.Build(visit)),
        ["/collectives"] = visit => Task.FromResult(ListPages.Collectives(visit)),
        ["/collective/{chain}/{address}"] = CollectivePage.BuildAsync,
        ["/shows"] = visit => Task.FromResult(ListPages.Shows(visit)),
        ["/show/{chain}/{address}"] = ShowPage.BuildAsync,
        ["/leaderboards"] = Leaderboards.BuildAsync,
        ["/status"] = StatusPage.BuildAsync,
        ["/search"] = visit => Task.FromResult(SearchPage.Build(visit)),
    };

    /// <param name="rateAllows">Counts a request against its client's rate limit.</param>
    /// <param name="ipfsGateway">The only other host that pages may load from, and only images; null for none.</param>
    public static WebApplication MapExplorer(
        this WebApplication app,
        RunQuery run,
        Func<HttpContext, bool> rateAllows,
        Uri? ipfsGateway
    )
    {
        var server = new PageServer(app.Services, run, rateAllows, ipfsGateway);
        string[] methods = [HttpMethods.Get, HttpMethods.Head];
        foreach (var (route, build) in Routes)
            app.MapMethods(route, methods, http => server.ServeAsync(http, build));
        foreach (var asset in new[] { Asset.Style, Asset.Script, Asset.Icon })
            app.MapMethods(asset.Route, methods, asset.SendAsync);
        app.MapFallback("{**path}", http => server.ServeAsync(http, NoPage));
        return app;
    }

    private static Task<Page> NoPage(Visit visit) =>
        Task.FromResult(Page.NotFound("There is no page at this address."));
}
