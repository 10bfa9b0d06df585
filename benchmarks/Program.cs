using System.CommandLine;
using Indexer.Benchmarks;

Dictionary<string, Func<Bench, Task>> scenarios = new()
{
    ["backfill"] = Backfill.AgainstEnvioAsync,
    ["token"] = bench => Backfill.TokenAsync(bench, Peer.Envio),
    ["token-ponder"] = bench => Backfill.TokenAsync(bench, Peer.Ponder),
    ["proof"] = Backfill.ProofsAsync,
    ["rebuild"] = Backfill.RebuildAsync,
    ["distant"] = Requests.DistantNodeAsync,
    ["sparse"] = Requests.SparseChainAsync,
    ["live"] = Live.RunAsync,
    ["queries"] = Queries.AgainstPonderAsync,
    ["fairness"] = Fairness.RunAsync,
    ["webhooks"] = Webhooks.RunAsync,
    ["scale"] = bench => Backfill.TenTimesAsync(bench, size => new LoadGenerator(size, bench.Options.Seed).Generate()),
    ["token-scale"] = bench =>
        Backfill.TenTimesAsync(bench, size =>
            TokenLoad.WithoutPast(new TokenLoad(size, bench.Options.Seed).Generate())
        ),
};
var only = new Argument<string[]>("scenarios")
{
    Description = "What to measure; by default all.",
}.AcceptOnlyFromAmong([.. scenarios.Keys]);
var indexer = new Option<FileInfo>("--indexer")
{
    Description = "A published executable. By default this checkout is published.",
}.AcceptExistingOnly();
var recording = new Option<DirectoryInfo>("--recording")
{
    Description = "A RARA recording of chain 137, in the sample's format, in place of the generated load.",
}.AcceptExistingOnly();
var size = new Option<double>("--size")
{
    Description = "The generated loads, in units of about 750,000 RARA logs or a million transfers.",
    DefaultValueFactory = _ => 1,
};
var seed = new Option<int>("--seed") { Description = "The generator's seed.", DefaultValueFactory = _ => 1 };
var runs = new Option<int>("--runs")
{
    Description = "Each figure is the median of this many runs.",
    DefaultValueFactory = _ => 3,
};
var alone = new Option<bool>("--no-peers")
{
    Description = "Leaves Envio and Ponder out, which need Node.js 22 or micromamba.",
};

var command = new RootCommand(
    "Measures the indexer against a local node. A run whose tables are wrong reports no time."
)
{
    only,
    indexer,
    recording,
    size,
    seed,
    runs,
    alone,
};
command.SetAction(async given =>
{
    var options = new BenchOptions(
        given.GetValue(recording)?.FullName,
        given.GetValue(size),
        given.GetValue(seed),
        given.GetValue(runs),
        WithPeers: !given.GetValue(alone)
    );
    await using var bench = await Bench.StartAsync(options, given.GetValue(indexer)?.FullName);
    foreach (var name in given.GetValue(only) is { Length: > 0 } chosen ? chosen : [.. scenarios.Keys])
    {
        Console.WriteLine($"\n## {name}");
        await scenarios[name](bench);
    }
});
return await command.Parse(args).InvokeAsync();
