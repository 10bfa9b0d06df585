using System.Globalization;
using System.Net;
using System.Text;

namespace Indexer.Feed.Webhooks;

/// <summary>Why an attempt failed.</summary>
/// <param name="Reason">In our own words: a receiver's, or an exception's, could hold its URL.</param>
public sealed record DeliveryFailure(string Reason)
{
    /// <summary>True if the receiver wants no more.</summary>
    public bool IsGone { get; init; }

    /// <summary>How long the receiver asked us to wait.</summary>
    public TimeSpan? RetryAfter { get; init; }
}

/// <summary>The HTTP side of one webhook. It calls the configured URL and no other.</summary>
internal sealed class Receiver(Webhook webhook) : IDisposable
{
    private const int MostKilobytes = 64;

    private readonly HttpClient http = new(
        new SocketsHttpHandler
        {
            AllowAutoRedirect = false,
            UseCookies = false,
            // A trace would hold the URL.
            ActivityHeadersPropagator = null,
            MaxResponseHeadersLength = MostKilobytes,
            MaxResponseDrainSize = MostKilobytes * 1024,
            PooledConnectionLifetime = TimeSpan.FromMinutes(5),
        }
    )
    {
        Timeout = webhook.Timeout,
    };

    /// <summary>Makes one attempt; null if it was accepted. The answer's body is never read.</summary>
    public async Task<DeliveryFailure?> SendAsync(Message message, CancellationToken cancel)
    {
        try
        {
            using var request = RequestOf(message);
            using var response = await http.SendAsync(request, HttpCompletionOption.ResponseHeadersRead, cancel);
            return response.IsSuccessStatusCode ? null : FailureOf(response);
        }
        catch (HttpRequestException error)
        {
            return new($"The receiver could not be reached: {GraphNames.Words(error.HttpRequestError.ToString())}.");
        }
        catch (OperationCanceledException) when (!cancel.IsCancellationRequested)
        {
            return new($"The receiver did not answer within {Scalar.Text(webhook.Timeout.TotalSeconds)} s.");
        }
    }

    public void Dispose() => http.Dispose();

    private static DeliveryFailure FailureOf(HttpResponseMessage response)
    {
        var status = (int)response.StatusCode;
        var advice = status is >= 300 and < 400 ? " Redirects are not followed: configure the final URL." : "";
        var asked = response.Headers.RetryAfter;
        return new($"The receiver answered HTTP {status}.{advice}")
        {
            IsGone = response.StatusCode == HttpStatusCode.Gone,
            RetryAfter = asked?.Delta ?? asked?.Date - DateTimeOffset.UtcNow,
        };
    }

    private HttpRequestMessage RequestOf(Message message)
    {
        var timestamp = DateTimeOffset.UtcNow.ToUnixTimeSeconds();
        var request = new HttpRequestMessage(HttpMethod.Post, webhook.Url)
        {
            Content = new ByteArrayContent(Encoding.UTF8.GetBytes(message.Body))
            {
                Headers = { ContentType = new("application/json") },
            },
            Headers =
            {
                { "webhook-id", message.Id },
                { "webhook-timestamp", timestamp.ToString(CultureInfo.InvariantCulture) },
                { "webhook-signature", webhook.Sign(message.Id, timestamp, message.Body) },
                { "User-Agent", "indexer" },
            },
        };
        if (webhook.Url.UserInfo.Length > 0)
        {
            var credentials = Encoding.UTF8.GetBytes(Uri.UnescapeDataString(webhook.Url.UserInfo));
            request.Headers.Authorization = new("Basic", Convert.ToBase64String(credentials));
        }
        return request;
    }
}
