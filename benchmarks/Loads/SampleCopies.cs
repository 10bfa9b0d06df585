namespace Indexer.Benchmarks;

/// <summary>The sample's Livetree and RTA deployments, each several times over, on chains of their own.</summary>
internal sealed class SampleCopies : IAsyncDisposable
{
    private const int Copies = 5;
    private const long FirstId = 900_001;

    private readonly List<ReplayNode> nodes = [];

    /// <summary>Their entries in the configuration.</summary>
    public List<JsonObject> Chains { get; } = [];

    public static async Task<SampleCopies> StartAsync()
    {
        var copies = new SampleCopies();
        var originals =
            from chain in JsonNode.Parse(Recording.SampleConfiguration())!["chains"]!.AsArray()
            from deployment in chain["deployments"]!.AsArray()
            where (string)deployment["protocol"]! != "rara"
            select (new ReplayChain(Recording.Sample((long)chain["id"]!)).View, deployment);
        foreach (var (view, deployment) in originals)
        {
            for (var copy = 0; copy < Copies; copy++)
                await copies.AddAsync(new Renumbered(view, FirstId + copies.Chains.Count), deployment);
        }
        return copies;
    }

    public async ValueTask DisposeAsync()
    {
        foreach (var node in nodes)
            await node.DisposeAsync();
    }

    private async Task AddAsync(Renumbered view, JsonNode deployment)
    {
        nodes.Add(await ReplayNode.StartAsync(() => view));
        Chains.Add(Bench.Chain(view.Id, nodes[^1], deployment));
    }

    private sealed class Renumbered(IChainView inner, long id) : IChainView
    {
        public long Id => id;

        public long Head => inner.Head;

        public long? Finalized => inner.Finalized;

        public ReplayBlock BlockAt(long number) => inner.BlockAt(number);

        public long? NumberOf(Hash block) => inner.NumberOf(block);

        public long? BlockOf(Hash transaction) => inner.BlockOf(transaction);

        public CallAnswer? Call(Address to, byte[] data, long block) => inner.Call(to, data, block);
    }
}
