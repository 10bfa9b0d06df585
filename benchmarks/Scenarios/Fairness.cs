using System.Net;
using System.Net.Sockets;

namespace Indexer.Benchmarks;

/// <summary>What heavy and idle clients cost, and how long the queries take that were once slow.</summary>
internal static class Fairness
{
    private const int HeavyQueries = 48;
    private const int IdleSubscriptions = 4000;

    private const string ByValue =
        "{ curatorPositions(first: 20, orderBy: { value: DESC }) { nodes { holder value } } }";
    private const string Light = "{ spends(first: 2) { nodes { txHash } } }";

    public static async Task RunAsync(Bench bench)
    {
        var synced = await BackfillRun.OursAsync(bench, bench.Load);
        await TestSql.ExecuteAsync(synced.Database, "vacuum analyze");
        await using var node = await bench.Load.ServeAsync();
        var (server, client) = await bench.ServeAsync(
            bench.Configure(synced.Database, node, bench.Load.Deployment, responseCache: false)
        );
        using (server)
        {
            await IdleAsync(server, client);
            await RelationsAsync(bench, client, synced.Database);
            await BesideHeavyClientAsync(bench, client);
        }
    }

    private static async Task IdleAsync(Child server, Client client)
    {
        List<IDisposable> sockets = [];
        async Task<double> MegabytesWithAsync(int subscriptions)
        {
            while (sockets.Count < subscriptions)
                sockets.Add(await client.SubscribeAsync(_ => { }));
            await Task.Delay(TimeSpan.FromSeconds(2));
            return server.Usage.PeakMegabytes;
        }

        // The first ones pay for code and for the young heap.
        var before = await MegabytesWithAsync(IdleSubscriptions / 4);
        var growth = await MegabytesWithAsync(IdleSubscriptions) - before;
        Console.WriteLine(
            $"An idle subscription with its own WebSocket: {growth * 1024 / (IdleSubscriptions * 3 / 4):F0} KB"
        );
        sockets.ForEach(socket => socket.Dispose());
    }

    private static async Task RelationsAsync(Bench bench, Client client, string database)
    {
        const string Busiest =
            "select curator, max(tx_hash) from rara.spends group by 1 order by count(*) desc limit 1";
        var curator = await TestSql.ScalarAsync<string>(database, $"select curator from ({Busiest}) busiest");
        var hash = await TestSql.ScalarAsync<string>(database, $"select max from ({Busiest}) busiest");
        Dictionary<string, string> queries = new()
        {
            ["Rewards of 100 reactions"] =
                "{ reactions { nodes { rewards(first: 5) { totalCount nodes { amount } } } } }",
            ["Spends on the NFTs that an account likes"] = $$"""
                { spends(first: 20, where: { nft: { likes: { some: { holder: { eq: "{{curator}}" } } } } }) {
                    totalCount nodes { txHash } } }
                """,
            ["Positions by value"] = ByValue,
            ["Positions by gain"] = ByValue.Replace("value", "unrealizedGain", StringComparison.Ordinal),
            ["Search by transaction"] = $$"""{ search(text: "{{hash}}") { activity { nodes { id } } } }""",
        };
        foreach (var (name, query) in queries)
        {
            await client.QueryAsync(query);
            var times = await bench.RepeatAsync(() => MillisecondsAsync(() => client.QueryAsync(query)));
            Console.WriteLine($"{name}: {Bench.Median(times):F0} ms");
        }
    }

    private static async Task BesideHeavyClientAsync(Bench bench, Client client)
    {
        using var other = new HttpClient(
            new SocketsHttpHandler { UseProxy = false, ConnectCallback = FromOtherAddressAsync }
        );
        var light = new Client(client.Url.Port, other);
        var times = await bench.RepeatAsync(async () =>
        {
            var heavy = Task.WhenAll(Enumerable.Range(0, HeavyQueries).Select(_ => client.QueryAsync(ByValue)));
            await Task.Delay(TimeSpan.FromSeconds(1));
            var time = await MillisecondsAsync(() => light.QueryAsync(Light));
            // Those that wait too long for the heavy client's share are refused.
            await ((Task)heavy).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            return time;
        });
        Console.WriteLine(
            $"A light query while another address sends {HeavyQueries} heavy ones: {Bench.Median(times):F0} ms"
        );
    }

    private static async Task<double> MillisecondsAsync(Func<Task> work)
    {
        var clock = Stopwatch.StartNew();
        await work();
        return clock.Elapsed.TotalMilliseconds;
    }

    private static async ValueTask<Stream> FromOtherAddressAsync(
        SocketsHttpConnectionContext context,
        CancellationToken cancel
    )
    {
        var socket = new Socket(AddressFamily.InterNetwork, SocketType.Stream, ProtocolType.Tcp) { NoDelay = true };
        socket.Bind(new IPEndPoint(IPAddress.Parse("127.0.0.2"), 0));
        await socket.ConnectAsync(context.DnsEndPoint, cancel);
        return new NetworkStream(socket, ownsSocket: true);
    }
}
