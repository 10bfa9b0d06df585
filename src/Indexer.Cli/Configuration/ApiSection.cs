using Indexer.Api;

namespace Indexer.Cli;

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

    public static readonly Shape<ApiSettings> Shape = Section.Of(
        [CorsOrigins, RequestsPerSecond, MaxSubscriptions, StatementTimeout, ResponseCache, IpfsGateway],
        Read
    );

    private static ApiSettings Read(Section section)
    {
        var defaults = new ApiSettings();
        return new()
        {
            CorsOrigins = section.Get(CorsOrigins, defaults.CorsOrigins),
            RequestsPerSecond = section.Get(RequestsPerSecond, defaults.RequestsPerSecond),
            MaxSubscriptions = section.Get(MaxSubscriptions, defaults.MaxSubscriptions),
            StatementTimeout = section.Get(StatementTimeout, defaults.StatementTimeout),
            ResponseCache = section.Get(ResponseCache, defaults.ResponseCache),
            IpfsGateway = section.Find(IpfsGateway),
        };
    }

    private static string OriginOf(string text, JsonPlace place) =>
        text == "*" ? text
        : Uri.TryCreate(text, UriKind.Absolute, out var url)
        && url is { PathAndQuery: "/", Host.Length: > 0, UserInfo: "" }
            ? url.GetLeftPart(UriPartial.Authority)
        : throw place.Problem("an origin is expected here, with no path, such as https://app.example, or \"*\".");
}
