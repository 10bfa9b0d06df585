using HotChocolate.Execution;
using HotChocolate.Execution.Processing;
using HotChocolate.Language;
using HotChocolate.Types;

namespace Indexer.Api.Reading;

/// <summary>A field of an operation, as one request's variables make it.</summary>
internal sealed class AskedField
{
    private readonly IVariableValueCollection variables;

    private AskedField(Selection selection, IVariableValueCollection variables, ConditionFlags conditions)
    {
        this.variables = variables;
        Selection = selection;
        Field = selection.Ours();
        Type = selection.IsLeaf ? null : selection.TypeOfValue(variables);
        Below = Type is null ? [] : AllIn(selection.GetSelectionSet(Type), variables, conditions);
    }

    public Selection Selection { get; }

    /// <summary>Null for the fields of introspection.</summary>
    public Field? Field { get; }

    /// <summary>The type of its objects; null if it has none.</summary>
    public ObjectType? Type { get; }

    /// <summary>The fields directly below it, without those that directives skip.</summary>
    public List<AskedField> Below { get; }

    public static AskedField Of(Selection selection, IVariableValueCollection variables) =>
        new(selection, variables, selection.DeclaringOperation.CreateIncludeConditionFlags(variables));

    public static List<AskedField> RootsOf(Operation operation, IVariableValueCollection variables) =>
        AllIn(operation.RootSelectionSet, variables, operation.CreateIncludeConditionFlags(variables));

    /// <inheritdoc cref="Selections.Literal"/>
    public IValueNode? Literal(string argument) => Selection.Literal(argument, variables);

    private static List<AskedField> AllIn(
        SelectionSet selections,
        IVariableValueCollection variables,
        ConditionFlags conditions
    )
    {
        List<AskedField> included = [];
        foreach (var selection in selections.Selections)
        {
            if (selection.IsIncluded(conditions))
                included.Add(new(selection, variables, conditions));
        }
        return included;
    }
}
