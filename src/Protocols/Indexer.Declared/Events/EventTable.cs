namespace Indexer.Declared.Events;

/// <summary>The history table of one event: a row for each log, and a column for each parameter.</summary>
internal sealed class EventTable
{
    private static readonly Column Emitter = new(
        ColumnNames.Emitter,
        typeof(Address),
        "The contract that emitted the log."
    );

    private readonly AbiType[] types;

    /// <param name="storedColumns">
    /// What the database calls the parameters. They stay so while any version of the event has those names.
    /// </param>
    public EventTable(DeclaredEvent source, string name, IReadOnlyList<string>? storedColumns)
    {
        Event = source;
        var layout = source.Versions.FirstOrDefault(HasStoredNames) ?? source.Layout;
        types = [.. layout.Fields.Select(field => field.LoggedType)];

        var names = ColumnNames.Of(layout);
        var listing = new EventSource(
            source.Kind.Name,
            PlainNames.Storable(layout.Name),
            PlainNames.Storable(layout.Signature),
            PlainNames.Storable(source.Identity),
            names
        );
        Table = Table.OfEvent(
            name,
            $"Each {listing.Identity} of {listing.Contract}.",
            listing,
            columns: [Emitter, .. names.Zip(layout.Fields, ColumnOf)],
            indexes: IndexedColumns(layout, names).Select(column => (string[])[column])
        );

        bool HasStoredNames(EventLayout version) => ColumnNames.Of(version).SequenceEqual(storedColumns ?? []);
    }

    public DeclaredEvent Event { get; }

    public Table Table { get; }

    public void Add(EventValues decoded, IProjection rows)
    {
        var values = new object?[types.Length + 1];
        values[0] = rows.Emitter.Address;
        for (var i = 0; i < types.Length; i++)
            values[i + 1] = ColumnValues.Of(types[i], decoded.Values[i]);
        rows.Add(new HistoryValues(Table, values));
    }

    // What a contract indexes is what its users look logs up by.
    private static IEnumerable<string> IndexedColumns(EventLayout layout, IReadOnlyList<string> names)
    {
        var topics = names.Where(
            (_, position) => layout.Fields[position] is { Indexed: true, Type.Kind: not AbiKind.Bool }
        );
        return [ColumnNames.Emitter, "block_time", .. topics];
    }

    private static Column ColumnOf(string name, EventField field)
    {
        var type = ColumnValues.TypeOf(field.LoggedType);
        var subject = field is { Indexed: true, Type.IsHashedInTopic: true }
            ? "The hash of the parameter"
            : "The parameter";
        return new(name, type, PlainNames.Storable($"{subject} {field.Type} {field.Name}".TrimEnd() + "."))
        {
            // Two contracts seldom count in one unit.
            SummedPer = type == typeof(BigInteger) ? [ColumnNames.Emitter] : null,
        };
    }
}
