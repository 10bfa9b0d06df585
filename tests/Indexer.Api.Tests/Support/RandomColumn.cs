using System.Globalization;
using Indexer.Core.Graph;

namespace Indexer.Api.Tests;

/// <summary>A field of a row, or of the one row that a relation leads to.</summary>
internal sealed record RandomColumn(string? Relation, string Name, Scalar Scalar)
{
    public string Selection => Relation is null ? Name : $"{Relation} {{ {Name} }}";

    /// <summary>Free text and enums follow the database's collation, which a test cannot know.</summary>
    public bool IsOrdered => Scalar != Scalar.String && Scalar.Words is null;

    /// <summary>The input object that says something of it, in a filter or an order.</summary>
    public string Input(string value) =>
        Relation is null ? $"{{ {Name}: {value} }}" : $"{{ {Relation}: {{ {Name}: {value} }} }}";

    public bool IsReached(JsonNode? row) => Relation is null || row![Relation] is not null;

    public JsonNode? ValueOf(JsonNode? row) => (Relation is null ? row : row![Relation])?[Name];

    public string KeyOf(JsonNode? row) => IsReached(row) ? ValueOf(row)?.ToJsonString() ?? "null" : "none";

    public string Literal(JsonNode value) => Scalar.Words is null ? value.ToJsonString() : value.ToString();

    /// <summary>Nulls come last in both directions.</summary>
    public int Compare(JsonNode left, JsonNode right, bool descending) =>
        (ValueOf(left), ValueOf(right)) switch
        {
            (null, null) => 0,
            (null, _) => 1,
            (_, null) => -1,
            var (first, second) => descending ? CompareValues(second, first) : CompareValues(first, second),
        };

    public int CompareValues(JsonNode left, JsonNode right) =>
        Scalar == Scalar.BigInt || Scalar == Scalar.Long || Scalar == Scalar.Int
            ? NumberOf(left).CompareTo(NumberOf(right))
            : string.CompareOrdinal(left.ToString(), right.ToString());

    private static BigInteger NumberOf(JsonNode value) =>
        BigInteger.Parse(value.ToString(), CultureInfo.InvariantCulture);
}
