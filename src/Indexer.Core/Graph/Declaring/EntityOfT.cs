using System.Linq.Expressions;

namespace Indexer.Core.Graph;

/// <summary>
/// Declares an entity's columns, relations and fields by the properties of <typeparamref name="T"/>. A selector is
/// <c>row => row.A</c> or <c>row => new { row.A, row.B }</c>. A condition is
/// <c>(own, related) => own.A == related.B &amp;&amp; ...</c>, and always keeps within one chain and one deployment.
/// </summary>
public sealed class Entity<T>
{
    internal Entity(GraphBuilder graph, Entity untyped)
    {
        Graph = graph;
        Untyped = untyped;
    }

    public GraphBuilder Graph { get; }

    public Entity Untyped { get; }

    /// <summary>Its own row, for the SQL of a computed column, a list or a series.</summary>
    public SqlRow<T> Row => new(Untyped, RowRole.Own);

    public IReadOnlyList<Leaf> Columns(Expression<Func<T, object?>> selector) => Selectors.Columns(Untyped, selector);

    /// <summary>The same entity by another record's properties, for columns that it has borrowed or computed.</summary>
    public Entity<TOther> As<TOther>() => new(Graph, Untyped);

    public Entity<T> Hides(Expression<Func<T, object?>> columns)
    {
        Untyped.Hide(Columns(columns));
        return this;
    }

    /// <summary>Lets aggregates sum these columns.</summary>
    /// <param name="per">The columns that name their unit: amounts in different tokens are never added.</param>
    public Entity<T> Sums(Expression<Func<T, object?>> columns, Expression<Func<T, object?>>? per = null)
    {
        Untyped.Sums(Columns(columns), Selectors.Columns(Untyped, per));
        return this;
    }

    /// <summary>Adds a column that SQL computes when it is asked for.</summary>
    /// <param name="column">Its name, in snake case.</param>
    /// <param name="sql">Writes an expression or a subquery.</param>
    public Entity<T> Computes<TValue>(
        string column,
        string description,
        Func<SqlRow<T>, SqlText> sql,
        bool nullable = false
    )
    {
        Untyped.Add(Leaf.Computed<TValue>(column, description, sql(Row), nullable));
        return this;
    }

    /// <summary>
    /// Shows columns of another table's row as its own, through a join. They are null where there is none.
    /// </summary>
    public Entity<T> Borrows<TOther>(
        Entity<TOther> other,
        Expression<Func<T, TOther, bool>> on,
        Expression<Func<TOther, object?>> columns
    )
    {
        Untyped.Borrow(other.Untyped, LinkTo(other, on), other.Columns(columns));
        return this;
    }

    /// <summary>
    /// Adds a field that C# derives from the row's columns: a value, a list of values, or a record that
    /// <see cref="GraphBuilder.Record"/> has declared. It can be selected, and not filtered or ordered by.
    /// </summary>
    public Entity<T> Derives<TValue>(
        string name,
        string description,
        Expression<Func<T, TValue>> value,
        bool nullable = false
    )
    {
        var derivation = new Derivation(Untyped, value);
        if (Scalar.Find(typeof(TValue)) is { } scalar)
        {
            var isNullable = nullable || Nullable.GetUnderlyingType(typeof(TValue)) is not null;
            object? Derive(object?[] columns) => GraphValues.ToApi(derivation.Run(columns));
            return With(new DerivedValue(name, description, derivation.Needs, scalar, isNullable, Derive));
        }

        var target = Graph.Of<TValue>().Untyped;
        object?[]? KeyOf(object?[] columns) =>
            derivation.Run(columns) is { } found
                ? [.. target.Leaves.Select(leaf => GraphValues.ToApi(leaf.Declared?.GetValue(found)))]
                : null;
        return With(new DerivedEntity(name, description, derivation.Needs, target, KeyOf));
    }

    /// <summary>Adds a relation to one row.</summary>
    /// <param name="back">The target's connection of these rows; null for none.</param>
    public Entity<T> BelongsTo<TTarget>(
        Entity<TTarget> target,
        string name,
        Expression<Func<T, TTarget, bool>> on,
        string? back = null
    ) => BelongsTo(target.Untyped, name, LinkTo(target, on), back, Arity.Many);

    /// <summary>Adds a relation to one row, and its reverse to one row.</summary>
    public Entity<T> PairsWith<TTarget>(
        Entity<TTarget> target,
        string name,
        Expression<Func<T, TTarget, bool>> on,
        string back
    ) => BelongsTo(target.Untyped, name, LinkTo(target, on), back, Arity.One);

