using System.Net;
using System.Threading.RateLimiting;
using HotChocolate.AspNetCore;
using HotChocolate.AspNetCore.Subscriptions;
using HotChocolate.Execution;
using Microsoft.AspNetCore.Http;
using Microsoft.Extensions.DependencyInjection;

namespace Indexer.Api.Hosting;

/// <summary>The requests that each client address may send.</summary>
internal sealed class RateLimit(ApiSettings settings) : IDisposable
{
    private readonly PartitionedRateLimiter<IPAddress> limiter = PartitionedRateLimiter.Create<IPAddress, IPAddress>(
        address =>
            RateLimitPartition.GetFixedWindowLimiter(address, _ =>
                new() { PermitLimit = settings.RequestsPerSecond, Window = TimeSpan.FromSeconds(1) }
            )
    );

    public string Message =>
        $"This address has passed the request rate limit of {settings.RequestsPerSecond} a second. Wait a second, and try again.";

    public bool Allows(HttpContext context)
    {
        if (settings.RequestsPerSecond == 0)
            return true;
        using var lease = limiter.AttemptAcquire(context.Connection.RemoteIpAddress ?? IPAddress.None);
        return lease.IsAcquired;
    }

    public void Dispose() => limiter.Dispose();
}

/// <summary>Counts each operation on a WebSocket as a request.</summary>
internal sealed class SocketRateLimit : DefaultSocketSessionInterceptor
{
    public override ValueTask OnRequestAsync(
        ISocketSession session,
        string operationSessionId,
        OperationRequestBuilder requestBuilder,
        CancellationToken cancellationToken = default
    )
    {
        var http = session.Connection.HttpContext;
        var limit = http.RequestServices.GetRequiredService<RateLimit>();
        // HotChocolate hides what an interceptor throws, so the operation itself is left to refuse.
        if (!limit.Allows(http))
            requestBuilder.SetGlobalState(nameof(Refusal), Refusal.Limit(limit.Message));
        return base.OnRequestAsync(session, operationSessionId, requestBuilder, cancellationToken);
    }
}
