using System.Linq.Expressions;

namespace Indexer.Core.Graph;

/// <summary>Finds the columns that typed expressions name.</summary>
internal static class Selectors
{
    /// <summary>Reads <c>row => row.Price</c>.</summary>
    public static Leaf Column(Entity entity, LambdaExpression selector) => entity[NameOf(selector.Body)];

    /// <summary>Reads <c>row => row.Price</c> or <c>row => new { row.Price, row.Fee }</c>.</summary>
    public static Leaf[] Columns(Entity entity, LambdaExpression? selector) =>
        selector?.Body switch
        {
            null => [],
            NewExpression several => [.. several.Arguments.Select(argument => entity[NameOf(argument)])],
            var one => [entity[NameOf(one)]],
        };

    /// <summary>
    /// Reads <c>(own, related) => own.A == related.A &amp;&amp; own.B == related.C</c>. A term may also be a flag of
    /// the related row.
    /// </summary>
    public static Link Link(Entity own, Entity related, LambdaExpression condition)
    {
        List<(Leaf, Leaf)> pairs = [];
        List<SqlText> flags = [];
        foreach (var term in Terms(condition.Body))
        {
            if (term is BinaryExpression { NodeType: ExpressionType.Equal } equality)
            {
                var isOwnFirst = PropertyOf(equality.Left).Expression == condition.Parameters[0];
                var (ours, theirs) = isOwnFirst ? (equality.Left, equality.Right) : (equality.Right, equality.Left);
                pairs.Add((own[NameOf(ours)], related[NameOf(theirs)]));
            }
            else if (PropertyOf(term).Expression == condition.Parameters[1])
                flags.Add(related[NameOf(term)].Of(RowRole.Related));
            else
                throw Unreadable(term);
        }
        var link = Graph.Link.On(own, related, pairs);
        return flags.Count == 0 ? link : link with { Condition = SqlText.Join(" and ", [link.Condition, .. flags]) };
    }

    /// <summary>The SQL name of the property that an expression reads.</summary>
    public static string NameOf(Expression expression) => SnakeCase.Of(PropertyOf(expression).Member.Name);

    private static IEnumerable<Expression> Terms(Expression condition) =>
        condition is BinaryExpression { NodeType: ExpressionType.AndAlso } both
            ? Terms(both.Left).Concat(Terms(both.Right))
            : [condition];

    // An address is text in SQL, so ToString() only serves to satisfy the compiler.
    private static MemberExpression PropertyOf(Expression expression) =>
        expression switch
        {
            MemberExpression { Expression: ParameterExpression } property => property,
            UnaryExpression { NodeType: ExpressionType.Convert } conversion => PropertyOf(conversion.Operand),
            MethodCallExpression { Method.Name: nameof(ToString), Object: { } value } => PropertyOf(value),
            _ => throw Unreadable(expression),
        };

    private static InvalidOperationException Unreadable(Expression expression) =>
        new($"{expression} names no column. Write a property of the row, or give the SQL instead.");
}