    /// <summary>Relates a column of addresses to their accounts: <c>owner</c> gives <c>ownerAccount</c>.</summary>
    /// <param name="back">The account's connection of these rows; null for none.</param>
    public Entity<T> By(Expression<Func<T, Address?>> column, string? back = null)
    {
        var leaf = Selectors.Column(Untyped, column);
        var name = leaf.Column == "account" ? "accountDetails" : GraphNames.Camel(leaf.Column) + "Account";
        return BelongsByAddress(Graph.Of<Account>().Untyped, name, leaf, back);
    }

    /// <summary>Relates a row to the <c>token</c> that its amounts are in.</summary>
    /// <param name="back">The token's connection of these rows; null for none.</param>
    public Entity<T> PaidIn(Expression<Func<T, Address?>> column, string? back = null) =>
        BelongsByAddress(Graph.Of<Token>().Untyped, "token", Selectors.Column(Untyped, column), back);

    /// <summary>Adds a relation with no reverse.</summary>
    public Entity<T> Has<TTarget>(
        Arity arity,
        Entity<TTarget> target,
        string name,
        Expression<Func<T, TTarget, bool>> on,
        string? description = null
    )
    {
        Untyped.Relates(target.Untyped, name, arity, LinkTo(target, on), description);
        return this;
    }

    /// <summary>Adds a connection of the rows that meet any SQL condition.</summary>
    public Entity<T> HasWhere<TTarget>(
        Entity<TTarget> target,
        string name,
        Func<SqlRow<T>, SqlRow<TTarget>, SqlText> condition,
        string? description = null
    )
    {
        var link = new Link(condition(Row, new(target.Untyped, RowRole.Related)));
        Untyped.Relates(target.Untyped, name, Arity.Many, link, description);
        return this;
    }

    /// <summary>
    /// Adds a connection of the rows beyond another table, in which each of them has one row at most.
    /// </summary>
    public Entity<T> HasThrough<TMiddle, TTarget>(
        Entity<TMiddle> middle,
        Entity<TTarget> target,
        string name,
        Expression<Func<T, TMiddle, bool>> toMiddle,
        Expression<Func<TMiddle, TTarget, bool>> toTarget,
        string? description = null
    )
    {
        Untyped.Add(
            new Relation(Untyped, target.Untyped, name, Arity.Many, LinkTo(middle, toMiddle), description)
            {
                Through = (middle.Untyped, middle.LinkTo(target, toTarget)),
            }
        );
        return this;
    }

    /// <summary>Adds a short list of rows that a query computes.</summary>
    /// <param name="query">
    /// Writes the query, whose columns are the target's. It may read those of <paramref name="needs"/>.
    /// </param>
    public Entity<T> Lists<TTarget>(
        Entity<TTarget> target,
        string name,
        string description,
        Expression<Func<T, object?>> needs,
        Expression<Func<TTarget, object?>> order,
        IReadOnlyList<Argument> arguments,
        Func<SqlRow<T>, ArgumentValues, SqlText> query
    ) =>
        With(
            new ComputedList(
                name,
                description,
                Columns(needs),
                target.Untyped,
                target.Columns(order),
                arguments,
                given => query(Row, given)
            )
        );

    /// <summary>Adds the hourly or daily series of a level.</summary>
    /// <param name="changes">Writes the query that <see cref="CandleSeries"/> describes.</param>
    public Entity<T> HasCandles(Candle candle, string name, string description, Func<SqlRow<T>, SqlText> changes)
    {
        var query = changes(Row);
        Leaf[] needs = [.. query.ColumnsOf(RowRole.Own).Union([Untyped[Entity.ChainColumn]])];
        return With(new CandleSeries(name, description, needs, candle, query));
    }

    /// <summary>Adds the IPFS document that a column points to, and has such documents fetched.</summary>
    public Entity<T> Describes(Expression<Func<T, string?>> column, string name = "metadata")
    {
        var pointer = Selectors.Column(Untyped, column);
        var description =
            $"The document behind `{GraphNames.Camel(pointer.Column)}`. "
            + "Null if that is not on IPFS, or no gateway is configured.";
        return With(new Document(name, description, pointer));
    }

    private Entity<T> With(EntityField field)
    {
        Untyped.Add(field);
        return this;
    }

    private Link LinkTo<TOther>(Entity<TOther> other, LambdaExpression on) =>
        Selectors.Link(Untyped, other.Untyped, on);

    private Entity<T> BelongsByAddress(Entity target, string name, Leaf column, string? back) =>
        BelongsTo(target, name, Link.On(Untyped, target, (column, target["address"])), back, Arity.Many);

    private Entity<T> BelongsTo(Entity target, string name, Link link, string? back, Arity backArity)
    {
        if (back is not null)
            target.Relates(Untyped, back, backArity, link.Reversed());
        Untyped.Relates(target, name, Arity.One, link);
        return this;
    }
}
