namespace Indexer.Benchmarks;

/// <param name="CommitSeconds">
/// Until the last block was committed. Our process then builds its secondary indexes.
/// </param>
internal sealed record BackfillRun(
    Usage Usage,
    double CommitSeconds,
    long Requests,
    long Calls,
    string Database,
    string Configuration
);

/// <summary>From the process's start to its exit, with every table and index in place.</summary>
internal static class Backfill
{
    public static async Task<BackfillRun> RunAsync(
        Bench bench,
        Load load,
        TimeSpan latency = default,
        int? concurrency = null
    )
    {
        await using var node = await load.ServeAsync();
        node.Latency = latency;
        var database = await bench.NewDatabaseAsync();
        var configuration = bench.Configure(database, node, load.Deployment, concurrency);
        var started = DateTime.UtcNow;
        var usage = await bench.RunAsync("sync", "--once", "--config", configuration);
        await load.CheckAsync(database);
        var committed = await TestSql.ScalarAsync<DateTime>(
            database,
            "select max(pg_xact_commit_timestamp(xmin)) from indexer.raw_segments"
        );
        return new(usage, (committed - started).TotalSeconds, node.Requests, node.Calls, database, configuration);
    }

    public static async Task AgainstEnvioAsync(Bench bench)
    {
        Console.WriteLine($"{bench.Load.LogCount:N0} logs in {bench.Load.LastBlock:N0} blocks");
        // In turns, so that a change in the machine's pace meets both.
        var pairs = await bench.RepeatAsync(async () =>
            (
                Ours: await SizedAsync(await RunAsync(bench, bench.Load)),
                Envio: bench.Options.WithPeers ? await EnvioAsync(bench) : null
            )
        );
        Report("Ours", pairs.ConvertAll(pair => pair.Ours));
        if (!bench.Options.WithPeers)
            return;
        Report("Envio", pairs.ConvertAll(pair => pair.Envio!));
        Console.WriteLine(
            "Ours is "
                + $"{Bench.Median(pairs.Select(pair => pair.Envio!.Run.CommitSeconds / pair.Ours.Run.CommitSeconds)):F1} times as fast to the last commit, "
                + "and "
                + $"{Bench.Median(pairs.Select(pair => pair.Envio!.Run.CommitSeconds / pair.Ours.Run.Usage.Seconds)):F1} times to its exit"
        );
    }

    public static async Task RebuildAsync(Bench bench)
    {
        var runs = await bench.RepeatAsync(async () =>
        {
            var backfill = await RunAsync(bench, bench.Load);
            await TestSql.ExecuteAsync(
                backfill.Database,
                "update rara.reward_balances set balance = balance + 1; checkpoint"
            );
            var rebuild = await bench.RunAsync("rebuild", "--config", backfill.Configuration);
            await bench.Load.CheckAsync(backfill.Database);
            var bytes = await TestSql.ScalarAsync<double>(
                backfill.Database,
                "select pg_total_relation_size('indexer.raw_segments')::float8 / log_count from indexer.chains"
            );
            return (Backfill: backfill.Usage.Seconds, Rebuild: rebuild.Seconds, Bytes: bytes);
        });
        Console.WriteLine(
            $"Rebuild: {Bench.Median(runs.Select(run => run.Rebuild)):F1} s, "
                + $"{Bench.Median(runs.Select(run => run.Rebuild / run.Backfill)):F2} of the backfill's time"
        );
        Console.WriteLine($"Raw store: {runs[0].Bytes:F1} bytes a stored log, on disk with its index");
    }

    public static async Task TenTimesAsync(Bench bench)
    {
        var (small, large) = (
            new LoadGenerator(bench.Options.Size, bench.Options.Seed).Generate(),
            new LoadGenerator(10 * bench.Options.Size, bench.Options.Seed).Generate()
        );
        var pairs = await bench.RepeatAsync(async () =>
            (
                Small: await SizedAsync(await RunAsync(bench, small)),
                Large: await SizedAsync(await RunAsync(bench, large))
            )
        );
        Report($"{small.LogCount:N0} logs", pairs.ConvertAll(pair => pair.Small));
        Report(
            $"{large.LogCount:N0} logs, "
                + $"{await TestSql.ScalarAsync<long>(pairs[^1].Large.Run.Database, "select count(*) from indexer.contracts"):N0} children",
            pairs.ConvertAll(pair => pair.Large)
        );
        Console.WriteLine(
            "Ten times the load takes "
                + $"{Bench.Median(pairs.Select(pair => pair.Large.Run.Usage.Seconds / pair.Small.Run.Usage.Seconds)):F1} times the time "
                + "and "
                + $"{Bench.Median(pairs.Select(pair => pair.Large.Run.Usage.PeakMegabytes / pair.Small.Run.Usage.PeakMegabytes)):F2} times the memory"
        );
    }

    private static async Task<Sized?> EnvioAsync(Bench bench)
    {
        await using var node = await bench.Load.ServeAsync();
        var database = await bench.NewDatabaseAsync();
        var (process, usage) = await Peer.Envio.IndexAsync(bench.Load, node, database, Child.FreePort());
        process.Dispose();
        return await SizedAsync(new(usage, usage.Seconds, node.Requests, node.Calls, database, ""));
    }

    private static async Task<Sized> SizedAsync(BackfillRun run) =>
        new(run, await TestSql.ScalarAsync<long>(run.Database, "select pg_database_size(current_database()) >> 20"));

    private static void Report(string name, List<Sized> runs) =>
        Console.WriteLine(
            $"{name}: {Bench.Median(runs.Select(sized => sized.Run.Usage.Seconds)):F1} s "
                + $"({string.Join(", ", runs.Select(sized => $"{sized.Run.Usage.Seconds:F1}"))}), "
                + $"last commit at {Bench.Median(runs.Select(sized => sized.Run.CommitSeconds)):F1} s, "
                + $"peak {Bench.Median(runs.Select(sized => sized.Run.Usage.PeakMegabytes)):F0} MB, "
                + $"{runs[0].Run.Calls:N0} calls in {runs[0].Run.Requests:N0} requests, "
                + $"database {runs[0].Megabytes:N0} MB"
        );

    private sealed record Sized(BackfillRun Run, long Megabytes);
}
