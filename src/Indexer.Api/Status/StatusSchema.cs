namespace Indexer.Api;

/// <summary>The health of the index. It answers even while a chain is being mended.</summary>
internal static class StatusSchema
{
    public static void Define(Graph graph)
    {
        var chain = graph
            .Table<ChainRecord>(null, "ChainStatus")
            .Hides("revision undo_floor filter_id rules_hash")
            .Computes(
                "lag_blocks",
                Scalar.Long,
                "greatest(r.head_block, r.indexed_block) - r.indexed_block",
                "The blocks from the indexed block to the head.",
                nullable: true
            )
            .Computes(
                "lag_seconds",
                Scalar.Long,
                "extract(epoch from greatest(r.head_at, r.indexed_at) - r.indexed_at)::bigint",
                "The time from the indexed block to the head.",
                nullable: true
            );
        var audit = graph.Table<AuditRecord>(null, "Audit");

        Entity Has(Entity target, string name, Arity arity) =>
            chain.Relates(target, name, arity, Link.On(chain, target, ""));
        Has(graph.Table<EndpointRecord>(null, "Endpoint"), "endpoints", Arity.Few);
        Has(graph.Table<ReorgRecord>(null, "Reorg"), "reorgs", Arity.Many);
        Has(audit, "lastAudit", Arity.One);
        Has(audit, "audits", Arity.Many);
        Has(graph.Table<UnreadLog>(null).Sums("count"), "unreadLogs", Arity.Many);

        graph.Query.Fields.Add(
            new("status", $"[{chain.Name}!]!", "Each chain's progress and health.")
            {
                ExpectedItems = 5,
                Load = async batch =>
                    await new RowSet(chain, null).ReadAsync(batch, [null], (_, row) =>
                        new Select(row, batch.Wanted(), $"order by {row(chain["chain_id"])}")
                    ),
            }
        );
    }
}
