using System.Globalization;
using System.Runtime.CompilerServices;

namespace Indexer.Feed;

/// <summary>An item of the feed: the columns of <see cref="GraphModel.Activity"/>, as the API holds them.</summary>
/// <param name="Places">Where each column is in <paramref name="Values"/>.</param>
public sealed record FeedRow(IReadOnlyDictionary<string, int> Places, object?[] Values)
{
    public string Id => Text("id")!;

    public long ChainId => (long)this["chain_id"]!;

    public long Block => (long)this["block_number"]!;

    public int LogIndex => (int)this["log_index"]!;

    public int Item => (int)this["item"]!;

    public DateTimeOffset Time => DateTimeOffset.Parse(Text("block_time")!, CultureInfo.InvariantCulture);

    [IndexerName("Column")]
    public object? this[string column] => Values[Places[column]];

    public string? Text(string column) => (string?)this[column];
}
