namespace Indexer.Sync.Rpc;

/// <summary>The parts of an endpoint's URL and headers that may be keys. Gateways echo them in their errors.</summary>
internal sealed class Secrets
{
    private const int LongestText = 400;
    private const int ShortestKey = 4;
    private const int LongestPlainLabel = 19;

    private readonly string[] parts;

    public Secrets(Uri url, IEnumerable<string> headerValues)
    {
        var urlParts = $"{url.UserInfo}/{url.PathAndQuery}"
            .Split(['/', '?', '&', '=', ':'])
            .SelectMany(part => (string[])[part, Uri.UnescapeDataString(part)]);
        var hiddenLabels = url.Host.Split('.').SkipLast(PublicLabelCount(url.Host));
        parts =
        [
            .. urlParts
                .Concat(hiddenLabels)
                .Concat(headerValues.SelectMany(value => value.Split(' ')))
                .Where(part => part.Length >= ShortestKey)
                .Distinct()
                .OrderByDescending(part => part.Length),
        ];
    }

    /// <summary>A host and port without the labels that a provider may use for a key: <c>*.example.com</c>.</summary>
    public static string MaskHost(string authority)
    {
        var portAt = authority.LastIndexOf(':');
        var host = portAt > authority.LastIndexOf(']') ? authority[..portAt] : authority;
        var labels = host.Split('.');
        var shown = PublicLabelCount(host);
        return shown == labels.Length
            ? authority
            : string.Join('.', ["*", .. labels.TakeLast(shown)]) + authority[host.Length..];
    }

    /// <summary>An endpoint's text without keys and control characters, and of a length that can be printed.</summary>
    public string RemoveFrom(string text)
    {
        foreach (var part in parts)
            text = text.Replace(part, "***", StringComparison.OrdinalIgnoreCase);
        var printable = text.Take(LongestText)
            .Select(letter => char.IsControl(letter) || char.IsSurrogate(letter) ? ' ' : letter);
        return string.Concat(printable).Trim();
    }

    // The last two labels name the provider. Under a private suffix, the one before it is the operator's own.
    private static int PublicLabelCount(string host)
    {
        var labels = host.Split('.');
        if (Uri.CheckHostName(host) is UriHostNameType.IPv4 or UriHostNameType.IPv6)
            return labels.Length;
        var most = labels[^1] is "localhost" or "local" or "internal" or "test" or "onion" ? 1 : 2;
        return labels.Reverse().Take(most).TakeWhile(label => label.Length <= LongestPlainLabel).Count();
    }
}
