using System.Text;

namespace Indexer.Storage;

/// <summary>The functions, views, comments and storage settings. They hold no data, so they need no migration: they are installed again whenever they change.</summary>
internal static class Definitions
{
    public static string Script(Catalog catalog)
    {
        var sql = new StringBuilder();
        sql.AppendJoin('\n', catalog.Assemblies.SelectMany(assembly => SqlResource.ReadAll(assembly, ".functions.sql")))
            .Append('\n');
        var made = new HashSet<Table>();
        foreach (var table in catalog.Tables)
            Define(table);
        sql.AppendJoin(
            '\n',
            catalog
                .Protocols.Select(protocol => protocol.GetType().Assembly)
                .Concat(catalog.Assemblies)
                .Distinct()
                .SelectMany(assembly => SqlResource.ReadAll(assembly, ".views.sql"))
        );
        return sql.ToString().ReplaceLineEndings("\n");

        void Define(Table table)
        {
            if (!made.Add(table))
                return;
            var isView = table.Kind == TableKind.View || table.Name != table.StoredName;
            if (isView)
            {
                // The views that this one reads come first.
                var query = Catalog.Expand(Catalog.Select(table, table.StoredName), name =>
                {
                    if (catalog.Tables.FirstOrDefault(other => other.Name == name) is { } used)
                        Define(used);
                    return name;
                });
                sql.Append("create or replace view ").Append(table.Name).Append(" as\n").Append(query).Append(";\n");
                Describe(sql, "view", table.Name, table.Description, table.Columns);
            }
            if (table.Kind != TableKind.View)
            {
                var stored = table.Where is null
                    ? $"The stored columns of {table.Name}."
                    : $"The rows of {table.Name}, and those that it leaves out.";
                // Raw segments are compressed already, and undo records are soon gone: compressing them would only cost time.
                foreach (
                    var column in table.Stored.Where(column =>
                        table.Kind == TableKind.Operational && column.Type == typeof(byte[])
                    )
                )
                    sql.Append("alter table ")
                        .Append(table.StoredName)
                        .Append(" alter ")
                        .Append(column.Quoted)
                        .Append(" set storage external;\n");
                Describe(sql, "table", table.StoredName, isView ? stored : table.Description, table.Stored);
            }
            if (table.PastName is { } past)
            {
                Describe(
                    sql,
                    "table",
                    past,
                    $"The replaced versions of the rows of {table.StoredName}. Each held from updated_block until just before {Table.ReplacedBlock}.",
                    table.Stored
                );
                Comment(
                    sql,
                    $"column {past}.{Table.ReplacedBlock}",
                    "The block that replaced or removed this version."
                );
            }
            sql.Append('\n');
        }
    }

    private static void Describe(
        StringBuilder sql,
        string kind,
        string name,
        string description,
        IEnumerable<Column> columns
    )
    {
        Comment(sql, $"{kind} {name}", description);
        foreach (var column in columns)
            Comment(sql, $"column {name}.{column.Quoted}", column.Description);
    }

    private static void Comment(StringBuilder sql, string subject, string text) =>
        sql.Append("comment on ")
            .Append(subject)
            .Append(" is '")
            .Append(text.Replace("'", "''", StringComparison.Ordinal))
            .Append("';\n");
}
