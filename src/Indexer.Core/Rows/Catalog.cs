using System.Reflection;
using System.Text.RegularExpressions;

namespace Indexer.Core;

/// <summary>Every protocol and table that a process knows, and the SQL that reads each table.</summary>
public sealed partial class Catalog
{
    public const string Chains = "indexer.chains";

    /// <summary>The schema of the engine's own tables, and of those that all protocols share.</summary>
    public const string EngineSchema = "indexer";

    private readonly Assembly[] others;
    private readonly Dictionary<string, Table> byName = [];
    private readonly Dictionary<Table, Protocol> owners = [];

    /// <summary>The catalog of a build, whose tables are made by migrations.</summary>
    /// <param name="others">Assemblies with further tables or SQL scripts.</param>
    public Catalog(IReadOnlyList<Protocol> protocols, params IEnumerable<Assembly> others)
        : this(protocols, added: [], [.. others]) { }

    private Catalog(IReadOnlyList<Protocol> builtIn, IReadOnlyList<Protocol> added, Assembly[] others)
    {
        this.others = others;
        Protocols = [.. builtIn, .. added];
        Added = added;
        RequireDistinctProtocols();

        var core = typeof(Catalog).Assembly;
        Assemblies = [.. Protocols.Select(AssemblyOf).Prepend(core).Concat(others).Distinct()];
        foreach (var protocol in Protocols)
            Adopt(protocol);
        Tables = [.. Table.In(core), .. Protocols.SelectMany(TablesOf), .. others.SelectMany(Table.In)];
        foreach (var table in Tables)
            Register(table);
    }

    public IReadOnlyList<Protocol> Protocols { get; }

    /// <summary>The protocols that are not built in. Their tables are made from their schemas at run time.</summary>
    public IReadOnlyList<Protocol> Added { get; }

    /// <summary>This catalog without the added protocols: what migrations make.</summary>
    public Catalog BuiltIn => Added.Count == 0 ? this : new([.. Protocols.Except(Added)], others);

    public IReadOnlyList<Assembly> Assemblies { get; }

    public IReadOnlyList<Table> Tables { get; }

    /// <summary>The table that has this name, or is stored under it.</summary>
    public Table this[string name] => Find(name) ?? throw new KeyNotFoundException($"There is no table {name}.");

    /// <summary>The query for a table's rows with their computed columns.</summary>
    /// <param name="stored">The SQL to read the stored rows from.</param>
    /// <param name="filtered">False to include the rows that the table's condition hides.</param>
    /// <returns>SQL in which other tables are still in braces, for <see cref="Expand"/>.</returns>
    public static string Select(Table table, string stored, bool filtered = true)
    {
        if (table.Kind == TableKind.View)
            return $"select {string.Join(", ", table.Columns.Select(OfRow))} from (\n{table.ViewSql}) r";

        var columns = table.Columns.Select(column =>
            column.ComputedSql is { } sql ? $"({sql})::{column.SqlType} as {column.Quoted}" : OfRow(column)
        );
        var computes = table.Stored.Count < table.Columns.Count;
        var chain = computes ? $" left join {{{Chains}}} c on c.chain_id = r.chain_id" : "";
        var condition = filtered && table.Where is { } where ? $" where {where}" : "";
        return $"select {string.Join(", ", columns)} from {stored} r{chain}{condition}";

        static string OfRow(Column column) => "r." + column.Quoted;
    }

    /// <summary>Replaces each table name in braces; by default with itself, quoted.</summary>
    public static string Expand(string sql, Func<string, string>? source = null) =>
        TableName().Replace(sql, match => (source ?? SqlNames.Relation)(match.Groups[1].Value));

    /// <summary>This catalog with plugged-in or declared protocols.</summary>
    /// <exception cref="ConfigurationException">A name is taken.</exception>
    public Catalog With(IEnumerable<Protocol> added) => new([.. Protocols.Except(Added)], [.. Added, .. added], others);

    public Table? Find(string name) => byName.GetValueOrDefault(name);

    public IEnumerable<Table> TablesOf(Protocol protocol) => protocol.Tables.Where(table => OwnerOf(table) == protocol);

    /// <summary>Null for the engine's tables, and for those that all protocols share.</summary>
    public Protocol? OwnerOf(Table table) => owners.GetValueOrDefault(table);

    /// <summary>True if migrations make the table.</summary>
    public bool IsBuiltIn(Table table) => OwnerOf(table) is not { } owner || !Added.Contains(owner);

    private static Assembly AssemblyOf(Protocol protocol) => protocol.GetType().Assembly;

    [GeneratedRegex(@"\{([A-Za-z_][A-Za-z0-9_]*\.[A-Za-z0-9_]+)\}")]
    private static partial Regex TableName();

    private void RequireDistinctProtocols()
    {
        HashSet<string> taken = new([EngineSchema], StringComparer.OrdinalIgnoreCase);
        if (Protocols.FirstOrDefault(protocol => !taken.Add(protocol.Name)) is { } late)
            throw new ConfigurationException($"The name '{late.Name}' is taken. Give the protocol another.");
    }

    // Protocols that share an assembly all offer its tables. Each goes to the one that its schema is named after.
    private void Adopt(Protocol protocol)
    {
        foreach (var table in protocol.Tables)
        {
            var schema = SqlNames.SchemaOf(table.Name);
            var namesake = Protocols.FirstOrDefault(other => other.Name == schema);
            var isForeign = namesake is null ? schema == EngineSchema : !namesake.Tables.Contains(table);
            if (isForeign)
                throw new ConfigurationException(
                    $"The table {table.Name} of {protocol.Name} is in a schema that is taken. "
                        + $"Move it to {protocol.Name}."
                );
            owners.TryAdd(table, namesake ?? protocol);
        }
    }

    private void Register(Table table)
    {
        foreach (var name in new[] { table.Name, table.StoredName, table.PastName ?? table.Name }.Distinct())
        {
            if (!byName.TryAdd(name, table))
                throw new ConfigurationException($"Two tables need the name {name}. Rename one.");
        }
    }
}
