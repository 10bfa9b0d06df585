using System.Text.Json;

namespace Indexer.Feed;

/// <summary>How far a chain is indexed.</summary>
public sealed record ChainHead(long ChainId, long? Block, DateTimeOffset? Time, bool IsMending, long ReorgCount)
{
    /// <summary>The query that <see cref="Read"/> takes its rows from.</summary>
    public const string Query = $"""
        select chain_id, indexed_block, indexed_at, state = 'mending', reorg_count,
               array(select split_part(projection, ':', 1) from unnest(projections) projection),
               (select json_agg(f)::text from indexer.failures f where f.chain_id = c.chain_id)
        from {Catalog.Chains} c order by chain_id
        """;

    private static readonly JsonSerializerOptions SqlRows = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.SnakeCaseLower,
    };

    /// <summary>The protocols that have stopped on it.</summary>
    public IReadOnlyList<FailureRecord> Failures { get; init; } = [];

    /// <summary>The names of the protocols that made its rows.</summary>
    public IReadOnlyList<string> Protocols { get; init; } = [];

    public static ChainHead Read(NpgsqlDataReader row) =>
        new(
            ChainId: row.GetInt64(0),
            Block: row.GetFieldValue<long?>(1),
            Time: row.GetFieldValue<DateTimeOffset?>(2),
            IsMending: row.GetBoolean(3),
            ReorgCount: row.GetInt64(4)
        )
        {
            Protocols = row.GetFieldValue<string[]>(5),
            Failures = row.IsDBNull(6) ? [] : JsonSerializer.Deserialize<FailureRecord[]>(row.GetString(6), SqlRows)!,
        };
}
