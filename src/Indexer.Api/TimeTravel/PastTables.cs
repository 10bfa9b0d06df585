namespace Indexer.Api.TimeTravel;

/// <summary>The SQL for tables as they were at a moment.</summary>
internal sealed class PastTables(KeptPast kept, Moment moment)
{
    /// <param name="name">A table's name or its stored name.</param>
    public string Named(string name)
    {
        if (name == Catalog.Chains)
            return Chains();
        var table = kept.Catalog[name];
        return name == table.Name ? Rows(table, filtered: true) : Stored(table);
    }

    /// <summary>A table's rows, with their computed columns.</summary>
    public string Rows(Table table, bool filtered)
    {
        var stored = table.Kind == TableKind.View ? "" : Stored(table);
        var query = new SqlScript(Catalog.Select(table, stored, filtered)).Fill();
        return $"({query.Render(part => Named(((SqlTable)part).Name))})";
    }

    private string Chains()
    {
        string Each(Func<ChainHead, object?> value) => $"array[{string.Join(", ", moment.Chains.Select(value))}]";
        return $"""
            (select * from unnest(
              {Each(chain => chain.ChainId)}::bigint[],
              {Each(chain => chain.Block)}::bigint[],
              {Each(chain => Moment.Sql(chain.Time))}::timestamptz[]) moment(chain_id, indexed_block, indexed_at))
            """;
    }

    private string Stored(Table table)
    {
        var columns = Sql.List(table.Stored);
        var condition = moment.Where("version", chain => HeldAt(table, chain.Block));
        if (table.QuotedPastName is not { } past)
            return $"(select {columns} from {table.QuotedStoredName} version where {condition})";

        // With the condition outside the union, PostgreSQL treats the two as parts of one table, and joins by index.
        return $"""
            (select {columns} from (
              select {columns}, {long.MaxValue} as {Table.ReplacedBlock} from {table.QuotedStoredName}
              union all
              select {columns}, {Table.ReplacedBlock} from {past}
            ) version where {condition})
            """;
    }

    private static string HeldAt(Table table, long? block) =>
        table switch
        {
            { Kind: TableKind.History } => $"version.block_number <= {block}",
            { Past: Past.Kept } => $"version.updated_block <= {block} and version.{Table.ReplacedBlock} > {block}",
            { Past: Past.Unchanging } => $"version.updated_block <= {block}",
            // A forgotten table is left only in computed columns that the statement does not use.
            _ => "false",
        };
}
