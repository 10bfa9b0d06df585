using Npgsql;

namespace Indexer.Migrations.Added;

/// <summary>
/// Tables as a first backfill wants them, like those of <see cref="NewDatabaseScript"/>: their keys and autovacuum are
/// left to <see cref="IndexBuilder"/>. Making them takes no EF Core, which is slow to load.
/// </summary>
internal static class BareTables
{
    /// <summary>True while the built-in tables wait for their keys too.</summary>
    public static async Task<bool> AreInTimeAsync(
        NpgsqlConnection session,
        Catalog catalog,
        CancellationToken cancel
    ) =>
        !await IndexBuilder.HasKeysAsync(session, catalog.BuiltIn, cancel)
        && !await DatabaseFormat.IsPublishedAsync(session, cancel);

    public static string Script(IEnumerable<TableShape> tables) =>
        string.Concat(
            from table in tables
            let relation = SqlNames.Relation(table.Name)
            select $"create table {relation} ({table.ColumnList()}) with (autovacuum_enabled = off);\n"
        );

    /// <summary>Gives an empty table its key if it still lacks it, since the differ takes that for granted.</summary>
    public static string RequireKey(TableShape table)
    {
        var relation = SqlNames.Relation(table.Name);
        var key = PrimaryKeys.NameOf(table.Name);
        var columns = string.Join(", ", table.Key.Select(SqlNames.Identifier));
        var relationId = $"{SqlNames.Literal(relation)}::regclass";
        var addKey = $"""
            if not exists (select from pg_index where indrelid = {relationId} and indisprimary) then
              drop index if exists {SqlNames.Relation($"{SqlNames.SchemaOf(table.Name)}.{key}")};
              alter table {relation} add constraint {SqlNames.Identifier(key)} primary key ({columns});
            end if;
            """;
        return $"{Sql.Block(addKey)};\n";
    }
}
