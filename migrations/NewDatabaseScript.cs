using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Migrations;
using Microsoft.EntityFrameworkCore.Migrations.Operations;

namespace Indexer.Migrations;

/// <summary>
/// All migrations as one script for an empty database, in which each table is made once, in its last shape. Making keys
/// only to drop them, and adding columns one by one, would take a good part of a short backfill.
/// </summary>
internal static class NewDatabaseScript
{
    private const string Autovacuum = "Npgsql:StorageParameter:autovacuum_enabled";

    /// <param name="forBackfill">
    /// Leaves the keys that <see cref="IndexBuilder"/> adds, and autovacuum, until later.
    /// </param>
    public static string Generate(Catalog catalog, bool forBackfill)
    {
        using var context = new IndexerContext(connectionString: null);
        var assembly = context.GetService<IMigrationsAssembly>();
        var migrations = assembly.Migrations.Values.Select(type =>
            assembly.CreateMigration(type, context.Database.ProviderName!)
        );
        var operations = Fold(migrations.SelectMany(migration => migration.UpOperations));
        if (forBackfill)
            Defer(operations.OfType<CreateTableOperation>(), catalog);

        var history = context.GetService<IHistoryRepository>();
        var commands = context.GetService<IMigrationsSqlGenerator>().Generate(operations);
        var applied = assembly.Migrations.Keys.Select(id => history.GetInsertScript(new(id, ProductInfo.GetVersion())));
        return string.Join(
            '\n',
            [
                history.GetCreateIfNotExistsScript(),
                .. commands.Select(command => command.CommandText),
                .. forBackfill ? catalog.Tables.SelectMany(PlainNumbers.StatementsFor) : [],
                .. applied,
            ]
        );
    }

    private static List<MigrationOperation> Fold(IEnumerable<MigrationOperation> steps)
    {
        var tables = new Dictionary<(string? Schema, string Name), CreateTableOperation>();
        var folded = new List<MigrationOperation>();
        foreach (var step in steps)
        {
            switch (step)
            {
                case AddColumnOperation column:
                    tables[(column.Schema, column.Table)].Columns.Add(column);
                    break;
                case DropPrimaryKeyOperation key:
                    tables[(key.Schema, key.Table)].PrimaryKey = null;
                    break;
                case AddPrimaryKeyOperation key:
                    tables[(key.Schema, key.Table)].PrimaryKey = key;
                    break;
                case CreateTableOperation table:
                    tables[(table.Schema, table.Name)] = table;
                    folded.Add(table);
                    break;
                default:
                    folded.Add(step);
                    break;
            }
        }
        return folded;
    }

    // Until a table has its indexes, autovacuum would analyze it again and again, and hold up their build.
    private static void Defer(IEnumerable<CreateTableOperation> tables, Catalog catalog)
    {
        var keyed = PrimaryKeys.In(catalog).Select(key => key.Table).ToHashSet();
        var indexed = SecondaryIndexes.In(catalog).Select(index => index.Table).Concat(keyed).ToHashSet();
        foreach (var table in tables)
        {
            var name = $"{table.Schema}.{table.Name}";
            if (keyed.Contains(name))
                table.PrimaryKey = null;
            if (indexed.Contains(name))
                table[Autovacuum] = "off";
        }
    }
}
