using System.Reflection;
using System.Text;

namespace Indexer.Storage.Schema;

/// <summary>
/// The functions, views, comments and storage settings. They hold no data, so they need no migration: they are
/// installed again whenever they change.
/// </summary>
public sealed class Definitions
{
    private readonly Catalog catalog;
    private readonly Dictionary<string, string[]> installedViews;
    private readonly StringBuilder sql = new();
    private readonly HashSet<Table> defined = [];

    /// <param name="installedViews">The columns that each view has now, by its quoted name.</param>
    private Definitions(Catalog catalog, Dictionary<string, string[]> installedViews)
    {
        this.catalog = catalog;
        this.installedViews = installedViews;
    }

    /// <summary>The script for a database that has none of the views yet.</summary>
    /// <param name="only">A protocol to define alone, on top of what is built in.</param>
    public static string Script(Catalog catalog, Protocol? only = null) =>
        new Definitions(catalog, installedViews: []).Write(only);

    /// <summary>
    /// The script for this database. Views are replaced in place, so grants and other people's views on them stay.
    /// </summary>
    public static async Task<string> ScriptAsync(
        NpgsqlConnection connection,
        Catalog catalog,
        Protocol? only,
        CancellationToken cancel
    )
    {
        var views = await connection.QueryAsync(
            """
            select name, array_agg(attname::text order by attnum)
            from unnest($1) name join pg_attribute on attrelid = to_regclass(name) and attnum > 0
            group by name
            """,
            [catalog.Tables.Where(HasView).Select(table => table.QuotedName).ToArray()],
            row => (row.GetString(0), row.GetFieldValue<string[]>(1)),
            cancel
        );
        return new Definitions(catalog, views.ToDictionary()).Write(only);
    }

    public static async Task InstallAsync(NpgsqlConnection connection, Catalog catalog, CancellationToken cancel) =>
        await connection.RunScriptAsync(await ScriptAsync(connection, catalog, only: null, cancel), cancel);

    private static bool HasView(Table table) => table.Kind == TableKind.View || table.Name != table.StoredName;

    private string Write(Protocol? only)
    {
        var protocols = only is null ? catalog.Protocols : [only];
        var ofProtocols = protocols.Select(protocol => protocol.GetType().Assembly).ToList();
        var assemblies = only is null ? catalog.Assemblies : ofProtocols;
        if (only is not null)
            defined.UnionWith(catalog.Tables.Except(catalog.TablesOf(only)));

        Embed(assemblies, ".functions.sql");
        foreach (var table in catalog.Tables)
            Define(table);
        Embed(ofProtocols.Union(assemblies), ".views.sql");
        return sql.ToString().ReplaceLineEndings("\n");
    }

    private void Embed(IEnumerable<Assembly> assemblies, string suffix)
    {
        foreach (var script in assemblies.SelectMany(assembly => SqlResource.ReadAll(assembly, suffix)))
            sql.Append(script).Append('\n');
    }

    private void Define(Table table)
    {
        if (!defined.Add(table))
            return;
        if (HasView(table))
            DefineView(table);
        if (table.Kind != TableKind.View)
            DefineStored(table);
        if (table.QuotedPastName is { } past)
            DescribePast(table, past);
        sql.Append('\n');
    }

    private void DefineView(Table table)
    {
        var query = Catalog.Expand(Catalog.Select(table, table.QuotedStoredName), DefineFirst);
        Add($"create or replace view {table.QuotedName} as\n{InInstalledOrder(table, query)}");
        Describe("view", table.QuotedName, table.Description, table.Columns);
    }

    // A view can gain columns only at its end.
    private string InInstalledOrder(Table table, string query)
    {
        var declared = table.Columns.Select(column => column.Name).ToList();
        var order = installedViews.GetValueOrDefault(table.QuotedName, []).Intersect(declared).Union(declared).ToList();
        return order.SequenceEqual(declared)
            ? query
            : $"select {string.Join(", ", order.Select(SqlNames.Identifier))} from ({query}) declared";
    }

    // The views that a view reads must come before it.
    private string DefineFirst(string name)
    {
        if (catalog.Find(name) is { } used && used.Name == name)
            Define(used);
        return SqlNames.Relation(name);
    }

    private void DefineStored(Table table)
    {
        // Raw segments are compressed already, and undo records are soon gone: compressing them would only cost time.
        if (table.Kind == TableKind.Operational)
        {
            foreach (var column in table.Stored.Where(column => column.Type == typeof(byte[])))
                Add(StoreUncompressed(table, column));
        }

        var description =
            table.Name == table.StoredName ? table.Description
            : table.Where is null ? $"The stored columns of {table.Name}."
            : $"The rows of {table.Name}, and those that it leaves out.";
        Describe("table", table.QuotedStoredName, description, table.Stored);
    }

    // Only where it is not so yet, since the statement would wait for every writer.
    private static string StoreUncompressed(Table table, Column column)
    {
        var relation = SqlNames.Literal(table.QuotedStoredName);
        return Sql.Block(
            $"""
            if (select attstorage <> 'e' from pg_attribute
                where attrelid = {relation}::regclass and attname = {SqlNames.Literal(column.Name)})
            then alter table {table.QuotedStoredName} alter {column.Quoted} set storage external;
            end if;
            """
        );
    }

    private void DescribePast(Table table, string past)
    {
        var description =
            $"The replaced versions of the rows of {table.StoredName}. "
            + $"Each held from updated_block until just before {Table.ReplacedBlock}.";
        Describe("table", past, description, table.Stored);
        Comment($"column {past}.{Table.ReplacedBlock}", "The block that replaced or removed this version.");
    }

    private void Describe(string kind, string name, string description, IEnumerable<Column> columns)
    {
        Comment($"{kind} {name}", description);
        foreach (var column in columns)
            Comment($"column {name}.{column.Quoted}", column.Description);
    }

    private void Comment(string subject, string text) => Add($"comment on {subject} is {SqlNames.Literal(text)}");

    private void Add(string statement) => sql.Append(statement).Append(";\n");
}
