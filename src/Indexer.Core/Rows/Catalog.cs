using System.Reflection;
using System.Text.RegularExpressions;

namespace Indexer.Core;

/// <summary>Every table that a build knows, and the SQL that reads each.</summary>
internal sealed partial class Catalog
{
    public const string Chains = "indexer.chains";

    /// <param name="others">Assemblies with further tables or SQL scripts.</param>
    public Catalog(IReadOnlyList<Protocol> protocols, params IEnumerable<Assembly> others)
    {
        Protocols = protocols;
        Assemblies =
        [
            .. protocols
                .Select(protocol => protocol.GetType().Assembly)
                .Prepend(typeof(Catalog).Assembly)
                .Concat(others)
                .Distinct(),
        ];
        Tables = [.. Assemblies.SelectMany(Table.In)];
    }

    public IReadOnlyList<Protocol> Protocols { get; }

    public IReadOnlyList<Assembly> Assemblies { get; }

    public IReadOnlyList<Table> Tables { get; }

    public Table this[string name] => Tables.Single(table => table.Name == name || table.StoredName == name);

    /// <summary>The query for a table's rows with their computed columns. Other tables stay in braces, for <see cref="Expand"/>.</summary>
    /// <param name="stored">What to read the stored rows from.</param>
    /// <param name="filtered">False to include the rows that the table's condition hides.</param>
    public static string Select(Table table, string stored, bool filtered = true)
    {
        if (table.Kind == TableKind.View)
            return $"select {string.Join(", ", table.Columns.Select(column => "r." + column.Quoted))} from (\n{table.ViewSql}) r";
        var columns = table.Columns.Select(column =>
            column.ComputedSql is { } sql ? $"({sql})::{column.SqlType} as {column.Quoted}" : "r." + column.Quoted
        );
        var chain =
            table.Stored.Count < table.Columns.Count ? $" left join {{{Chains}}} c on c.chain_id = r.chain_id" : "";
        return $"select {string.Join(", ", columns)} from {stored} r{chain}{(filtered && table.Where is { } where ? $" where {where}" : "")}";
    }

    /// <summary>Replaces each table name in braces; by default with itself.</summary>
    public static string Expand(string sql, Func<string, string>? source = null) =>
        TableName().Replace(sql, match => source?.Invoke(match.Groups[1].Value) ?? match.Groups[1].Value);

    [GeneratedRegex(@"\{([a-z_]+\.[a-z0-9_]+)\}")]
    private static partial Regex TableName();
}
