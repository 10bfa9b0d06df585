namespace Indexer.Benchmarks;

/// <summary>Chains on which the number of requests, and their round trips, decide the time.</summary>
internal static class Requests
{
    private const int Stretch = 30_000;
    private const int LongestRange = 10_000;

    private static readonly TimeSpan Distance = TimeSpan.FromMilliseconds(100);

    public static async Task DistantNodeAsync(Bench bench)
    {
        // One request at a time is nearly all fixed delay, so once is enough.
        var serial = (await BackfillRun.OursAsync(bench, bench.Load, Distance, concurrency: 1)).Usage.Seconds;
        var parallel = Bench.Median(
            await bench.RepeatAsync(async () =>
                (await BackfillRun.OursAsync(bench, bench.Load, Distance)).Usage.Seconds
            )
        );
        Console.WriteLine(
            $"The load, 100 ms away: {parallel:F1} s, against {serial:F1} s with one request at a time: "
                + $"{serial / parallel:F1} times as fast"
        );

        var slow = await SparseAsync(bench, Distance, concurrency: 1);
        var sparse = await bench.RepeatAsync(() => SparseAsync(bench, Distance));
        var seconds = Bench.Median(sparse.Select(run => run.Seconds));
        Console.WriteLine(
            "The sparse chain, 100 ms away: "
                + $"{seconds:F1} s and {Bench.Median(sparse.Select(run => (double)run.Requests)):N0} requests, "
                + $"against {slow.Seconds:F1} s and {slow.Requests:N0} with one at a time: "
                + $"{slow.Seconds / seconds:F1} times as fast"
        );
    }

    public static async Task SparseChainAsync(Bench bench)
    {
        var runs = await bench.RepeatAsync(() => SparseAsync(bench, TimeSpan.Zero));
        var queries = Bench.Median(runs.Select(run => (double)run.LogQueries));
        var requests = Bench.Median(runs.Select(run => (double)run.Requests));
        var fewest = runs[0].Fewest;
        Console.WriteLine(
            $"{fewest:N0} log queries is the fewest possible; {queries:N0} were made ({queries / fewest:F2} "
                + $"times), in {requests:N0} HTTP requests of any kind ({requests / fewest:F2} times)"
        );
    }

    // The sample's RTA deployment, with its kiosk and curation factories.
    private static async Task<(double Seconds, long LogQueries, long Requests, double Fewest)> SparseAsync(
        Bench bench,
        TimeSpan latency,
        int? concurrency = null
    )
    {
        var chain = new StretchedChain(new ReplayChain(Recording.Sample(Load.ChainId)).View, Stretch);
        await using var node = await ReplayNode.StartAsync(() => chain);
        node.Limits = new(Blocks: LongestRange);
        node.Latency = latency;
        var contracts = Sample.Deployments(Load.ChainId, "rta").Single().Contracts;
        var deployment = JsonSerializer.SerializeToNode(
            new
            {
                protocol = "rta",
                contracts = contracts.ToDictionary(
                    contract => contract.Kind.Name,
                    contract => new { address = $"{contract.Address}", startBlock = contract.StartBlock * Stretch }
                ),
            }
        )!;

        var database = await bench.NewDatabaseAsync();
        var usage = await bench.RunAsync(
            "sync",
            "--once",
            "--config",
            bench.Configure(database, node, deployment, concurrency)
        );
        if (await Sample.DifferencesAsync(database, "rta") is [var difference, ..])
            throw new InvalidOperationException($"The tables are wrong, so nothing is reported: {difference}");
        return (
            usage.Seconds,
            node.LogQueries,
            node.Requests,
            Math.Ceiling((chain.Head - contracts.Min(contract => contract.StartBlock) * Stretch + 1.0) / LongestRange)
        );
    }
}
