using System.Text.Json;

namespace Indexer.Storage.Schema;

/// <param name="IsHex">It compares byte by byte, whatever the database's locale.</param>
public sealed record ColumnShape(string Name, string SqlType, bool IsNullable, bool IsHex)
{
    /// <summary>As <c>create table</c> takes it.</summary>
    public string Declaration() =>
        $"{SqlNames.Identifier(Name)} {SqlType}{(IsHex ? " collate \"C\"" : "")}{(IsNullable ? "" : " not null")}";
}

/// <summary>
/// A table as PostgreSQL has it. Unlike a <see cref="Table"/>, it can be stored, and outlives its protocol.
/// </summary>
/// <param name="Key">Empty if it has none.</param>
public sealed record TableShape(string Name, IReadOnlyList<ColumnShape> Columns, IReadOnlyList<string> Key)
{
    public EventSource? Event { get; init; }

    /// <summary>The table whose replaced versions it holds, if it holds any.</summary>
    public string? PastOf { get; init; }

    /// <summary>What holds a table's rows: nothing for a view, and a second table if its past is kept.</summary>
    public static IEnumerable<TableShape> Of(Table table)
    {
        if (table.Kind == TableKind.View)
            yield break;
        ColumnShape[] columns =
        [
            .. table.Stored.Select(column => new ColumnShape(
                column.Name,
                column.SqlType,
                column.IsNullable,
                column.IsHex
            )),
        ];
        yield return new(table.StoredName, columns, [.. table.Key.Select(column => column.Name)])
        {
            Event = table.Event,
        };
        if (table.PastName is { } past)
            yield return new(
                past,
                [.. columns, new(Table.ReplacedBlock, "bigint", IsNullable: false, IsHex: false)],
                Key: []
            )
            {
                PastOf = table.StoredName,
            };
    }

    /// <summary>Its columns, as <c>create table</c> takes them.</summary>
    public string ColumnList() => string.Join(", ", Columns.Select(column => column.Declaration()));

    public static string Write(IEnumerable<TableShape> tables) =>
        JsonSerializer.Serialize(tables, JsonSerializerOptions.Web);

    public static List<TableShape> Read(string json) =>
        JsonSerializer.Deserialize<List<TableShape>>(json, JsonSerializerOptions.Web)!;
}
