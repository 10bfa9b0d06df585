namespace Indexer.Benchmarks;

/// <summary>From the process's start to its exit, with every table and index in place.</summary>
internal static class Backfill
{
    private const string Ours = "ours";
    private const string NoPast = "ours without the past";

    public static async Task AgainstEnvioAsync(Bench bench)
    {
        var load = Described(bench.Load);
        var race = await Race.RunAsync(
            bench,
            [Entrant(bench, Ours, load), .. Peers(bench, PeerJob.Rara, load, Peer.Envio)]
        );
        race.Compare(Peer.Envio.Name, Ours);
    }

    public static async Task TokenAsync(Bench bench, Peer peer)
    {
        var load = Described(new TokenLoad(bench.Options.Size, bench.Options.Seed).Generate());
        var race = await Race.RunAsync(
            bench,
            [
                Entrant(bench, Ours, load),
                Entrant(bench, NoPast, TokenLoad.WithoutPast(load)),
                .. Peers(bench, PeerJob.Token, load, peer),
            ]
        );
        race.Compare(peer.Name, Ours);
        race.Compare(peer.Name, NoPast);
    }

    public static async Task TenTimesAsync(Bench bench, Func<double, Load> generate)
    {
        var race = await Race.RunAsync(
            bench,
            Entrant(bench, "once", Described(generate(bench.Options.Size))),
            Entrant(bench, "ten times", Described(generate(10 * bench.Options.Size)))
        );
        race.Compare("ten times", "once");
    }

    /// <summary>On a chain with true hashes and receipts roots.</summary>
    public static async Task ProofsAsync(Bench bench)
    {
        var load = Described(bench.Load);
        var view = load.ChainTo(load.LastBlock, provable: true).View;
        var race = await Race.RunAsync(bench, Proving("off"), Proving("sample"), Proving("all"));
        race.Compare("sample", "off");
        race.Compare("all", "off");

        (string, Func<Task<BackfillRun>>) Proving(string proof) => (proof, () => RunAsync(proof));

        async Task<BackfillRun> RunAsync(string proof)
        {
            await using var node = await Load.ServeAsync(() => view);
            var chain = Bench.Chain(Load.ChainId, node, load.Deployment);
            chain["proof"] = proof;
            return await BackfillRun.OursAsync(bench, load, node, chain);
        }
    }

    public static async Task RebuildAsync(Bench bench)
    {
        var runs = await bench.RepeatAsync(async () =>
        {
            var backfill = await BackfillRun.OursAsync(bench, bench.Load);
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

    private static Load Described(Load load)
    {
        Console.WriteLine($"{load.LogCount:N0} logs in {load.LastBlock:N0} blocks");
        return load;
    }

    private static (string, Func<Task<BackfillRun>>) Entrant(Bench bench, string name, Load load) =>
        (name, () => BackfillRun.OursAsync(bench, load));

    private static (string, Func<Task<BackfillRun>>)[] Peers(Bench bench, PeerJob job, Load load, Peer peer) =>
        bench.Options.WithPeers ? [(peer.Name, () => BackfillRun.TheirsAsync(bench, peer, job, load))] : [];
}
