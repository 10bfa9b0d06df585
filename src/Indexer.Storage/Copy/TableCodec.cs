using System.Collections;
using System.Collections.Concurrent;
using System.Linq.Expressions;
using static System.Linq.Expressions.Expression;

namespace Indexer.Storage;

/// <summary>
/// Encodes and compares the rows of one table, with code that is compiled from its declaration. As an equality comparer,
/// it looks at keys alone, within one chain.
/// </summary>
internal sealed class TableCodec : IEqualityComparer<object>
{
    private static readonly ConcurrentDictionary<Type, Lazy<TableCodec>> Codecs = new();

    private readonly int columnCount;
    private readonly Action<CopyBuffer, object> write;
    private readonly Func<object, object, bool>? sameKey,
        sameValues;
    private readonly Func<object, int>? hashKey;

    private TableCodec(Table table)
    {
        (Table, ColumnList, columnCount, write) = (
            table,
            Sql.List(table.Stored),
            table.Stored.Count,
            CompileWriter(table)
        );
        if (table.Kind != TableKind.State)
            return;
        var key = table.Key.Where(column => column.Property.Name != nameof(Row.ChainId)).ToList();
        sameKey = CompileComparison(table, key);
        sameValues = CompileComparison(
            table,
            table.Stored.Except(table.Key).Where(column => column.Property.Name != nameof(StateRow.UpdatedBlock))
        );
        // A chain has few deployments, so hashing them would spread nothing.
        hashKey = CompileHash(table, key.Where(column => column.Property.Name != nameof(Row.Deployment)));
    }

    public Table Table { get; }

    public string ColumnList { get; }

    public static TableCodec Of(Type row) =>
        Codecs.GetOrAdd(row, static type => new(() => new TableCodec(Table.Of(type)))).Value;

    /// <param name="replacedBlock">Given for a tuple of the past table, which has that one more column.</param>
    public void Write(CopyBuffer buffer, object row, long? replacedBlock = null)
    {
        buffer.Int16(columnCount + (replacedBlock is null ? 0 : 1));
        write(buffer, row);
        if (replacedBlock is { } block)
            FieldWriters.Write(buffer, block);
    }

    public bool SameValues(StateRow left, StateRow right) => sameValues!(left, right);

    bool IEqualityComparer<object>.Equals(object? left, object? right) => sameKey!(left!, right!);

    public int GetHashCode(object row) => hashKey!(row);

    private static Action<CopyBuffer, object> CompileWriter(Table table)
    {
        var (buffer, given, row) = (Parameter(typeof(CopyBuffer)), Parameter(typeof(object)), Variable(table.Type));
        var fields = table.Stored.Select(column => FieldWriters.Writing(buffer, Property(row, column.Property)));
        return Lambda<Action<CopyBuffer, object>>(
                Block([row], [Assign(row, Convert(given, table.Type)), .. fields]),
                buffer,
                given
            )
            .Compile();
    }

    private static Func<object, object, bool> CompileComparison(Table table, IEnumerable<Column> columns)
    {
        var (first, second, left, right) = (
            Parameter(typeof(object)),
            Parameter(typeof(object)),
            Variable(table.Type),
            Variable(table.Type)
        );
        var same = columns
            .Select(column => Same(Property(left, column.Property), Property(right, column.Property)))
            .Aggregate((Expression)Constant(true), AndAlso);
        return Lambda<Func<object, object, bool>>(
                Block(
                    [left, right],
                    Assign(left, Convert(first, table.Type)),
                    Assign(right, Convert(second, table.Type)),
                    same
                ),
                first,
                second
            )
            .Compile();
    }

    private static Expression Same(Expression left, Expression right) =>
        left.Type.IsArray ? Call(((Func<object?, object?, bool>)SameItems).Method, left, right) : Equal(left, right);

    private static bool SameItems(object? left, object? right) =>
        StructuralComparisons.StructuralEqualityComparer.Equals(left, right);

    private static Func<object, int> CompileHash(Table table, IEnumerable<Column> columns)
    {
        var row = Parameter(typeof(object));
        var hash = columns
            .Select(column => Call(Property(Convert(row, table.Type), column.Property), nameof(GetHashCode), []))
            .Aggregate((Expression)Constant(0), (earlier, next) => Add(Multiply(earlier, Constant(-1521134295)), next));
        return Lambda<Func<object, int>>(hash, row).Compile();
    }
}
