namespace Indexer.Core.Graph;

/// <summary>
/// A column of an <see cref="Entity"/>: a field that can be selected, filtered, ordered and grouped by.
/// </summary>
public sealed class Leaf
{
    internal Leaf(string column, Scalar scalar, bool isNullable, string description)
    {
        Column = column;
        Scalar = scalar;
        IsNullable = isNullable;
        Description = description;
    }

    /// <summary>Its name in SQL.</summary>
    public string Column { get; }

    public Scalar Scalar { get; internal set; }

    public bool IsNullable { get; }

    public string Description { get; }

    /// <summary>The table's column behind it, if there is one.</summary>
    public Column? Declared { get; private init; }

    /// <summary>SQL on its own row, for a value that the API alone adds.</summary>
    public SqlText? Expression { get; internal set; }

    /// <summary>What it holds in a row that stands in for a missing one; see <see cref="Entity.HasStandIn"/>.</summary>
    public SqlText? StandIn { get; internal set; }

    /// <summary>Its type in GraphQL.</summary>
    public string Type => Scalar.Type + (IsNullable ? "" : "!");

    /// <summary>A value that the API computes, for <see cref="Entity.Add(Leaf)"/>.</summary>
    /// <param name="column">Its name, in snake case.</param>
    /// <param name="sql">An expression or a subquery.</param>
    public static Leaf Computed<TValue>(string column, string description, SqlText sql, bool nullable = false)
    {
        var isNullable = nullable || Nullable.GetUnderlyingType(typeof(TValue)) is not null;
        return new(column, Scalar.Of(typeof(TValue)), isNullable, description) { Expression = sql };
    }

    internal static Leaf Of(Column column)
    {
        if (column.Type != typeof(byte[]) && column.Type != typeof(byte[][]))
            return new(column.Name, Scalar.Of(column.Type), column.IsNullable, column.Description)
            {
                Declared = column,
            };

        var description = $"{column.Description} In hex.";
        var bytes = new Leaf(column.Name, Scalar.String, column.IsNullable, description).Of(RowRole.Own);
        if (column.Type == typeof(byte[]))
            return Computed<string>(column.Name, description, $"'0x' || encode({bytes}, 'hex')", column.IsNullable);

        SqlText each = $"array(select '0x' || encode(_item, 'hex') from unnest({bytes}) _item)";
        SqlText list = $"case when {bytes} is not null then {each} end";
        return Computed<string[]>(column.Name, description, list, column.IsNullable);
    }

    /// <summary>The SQL for its value in one of a declaration's rows.</summary>
    public SqlText Of(RowRole row) => SqlText.Of(new SqlColumn(row, this));
}
