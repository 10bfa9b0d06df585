namespace Indexer.Benchmarks;

/// <summary>Requests a second for two common queries, on 16 connections, with the client on the same cores.</summary>
internal static class Queries
{
    private static readonly string[] Names = ["Top 20 NFTs", "One holder's positions"];

    public static async Task AgainstPonderAsync(Bench bench)
    {
        var synced = await BackfillRun.OursAsync(bench, bench.Load);
        await TestSql.ExecuteAsync(synced.Database, "vacuum analyze");
        var holder = await TestSql.ScalarAsync<string>(
            synced.Database,
            "select holder from rara.curator_positions group by 1 order by count(*), "
                + "1 offset (select count(distinct holder) / 2 from rara.curator_positions) limit 1"
        );
        await using var node = await bench.Load.ServeAsync();

        var rates = new Dictionary<string, double[]>();
        foreach (var cached in (bool[])[true, false])
        {
            var (server, client) = await bench.ServeAsync(
                bench.Configure(synced.Database, node, bench.Load.Deployment, responseCache: cached)
            );
            using (server)
            {
                rates[cached ? "ours" : "ours with no cache"] = await MeasureAsync(
                    bench,
                    client,
                    "{ trendingNfts(window: ALL, by: REACTIONS, first: 20) { nodes { reactionCount curatorCount "
                        + "nft { chainId address tokenId } } } }",
                    $$"""{ curatorPositions(where: { holder: { eq: "{{holder}}" } }, first: 50) { nodes { curatorTokenId balance } } }"""
                );
            }
        }

        if (bench.Options.WithPeers)
        {
            var database = await bench.NewDatabaseAsync();
            var client = new Client(Child.FreePort());
            using var ponder = (
                await Peer.Ponder.IndexAsync(PeerJob.Rara, bench.Load, node, database, client.Url.Port)
            ).Process;
            await TestSql.ExecuteAsync(database, "vacuum analyze");
            rates["Ponder"] = await MeasureAsync(
                bench,
                client,
                """{ nftTotals(orderBy: "spends", orderDirection: "desc", limit: 20) { items { nftChainId nftAddress nftId spends quantity } } }""",
                $$"""{ curatorPositions(where: { holder: "{{holder}}", balance_gt: "0" }, limit: 50) { items { tokenId balance } } }"""
            );
        }

        foreach (var (i, name) in Names.Index())
        {
            var figures = rates.Select(pair =>
                $"{pair.Key} "
                + $"{pair.Value[i]:N0}{(rates.TryGetValue("Ponder", out var peer) && peer != pair.Value ? $" ({pair.Value[i] / peer[i]:F1} times)" : "")}"
            );
            Console.WriteLine($"{name}, requests a second: {string.Join(", ", figures)}");
        }
    }

    private static async Task<double[]> MeasureAsync(Bench bench, Client client, params string[] queries)
    {
        var rates = new List<double>();
        foreach (var request in queries.Select(query => Client.Request(query)))
        {
            var expected = await client.PostAsync(request);
            Task<Throughput> HammerAsync(double seconds) => Client.HammerAsync(connections: 16, seconds, async () =>
                {
                    if (
                        !(await client.PostAsync(request)).AsSpan().SequenceEqual(expected)
                        || expected.AsSpan().IndexOf("[]"u8) >= 0
                    )
                        throw new InvalidOperationException("An answer is empty, or differs from the first.");
                });
            await HammerAsync(seconds: 4);
            rates.Add(Bench.Median(await bench.RepeatAsync(async () => (await HammerAsync(seconds: 2)).PerSecond)));
        }
        return [.. rates];
    }
}
