using System.Threading.RateLimiting;

namespace Indexer.Api.Clients;

/// <summary>The requests that each client may send.</summary>
internal sealed class RateLimit : IDisposable
{
    private const int Unlimited = 0;

    private readonly int ofAddress;
    private readonly PartitionedRateLimiter<Client> limiter;

    public RateLimit(ApiSettings settings)
    {
        ofAddress = settings.RequestsPerSecond;
        Func<Client, FixedWindowRateLimiterOptions> window = client =>
            new() { PermitLimit = RateOf(client), Window = TimeSpan.FromSeconds(1) };
        limiter = PartitionedRateLimiter.Create<Client, Client>(client =>
            RateLimitPartition.GetFixedWindowLimiter(client, window)
        );
    }

    public string Complaint(Client client) =>
        $"{client.Title} has passed the request rate limit of {RateOf(client)} a second. Wait a second, and try again.";

    public bool Allows(Client client)
    {
        if (RateOf(client) == Unlimited)
            return true;
        using var lease = limiter.AttemptAcquire(client);
        return lease.IsAcquired;
    }

    public void Dispose() => limiter.Dispose();

    private int RateOf(Client client) => client.Key?.RequestsPerSecond ?? ofAddress;
}
