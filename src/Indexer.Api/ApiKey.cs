namespace Indexer.Api;

/// <summary>
/// A key that makes its holders one client, wherever they call from. A limit that is null is an address's.
/// </summary>
/// <remarks>It is no record, so that printing it cannot show the secret.</remarks>
public sealed class ApiKey(string secret)
{
    public string Secret => secret;

    /// <summary>0 for no limit.</summary>
    public int? RequestsPerSecond { get; init; }

    public int? MaxSubscriptions { get; init; }

    /// <summary>The database connections that its queries may hold at once.</summary>
    public int? MaxConnections { get; init; }
}
