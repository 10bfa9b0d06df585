namespace Indexer.Declared.Naming;

/// <summary>Gives out the names of one protocol's tables, each once and with its schema.</summary>
/// <param name="reserved">The names that no table may get here.</param>
internal sealed class TableNames(string schema, IEnumerable<string> reserved)
{
    // A state table leaves room for the name of its past.
    private const int LongestOfState = SqlNames.Longest - 5;

    // A table's past and its key are named after it, and share a namespace with all tables.
    private static readonly string[] Endings = ["_past", "_pkey"];

    private readonly HashSet<string> taken = [.. reserved];

    /// <summary>
    /// The tables of those events that a database holds already, under the names that they have there.
    /// </summary>
    public Dictionary<DeclaredEvent, EventTable> KeepStored(
        IEnumerable<DeclaredEvent> events,
        IReadOnlyDictionary<string, EventSource> stored
    )
    {
        var byEvent = stored
            .Where(table => SqlNames.SchemaOf(table.Key) == schema)
            .ToLookup(table => (table.Value.Contract, table.Value.Identity));
        Dictionary<DeclaredEvent, EventTable> kept = [];
        foreach (var source in events)
        {
            foreach (var (name, table) in byEvent[(source.Kind.Name, PlainNames.Storable(source.Identity))])
            {
                if (TryTake(SqlNames.LocalOf(name)) is not null)
                    kept[source] = new(source, name, table.Columns);
            }
        }
        return kept;
    }

    /// <summary>The name that the user chose for a table.</summary>
    public string Take(Term chosen) =>
        TryTake(PlainNames.Chosen(chosen, "a table", LongestOfState))
        ?? throw chosen.Problem(
            $"the name '{chosen}' is taken by a standard's or an event's table, "
                + $"or ends in {string.Join(" or ", Endings)}. Choose another."
        );

    /// <summary>
    /// An event's is <c>CONTRACT_EVENT</c>. Where that is taken or too long, it ends in a digest of the event.
    /// </summary>
    public string Take(DeclaredEvent source)
    {
        var wanted = PlainNames.Of($"{source.Kind.Name}_{source.Layout.Name}");
        var name = TryTake(wanted);
        for (var identity = $"{source.Kind.Name} {source.Identity}"; name is null; identity += "'")
            name = TryTake(SqlNames.WithDigest(wanted, identity, SqlNames.Longest));
        return name;
    }

    private string? TryTake(string name)
    {
        var isFree = !Array.Exists(Endings, ending => name.EndsWith(ending, StringComparison.Ordinal));
        return isFree && name.Length <= SqlNames.Longest && taken.Add(name) ? $"{schema}.{name}" : null;
    }
}
