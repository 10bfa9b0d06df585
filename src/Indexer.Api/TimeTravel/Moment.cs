using HotChocolate.Language;

namespace Indexer.Api;

/// <summary>A block, and the time that stands for it, on each of some chains. Other chains have no rows at that moment.</summary>
internal sealed record Moment(IReadOnlyList<ChainHead> Chains)
{
    private const string AsOf = "asOf";

    public static Input Argument(Graph graph) =>
        new(
            AsOf,
            graph.Input("BlockRef", "A moment: a block of one chain, or a time.", () =>
                [
                    new(
                        "chainId",
                        "Long",
                        "The only chain to answer for. A block needs it when several chains are indexed."
                    ),
                    new("block", "Long", "The state at the end of this block, which must be indexed."),
                    new(
                        "time",
                        graph.Use(Scalar.DateTime),
                        "The state at the end of each chain's last indexed block at or before this time."
                    ),
                ]
            ),
            "Answers for an earlier moment, and so does everything below this field."
        );

    /// <summary>The indexed block of one chain, or of each.</summary>
    public static async Task<Moment> PresentAsync(Batch batch, long? chainId)
    {
        var chains = await batch.Snapshot.ChainsAsync(batch.Cancel);
        if (chainId is not null && chains.All(chain => chain.ChainId != chainId))
            throw Refusal.BadInput($"Chain {chainId} is not indexed here. Ask `status` for the chains that are.");
        return new([.. chains.Where(chain => chain.Block is not null && (chainId ?? chain.ChainId) == chain.ChainId)]);
    }

    /// <summary>What a root field's <c>asOf</c> names; null for the present. Every root field that reads indexed rows starts here.</summary>
    public static async Task<Moment?> AskedAsync(Batch batch)
    {
        var chains = await batch.Snapshot.ChainsAsync(batch.Cancel);
        if (chains.FirstOrDefault(chain => chain.IsMending) is { } mending)
            throw Refusal.Unavailable(
                $"Chain {mending.ChainId} is being mended after a deep reorg, and its rows cannot be trusted until that ends. `status` shows its progress."
            );
        if (batch.Literal(AsOf) is not { } asked)
            return null;

        var chainId = (asked.Get("chainId") as IntValueNode)?.ToInt64();
        var present = await PresentAsync(batch, chainId);
        return (asked.Get("block"), asked.Get("time")) switch
        {
            (null, { } time) => await present.AtAsync(batch, _ =>
                DateTimeOffset.Parse(time.Text(Scalar.DateTime), null)
            ),
            (IntValueNode, null) when chainId is null && chains.Count > 1 => throw Refusal.BadInput(
                "Several chains are indexed, so an asOf block needs its chainId."
            ),
            (IntValueNode block, null) => await present.AtAsync(batch, block.ToInt64()),
            _ => throw Refusal.BadInput("asOf needs either a block or a time, and not both."),
        };
    }

    /// <summary>Each chain's last block at or before a time.</summary>
    public async Task<Moment> AtAsync(Batch batch, Func<ChainHead, DateTimeOffset> timeOf)
    {
        var chains = new List<ChainHead>();
        foreach (var chain in Chains)
        {
            var time = timeOf(chain);
            chains.Add(
                time >= chain.Time
                    ? chain
                    : chain with
                    {
                        Time = time,
                        Block = (await LastBlockAsync(batch, chain, "block_time", Scalar.DateTime, time))?.Number(
                            "block_number"
                        ) ?? -1,
                    }
            );
        }
        return new(chains);
    }

    /// <summary>A SQL condition that holds on each chain where the chain's own condition does.</summary>
    public string Where(string row, Func<ChainHead, string> condition) =>
        Chains.Count == 0
            ? "false"
            : $"({string.Join(" or ", Chains.Select(chain => $"{row}.chain_id = {chain.ChainId} and {condition(chain)}"))})";

    public static string Sql(DateTimeOffset? time) => $"timestamptz '{Scalar.Text(time!)}'";

    private async Task<Moment> AtAsync(Batch batch, long block)
    {
        if (block < 0)
            throw Refusal.BadInput("An asOf block cannot be negative.");
        if (Chains is not [var chain] || block > chain.Block)
            throw Refusal.BadInput($"Block {block} is not indexed yet. Ask `status` for the indexed block.");
        var time =
            block == chain.Block
                ? chain.Time
                : (await LastBlockAsync(batch, chain, "block_number", Scalar.Long, block))?.Time("block_time");
        return new([chain with { Block = block, Time = time ?? DateTimeOffset.UnixEpoch }]);
    }

    // Old blocks with no watched log are not stored. No row changed in them, so the stored block before one stands in for it.
    private static async Task<Node?> LastBlockAsync(
        Batch batch,
        ChainHead chain,
        string column,
        Scalar scalar,
        object atMost
    )
    {
        var sql = batch.NewStatement();
        var last =
            $"where chain_id = {chain.ChainId} and {column} <= {sql.Bind(scalar, Scalar.Text(atMost))} order by {column} desc, block_number desc limit 1";
        var select = new Select(
            [("block_number", "block_number"), ("block_time", "block_time")],
            $"from ((select block_number, block_time from indexer.blocks {last}) union all (select block_number, block_time from indexer.recent_blocks {last})) b order by 1 desc limit 1"
        );
        return (await sql.RunAsync(batch.Snapshot, select, batch.Cancel)).SingleOrDefault();
    }
}
