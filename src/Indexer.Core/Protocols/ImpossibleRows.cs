namespace Indexer.Core;

/// <summary>Rows that betray a late start block. See <see cref="ProtocolBuilder.Impossible"/>.</summary>
public sealed record ImpossibleRows(Table Table, string Finding, string Condition, IReadOnlyList<ContractKind> Suspects)
{
    /// <summary>A query for the <c>deployment</c> and the <c>count</c> of such rows on the chain <c>$1</c>.</summary>
    public string CountSql =>
        $"""
            select r.deployment, count(*) from {Table.QuotedStoredName} r
            where r.chain_id = $1 and ({Catalog.Expand(Condition)})
            group by r.deployment
            """;
}
