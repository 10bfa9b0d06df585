using HotChocolate;
using HotChocolate.Execution;
using HotChocolate.Execution.Processing;
using HotChocolate.Language;
using HotChocolate.Types;
using Indexer.Api.Rows;

namespace Indexer.Api.Reading;

/// <summary>Reads a compiled operation ahead of its execution.</summary>
internal static class Selections
{
    /// <summary>Null for the fields of introspection.</summary>
    public static Field? Ours(this Selection selection) => selection.Field.Features.Get<Field>();

    /// <summary>
    /// The type of a selection's objects. That of <c>node</c> is in its id, and null if the id names none.
    /// </summary>
    public static ObjectType? TypeOfValue(this Selection selection, IVariableValueCollection variables)
    {
        if (selection.Type.NamedType() is ObjectType type)
            return type;
        var name = RowIds.TypeNameOf(selection.Literal(FieldNames.Id, variables));
        var schema = selection.DeclaringSelectionSet.DeclaringOperation.Schema;
        return schema
            .GetPossibleTypes(selection.Type.NamedType())
            .OfType<ObjectType>()
            .FirstOrDefault(possible => possible.Name == name);
    }

    /// <summary>An argument with its variables filled in; null if it has no value.</summary>
    public static IValueNode? Literal(this Selection selection, string name, IVariableValueCollection variables)
    {
        if (selection.Arguments.GetValueOrDefault(name) is not { } argument)
            return null;
        if (argument.Error is { } error)
            throw new GraphQLException(error);
        var value = argument.ValueLiteral?.Filled(variables);
        if (value?.IsLeftOut() == true)
            value = argument.DefaultValue;
        return value is NullValueNode ? null : value;
    }
}
