using System.Net;

namespace Indexer.Api;

/// <summary>What an operator can set about the API.</summary>
public sealed record ApiSettings
{
    /// <summary>The origins whose pages may call the API; <c>*</c> is any, and an empty list none.</summary>
    public IReadOnlyList<string> CorsOrigins { get; init; } = ["*"];

    /// <summary>The requests that one client address may send each second; 0 for no limit.</summary>
    public int RequestsPerSecond { get; init; } = 50_000;

    /// <summary>The subscriptions that one process serves at once.</summary>
    public int MaxSubscriptions { get; init; } = 10_000;

    /// <summary>The proxies whose <c>X-Forwarded-For</c> tells a client's address.</summary>
    public IReadOnlyList<IPNetwork> TrustedProxies { get; init; } = [];

    public IReadOnlyList<ApiKey> Keys { get; init; } = [];

    /// <summary>True to close the API to those who have none of <see cref="Keys"/>.</summary>
    public bool RequireKey { get; init; }

    /// <summary>How long one SQL statement may run.</summary>
    public TimeSpan StatementTimeout { get; init; } = TimeSpan.FromSeconds(5);

    /// <summary>Whether equal requests share an answer until the next commit.</summary>
    public bool ResponseCache { get; init; } = true;

    /// <summary>
    /// The only host that metadata and images come from, such as <c>https://ipfs.example/</c>; null for none.
    /// </summary>
    public Uri? IpfsGateway { get; init; }
}
