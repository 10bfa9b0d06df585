using System.Security.Cryptography;
using System.Text;

namespace Indexer.Feed.Webhooks;

/// <summary>A receiver of the feed, as the operator configured it.</summary>
/// <remarks>It is no record, so that printing it cannot show its URL or its secrets.</remarks>
/// <param name="secrets">Each signs every delivery, so that a receiver can move from one to the next.</param>
/// <param name="name">Null to name it after its URL.</param>
public sealed class Webhook(Uri url, IReadOnlyList<byte[]> secrets, string? name = null)
{
    private const int DigestLength = 8;

    public static TimeSpan DefaultTimeout { get; } = TimeSpan.FromSeconds(15);

    /// <summary>What its place in the feed is stored under.</summary>
    public string Name { get; } = name ?? NameOf(url);

    public FeedFilter Filter { get; init; } = new();

    /// <summary>
    /// Where it starts on a chain that it has no place on: at the first item ever, or else at the head.
    /// </summary>
    public bool FromStart { get; init; }

    /// <summary>The blocks that must be indexed after an item's own before it is sent.</summary>
    public int Confirmations { get; init; }

    /// <summary>How long one attempt may take.</summary>
    public TimeSpan Timeout { get; init; } = DefaultTimeout;

    internal Uri Url => url;

    /// <summary>The header <c>webhook-signature</c> of the Standard Webhooks specification.</summary>
    internal string Sign(string messageId, long timestamp, string body)
    {
        var content = Encoding.UTF8.GetBytes($"{messageId}.{timestamp}.{body}");
        return string.Join(
            ' ',
            secrets.Select(secret => "v1," + Convert.ToBase64String(HMACSHA256.HashData(secret, content)))
        );
    }

    private static string NameOf(Uri url)
    {
        var address = url.GetComponents(UriComponents.HttpRequestUrl, UriFormat.UriEscaped);
        var digest = Convert.ToHexStringLower(SHA256.HashData(Encoding.UTF8.GetBytes(address)));
        return $"{url.IdnHost}-{digest[..DigestLength]}";
    }
}
