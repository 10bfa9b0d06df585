using System.Security.Cryptography;
using System.Text;

namespace Indexer.Api.Clients;

/// <summary>The configured API keys.</summary>
internal sealed class KeyRing(ApiSettings settings)
{
    public const string Header = "X-API-Key";

    public const string Unknown = "This API key is not known here. Check it, or ask the operator for one.";

    // A WebSocket's reason for closing may have 123 bytes.
    public const string Missing =
        "This API needs a key. Send `Authorization: Bearer KEY`, as a header or among a WebSocket's parameters.";

    private const string Bearer = "Bearer ";
    private const string Basic = "Basic ";

    private readonly (byte[] Digest, ApiKey Key)[] keys = [.. settings.Keys.Select(key => (DigestOf(key.Secret), key))];

    /// <summary>Who calls with these credentials; null if they are refused.</summary>
    /// <param name="keyless">Who calls if there is no key.</param>
    /// <param name="problem">Why they are refused.</param>
    public Client? Identify(string? authorization, string? plainKey, Client keyless, out string problem)
    {
        problem = Missing;
        if (keys.Length > 0 && (plainKey ?? After(Bearer, authorization)) is { } offered)
        {
            problem = Unknown;
            return Find(offered);
        }
        // A browser can give a key only as a password. One that is no key may be meant for a proxy.
        if (keys.Length > 0 && PasswordOf(authorization) is { } password && Find(password) is { } holder)
            return holder;
        return settings.RequireKey && keyless.Key is null ? null : keyless;
    }

    private static byte[] DigestOf(string secret) => SHA256.HashData(Encoding.UTF8.GetBytes(secret));

    private static string? After(string scheme, string? authorization) =>
        authorization?.StartsWith(scheme, StringComparison.OrdinalIgnoreCase) == true
            ? authorization[scheme.Length..].Trim()
            : null;

    private static string? PasswordOf(string? authorization)
    {
        if (After(Basic, authorization) is not { } encoded)
            return null;
        var bytes = new byte[encoded.Length];
        return Convert.TryFromBase64String(encoded, bytes, out var length)
            ? Encoding.UTF8.GetString(bytes, 0, length).Split(':', 2)[^1]
            : null;
    }

    // Every digest is compared whole, so the time tells neither a key's length nor how much of it was right.
    private Client? Find(string offered)
    {
        var digest = DigestOf(offered);
        ApiKey? found = null;
        foreach (var (known, key) in keys)
            found = CryptographicOperations.FixedTimeEquals(digest, known) ? key : found;
        return found is null ? null : Client.Of(found);
    }
}
