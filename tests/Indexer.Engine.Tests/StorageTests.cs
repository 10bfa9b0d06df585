using Microsoft.EntityFrameworkCore;

namespace Indexer.Engine.Tests;

public sealed class StorageTests
{
    [Fact]
    public void The_migrations_match_the_declared_rows_and_their_script_is_current()
    {
        using var context = new IndexerContext(connectionString: null);
        Assert.False(
            context.Database.HasPendingModelChanges(),
            "A row type changed. Add a migration, as docs/architecture.md says."
        );
        Assert.True(
            context.Database.GetMigrations().Count() == DatabaseFormat.Version,
            "The format version must be the number of migrations."
        );
        Repository.AssertGenerated(
            "migrations/Generated/create.sql",
            NewDatabaseScript.Generate(Product.Catalog, forBackfill: true)
        );
        var script = NewDatabaseScript.Generate(Product.Catalog, forBackfill: false);

        var indexes = SecondaryIndexes.In(Product.Catalog).ToList();
        Assert.Distinct(indexes.Select(index => (index.Table.Split('.')[0], index.Name)));
        Repository.AssertGenerated(
            "schema/schema.sql",
            "-- Generated from the row declarations. "
                + "The indexer installs all this by "
                + $"itself.\n\n{script}{Definitions.Script(Product.Catalog)}\n{string.Join(";\n", indexes.Select(index => index.Sql))};"
        );
    }

    [Fact]
    public async Task Ef_cores_migrator_and_the_script_make_the_same_database_and_a_second_run_changes_nothing()
    {
        await using var scripted = new Database(await TestPostgres.CreateDatabaseAsync(), Product.Catalog);
        await using var migrated = new Database(await TestPostgres.CreateDatabaseAsync(), Product.Catalog);
        await using (var context = new IndexerContext(migrated.ConnectionString))
            await context.Database.MigrateAsync(Rig.Cancel);
        await Task.WhenAll(
            new[] { scripted, scripted, migrated }.Select(database => DatabaseFormat.MigrateAsync(database, Rig.Cancel))
        );

        const string Columns =
            "select concat_ws(' ', table_schema, table_name, ordinal_position, column_name, data_type, "
            + "is_nullable, column_default, collation_name) from information_schema.columns where table_schema "
            + "not in ('pg_catalog', 'information_schema') order by 1";
        Assert.Equal(
            await TestSql.ListAsync<string>(scripted.ConnectionString, Columns),
            await TestSql.ListAsync<string>(migrated.ConnectionString, Columns)
        );

        const string Written = "select xmin::text from indexer.format";
        var before = await TestSql.ScalarAsync<string>(scripted.ConnectionString, Written);
        await DatabaseFormat.MigrateAsync(scripted, Rig.Cancel);
        Assert.Equal(before, await TestSql.ScalarAsync<string>(scripted.ConnectionString, Written));
    }

    [Fact]
    public async Task Postgres_reads_our_binary_numerics_as_the_numbers_that_they_are()
    {
        List<BigInteger> values =
        [
            0,
            1,
            -1,
            9999,
            10_000,
            99_999_999,
            100_000_000,
            uint.MaxValue,
            ulong.MaxValue,
            BigInteger.Pow(10, 76),
            BigInteger.Pow(2, 256) - 1,
            -BigInteger.Pow(2, 900),
        ];
        var random = new Random(1);
        values.AddRange(
            Enumerable
                .Range(0, 3000)
                .Select(_ => new BigInteger([
                    .. Enumerable
                        .Range(0, random.Next(70))
                        .Select(_ => (byte)(random.Next(3) == 0 ? 0 : random.Next(256))),
                ]))
        );
        using var buffer = new CopyBuffer();
        foreach (var value in values)
        {
            buffer.Int16(1);
            FieldWriters.Write(buffer, value);
        }

        await using var database = new Database(await TestPostgres.CreateDatabaseAsync(), Product.Catalog);
        await using var connection = await database.OpenSessionAsync("numbers", Rig.Cancel);
        await connection.ExecuteAsync("create table numbers (place serial, value numeric)", Rig.Cancel);
        await CopyBatch.CopyAsync(connection, "numbers (value)", "", buffer.Chunks, Rig.Cancel);
        Assert.Equal(
            values.Select(value => $"{value}"),
            await connection.QueryAsync(
                "select value::text from numbers order by place",
                [],
                reader => reader.GetString(0),
                Rig.Cancel
            )
        );
    }

    [Fact]
    public void A_damaged_segment_is_reported()
    {
        var packed = SegmentCodec.Encode([new StoredRead(new(1, Market.Alice, "0x12345678"), [1, 2, 3])]);
        Assert.Equal([1, 2, 3], SegmentCodec.DecodeReads(packed).Single().Answer);
        Assert.Contains(
            "damaged",
            Assert.Throws<IndexerException>(() => SegmentCodec.DecodeReads(packed[..^3])).Message,
            StringComparison.Ordinal
        );
    }
}
