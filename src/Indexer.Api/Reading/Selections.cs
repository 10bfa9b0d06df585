using HotChocolate;
using HotChocolate.Execution;
using HotChocolate.Execution.Processing;
using HotChocolate.Language;
using HotChocolate.Resolvers;
using HotChocolate.Types;

namespace Indexer.Api;

/// <summary>Reads a compiled operation ahead of its execution.</summary>
internal static class Selections
{
    /// <summary>Our fields directly below a selection, without those that directives skip.</summary>
    public static List<(Selection Selection, Field Field)> FieldsBelow(
        this IResolverContext context,
        Selection selection
    )
    {
        var below = new List<(Selection, Field)>();
        foreach (var child in context.GetSelections((ObjectType)selection.Type.NamedType(), selection))
        {
            if (child.Field.Features.Get<Field>() is { } field)
                below.Add((child, field));
        }
        return below;
    }

    /// <summary>An argument with its variables filled in; null if it has no value.</summary>
    public static IValueNode? Literal(this Selection selection, string name, IVariableValueCollection variables) =>
        selection.Arguments.GetValueOrDefault(name) switch
        {
            { Error: { } error } => throw new GraphQLException(error),
            { ValueLiteral: { } literal } argument
                when VariableRewriter.Rewrite(literal, argument.Type, argument.DefaultValue, variables)
                    is not NullValueNode
                        and var value => value,
            _ => null,
        };
}
