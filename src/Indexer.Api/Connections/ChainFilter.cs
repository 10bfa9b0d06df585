using HotChocolate.Language;

namespace Indexer.Api.Connections;

/// <summary>Tells from a filter alone that it keeps no row of a chain.</summary>
internal static class ChainFilter
{
    public const string Field = "chainId";

    /// <summary>The filter that keeps one chain; null for no chain.</summary>
    public static IValueNode? Only(long? chainId) =>
        chainId is { } id
            ? new ObjectValueNode(
                new ObjectFieldNode(Field, new ObjectValueNode(new ObjectFieldNode("eq", new IntValueNode(id))))
            )
            : null;

    /// <summary>False wherever the answer would depend on other columns.</summary>
    public static bool Excludes(IValueNode? filter, long chainId) =>
        filter is ObjectValueNode
        && filter
            .Given()
            .Any(part =>
                part.Name switch
                {
                    Field => part.Value.Given().Any(comparison => Fails(chainId, comparison.Name, comparison.Value)),
                    "and" => part.Value.Items().Any(item => Excludes(item, chainId)),
                    "or" => part.Value.Items().All(item => Excludes(item, chainId)),
                    _ => false,
                }
            );

    private static bool Fails(long chainId, string comparison, IValueNode operand)
    {
        var numbers = operand.Items().OfType<IntValueNode>().Select(number => number.ToInt64());
        return comparison switch
        {
            "eq" or "in" => !numbers.Contains(chainId),
            "neq" or "notIn" => numbers.Contains(chainId),
            "gt" => numbers.Any(bound => chainId <= bound),
            "gte" => numbers.Any(bound => chainId < bound),
            "lt" => numbers.Any(bound => chainId >= bound),
            "lte" => numbers.Any(bound => chainId > bound),
            _ => false,
        };
    }
}
