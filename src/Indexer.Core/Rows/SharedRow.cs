namespace Indexer.Core;

/// <summary>
/// A state row whose record serves several tables, such as the balances of each protocol that has a token.
/// <see cref="Table.Sharing"/> makes those tables.
/// </summary>
public abstract record SharedRow : StateRow
{
    /// <summary>The table that it belongs to. It is no column.</summary>
    public required Table Table { get; init; }
}
