using System.Collections;
using System.Collections.Concurrent;
using System.Linq.Expressions;
using static System.Linq.Expressions.Expression;

namespace Indexer.Storage.Copy;

/// <summary>
/// Encodes and compares the rows of one table, with code that is compiled from its schema. As an equality comparer, it
/// looks at keys alone, within one chain.
/// </summary>
public sealed class TableCodec : IEqualityComparer<object>
{
    private const int HashMultiplier = -1521134295;

    private static readonly ConcurrentDictionary<object, Lazy<TableCodec>> Codecs = new();

    private readonly int columnCount;
    private readonly Action<CopyBuffer, object> write;
    private readonly Func<object, object, bool>? sameKey;
    private readonly Func<object, object, bool>? sameValues;
    private readonly Func<object, int>? hashKey;

    private TableCodec(Table table)
    {
        Table = table;
        ColumnList = Sql.List(table.Stored);
        columnCount = table.Stored.Count;
        write = CompileWriter(table);
        if (table.Kind != TableKind.State)
            return;

        // A chain has few deployments, so hashing them would spread nothing.
        var ownKey = table.Key.Intersect(table.OwnColumns).ToList();
        hashKey = CompileHash(table, ownKey);
        sameKey = CompileComparison(table, [.. ownKey, table[nameof(Row.Deployment)]]);
        sameValues = CompileComparison(table, table.Stored.Intersect(table.OwnColumns).Except(ownKey));
    }

    public Table Table { get; }

    public string ColumnList { get; }

    public static TableCodec Of(Table table) => OfRow(table.NewRow());

    public static TableCodec OfRow(object row) =>
        Codecs.GetOrAdd(TagOf(row), static tag => new(() => new(tag as Table ?? Table.Of((Type)tag)))).Value;

    /// <summary>An object that the rows of one table share. It takes no lookup to find, unlike the table.</summary>
    internal static object TagOf(object row) =>
        row switch
        {
            SharedRow shared => shared.Table,
            StateValues state => state.Table,
            HistoryValues history => history.Table,
            _ => row.GetType(),
        };

    /// <param name="replacedBlock">Given for a tuple of the past table, which has that one more column.</param>
    internal void Write(CopyBuffer buffer, object row, long? replacedBlock = null)
    {
        buffer.Int16(columnCount + (replacedBlock is null ? 0 : 1));
        try
        {
            write(buffer, row);
        }
        catch (Exception unfit)
        {
            // A value of another type than its column, or a null in a list.
            throw new RowRefusedException(Table, unfit);
        }
        if (replacedBlock is { } block)
            FieldWriters.Write(buffer, block);
    }

    public bool SameValues(StateRow left, StateRow right) => sameValues!(left, right);

    bool IEqualityComparer<object>.Equals(object? left, object? right) => sameKey!(left!, right!);

    public int GetHashCode(object obj) => hashKey!(obj);

    private static Action<CopyBuffer, object> CompileWriter(Table table)
    {
        var buffer = Parameter(typeof(CopyBuffer));
        var given = Parameter(typeof(object));
        var row = Variable(table.Type);
        var fields = table.Stored.Select(column => FieldWriters.Writing(buffer, column.Reading(row)));
        var body = Block([row], [Assign(row, Convert(given, table.Type)), .. fields]);
        return Lambda<Action<CopyBuffer, object>>(body, buffer, given).Compile();
    }

    private static Func<object, object, bool> CompileComparison(Table table, IEnumerable<Column> columns)
    {
        var first = Parameter(typeof(object));
        var second = Parameter(typeof(object));
        var left = Variable(table.Type);
        var right = Variable(table.Type);
        var same = columns
            .Select(column => Same(column.Reading(left), column.Reading(right)))
            .Aggregate((Expression)Constant(true), AndAlso);
        var body = Block(
            [left, right],
            Assign(left, Convert(first, table.Type)),
            Assign(right, Convert(second, table.Type)),
            same
        );
        return Lambda<Func<object, object, bool>>(body, first, second).Compile();
    }

    private static Func<object, int> CompileHash(Table table, IEnumerable<Column> columns)
    {
        var row = Parameter(typeof(object));
        var hash = columns
            .Select(column => HashOf(column.Reading(Convert(row, table.Type))))
            .Aggregate((Expression)Constant(0), (sofar, next) => Add(Multiply(sofar, Constant(HashMultiplier)), next));
        return Lambda<Func<object, int>>(hash, row).Compile();
    }

    private static Expression Same(Expression left, Expression right) =>
        left.Type.IsArray ? Call(((Func<object?, object?, bool>)SameItems).Method, left, right) : Equal(left, right);

    private static MethodCallExpression HashOf(Expression value) =>
        value.Type.IsArray
            ? Call(((Func<object, int>)HashOfItems).Method, value)
            : Call(value, nameof(GetHashCode), []);

    private static bool SameItems(object? left, object? right) =>
        StructuralComparisons.StructuralEqualityComparer.Equals(left, right);

    private static int HashOfItems(object items) => StructuralComparisons.StructuralEqualityComparer.GetHashCode(items);
}
