namespace Indexer.Feed;

/// <summary>How long the items that a reorg took back are kept, for the cursors that have not heard of it yet.</summary>
public static class Retention
{
    public const int Days = 30;

    /// <summary>What a client with an older cursor is told.</summary>
    public static string Expired { get; } =
        $"This cursor has expired: a reorg took back items before it, and those are kept for {Days} days. "
        + "Read the feed again, with `fromStart` or from the `activity` connection.";
}
