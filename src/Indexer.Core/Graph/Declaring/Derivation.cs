using System.Linq.Expressions;

namespace Indexer.Core.Graph;

/// <summary>A typed expression on a row, turned into a function of just the columns that it reads.</summary>
internal sealed class Derivation : ExpressionVisitor
{
    private readonly ParameterExpression values = Expression.Parameter(typeof(object[]));
    private readonly List<Leaf> needs = [];
    private readonly Entity entity;
    private readonly ParameterExpression row;
    private readonly Lazy<Func<object?[], object?>> compiled;

    public Derivation(Entity entity, LambdaExpression expression)
    {
        this.entity = entity;
        row = expression.Parameters[0];
        var body = Expression.Convert(Visit(expression.Body), typeof(object));
        compiled = new(() => Expression.Lambda<Func<object?[], object?>>(body, values).Compile());
    }

    public IReadOnlyList<Leaf> Needs => needs;

    /// <param name="columns">The values of <see cref="Needs"/>, as the API holds them.</param>
    public object? Run(object?[] columns) => compiled.Value(columns);

    protected override Expression VisitMember(MemberExpression node)
    {
        if (node.Expression != row)
            return base.VisitMember(node);
        var leaf = entity[Selectors.NameOf(node)];
        if (!needs.Contains(leaf))
            needs.Add(leaf);
        var value = Expression.ArrayIndex(values, Expression.Constant(needs.IndexOf(leaf)));
        var convert = ((Delegate)GraphValues.FromApi).Method;
        return Expression.Convert(Expression.Call(convert, value, Expression.Constant(node.Type)), node.Type);
    }

    protected override Expression VisitParameter(ParameterExpression node) =>
        node == row
            ? throw new InvalidOperationException($"A derived field of {entity.Name} may read only its row's columns.")
            : node;
}
