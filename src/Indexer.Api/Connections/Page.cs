namespace Indexer.Api.Connections;

/// <summary>The value of a connection field.</summary>
/// <param name="Parent">The row that it is a relation of; null at the root.</param>
internal sealed record Page(RowSet Rows, Node? Parent, IReadOnlyList<Node> Nodes, Func<Node, string> CursorOf)
{
    public bool HasPrevious { get; init; }

    public bool HasNext { get; init; }

    /// <summary>The number of all rows, where the page shows it.</summary>
    public int? KnownCount { get; init; }
}
