namespace Indexer.Feed;

/// <summary>Which items a subscriber or a webhook wants. A part that is null lets all through.</summary>
public sealed record FeedFilter
{
    public long? ChainId { get; init; }

    /// <summary>As they are stored.</summary>
    public IReadOnlySet<string>? Kinds { get; init; }

    /// <summary>The item's account or its counterparty, in lower case.</summary>
    public string? Account { get; init; }

    public string? Subject { get; init; }

    public bool Keeps(FeedRow row) =>
        (ChainId is null || ChainId == row.ChainId)
        && (Kinds is null || Kinds.Contains(row.Text("kind")!))
        && (Account is null || Account == row.Text("account") || Account == row.Text("counterparty"))
        && (Subject is null || Subject.Equals(row.Text("subject"), StringComparison.OrdinalIgnoreCase));
}
