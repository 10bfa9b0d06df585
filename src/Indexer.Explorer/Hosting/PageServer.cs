using Microsoft.AspNetCore.Components;
using Microsoft.AspNetCore.Components.Web;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;

namespace Indexer.Explorer.Hosting;

/// <summary>Answers with a page, with one of its panels for the script, or with a panel's CSV file.</summary>
internal sealed class PageServer(
    IServiceProvider services,
    RunQuery run,
    Func<HttpContext, bool> rateAllows,
    Uri? ipfsGateway
)
{
    // A gateway's address may hold a password, which must not reach a page.
    private readonly string? images = ipfsGateway
        ?.GetComponents(UriComponents.SchemeAndServer | UriComponents.Path, UriFormat.UriEscaped)
        .TrimEnd('/');

    private readonly string policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; connect-src 'self'; base-uri 'none'; "
        + "form-action 'self'; frame-ancestors 'none'; "
        + $"img-src 'self' {ipfsGateway?.GetComponents(UriComponents.SchemeAndServer, UriFormat.UriEscaped)}".TrimEnd();

    public async Task ServeAsync(HttpContext http, Func<Visit, Task<Page>> build)
    {
        var headers = http.Response.Headers;
        headers.ContentSecurityPolicy = policy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-cache";
        headers["Referrer-Policy"] = "same-origin";
        if (!rateAllows(http))
        {
            headers.RetryAfter = "1";
            await Results
                .Text(
                    "This address has passed the request rate limit. Wait a second, and try again.",
                    statusCode: StatusCodes.Status429TooManyRequests
                )
                .ExecuteAsync(http);
            return;
        }

        var visit = new Visit(http, run);
        var health = visit.HealthAsync();
        Page page;
        try
        {
            page = await build(visit);
            var csv = visit.Parameter(Csv.Parameter);
            if (page.Status == StatusCodes.Status200OK && (csv ?? visit.Parameter(Visit.PanelParameter)) is { } id)
            {
                if (page.Panels.FirstOrDefault(panel => panel.Id == id) is { } panel)
                {
                    await (
                        csv is null
                            ? SendPanelAsync(http, await LoadedPanel.LoadAsync(visit, panel))
                            : Csv.WriteAsync(http.Response, visit, panel)
                    );
                    return;
                }
                page = Page.NotFound("This page has no such panel.");
            }
        }
        catch (QueryException) when (http.Response.HasStarted)
        {
            // Half a file must not pass for a whole one.
            http.Abort();
            return;
        }
        catch (QueryException failure)
        {
            page = new("This page could not be loaded") { Otherwise = failure.Message, Status = failure.Status };
        }

        var panels = await Task.WhenAll(page.Panels.Select(panel => LoadedPanel.LoadAsync(visit, panel)));
        await SendAsync<Layout>(
            http,
            panels.Select(panel => panel.Status).Append(page.Status).Max(),
            new()
            {
                [nameof(Layout.Page)] = page,
                [nameof(Layout.Panels)] = panels
                    .Where(panel => (panel.View ?? (object?)panel.Failure ?? panel.Panel.Empty) is not null)
                    .ToList(),
                [nameof(Layout.Health)] = await health,
                [nameof(Layout.SearchText)] = visit.Parameter(SearchPage.Parameter),
                [nameof(Layout.Image)] =
                    images is null || page.ImagePath is not { Length: > 0 } path ? null : $"{images}/ipfs/{path}",
            }
        );
    }

    private Task SendPanelAsync(HttpContext http, LoadedPanel panel) =>
        SendAsync<PanelView>(http, panel.Status, new() { [nameof(PanelView.Loaded)] = panel });

    private async Task SendAsync<T>(HttpContext http, int status, Dictionary<string, object?> parameters)
        where T : IComponent
    {
        await using var renderer = new HtmlRenderer(services, services.GetRequiredService<ILoggerFactory>());
        var html = await renderer.Dispatcher.InvokeAsync(async () =>
            (await renderer.RenderComponentAsync<T>(ParameterView.FromDictionary(parameters))).ToHtmlString()
        );
        http.Response.StatusCode = status;
        http.Response.ContentType = "text/html; charset=utf-8";
        await http.Response.WriteAsync(html, http.RequestAborted);
    }
}
