using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.CompilerServices;

namespace Indexer.Core;

public enum TableKind
{
    State,
    History,
    View,

    /// <summary>The engine's own bookkeeping. The constructor's parameters are the whole key.</summary>
    Operational,
}

/// <summary>A secondary index.</summary>
/// <param name="IsHashed">It is on one column of text that may be long, which a B-tree would refuse.</param>
public sealed record TableIndex(IReadOnlyList<Column> Columns, bool IsHashed)
{
    /// <inheritdoc cref="IndexAttribute.IsCoarse"/>
    public bool IsCoarse { get; init; }
}

/// <summary>
/// A table's schema, from which its DDL, the cache, COPY, undo, rebuild, verify and the API all work. Attributes on a
/// record are one way to make one, and <see cref="State"/> and <see cref="History"/> are another.
/// </summary>
public sealed class Table
{
    /// <summary>
    /// In <see cref="PastName"/>: the block that replaced the version. The version holds from <c>updated_block</c>
    /// until just before it.
    /// </summary>
    public const string ReplacedBlock = "replaced_block";

    private const string PastSuffix = "_past";

    private static readonly ConcurrentDictionary<Type, Table> Declared = new();

    private readonly TableAttribute declaration;

    /// <param name="ownKey">The key, without the columns that the engine adds to it.</param>
    private Table(
        Type type,
        TableAttribute declaration,
        IReadOnlyList<Column> ownColumns,
        IEnumerable<string> ownKey,
        IEnumerable<(IEnumerable<string> Columns, IndexAttribute? Options)> indexes
    )
    {
        this.declaration = declaration;
        Type = type;
        Kind = RecordSchema.KindOf(type);
        OwnColumns = ownColumns;
        Columns = RecordSchema.WithEngineColumns(type, ownColumns);
        Stored = [.. Columns.Where(column => column.ComputedSql is null)];
        RequireSoundNames();

        IEnumerable<string> key = Kind switch
        {
            TableKind.History => ["chain_id", "block_number", "log_index", "item"],
            TableKind.Operational => ownKey,
            // The selective columns lead, so the key also serves lookups that name no chain.
            _ => [.. ownKey, "chain_id", "deployment"],
        };
        Key = [.. key.Select(ColumnNamed)];
        Indexes = [.. indexes.Select(index => IndexOn([.. index.Columns.Select(ColumnNamed)], index.Options))];

        var needsView = Where is not null || Stored.Count < Columns.Count;
        if (needsView && declaration.StoredAs is null)
            throw Problem("it has a condition or a computed column, so its [Table] needs StoredAs");
    }

    /// <summary>The type of its rows. All tables without a record share two types.</summary>
    public Type Type { get; }

    public TableKind Kind { get; }

    /// <summary>The name that users query, as <c>SCHEMA.NAME</c>. In SQL it is <see cref="QuotedName"/>.</summary>
    public string Name => declaration.Name;

    public string StoredName => declaration.StoredAs ?? Name;

    public string? PastName => Past == Past.Kept ? Name + PastSuffix : null;

    public string QuotedName => SqlNames.Relation(Name);

    public string QuotedStoredName => SqlNames.Relation(StoredName);

    public string? QuotedPastName => PastName is { } past ? SqlNames.Relation(past) : null;

    public string Description => declaration.Description;

    public string? Where => declaration.Where;

    public Past Past => declaration.Past;

    /// <summary>Undo records are positional, so the order of a released table's columns must stay.</summary>
    public IReadOnlyList<Column> Columns { get; }

    /// <summary>The columns other than those that the engine fills in.</summary>
    public IReadOnlyList<Column> OwnColumns { get; }

    public IReadOnlyList<Column> Stored { get; }

    public IReadOnlyList<Column> Key { get; }

    public IReadOnlyList<TableIndex> Indexes { get; }

    /// <summary>Null unless its rows are the logs of one event.</summary>
    public EventSource? Event { get; private set; }

    /// <summary>The query behind a <see cref="ViewRow"/>.</summary>
    public string ViewSql => SqlResource.Read(Type.Assembly, Name + ".sql");

    /// <summary>The column of a record's property.</summary>
    public Column this[string property] => Columns.Single(column => column.Property?.Name == property);

    /// <summary>The schema that a record's attributes declare.</summary>
    public static Table Of(Type type) => Declared.GetOrAdd(type, FromRecord);

    public static Table Of<T>() => Of(typeof(T));

    /// <summary>The table that a row belongs to.</summary>
    public static Table OfRow(object row) =>
        row switch
        {
            IValueRow values => values.Table,
            SharedRow shared => shared.Table,
            _ => Of(row.GetType()),
        };

