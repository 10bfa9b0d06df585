using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;
using Microsoft.EntityFrameworkCore.Metadata.Builders;

namespace Indexer.Migrations;

/// <summary>The EF Core model, built from the row declarations. Migrations are generated from it.</summary>
internal sealed class IndexerContext(string? connectionString) : DbContext
{
    protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder) =>
        optionsBuilder.UseNpgsql(connectionString, postgres =>
            postgres.MigrationsHistoryTable("migrations", "indexer").CommandTimeout(0)
        );

    protected override void OnModelCreating(ModelBuilder modelBuilder)
    {
        foreach (var table in Product.Catalog.Tables.Where(table => table.Kind != TableKind.View))
        {
            Map(modelBuilder, table.StoredName, table.Stored)
                .HasKey([.. table.Key.Select(column => column.Name)])
                .HasName(PrimaryKeys.NameOf(table));
            if (table.PastName is { } past)
                Map(modelBuilder, past, table.Stored)
                    .HasNoKey()
                    .Property<long>(Table.ReplacedBlock)
                    .HasColumnOrder(table.Stored.Count);
        }
    }

    // By name and not by C# type, so that renaming a class never needs a migration.
    private static EntityTypeBuilder Map(ModelBuilder model, string name, IReadOnlyList<Column> columns)
    {
        var entity = model.Entity(name).ToTable(SqlNames.LocalOf(name), SqlNames.SchemaOf(name));
        foreach (var (order, column) in columns.Index())
        {
            var property = entity
                .Property(StoredType(column), column.Name)
                .HasColumnType(column.SqlType)
                .HasColumnOrder(order)
                .IsRequired(!column.IsNullable)
                .ValueGeneratedNever();
            if (column.IsHex)
                property.UseCollation("C");
        }
        return entity;
    }

    private static Type StoredType(Column column) =>
        column.SqlType switch
        {
            "text" or "jsonb" => typeof(string),
            "text[]" or "jsonb[]" => typeof(string[]),
            _ when column.IsNullable && column.Type.IsValueType => typeof(Nullable<>).MakeGenericType(column.Type),
            _ => column.Type,
        };

    internal sealed class DesignTimeFactory : IDesignTimeDbContextFactory<IndexerContext>
    {
        public IndexerContext CreateDbContext(string[] args) => new(connectionString: null);
    }
}
