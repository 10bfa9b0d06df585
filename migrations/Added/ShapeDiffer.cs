using Microsoft.EntityFrameworkCore;
using Microsoft.EntityFrameworkCore.Infrastructure;
using Microsoft.EntityFrameworkCore.Metadata;
using Microsoft.EntityFrameworkCore.Migrations;

namespace Indexer.Migrations.Added;

/// <summary>Has EF Core's differ work out at run time what a migration would hold.</summary>
internal static class ShapeDiffer
{
    /// <summary>The statements that turn some tables into others.</summary>
    public static string Script(IReadOnlyList<TableShape> from, IReadOnlyList<TableShape> to) =>
        TableShape.Write(from) == TableShape.Write(to) ? "" : Differences(from, to);

    // In a method of its own, so that EF Core is loaded only when it is needed.
    private static string Differences(IReadOnlyList<TableShape> from, IReadOnlyList<TableShape> to)
    {
        using var source = new IndexerContext(connectionString: null, from);
        using var target = new IndexerContext(connectionString: null, to);
        var model = target.GetService<IDesignTimeModel>().Model;
        var operations = target
            .GetService<IMigrationsModelDiffer>()
            .GetDifferences(
                from.Count == 0 ? null : source.GetService<IDesignTimeModel>().Model.GetRelationalModel(),
                model.GetRelationalModel()
            );
        var commands = target.GetService<IMigrationsSqlGenerator>().Generate(operations, model);
        return string.Concat(commands.Select(command => command.CommandText));
    }
}
