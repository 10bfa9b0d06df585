using Indexer.Api;
using Indexer.Core.Graph;
using Indexer.Migrations;
using Indexer.Storage;
using Microsoft.AspNetCore.Builder;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Logging;
using Microsoft.VisualBasic.FileIO;

namespace Indexer.Explorer.Tests;

/// <summary>The API and the explorer on a loopback port, as <c>serve</c> hosts them.</summary>
internal sealed class Site(WebApplication app, Database database) : IAsyncDisposable
{
    public static CancellationToken Cancel => TestContext.Current.CancellationToken;

    public string Url { get; } = app.Urls.Single();

    public HttpClient Http { get; } = new() { BaseAddress = new(app.Urls.Single()), Timeout = Wait.Patience };

    public static async Task<Site> StartAsync(
        string connectionString,
        ApiSettings? settings = null,
        Core.Catalog? catalog = null
    )
    {
        var database = new Database(connectionString, catalog ?? Product.Catalog);
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.SetMinimumLevel(LogLevel.Error);
        builder.Services.AddIndexerApi(database, (settings ?? new()) with { StatementTimeout = Wait.Patience });
        var app = builder.Build();
        app.MapIndexerApi()
            .MapExplorer(
                app.Services.GetRequiredService<GraphModel>(),
                app.Services.GetRequiredService<LocalClient>().QueryAsync,
                app.Services.GetRequiredService<LocalClient>().Admit,
                settings?.IpfsGateway
            );
        app.Urls.Add("http://127.0.0.1:0");
        await app.StartAsync();
        return new(app, database);
    }

    public async Task<(int Status, string Html)> GetAsync(string path)
    {
        using var response = await Http.GetAsync(path, Cancel);
        return ((int)response.StatusCode, await response.Content.ReadAsStringAsync(Cancel));
    }

    /// <summary>A CSV file's rows, as a parser that is not ours reads them.</summary>
    public async Task<List<Dictionary<string, string>>> CsvAsync(string path)
    {
        using var parser = new TextFieldParser(new StringReader(await Http.GetStringAsync(path, Cancel)))
        {
            Delimiters = [","],
            TrimWhiteSpace = false,
        };
        var headers = parser.ReadFields()!;
        var rows = new List<Dictionary<string, string>>();
        while (parser.ReadFields() is { } fields)
        {
            Assert.Equal(headers.Length, fields.Length);
            rows.Add(headers.Zip(fields).ToDictionary());
        }
        return rows;
    }

    public async ValueTask DisposeAsync()
    {
        Http.Dispose();
        await app.StopAsync();
        await app.DisposeAsync();
        await database.DisposeAsync();
    }
}
