using System.Linq.Expressions;

namespace Indexer.Core.Graph;

/// <summary>A row that SQL is written about: <c>row[curve => curve.Supply]</c> is the SQL for that column.</summary>
public sealed class SqlRow<T>
{
    private readonly Entity entity;
    private readonly RowRole role;

    internal SqlRow(Entity entity, RowRole role)
    {
        this.entity = entity;
        this.role = role;
    }

    public SqlText this[Expression<Func<T, object?>> property] => Selectors.Column(entity, property).Of(role);
}
