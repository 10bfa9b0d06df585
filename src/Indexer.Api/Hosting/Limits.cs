namespace Indexer.Api.Hosting;

/// <summary>The fixed limits on a request. <see cref="ApiSettings"/> has those that an operator can change.</summary>
internal static class Limits
{
    public const int BodyBytes = 256 * 1024;
    public const int AnswerBytes = 32 << 20;
    public const int Depth = 15;
    public const int Cost = 500_000;
    public const int BatchSize = 100;
    public const int PageSize = 1000;

    /// <summary>The relations that a filter may go through, one inside another.</summary>
    public const int FilterDepth = 4;

    /// <summary>The relations that one order or grouping may follow.</summary>
    public const int Joins = 16;

    /// <summary>The fields, comparisons and list items of one filter.</summary>
    public const int FilterSize = 1000;

    /// <summary>The values of an <c>in</c>.</summary>
    public const int ListSize = 1000;

    public const int SeriesLength = 2500;
    public const int SeriesPoints = 50_000;

    public static readonly TimeSpan RequestTimeBeyondStatement = TimeSpan.FromSeconds(10);
}
