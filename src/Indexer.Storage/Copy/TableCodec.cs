using System.Collections;
using System.Collections.Concurrent;
using System.Runtime.CompilerServices;

namespace Indexer.Storage;

/// <summary>Encodes and compares the rows of one table. As an equality comparer, it looks at keys alone, within one chain.</summary>
internal sealed class TableCodec : IEqualityComparer<object>
{
    private static readonly ConcurrentDictionary<Type, TableCodec> Codecs = new();

    private readonly ColumnCodec[] columns, key, values;

    private TableCodec(Table table)
    {
        Table = table;
        var codecs = table.Stored.ToDictionary(column => column, ColumnCodec.For);
        columns = [.. table.Stored.Select(column => codecs[column])];
        key = [.. table.Key.Where(column => column.Property.Name != nameof(Row.ChainId)).Select(column => codecs[column])];
        values = [.. table.Stored.Except(table.Key).Where(column => column.Property.Name != nameof(StateRow.UpdatedBlock)).Select(column => codecs[column])];
        ColumnList = Sql.List(table.Stored);
    }

    public Table Table { get; }

    public string ColumnList { get; }

    public static TableCodec Of(Type row) => Codecs.GetOrAdd(row, static type => new TableCodec(Table.Of(type)));

    /// <param name="replacedBlock">Given for a tuple of the past table, which has that one more column.</param>
    public void Write(CopyBuffer buffer, object row, long? replacedBlock = null)
    {
        buffer.Int16(columns.Length + (replacedBlock is null ? 0 : 1));
        foreach (var column in columns)
            column.Write(buffer, row);
        if (replacedBlock is { } block)
            FieldWriters.Int64(buffer, block);
    }

    public bool SameValues(object left, object right) => Same(values, left, right);

    bool IEqualityComparer<object>.Equals(object? left, object? right) => Same(key, left!, right!);

    public int GetHashCode(object row)
    {
        var hash = 0;
        foreach (var column in key)
            hash = (hash * -1521134295) + column.HashOf(row);
        return hash;
    }

    private static bool Same(ColumnCodec[] compared, object left, object right)
    {
        foreach (var column in compared)
        {
            if (!column.Same(left, right))
                return false;
        }
        return true;
    }

    private abstract class ColumnCodec
    {
        public static ColumnCodec For(Column column) =>
            (ColumnCodec)Activator.CreateInstance(typeof(ColumnCodec<,>).MakeGenericType(column.Property.DeclaringType!, column.Property.PropertyType), column)!;

        public abstract void Write(CopyBuffer buffer, object row);

        public abstract bool Same(object left, object right);

        public abstract int HashOf(object row);
    }

    private sealed class ColumnCodec<TRow, TValue>(Column column) : ColumnCodec where TRow : class
    {
        private readonly Func<TRow, TValue> get = column.Property.GetMethod!.CreateDelegate<Func<TRow, TValue>>();
        private readonly Action<CopyBuffer, TValue> write = FieldWriters.For<TValue>();
        private readonly EqualityComparer<TValue> comparer = EqualityComparer<TValue>.Default;
        private readonly bool isArray = typeof(TValue).IsArray;

        public override void Write(CopyBuffer buffer, object row)
        {
            if (ValueOf(row) is { } value)
                write(buffer, value);
            else
                buffer.Null();
        }

        public override bool Same(object left, object right) => isArray
            ? StructuralComparisons.StructuralEqualityComparer.Equals(ValueOf(left), ValueOf(right))
            : comparer.Equals(ValueOf(left), ValueOf(right));

        public override int HashOf(object row) => comparer.GetHashCode(ValueOf(row)!);

        // A codec only ever sees rows of its own table.
        private TValue ValueOf(object row) => get(Unsafe.As<TRow>(row));
    }
}
