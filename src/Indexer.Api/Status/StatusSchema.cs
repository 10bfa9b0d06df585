namespace Indexer.Api.Status;

/// <summary>The health of the index. It answers even while a chain is being mended.</summary>
internal static class StatusSchema
{
    private const int ExpectedChains = 5;

    public static void Declare(GraphBuilder graph)
    {
        var audits = graph.Table<AuditRecord>(null, "Audit");
        var unreadLogs = graph.Table<UnreadLog>(null).Sums(row => row.Count);
        graph
            .Table<ChainRecord>(null, "ChainStatus")
            .Hides(chain => new
            {
                chain.Revision,
                chain.UndoFloor,
                chain.FilterId,
                chain.RulesHash,
                chain.RefetchFrom,
                chain.RefetchTo,
            })
            .Computes<long?>("lag_blocks", "The blocks from the indexed block to the head.", row =>
                Lag(row[chain => chain.IndexedBlock], row[chain => chain.HeadBlock])
            )
            .Computes<long?>("lag_seconds", "The time from the indexed block to the head.", row =>
                $"extract(epoch from {Lag(row[chain => chain.IndexedAt], row[chain => chain.HeadAt])})::bigint"
            )
            .OfChain(Arity.Few, graph.Table<EndpointRecord>(null, "Endpoint"), "endpoints")
            .OfChain(Arity.Few, graph.Table<FailureRecord>(null, "ProtocolFailure"), "failures")
            .OfChain(Arity.Few, graph.Table<EndpointCalls>(null, "EndpointCalls"), "endpointCalls")
            .OfChain(Arity.Few, graph.Table<NoticeRecord>(null, "Notice"), "notices")
            .OfChain(Arity.Few, graph.Table<CaughtEndpoint>(null, "CaughtEndpoint"), "caughtEndpoints")
            .OfChain(Arity.Many, graph.Table<ProofRecord>(null, "Proof"), "proofs")
            .OfChain(
                Arity.Many,
                graph.Table<FindingRecord>(null, "Finding").Hides(row => new { row.KeyValues }),
                "findings"
            )
            .OfChain(Arity.Many, graph.Table<RepairRecord>(null, "Repair"), "repairs")
            .OfChain(Arity.Many, graph.Table<ReorgRecord>(null, "Reorg"), "reorgs")
            .OfChain(Arity.One, audits, "lastAudit")
            .OfChain(Arity.Many, audits, "audits")
            .OfChain(Arity.Many, unreadLogs, "unreadLogs");
    }

    public static void Define(ApiSchema schema)
    {
        var chains = schema.Model.Of<ChainRecord>();
        schema.Query.Fields.Add(
            new("status", $"[{chains.Name}!]!", "Each chain's progress and health.")
            {
                ExpectedItems = ExpectedChains,
                Load = async batch => [await ReadAsync(batch, chains)],
            }
        );
    }

    private static Task<List<Node>> ReadAsync(Batch batch, Entity chains) =>
        new RowSet(chains, null).ReadAsync(batch, (_, row) =>
            new Select(row.Column, batch.Wanted(), $"order by {row.Column(chains[Entity.ChainColumn])}")
        );

    private static SqlText Lag(SqlText indexed, SqlText head) => $"greatest({head}, {indexed}) - {indexed}";

    private static Entity<ChainRecord> OfChain<T>(
        this Entity<ChainRecord> chains,
        Arity arity,
        Entity<T> rows,
        string name
    )
    {
        chains.Untyped.Relates(rows.Untyped, name, arity, Link.On(chains.Untyped, rows.Untyped));
        return chains;
    }
}