    public static IEnumerable<Table> In(Assembly assembly) =>
        assembly
            .GetTypes()
            .Where(type => type.IsDefined(typeof(TableAttribute), inherit: false))
            .Select(Of)
            .OrderBy(table => table.Name, StringComparer.Ordinal);

    /// <summary>One of the tables whose columns and indexes a record declares.</summary>
    public static Table Sharing<TRow>(string name, string description, Past past)
        where TRow : SharedRow => FromRecord(typeof(TRow), new(name, description) { Past = past });

    /// <summary>A table of <see cref="StateValues"/>.</summary>
    /// <param name="indexes">The names of each index's columns.</param>
    public static Table State(
        string name,
        string description,
        Past past,
        IReadOnlyList<Column> key,
        IEnumerable<Column> values,
        params IEnumerable<string[]> indexes
    ) => FromColumns(typeof(StateValues), new(name, description) { Past = past }, [.. key, .. values], key, indexes);

    /// <summary>A table of <see cref="HistoryValues"/>.</summary>
    /// <param name="indexes">The names of each index's columns.</param>
    public static Table History(
        string name,
        string description,
        IEnumerable<Column> columns,
        params IEnumerable<string[]> indexes
    ) => FromColumns(typeof(HistoryValues), new(name, description), columns, key: [], indexes);

    /// <summary>A table as <see cref="History"/> makes, which has a row for each log of one event.</summary>
    public static Table OfEvent(
        string name,
        string description,
        EventSource source,
        IEnumerable<Column> columns,
        IEnumerable<string[]> indexes
    )
    {
        var table = History(name, description, columns, indexes);
        table.Event = source;
        return table;
    }

    /// <summary>The column that has this name in SQL.</summary>
    public Column ColumnNamed(string name) =>
        Columns.FirstOrDefault(column => column.Name == name) ?? throw Problem($"it has no column {name}");

    /// <summary>A row with no values, to be filled through its columns. No constructor of a record runs.</summary>
    public object NewRow()
    {
        if (Type == typeof(StateValues))
            return new StateValues(this, new object?[OwnColumns.Count]);
        if (Type == typeof(HistoryValues))
            return new HistoryValues(this, new object?[OwnColumns.Count]);
        var blank = RuntimeHelpers.GetUninitializedObject(Type);
        return blank is SharedRow shared ? shared with { Table = this } : blank;
    }

    public override string ToString() => Name;

    private static Table FromRecord(Type record) =>
        FromRecord(
            record,
            record.GetCustomAttribute<TableAttribute>()
                ?? throw new ConfigurationException($"{record.Name} needs a [Table].")
        );

    private static Table FromRecord(Type record, TableAttribute declaration) =>
        new(
            record,
            declaration,
            RecordSchema.OwnColumnsOf(record),
            RecordSchema.ParametersOf(record).Select(parameter => SnakeCase.Of(parameter.Name!)),
            record
                .GetCustomAttributes<IndexAttribute>()
                .Select(index => (index.Properties.Select(SnakeCase.Of), (IndexAttribute?)index))
        );

    private static Table FromColumns(
        Type rowType,
        TableAttribute declaration,
        IEnumerable<Column> columns,
        IEnumerable<Column> key,
        IEnumerable<string[]> indexes
    ) =>
        new(
            rowType,
            declaration,
            [.. columns.Select((column, slot) => column.At(slot))],
            key.Select(column => column.Name),
            indexes.Select(index => (index.AsEnumerable(), (IndexAttribute?)null))
        );

    private static TableIndex IndexOn(Column[] columns, IndexAttribute? options) =>
        new(columns, IsHashed: columns[0].Type == typeof(string) && options is not { IsBounded: true })
        {
            IsCoarse = options is { IsCoarse: true },
        };

    private static bool IsPlain(string name) =>
        name.Length is > 0 and <= SqlNames.Longest
        && name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter == '_');

    // PostgreSQL would cut a long name in silence, and GraphQL's names follow from these.
    private void RequireSoundNames()
    {
        const string Rule = "letters, digits and underscores, at most 63 of them";
        foreach (var name in (string[])[Name, StoredName, PastName ?? Name])
        {
            if (name.Split('.') is not [var schema, var local] || !IsPlain(schema) || !IsPlain(local))
                throw Problem($"'{name}' must be SCHEMA.NAME, each of {Rule}");
        }

        HashSet<string> taken = Past == Past.Kept ? [ReplacedBlock] : [];
        foreach (var column in Columns)
        {
            if (!IsPlain(column.Name))
                throw Problem($"the name of the column '{column.Name}' must be {Rule}");
            if (!taken.Add(column.Name))
                throw Problem($"it has two columns called {column.Name}. Rename yours");
        }
    }

    private ConfigurationException Problem(string text) => new($"The table {Name} is not sound: {text}.");
}
