using System.Collections.Concurrent;
using Npgsql;

namespace Indexer.Benchmarks;

/// <summary>The load's last blocks, mined one by one under separate <c>sync</c> and <c>serve</c> processes.</summary>
internal sealed class Live(Bench bench, ReplayChain chain, NpgsqlConnection watcher)
{
    private const int LiveBlocks = 400;
    private const int ReorgDepth = 100;
    private const int Crowd = 1000;
    private const int WarmUpSeconds = 8;
    private const int MeasuredSeconds = 12;

    private static readonly string OwnRow = $"indexer.chains where chain_id = {Load.ChainId}";

    // When the node first answered a request while a block, by its hash, was its head.
    private static readonly ConcurrentDictionary<Hash, long> FirstServed = new();

    private readonly List<string> report = [];

    public static async Task RunAsync(Bench bench)
    {
        var load = bench.Load;
        var chain = load.ChainTo(load.LastBlock - LiveBlocks);
        await using var node = await Load.ServeAsync(() =>
        {
            var view = chain.View;
            FirstServed.TryAdd(view.BlockAt(view.Head).Hash, Stopwatch.GetTimestamp());
            return view;
        });
        var database = await bench.NewDatabaseAsync();
        await using var others = await SampleCopies.StartAsync();
        List<JsonObject> chains = [Bench.Chain(Load.ChainId, node, load.Deployment), .. others.Chains];
        var configuration = bench.Configure(database, chains);
        await bench.RunAsync("sync", "--once", "--config", configuration);
        await TestSql.ExecuteAsync(database, "vacuum analyze");
        await using var watcher = new NpgsqlConnection(database + ";Pooling=false");
        await watcher.OpenAsync();

        var live = new Live(bench, chain, watcher);
        using (bench.Start("sync", "--config", configuration))
        {
            foreach (var cached in (bool[])[true, false])
            {
                var (server, client) = await bench.ServeAsync(bench.Configure(database, chains, responseCache: cached));
                using (server)
                {
                    if (cached)
                        await live.SubscribersAsync(client);
                    await live.OperationsAsync(client, await Operations.ForAsync(database), cached);
                }
            }
            load.MineTo(chain, load.LastBlock);
            await live.CommittedAsync();
            await live.ReorgAsync();
        }
        await load.CheckAsync(database);
        live.report.ForEach(Console.WriteLine);
    }

    private async Task SubscribersAsync(Client client)
    {
        await FeedAsync(client, subscribers: 1, blocks: 30, pause: 0.1);
        var one = await FeedAsync(client, subscribers: 1, blocks: 40, pause: 0.25);
        report.Add(
            $"From the node's answer for a new block: committed after {one.Commit:F0} ms, "
                + $"at a subscriber after {one.FirstItem:F0} ms (medians of 40 blocks)"
        );
        var alone = await FeedAsync(client, subscribers: 1, blocks: 9, pause: 2);
        var crowd = await FeedAsync(client, Crowd, blocks: 9, pause: 2);
        report.Add(
            $"{Crowd:N0} subscribers each got all {crowd.Items} items of 9 blocks, "
                + $"a block's last after {crowd.LastItem:F0} ms; "
                + $"a commit took {crowd.Commit:F0} ms, against {alone.Commit:F0} ms with one subscriber"
        );
    }

