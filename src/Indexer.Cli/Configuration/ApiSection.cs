using System.Net;
using Indexer.Api;

namespace Indexer.Cli.Configuration;

/// <summary>The <c>api</c> section.</summary>
internal static class ApiSection
{
    private static readonly Key<IReadOnlyList<string>> CorsOrigins = Values
        .Text.Select(OriginOf)
        .List(mayBeEmpty: true)
        .Named("corsOrigins", "The origins whose pages may call the API. \"*\" is any, and an empty list none.");

    private static readonly Key<int> RequestsPerSecond = Values
        .Count(0, 10_000_000)
        .Named("requestsPerSecond", "The requests that one client address may send each second; 0 for no limit.");
    private static readonly Key<int> MaxSubscriptions = Values
        .Count(0, 10_000_000)
        .Named("maxSubscriptions", "The subscriptions that one process serves at once.");
    private static readonly Key<TimeSpan> StatementTimeout = Values.Duration.Named(
        "statementTimeout",
        "How long one SQL statement may run, such as \"5s\"."
    );
    private static readonly Key<bool> ResponseCache = Values.Flag.Named(
        "responseCache",
        "Whether equal requests share an answer until the next commit."
    );
    private static readonly Key<Uri> IpfsGateway = Values
        .Url("https", "http")
        .Named("ipfsGateway", "The only host that metadata and images come from. Without it, none are fetched.");

    private static readonly Key<IReadOnlyList<IPNetwork>> TrustedProxies = Values
        .Text.Select(NetworkOf)
        .List(mayBeEmpty: true)
        .Named(
            "trustedProxies",
            "The addresses or networks of proxies whose X-Forwarded-For tells a client's address."
        );
    private static readonly Key<IReadOnlyList<ApiKey>> Keys = ApiKeySection
        .Shape.List(mayBeEmpty: true)
        .Named("keys", "API keys. Those who send one are one client, with that key's limits.");
    private static readonly Key<bool> RequireKey = Values.Flag.Named(
        "requireKey",
        "Whether the API and the explorer are closed to those who have no key."
    );

    public static readonly Shape<ApiSettings> Shape = Section.Of(
        [
            CorsOrigins,
            RequestsPerSecond,
            MaxSubscriptions,
            StatementTimeout,
            ResponseCache,
            IpfsGateway,
            TrustedProxies,
            Keys,
            RequireKey,
        ],
        Read
    );

    private static ApiSettings Read(Section section)
    {
        var defaults = new ApiSettings();
        var keys = section.Get(Keys, defaults.Keys);
        if (keys.DistinctBy(key => key.Secret).Count() < keys.Count)
            throw section.Place.Problem("two of the keys are the same. Give each its own.");
        var requireKey = section.Get(RequireKey, defaults.RequireKey);
        if (requireKey && keys.Count == 0)
            throw section.Place.Problem("requireKey would close the API to everyone. Add a key under \"keys\".");
        return new()
        {
            CorsOrigins = section.Get(CorsOrigins, defaults.CorsOrigins),
            RequestsPerSecond = section.Get(RequestsPerSecond, defaults.RequestsPerSecond),
            MaxSubscriptions = section.Get(MaxSubscriptions, defaults.MaxSubscriptions),
            StatementTimeout = section.Get(StatementTimeout, defaults.StatementTimeout),
            ResponseCache = section.Get(ResponseCache, defaults.ResponseCache),
            IpfsGateway = section.Find(IpfsGateway),
            TrustedProxies = section.Get(TrustedProxies, defaults.TrustedProxies),
            Keys = keys,
            RequireKey = requireKey,
        };
    }

    private static IPNetwork NetworkOf(string text, JsonPlace place)
    {
        // .NET would read 10.1 as 10.0.0.1.
        var isWhole = text.Contains(':') || text.Count(letter => letter == '.') == 3;
        if (isWhole && IPNetwork.TryParse(text, out var network))
            return network;
        return isWhole && IPAddress.TryParse(text, out var address)
            ? new(address, prefixLength: 8 * address.GetAddressBytes().Length)
            : throw place.Problem("an IP address or a network is expected here, such as 127.0.0.1 or 10.0.0.0/8.");
    }

    private static string OriginOf(string text, JsonPlace place) =>
        text == "*" ? text
        : Uri.TryCreate(text, UriKind.Absolute, out var url)
        && url is { PathAndQuery: "/", Host.Length: > 0, UserInfo: "" }
            ? url.GetLeftPart(UriPartial.Authority)
        : throw place.Problem("an origin is expected here, with no path, such as https://app.example, or \"*\".");
}
