namespace Indexer.Core;

/// <summary>
/// A count or sum that each contract of a kind keeps, and the rows that must add up to it. Unlike a check of each row,
/// it shows rows that are missing.
/// </summary>
/// <param name="Getter">Takes no argument.</param>
public sealed record ContractTotal(Table Table, ContractKind Kind, Getter<BigInteger> Getter)
{
    /// <summary>What each stored row <c>r</c> adds, in SQL.</summary>
    public string Amount { get; init; } = "1";

    /// <summary>The column that names a row's contract; null if a deployment has just one of the kind.</summary>
    public string? ContractColumn { get; init; }

    /// <summary>The configured contracts without which the rows are not expected to be whole.</summary>
    public IReadOnlyList<ContractKind> Needs { get; init; } = [];

    /// <summary>
    /// A query for each contract and its total, on the chain <c>$1</c> and in the deployment <c>$2</c>.
    /// </summary>
    public string Sql =>
        $"""
            select {(
                ContractColumn is null ? "null" : "r." + SqlNames.Identifier(ContractColumn)
            )}::text, sum({Amount})::numeric
            from {Table.QuotedStoredName} r where r.chain_id = $1 and r.deployment = $2 group by 1
            """;
}
