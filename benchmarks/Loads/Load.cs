namespace Indexer.Benchmarks;

/// <summary>A busy chain, with the tables that it must give at its last block.</summary>
/// <param name="NewChain">Makes the chain at block 0, with its contracts' answers; provable or not.</param>
internal sealed record Load(
    IReadOnlyList<RecordedBlock> Blocks,
    Func<bool, ReplayChain> NewChain,
    JsonNode Deployment,
    IReadOnlyList<ExpectedTable> Expected
)
{
    public const long ChainId = 137;

    private const int MostResults = 10_000;

    /// <summary>The declaration of its protocol; null for a built-in one.</summary>
    public JsonNode? Protocols { get; init; }

    public long LastBlock => Blocks.Count - 1;

    public long LogCount => Blocks.Sum(block => block.Transactions.Sum(transaction => (long)transaction.Logs.Count));

    private ReplayChain Chain => field ??= ChainTo(LastBlock);

    public static Load Read(string folder)
    {
        var recording = Recording.Load(folder, ChainId);
        var chain = JsonNode.Parse(File.ReadAllText(Path.Combine(folder, "indexer.json")))!["chains"]!
            .AsArray()
            .Single(entry => (long)entry!["id"]! == ChainId)!;
        return new(
            recording.Blocks,
            provable => new ReplayChain(recording, head: 0, provable),
            chain["deployments"]![0]!,
            ExpectedTable.Read(File.OpenRead(Path.Combine(folder, "expected.json.gz")))
        );
    }

    public static ExpectedTable Table<T>(string name, IEnumerable<T> rows) =>
        new(name, ChainId, [], [.. JsonSerializer.SerializeToElement(rows).EnumerateArray()]);

    public static async Task<ReplayNode> ServeAsync(Func<IChainView> view)
    {
        var node = await ReplayNode.StartAsync(view);
        node.Limits = new(Results: MostResults);
        return node;
    }

    public Task<ReplayNode> ServeAsync()
    {
        var view = Chain.View;
        return ServeAsync(() => view);
    }

    public ReplayChain ChainTo(long head, bool provable = false)
    {
        var chain = NewChain(provable);
        MineTo(chain, head);
        // A real node has its blooms ready, so they are not left to the timed part.
        Parallel.For(0, head + 1, number => _ = chain[number].Bloom);
        return chain;
    }

    public void MineTo(ReplayChain chain, long head)
    {
        while (chain.Head < head)
            chain.MineAt(Blocks[(int)chain.Head + 1].Timestamp, Blocks[(int)chain.Head + 1].Transactions);
    }

    public string AddressOf(string contract) => (string)Deployment["contracts"]![contract]!["address"]!;

    /// <param name="choose">Gives the table to compare in place of each expected one, or null to leave it out.</param>
    public async Task CheckAsync(string database, Func<ExpectedTable, ExpectedTable?>? choose = null)
    {
        foreach (var table in Expected.Select(choose ?? (table => table)).OfType<ExpectedTable>())
        {
            if ((await table.DifferencesAsync(database)).FirstOrDefault() is { } difference)
                throw new InvalidOperationException($"The tables are wrong, so no time is reported: {difference}");
        }
    }
}
