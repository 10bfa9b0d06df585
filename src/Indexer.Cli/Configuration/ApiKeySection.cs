using Indexer.Api;

namespace Indexer.Cli.Configuration;

/// <summary>One entry of <c>api.keys</c>.</summary>
internal static class ApiKeySection
{
    private static readonly Key<string> Secret = Values
        .Text.Select(SecretOf)
        .Named("key", "The key itself, best from a variable: \"${API_KEY}\".", required: true);
    private static readonly Key<string> Name = Values.Text.Named("name", "Whose key it is, as a note to yourself.");
    private static readonly Key<int> RequestsPerSecond = Values
        .Count(0, 10_000_000)
        .Named("requestsPerSecond", "The requests that its holders may send each second; 0 for no limit.");
    private static readonly Key<int> MaxSubscriptions = Values
        .Count(0, 10_000_000)
        .Named("maxSubscriptions", "The subscriptions that they may hold, in place of a fair share.");
    private static readonly Key<int> MaxConnections = Values
        .Count(1, 1000)
        .Named("maxConnections", "The database connections that their queries may hold, in place of a fair share.");

    public static readonly Shape<ApiKey> Shape = Section.Of(
        [Secret, Name, RequestsPerSecond, MaxSubscriptions, MaxConnections],
        Read,
        shortForm: Secret
    );

    private static ApiKey Read(Section section)
    {
        int? Limit(Key<int> key) => section.Has(key) ? section.Get(key) : null;
        return new(section.Get(Secret))
        {
            RequestsPerSecond = Limit(RequestsPerSecond),
            MaxSubscriptions = Limit(MaxSubscriptions),
            MaxConnections = Limit(MaxConnections),
        };
    }

    private static string SecretOf(string text, JsonPlace place) =>
        text.All(letter => letter is > ' ' and <= '~')
            ? text
            : throw place.Problem("a key travels in an HTTP header, so it needs plain ASCII with no spaces.");
}
