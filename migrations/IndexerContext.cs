using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;

namespace Indexer.Migrations;

/// <summary>The EF Core model of the built-in tables. Migrations are generated from it.</summary>
internal sealed class IndexerContext(string? connectionString) : DbContext
{
    protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder) =>
        optionsBuilder.UseNpgsql(connectionString, postgres =>
            postgres.MigrationsHistoryTable("migrations", "indexer").CommandTimeout(0)
        );

    protected override void OnModelCreating(ModelBuilder modelBuilder) =>
        TableModel.Build(modelBuilder, Product.Catalog.Tables.SelectMany(TableShape.Of));

    internal sealed class DesignTimeFactory : IDesignTimeDbContextFactory<IndexerContext>
    {
        public IndexerContext CreateDbContext(string[] args) => new(connectionString: null);
    }
}
