using HotChocolate.Execution;
using HotChocolate.Execution.Processing;
using HotChocolate.Language;

namespace Indexer.Api.Hosting;

/// <summary>
/// Prices an operation before it runs: 1 for each value that its pages could hold, and more for each SQL statement.
/// </summary>
internal sealed class QueryCost(Operation operation, IVariableValueCollection variables)
{
    /// <summary>For <see cref="Field.ExpectedItems"/>: as many as the page size of the connection above.</summary>
    public const int PageSized = -1;

    private const int Statement = 2000;
    private const int WholeSchema = 200_000;
    private const int OneType = 2000;

    // The schema is of a fixed size, and only aliases can make its description longer.
    private const int LetterOfAliasInSchema = 2000;

    private double total;

    /// <summary>Throws if the operation passes the cost limit, or a page its size limit.</summary>
    public static double Of(Operation operation, IVariableValueCollection variables)
    {
        var cost = new QueryCost(operation, variables);
        cost.Add(operation.RootSelectionSet, parents: 1, pageSize: 1);
        return cost.total;
    }

    private static int PriceOf(Selection selection) =>
        selection.Field.Name switch
        {
            _ when selection.Ours() is { } field => field.Load is null ? 0 : Statement,
            "__schema" => WholeSchema,
            "__type" => OneType,
            "__typename" => 0,
            var name => selection.ResponseName == name ? 0 : LetterOfAliasInSchema * selection.ResponseName.Length,
        };

    private void Add(SelectionSet selections, double parents, long pageSize)
    {
        foreach (var selection in selections.Selections)
        {
            total += Math.Max(parents, 1) + PriceOf(selection);
            if (total > Limits.Cost)
                throw Refusal.Limit(
                    $"This operation passes the cost limit of {Limits.Cost}. "
                        + "Ask for smaller pages, fewer nested lists or fewer fields."
                );
            if (selection.IsLeaf || selection.TypeOfValue(variables) is not { } type)
                continue;
            var expected = selection.Ours()?.ExpectedItems ?? 1;
            var items = expected == PageSized ? pageSize : Size(selection, "first") ?? expected;
            items = Size(selection, "last") ?? items;
            Add(operation.GetSelectionSet(selection, type), selection.IsList ? parents * items : parents, items);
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
