using Indexer.Explorer.Livetree;
using Indexer.Explorer.Rara;
using Indexer.Explorer.Rta;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;

namespace Indexer.Explorer.Hosting;

/// <summary>Puts the explorer into a web host.</summary>
public static class ExplorerHosting
{
    /// <param name="model">
    /// Tells what the tables are called in the API. Their rows come through <paramref name="run"/>.
    /// </param>
    /// <param name="rateAllows">Counts a request against its client's rate limit.</param>
    /// <param name="ipfsGateway">The only other host that pages may load from, and only images; null for none.</param>
    public static WebApplication MapExplorer(
        this WebApplication app,
        Core.Graph.GraphModel model,
        RunQuery run,
        Func<HttpContext, bool> rateAllows,
        Uri? ipfsGateway
    )
    {
        var server = new PageServer(app.Services, run, rateAllows, ipfsGateway);
        string[] methods = [HttpMethods.Get, HttpMethods.Head];
        foreach (var (route, build) in RoutesOf(new(Listing.AllOf(model))))
            app.MapMethods(route, methods, http => server.ServeAsync(http, build));
        foreach (var asset in new[] { Asset.Style, Asset.Script, Asset.Icon })
            app.MapMethods(asset.Route, methods, asset.SendAsync);
        app.MapFallback("{**path}", http => server.ServeAsync(http, NoPage));
        return app;
    }

    private static List<(string Route, Func<Visit, Task<Page>> Build)> RoutesOf(TablesSection tables)
    {
        Section[] sections = [new RaraSection(), new LivetreeSection(), new RtaSection(), tables];
        Board[] boards = [.. sections.SelectMany(section => section.Boards)];
        return
        [
            ("/", visit => HomePage.BuildAsync(visit, tables)),
            ("/account/{address}", visit => Task.FromResult(AccountPage.Build(visit, sections))),
            ("/leaderboards", visit => Leaderboards.BuildAsync(visit, boards)),
            ("/status", StatusPage.BuildAsync),
            ("/search", visit => Task.FromResult(SearchPage.Build(visit, sections))),
            .. sections.SelectMany(section => section.Routes),
        ];
    }

    private static Task<Page> NoPage(Visit visit) =>
        Task.FromResult(Page.NotFound("There is no page at this address."));
}
