namespace Indexer.Feed.Webhooks;

/// <summary>How long to wait after a failed attempt.</summary>
internal static class Backoff
{
    private const double Jitter = 0.25;

    private static readonly TimeSpan First = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan Longest = TimeSpan.FromSeconds(30);
    private static readonly TimeSpan LongestAsked = TimeSpan.FromDays(1);

    /// <param name="earlierFailures">Those of the same message.</param>
    /// <param name="asked">The receiver's <c>Retry-After</c>.</param>
    public static TimeSpan After(int earlierFailures, TimeSpan? asked)
    {
        var doubled = Math.Min(First.TotalSeconds * Math.Pow(2, earlierFailures), Longest.TotalSeconds);
        var own = TimeSpan.FromSeconds(doubled * (1 + Jitter * (2 * Random.Shared.NextDouble() - 1)));
        return asked > LongestAsked ? LongestAsked
            : asked > own ? asked.Value
            : own;
    }
}
