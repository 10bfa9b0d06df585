using HotChocolate.Execution;
using HotChocolate.Execution.Processing;
using HotChocolate.Language;

namespace Indexer.Api;

/// <summary>Prices an operation before it runs: 1 for each value that its pages could hold, and more for each SQL statement.</summary>
internal sealed class QueryCost(Operation operation, IVariableValueCollection variables)
{
    /// <summary>For <see cref="Field.ExpectedItems"/>: as many as the page size of the connection above.</summary>
    public const int PageSized = -1;

    private const int Statement = 2000,
        WholeSchema = 200_000,
        OneType = 2000;

    private double total;

    /// <summary>Throws if the operation passes the cost limit, or a page its size limit.</summary>
    public void Check() => Add(operation.RootSelectionSet, parents: 1, pageSize: 1);

    private void Add(SelectionSet selections, double parents, long pageSize)
    {
        foreach (var selection in selections.Selections)
        {
            var field = selection.Field.Features.Get<Field>();
            total +=
                Math.Max(parents, 1)
                + (
                    field?.Load is not null
                        ? Statement
                        : selection.Field.Name switch
                        {
                            "__schema" => WholeSchema,
                            "__type" => OneType,
                            _ => 0,
                        }
                );
            if (total > Limits.Cost)
                throw Refusal.Limit(
                    $"This operation passes the cost limit of {Limits.Cost}. Ask for smaller pages, fewer nested lists or fewer fields."
                );
            if (field is null || selection.IsLeaf)
                continue;
            var items = field.ExpectedItems == PageSized ? pageSize : Size(selection, "first") ?? field.ExpectedItems;
            items = Size(selection, "last") ?? items;
            Add(operation.GetSelectionSet(selection), selection.IsList ? parents * items : parents, items);
        }
    }

    private long? Size(Selection selection, string name) =>
        (selection.Literal(name, variables) as IntValueNode)?.ToInt64() switch
        {
            < 0 => throw Refusal.BadInput($"`{name}` cannot be negative."),
            > Limits.PageSize => throw Refusal.Limit(
                $"`{name}` passes the page size limit of {Limits.PageSize}. Page with cursors."
            ),
            var size => size,
        };
}