    private async Task<(double Commit, double FirstItem, double LastItem, long Items)> FeedAsync(
        Client client,
        int subscribers,
        int blocks,
        double pause
    )
    {
        var counts = new long[subscribers];
        var first = new ConcurrentDictionary<long, long>();
        var last = new ConcurrentDictionary<long, long>();
        var sockets = new List<IDisposable>();
        foreach (var subscriber in Enumerable.Range(0, subscribers))
        {
            sockets.Add(
                await client.SubscribeAsync(block =>
                {
                    counts[subscriber]++;
                    first.TryAdd(block, last[block] = Stopwatch.GetTimestamp());
                })
            );
        }
        await Task.Delay(TimeSpan.FromSeconds(2));

        var before = chain.Head;
        var commits = new List<double>();
        while (chain.Head < before + blocks)
        {
            var paused = Task.Delay(TimeSpan.FromSeconds(pause));
            bench.Load.MineTo(chain, chain.Head + 1);
            commits.Add(await CommittedAsync());
            await paused;
        }
        var items = await watcher.ScalarAsync<long>(
            "select count(*) from indexer.activity where chain_id = $1 and block_number > $2",
            [Load.ChainId, before],
            CancellationToken.None
        );
        await Wait.UntilAsync("every subscriber has every item", () => counts.All(count => count == items));
        sockets.ForEach(socket => socket.Dispose());
        return (Bench.Median(commits), MedianDelay(first), MedianDelay(last), items);
    }

    private async Task OperationsAsync(Client client, Operations operations, bool cached)
    {
        using var stop = new CancellationTokenSource();
        var mining = Task.Run(async () =>
        {
            for (; chain.Head < bench.Load.LastBlock; await Task.Delay(500, stop.Token))
                bench.Load.MineTo(chain, chain.Head + 1);
        });
        await operations.TimeAsync(client, connections: 8, WarmUpSeconds);
        // One for each core, and so many that requests queue for the cores.
        foreach (var connections in (int[])[2, 8])
        {
            var times = await operations.TimeAsync(client, connections, MeasuredSeconds);
            report.Add(
                $"p99 in ms, {connections} connections, two blocks a second, "
                    + $"cache {(cached ? "on" : "off")} ({times.Values.Sum(bag => bag.Count):N0} requests): "
                    + string.Join(", ", times.Select(pair => $"{pair.Key} {Bench.Percentile(pair.Value, 99):F0}"))
            );
        }
        if (!cached)
        {
            report.Add(await Operations.PagingAsync(client));
            report.Add(await operations.ExplorerAsync(client));
        }
        await stop.CancelAsync();
        await mining.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
    }

    // The same blocks under other hashes: every row is undone and written again, and the tables must come out the same.
    private async Task ReorgAsync()
    {
        var times = await bench.RepeatAsync(async () =>
        {
            var reorgs = await watcher.ScalarAsync<long>(
                $"select reorg_count from {OwnRow}",
                [],
                CancellationToken.None
            );
            chain.Rewind(bench.Load.LastBlock - ReorgDepth);
            bench.Load.MineTo(chain, bench.Load.LastBlock);
            var undone = await UntilAsync($"select reorg_count > $1 from {OwnRow}", reorgs);
            return (Undone: undone, Replaced: await CommittedAsync());
        });
        report.Add(
            $"A reorg of {ReorgDepth} blocks: undone after {Bench.Median(times.Select(time => time.Undone)):F0} "
                + $"ms, replaced after {Bench.Median(times.Select(time => time.Replaced)):F0} ms"
        );
    }

    private Task<double> CommittedAsync() =>
        UntilAsync($"select indexed_hash = $1 from {OwnRow}", chain[chain.Head].Hash);

    /// <returns>The milliseconds since the node first served its head.</returns>
    private async Task<double> UntilAsync(string condition, object value)
    {
        using var patience = new CancellationTokenSource(Wait.Patience);
        while (!await watcher.ScalarAsync<bool>(condition, [value], patience.Token))
            await Task.Delay(4, patience.Token);
        return Stopwatch.GetElapsedTime(FirstServed[chain[chain.Head].Hash]).TotalMilliseconds;
    }

    private double MedianDelay(IEnumerable<KeyValuePair<long, long>> arrivals) =>
        Bench.Median(
            arrivals.Select(arrival =>
                Stopwatch.GetElapsedTime(FirstServed[chain[arrival.Key].Hash], arrival.Value).TotalMilliseconds
            )
        );
}
