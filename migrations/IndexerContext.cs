using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Design;
using Microsoft.EntityFrameworkCore.Infrastructure;

namespace Indexer.Migrations;

/// <summary>The EF Core model of some tables.</summary>
/// <param name="tables">By default the built-in ones, from which migrations are generated.</param>
internal sealed class IndexerContext(string? connectionString, IReadOnlyList<TableShape>? tables = null) : DbContext
{
    private IReadOnlyList<TableShape>? Tables => tables;

    protected override void OnConfiguring(DbContextOptionsBuilder optionsBuilder) =>
        optionsBuilder
            .UseNpgsql(connectionString, postgres =>
                postgres.MigrationsHistoryTable("migrations", "indexer").CommandTimeout(0)
            )
            .ReplaceService<IModelCacheKeyFactory, ModelPerTables>();

    protected override void OnModelCreating(ModelBuilder modelBuilder) =>
        TableModel.Build(modelBuilder, tables ?? Product.Catalog.Tables.SelectMany(TableShape.Of));

    // EF Core would keep one model for each class of context.
    private sealed class ModelPerTables : IModelCacheKeyFactory
    {
        public object Create(DbContext context, bool designTime) => (((IndexerContext)context).Tables, designTime);
    }

    internal sealed class DesignTimeFactory : IDesignTimeDbContextFactory<IndexerContext>
    {
        public IndexerContext CreateDbContext(string[] args) => new(connectionString: null);
    }
}
