namespace Indexer.Livetree.Graph;

/// <summary>Finds collectives by address and by hashtag.</summary>
internal static class CollectiveSearch
{
    public static void Define(GraphBuilder graph)
    {
        var collectives = graph.Of<Collective>();
        graph.Lookup(
            collectives,
            "collective",
            "A collective, by its address or by any hashtag that resolves to it, in the exact letter case.",
            by: row => new { row.Address, row.Hashtag },
            alias: (given, row) => IsTarget(row, $"record.hashtag = {given[own => own.Hashtag]}")
        );
        graph.Finds(
            collectives,
            "collectives",
            "The collectives with this address, governor or vault, with this text in their hashtag, "
                + "or that this hashtag resolves to.",
            Matches
        );
    }

    private static SqlText Matches(SqlText term, SqlRow<Collective> row)
    {
        SqlText isHashtag = $"{term} in (lower(record.hashtag), lower(ltrim(record.hashtag, '#')))";
        return $"""
            {term} in ({row[own => own.Address]}, {row[own => own.Governor]}, {row[own => own.NftVault]})
            or strpos(lower({row[own => own.Hashtag]}), {term}) > 0
            or {IsTarget(row, isHashtag)}
            """;
    }

    /// <summary>The condition that one of the resolver's records points to a collective.</summary>
    private static SqlText IsTarget(SqlRow<Collective> row, SqlText ofRecord) =>
        $"""
            ({row[own => own.Address]}, {row[own => own.ChainId]}, {row[own => own.Deployment]}) in (
              select record.target, record.chain_id, record.deployment
              from {SqlText.Table<HashtagRecord>()} record where {ofRecord})
            """;
}
