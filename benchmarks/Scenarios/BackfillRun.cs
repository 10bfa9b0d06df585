namespace Indexer.Benchmarks;

/// <summary>One indexer's way through a load, into a new database whose tables were then found right.</summary>
internal sealed record BackfillRun(Usage Usage, long Requests, long Calls, string Database, long Megabytes)
{
    /// <summary>The file that ours ran with.</summary>
    public string Configuration { get; private init; } = "";

    /// <summary>Until the last block was committed. Ours then builds its indexes, and exits.</summary>
    public double CommitSeconds { get; private init; } = Usage.Seconds;

    public static async Task<BackfillRun> OursAsync(
        Bench bench,
        Load load,
        TimeSpan latency = default,
        int? concurrency = null
    )
    {
        await using var node = await load.ServeAsync();
        node.Latency = latency;
        return await OursAsync(bench, load, node, Bench.Chain(Load.ChainId, node, load.Deployment, concurrency));
    }

    public static async Task<BackfillRun> OursAsync(Bench bench, Load load, ReplayNode node, JsonObject chain)
    {
        const string LastCommit = "select max(pg_xact_commit_timestamp(xmin)) from indexer.raw_segments";
        var database = await bench.NewDatabaseAsync();
        var configuration = bench.Configure(database, [chain], load.Protocols);
        var started = DateTime.UtcNow;
        var usage = await bench.RunAsync("sync", "--once", "--config", configuration);
        await load.CheckAsync(database);
        return await OfAsync(usage, node, database) with
        {
            Configuration = configuration,
            CommitSeconds = (await TestSql.ScalarAsync<DateTime>(database, LastCommit) - started).TotalSeconds,
        };
    }

    public static async Task<BackfillRun> TheirsAsync(Bench bench, Peer peer, PeerJob job, Load load)
    {
        await using var node = await load.ServeAsync();
        var database = await bench.NewDatabaseAsync();
        var (process, usage) = await peer.IndexAsync(job, load, node, database, Child.FreePort());
        process.Dispose();
        return await OfAsync(usage, node, database);
    }

    private static async Task<BackfillRun> OfAsync(Usage usage, ReplayNode node, string database)
    {
        var size = await TestSql.ScalarAsync<long>(database, "select pg_database_size(current_database()) >> 20");
        return new(usage, node.Requests, node.Calls, database, size);
    }
}
