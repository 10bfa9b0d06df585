[assembly: AssemblyFixture(typeof(Indexer.Api.Tests.SampleApi))]

namespace Indexer.Api.Tests;

/// <summary>The API over the sample, at its end and part of the way, for tests that only read.</summary>
public sealed class SampleApi : IAsyncDisposable
{
    private readonly Dictionary<(long, long), Task<TestApi>> started = [];

    public static long LastBlock(long chainId) => Recording.Sample(chainId).LastBlock;

    public async ValueTask DisposeAsync()
    {
        foreach (var api in started.Values.Where(api => api.IsCompletedSuccessfully))
            await (await api).DisposeAsync();
    }

    internal Task<TestApi> WholeAsync() => StoppedAsync(LastBlock(1), LastBlock(137));

    /// <summary>The block in which show 15 sold its first ticket.</summary>
    internal async Task<long> FirstSaleAsync()
    {
        const string Query = """{ ticketEvent(eventId: "15") { purchases(last: 1) { nodes { blockNumber } } } }""";
        return (await (await WholeAsync()).GetAsync(Query)).List("purchases.nodes")[0].Number("blockNumber");
    }

    /// <summary>Over a database whose sync stopped at these blocks of chains 1 and 137.</summary>
    internal Task<TestApi> StoppedAsync(long ethereum, long polygon)
    {
        lock (started)
            return started.GetValueOrDefault((ethereum, polygon))
                ?? (started[(ethereum, polygon)] = Task.Run(() => StartAsync(ethereum, polygon)));
    }

    private static async Task<TestApi> StartAsync(long ethereum, long polygon)
    {
        if ((ethereum, polygon) == (LastBlock(1), LastBlock(137)))
            return await TestApi.StartAsync(await Sample.SharedDatabaseAsync());
        var database = await TestPostgres.CreateDatabaseAsync();
        await using var nodes = await Sample.StartNodesAsync(chain => chain == 1 ? ethereum : polygon);
        await Sample.SyncAsync(database, nodes.Chains.Select(chain => chain.Settings()));
        return await TestApi.StartAsync(database);
    }
}
