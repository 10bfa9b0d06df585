using System.Text.RegularExpressions;
using Npgsql;
using NpgsqlTypes;

namespace Indexer.Api;

/// <summary>What a statement returns, and the SQL that follows its columns.</summary>
internal sealed record Select(IReadOnlyList<(string Name, string Sql)> Columns, string Rest)
{
    public Select(Scope row, IEnumerable<Leaf> leaves, string rest)
        : this(ColumnsOf(row, leaves), rest) { }

    public static (string Name, string Sql)[] ColumnsOf(Scope row, IEnumerable<Leaf> leaves) =>
        [.. leaves.Distinct().Select(leaf => (leaf.Column, leaf.Scalar.Read(row(leaf))))];
}

/// <summary>One SQL statement while it is written. Whatever a client sent reaches it through <see cref="Bind"/> alone.</summary>
internal sealed partial class Statement(Catalog catalog, Moment? asOf)
{
    private readonly List<NpgsqlParameter> parameters = [];
    private int aliases;

    /// <summary>The conditions of its filters so far.</summary>
    public int Conditions { get; set; }

    public string Bind(Scalar scalar, string? value)
    {
        parameters.Add(
            new NpgsqlParameter { Value = (object?)value ?? DBNull.Value, NpgsqlDbType = NpgsqlDbType.Unknown }
        );
        return $"${parameters.Count}::{scalar.SqlType}";
    }

    public string BindAll(Scalar scalar, IEnumerable<string?> values)
    {
        parameters.Add(new NpgsqlParameter<string?[]> { TypedValue = [.. values] });
        return $"${parameters.Count}::{scalar.SqlType}[]";
    }

    /// <summary>Puts the tables of this statement's moment in place of the names in braces.</summary>
    public string Expand(string sql) => Expand(sql, asOf);

    public string Expand(string sql, Moment? moment) =>
        moment is null ? Catalog.Expand(sql) : new PastTables(catalog, moment).Expand(sql);

    /// <summary>Names a row of an entity: its alias, and the SQL for its columns.</summary>
    public (string Alias, Scope Row) Name(Entity entity)
    {
        var alias = $"t{++aliases}";
        return (alias, Sql);

        string Sql(Leaf leaf)
        {
            if (leaf.Expression is { } expression)
                return $"({Expand(OwnRow().Replace(expression, alias + "."))})";
            if (asOf is not null && leaf.Declared?.ComputedSql is { } computed)
                PastTables.Require(catalog, computed, $"{entity.Name}.{entity.NameOf(leaf)}");
            return $"{alias}.\"{leaf.Column}\"";
        }
    }

    /// <summary>What to select an entity's rows from.</summary>
    /// <param name="includeEmpty">True to include the rows that its table's condition hides.</param>
    public string Source(Entity entity, bool includeEmpty)
    {
        var table = entity.Table!;
        var rows =
            entity.IsTimeless ? table.Name
            : asOf is not null ? new PastTables(catalog, asOf).Rows(table, filtered: !includeEmpty, entity.Name)
            : includeEmpty && table.Where is not null
                ? $"({Expand(Catalog.Select(table, table.StoredName, filtered: false))})"
            : table.Name;
        // PostgreSQL drops such a join when none of its columns is used.
        foreach (var (other, on, columns) in entity.Borrowed)
            rows =
                $"(select r.*, {string.Join(", ", columns.Select(column => "b." + column))} from {rows} r left join {Expand($"{{{other.Name}}}")} b using ({string.Join(", ", on)}))";
        return rows;
    }

    public async Task<List<Node>> RunAsync(Snapshot snapshot, Select select, CancellationToken cancel)
    {
        var places = Node.PlacesOf(select.Columns.Select(column => column.Name));
        var rows = await snapshot.QueryAsync(
            $"select {string.Join(", ", select.Columns.Select(column => column.Sql))} {select.Rest}",
            parameters,
            cancel
        );
        return rows.ConvertAll(row => new Node(places, row, asOf));
    }

    [GeneratedRegex(@"\br\.")]
    private static partial Regex OwnRow();
}
