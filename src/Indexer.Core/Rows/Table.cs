using System.Collections.Concurrent;
using System.Reflection;

namespace Indexer.Core;

internal enum TableKind
{
    State,
    History,
    View,

    /// <summary>The engine's own bookkeeping. The constructor's parameters are the whole key.</summary>
    Operational,
}

/// <summary>A row type's declaration, from which the EF model, the writer, the undo journal and the API all work.</summary>
internal sealed class Table
{
    /// <summary>In <see cref="PastName"/>: the block that replaced the version. The version holds from <c>updated_block</c> until just before it.</summary>
    public const string ReplacedBlock = "replaced_block";

    private static readonly ConcurrentDictionary<Type, Table> Declared = new();

    private readonly TableAttribute declaration;

    private Table(Type type)
    {
        Type = type;
        declaration = type.GetCustomAttribute<TableAttribute>()
            ?? throw new InvalidOperationException($"{type.Name} needs a [Table].");
        Kind =
            type.IsAssignableTo(typeof(StateRow)) ? TableKind.State
            : type.IsAssignableTo(typeof(HistoryRow)) ? TableKind.History
            : type.IsAssignableTo(typeof(ViewRow)) ? TableKind.View
            : TableKind.Operational;

        var parameters = type.GetConstructors().Single().GetParameters();
        Columns =
        [
            .. type.GetProperties()
                .Where(property => property.CanWrite || property.IsDefined(typeof(ComputedAttribute)))
                .OrderBy(property => Rank(property, type))
                .ThenBy(property => property.MetadataToken)
                .Select(property => new Column(
                    property,
                    parameters.FirstOrDefault(parameter => parameter.Name == property.Name)
                )),
        ];
        Stored = [.. Columns.Where(column => column.ComputedSql is null)];

        var own = parameters.Select(parameter => parameter.Name!);
        string[] key = Kind switch
        {
            TableKind.History =>
            [
                nameof(Row.ChainId),
                nameof(HistoryRow.BlockNumber),
                nameof(HistoryRow.LogIndex),
                nameof(HistoryRow.Item),
            ],
            TableKind.Operational => [.. own],
            // The selective columns lead, so the key also serves lookups that name no chain.
            _ => [.. own, nameof(Row.ChainId), nameof(Row.Deployment)],
        };
        Key = [.. key.Select(property => this[property])];
        if (declaration.StoredAs is null && (declaration.Where is not null || Stored.Count < Columns.Count))
            throw new InvalidOperationException(
                $"{type.Name} has a condition or a computed column, so its [Table] needs StoredAs."
            );
    }

    public Type Type { get; }

    public TableKind Kind { get; }

    /// <summary>The name that users query.</summary>
    public string Name => declaration.Name;

    public string StoredName => declaration.StoredAs ?? Name;

    public string? PastName => Past == Past.Kept ? Name + "_past" : null;

    public string Description => declaration.Description;

    public string? Where => declaration.Where;

    public Past Past => declaration.Past;

    public IReadOnlyList<Column> Columns { get; }

    public IReadOnlyList<Column> Stored { get; }

    public IReadOnlyList<Column> Key { get; }

    public IEnumerable<(Column[] Columns, bool IsHashed)> Indexes =>
        from index in Type.GetCustomAttributes<IndexAttribute>()
        let columns = index.Properties.Select(property => this[property]).ToArray()
        select (columns, columns[0].Type == typeof(string) && !index.IsBounded);

    /// <summary>The query behind a <see cref="ViewRow"/>.</summary>
    public string ViewSql => SqlResource.Read(Type.Assembly, Name + ".sql");

    public Column this[string property] => Columns.Single(column => column.Property.Name == property);

    public static Table Of(Type type) => Declared.GetOrAdd(type, static type => new Table(type));

    public static Table Of<T>() => Of(typeof(T));

    public static IEnumerable<Table> In(Assembly assembly) =>
        assembly
            .GetTypes()
            .Where(type => type.IsDefined(typeof(TableAttribute), inherit: false))
            .Select(Of)
            .OrderBy(table => table.Name, StringComparer.Ordinal);

    // The chain first and the engine's other columns last: what a table is about shows at the left of `select *`.
    private static int Rank(PropertyInfo property, Type type) =>
        property.Name == nameof(Row.ChainId) ? 0
        : property.DeclaringType == typeof(HistoryRow) ? 1
        : property.DeclaringType == typeof(Row) ? 5
        : property.DeclaringType == typeof(StateRow) ? 4
        : property.DeclaringType == type ? 2
        : 3;
}
