using System.Collections.Concurrent;
using System.Text.RegularExpressions;

namespace Indexer.Api;

/// <summary>The SQL for tables as they were at a moment.</summary>
internal sealed class PastTables(Catalog catalog, Moment moment)
{
    private static readonly ConcurrentDictionary<string, string?> ForgottenBySql = new();

    public static bool AreKnown(Catalog catalog, Table table) => Forgotten(catalog, table) is null;

    /// <summary>Refuses SQL that needs a table whose past is not kept.</summary>
    public static void Require(Catalog catalog, string sql, string what)
    {
        if (Forgotten(catalog, sql) is { } table)
            throw Refuse(what, table);
    }

    public string Expand(string sql)
    {
        Require(catalog, sql, "This field");
        return Replace(sql);
    }

    public string Rows(Table table, bool filtered, string what) =>
        Forgotten(catalog, table) is { } forgotten ? throw Refuse(what, forgotten) : Rows(table, filtered);

    private static HotChocolate.GraphQLException Refuse(string what, string table) =>
        Refusal.NoPast(
            $"{what} cannot answer under asOf, because the past of {table} is not kept. Ask for it outside asOf."
        );

    private static string? Forgotten(Catalog catalog, Table table) =>
        table.Kind switch
        {
            TableKind.History => null,
            TableKind.View => Forgotten(catalog, table.ViewSql),
            _ => table.Past == Past.Forgotten ? table.Name : null,
        };

    private static string? Forgotten(Catalog catalog, string sql) =>
        !sql.Contains('{', StringComparison.Ordinal) ? null : ForgottenBySql.GetOrAdd(sql, _ =>
            {
                var tables = new List<Table>();
                Catalog.Expand(sql, name =>
                {
                    if (name != Catalog.Chains)
                        tables.Add(catalog[name]);
                    return name;
                });
                var computed = tables
                    .SelectMany(table => table.Columns)
                    .Where(column =>
                        column.ComputedSql is { } own && own != sql && Regex.IsMatch(sql, $@"\b{column.Name}\b")
                    );
                return tables
                    .Select(table => Forgotten(catalog, table))
                    .Concat(computed.Select(column => Forgotten(catalog, column.ComputedSql!)))
                    .FirstOrDefault(name => name is not null);
            });

    private string Replace(string sql) => Catalog.Expand(sql, name => name == Catalog.Chains ? Chains()
            : name == catalog[name].Name ? Rows(catalog[name], filtered: true)
            : Stored(catalog[name]));

    private string Rows(Table table, bool filtered) =>
        $"({Replace(Catalog.Select(table, table.Kind == TableKind.View ? "" : Stored(table), filtered))})";

    private string Chains() =>
        $"""
            (select * from unnest(
              array[{string.Join(", ", moment.Chains.Select(chain => chain.ChainId))}]::bigint[],
              array[{string.Join(", ", moment.Chains.Select(chain => chain.Block))}]::bigint[],
              array[{string.Join(
                ", ",
                moment.Chains.Select(chain => Moment.Sql(chain.Time))
            )}]::timestamptz[]) m(chain_id, indexed_block, indexed_at))
            """;

    private string Stored(Table table)
    {
        var columns = string.Join(", ", table.Stored.Select(column => column.Quoted));
        if (table.PastName is { } past)
        {
            // With the condition outside the union, PostgreSQL treats the two as parts of one table, and joins to them by index.
            return $"""
                (select {columns} from (select {columns}, {long.MaxValue} as {Table.ReplacedBlock} from {table.StoredName} union all select {columns}, {Table.ReplacedBlock} from {past}) v
                where {moment.Where("v", chain =>
                    $"v.updated_block <= {chain.Block} and v.{Table.ReplacedBlock} > {chain.Block}"
                )})
                """;
        }

        // A forgotten table is left only in computed columns that the statement does not use.
        var condition =
            table.Kind == TableKind.History ? moment.Where("v", chain => $"v.block_number <= {chain.Block}")
            : table.Past == Past.Unchanging ? moment.Where("v", chain => $"v.updated_block <= {chain.Block}")
            : "false";
        return $"(select {columns} from {table.StoredName} v where {condition})";
    }
}
