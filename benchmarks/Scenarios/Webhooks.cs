using System.Collections.Concurrent;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.Logging;

namespace Indexer.Benchmarks;

/// <summary>Deliveries a second of the load's whole feed, to one local receiver that checks each signature.</summary>
internal static class Webhooks
{
    public static async Task RunAsync(Bench bench)
    {
        var synced = await BackfillRun.OursAsync(bench, bench.Load);
        var items = await TestSql.ScalarAsync<long>(synced.Database, "select count(*) from indexer.activity");
        await using var node = await bench.Load.ServeAsync();
        var rates = await bench.RepeatAsync(async () =>
        {
            var secret = RandomNumberGenerator.GetBytes(32);
            ConcurrentDictionary<string, bool> received = [];
            await using var receiver = await StartReceiverAsync(secret, received);
            var file = bench.Configure(synced.Database, node, bench.Load.Deployment);
            var configuration = JsonNode.Parse(await File.ReadAllTextAsync(file))!;
            configuration["webhooks"] = JsonSerializer.SerializeToNode(
                new[]
                {
                    new
                    {
                        url = receiver.Urls.Single(),
                        secret = $"whsec_{Convert.ToBase64String(secret)}",
                        fromStart = true,
                    },
                }
            );
            await File.WriteAllTextAsync(file, configuration.ToJsonString());

            var usage = await bench.RunAsync("sync", "--once", "--config", file);
            return received.Count == items
                ? items / usage.Seconds
                : throw new InvalidOperationException($"The receiver has {received.Count} of {items} items.");
        });
        Console.WriteLine($"{items:N0} items, from the start of sync to its exit: {Bench.Median(rates):N0} a second");
    }

    private static async Task<WebApplication> StartReceiverAsync(
        byte[] secret,
        ConcurrentDictionary<string, bool> received
    )
    {
        var builder = WebApplication.CreateSlimBuilder();
        builder.Logging.ClearProviders();
        var app = builder.Build();
        app.Run(async context =>
        {
            var headers = context.Request.Headers;
            using var reader = new StreamReader(context.Request.Body);
            var body = await reader.ReadToEndAsync();
            var signed = Encoding.UTF8.GetBytes($"{headers["webhook-id"]}.{headers["webhook-timestamp"]}.{body}");
            if (headers["webhook-signature"] == $"v1,{Convert.ToBase64String(HMACSHA256.HashData(secret, signed))}")
                received[JsonElement.Parse(body).GetProperty("data").GetProperty("id").GetString()!] = true;
            else
                context.Response.StatusCode = StatusCodes.Status401Unauthorized;
        });
        app.Urls.Add("http://127.0.0.1:0");
        await app.StartAsync();
        return app;
    }
}
