using System.Globalization;
using HotChocolate.Language;

namespace Indexer.Api.TimeTravel;

/// <summary>
/// A block, and the time that stands for it, on each of some chains. Other chains have no rows at that moment.
/// </summary>
internal sealed record Moment(IReadOnlyList<ChainHead> Chains)
{
    private const string AsOf = "asOf";
    private const long BeforeAllBlocks = -1;

    /// <summary>The argument <c>asOf</c>, if the entity's past is kept.</summary>
    public static Input[] Argument(ApiSchema schema, Entity entity)
    {
        if (entity.Table is { } table && !schema.Past.Has(table))
            return [];
        var type = schema.Input("BlockRef", "A moment: a block of one chain, or a time.", () =>
            [
                new(
                    "chainId",
                    "Long",
                    "The only chain to answer for. A block needs it when several chains are indexed."
                ),
                new("block", "Long", "The state at the end of this block, which must be indexed."),
                new(
                    "time",
                    schema.Use(Scalar.DateTime),
                    "The state at the end of each chain's last indexed block at or before this time."
                ),
            ]
        );
        return [new(AsOf, type, "Answers for an earlier moment, and so does everything below this field.")];
    }

    /// <summary>The indexed block of one chain, or of each.</summary>
    public static async Task<Moment> PresentAsync(Batch batch, long? chainId)
    {
        var chains = await batch.Snapshot.ChainsAsync(batch.Cancel);
        if (chainId is not null && chains.All(chain => chain.ChainId != chainId))
            throw Refusal.BadInput($"Chain {chainId} is not indexed here. Ask `status` for the chains that are.");
        return new([.. chains.Where(chain => chain.Block is not null && (chainId ?? chain.ChainId) == chain.ChainId)]);
    }

    /// <summary>What a root field's <c>asOf</c> names; null for the present.</summary>
    public static async Task<Moment?> AskedAsync(Batch batch)
    {
        if (batch.Literal(AsOf) is not { } asked)
            return null;

        var chains = await batch.Snapshot.ChainsAsync(batch.Cancel);
        var chainId = (asked.Get("chainId") as IntValueNode)?.ToInt64();
        var present = await PresentAsync(batch, chainId);
        return (asked.Get("block"), asked.Get("time")) switch
        {
            (null, { } time) => await present.AtAsync(batch, _ => Parse(time.Text(Scalar.DateTime))),
            (IntValueNode, null) when chainId is null && chains.Count > 1 => throw Refusal.BadInput(
                "Several chains are indexed, so an asOf block needs its chainId."
            ),
            (IntValueNode block, null) => await present.AtAsync(batch, block.ToInt64()),
            _ => throw Refusal.BadInput("asOf needs either a block or a time, and not both."),
        };
    }

    public static DateTimeOffset Parse(string time) => DateTimeOffset.Parse(time, CultureInfo.InvariantCulture);

    public static string Sql(DateTimeOffset? time) => $"timestamptz '{Scalar.Text(time!)}'";

    /// <summary>Each chain's last block at or before a time.</summary>
    public async Task<Moment> AtAsync(Batch batch, Func<ChainHead, DateTimeOffset> timeOf)
    {
        List<ChainHead> chains = [];
        foreach (var chain in Chains)
            chains.Add(await AtAsync(batch, chain, timeOf(chain)));
        return new(chains);
    }

    /// <summary>A SQL condition that holds on each chain where the chain's own condition does.</summary>
    public string Where(string row, Func<ChainHead, string> condition)
    {
        var each = Chains.Select(chain => $"{row}.chain_id = {chain.ChainId} and {condition(chain)}");
        return $"({string.Join(" or ", each.DefaultIfEmpty("false"))})";
    }

    private static async Task<ChainHead> AtAsync(Batch batch, ChainHead chain, DateTimeOffset time)
    {
        if (time >= chain.Time)
            return chain;
        var last = await LastBlockAsync(batch, chain, "block_time", Scalar.DateTime, time);
        return chain with { Time = time, Block = last?.Number("block_number") ?? BeforeAllBlocks };
    }

    // Old blocks with no watched log are not stored. No row changed in them, so the stored block before stands in.
    private static async Task<Node?> LastBlockAsync(
        Batch batch,
        ChainHead chain,
        string column,
        Scalar scalar,
        object atMost
    )
    {
        var sql = await batch.NewStatementAsync();
        var last = $"""
            where chain_id = {chain.ChainId} and {column} <= {sql.Bind(scalar, Scalar.Text(atMost))}
            order by {column} desc, block_number desc limit 1
            """;
        var select = new Select(
            [("block_number", "block_number"), ("block_time", "block_time")],
            $"""
            from ((select block_number, block_time from indexer.blocks {last})
                  union all (select block_number, block_time from indexer.recent_blocks {last})) stored
            order by 1 desc limit 1
            """
        );
        return (await sql.RunAsync(select, batch.Cancel)).SingleOrDefault();
    }

    private async Task<Moment> AtAsync(Batch batch, long block)
    {
        if (block < 0)
            throw Refusal.BadInput("An asOf block cannot be negative.");
        if (Chains is not [var chain] || block > chain.Block)
            throw Refusal.BadInput($"Block {block} is not indexed yet. Ask `status` for the indexed block.");
        if (block == chain.Block)
            return this;
        var last = await LastBlockAsync(batch, chain, "block_number", Scalar.Long, block);
        return new([chain with { Block = block, Time = last?.Time("block_time") ?? DateTimeOffset.UnixEpoch }]);
    }
}
