using Indexer.Sync;

namespace Indexer.Cli.Configuration;

/// <summary>
/// A configured chain. Its endpoints are apart, since many commands need neither them nor their variables.
/// </summary>
internal sealed record ConfiguredChain(ChainSettings Offline, Lazy<ChainSettings> Online, JsonPlace Place)
{
    public long Id => Offline.Id;
}

/// <summary>An entry of <c>chains</c>.</summary>
internal static class ChainSection
{
    private static readonly Key<Uri> Url = Values
        .Url("https", "http")
        .Named("url", "A JSON-RPC endpoint's URL.", required: true);
    private static readonly Key<IReadOnlyDictionary<string, string>> Headers = Values
        .Text.Select(HeaderOf)
        .Map()
        .Named("headers", "HTTP headers for each request, such as Authorization.");
    private static readonly Key<double> RequestsPerSecond = Values.Rate.Named(
        "requestsPerSecond",
        "The most HTTP requests a second, on average. By default there is no budget."
    );
    private static readonly Key<double> CallsPerSecond = Values.Rate.Named(
        "callsPerSecond",
        "The most calls in any second, for providers that count each call of a batch. By default there is no budget."
    );
    private static readonly Key<int> MaxBatch = Values
        .Count(1, 10_000)
        .Named("maxBatch", "The most calls in one request; 1 turns batches off. Lower limits are learnt.");
    private static readonly Key<int> Concurrency = Values
        .Count(1, 1024)
        .Named("concurrency", "The most requests in flight at once.");

    private static readonly Key<long> Id = Values
        .Whole(1, (1L << 53) - 1)
        .Named("id", "The chain's id, such as 137 for Polygon.", required: true);
    public static readonly Key<IReadOnlyList<EndpointSettings>> Rpc = Section
        .Of([Url, Headers, RequestsPerSecond, CallsPerSecond, MaxBatch, Concurrency], EndpointOf, shortForm: Url)
        .List()
        .Named("rpc", "The chain's JSON-RPC endpoints.", required: true);

    private static readonly Key<Uri> Wss = Values
        .Url("wss", "ws")
        .Named("wss", "A WebSocket endpoint that announces new heads, in place of polling.");
    private static readonly Key<int> UndoDepth = Values
        .Count(1, 100_000)
        .Named(
            "undoDepth",
            "The blocks behind the head that stay undoable. A deeper fork is mended from the raw store."
        );
    private static readonly Key<TimeSpan> PollInterval = Values.Duration.Named(
        "pollInterval",
        "The time between questions for the head, such as \"2s\". By default it follows the chain's pace."
    );
    private static readonly Key<ProofMode> Proof = Values
        .Word<ProofMode>()
        .Named(
            "proof",
            "Which blocks have their logs proved against the chain's receipts roots: "
                + "\"sample\" (the default), \"all\" or \"off\"."
        );
    private static readonly Key<int> MaxRange = Values
        .Count(1, 100_000_000)
        .Named("maxRange", "The most blocks in one log query. Lower limits are learnt from the endpoints.");
    private static readonly Key<IReadOnlyList<Section>> Deployments = DeploymentSection
        .Shape.List()
        .Named("deployments", "The deployments to index. A protocol may be listed more than once.", required: true);

    public static readonly Shape<Section> Shape = Section.Of(
        [Id, Rpc, Wss, UndoDepth, PollInterval, MaxRange, Proof, Deployments],
        section => section
    );

    public static ConfiguredChain Read(Section section, Catalog catalog)
    {
        var defaults = new ChainSettings(
            section.Get(Id),
            [],
            DeploymentSection.Read(section.Get(Deployments), catalog)
        );
        var offline = defaults with
        {
            UndoDepth = section.Get(UndoDepth, defaults.UndoDepth),
            Proof = section.Get(Proof, defaults.Proof),
            MaxRange = section.Get(MaxRange, defaults.MaxRange),
            PollInterval = section.Has(PollInterval) ? section.Get(PollInterval) : null,
        };
        return new(
            offline,
            JsonPlace.Defer(() => offline with { Endpoints = section.Get(Rpc), HeadsUrl = section.Find(Wss) }),
            section.Place
        );
    }

    private static EndpointSettings EndpointOf(Section section)
    {
        var defaults = new EndpointSettings(section.Get(Url));
        return new(defaults.Url)
        {
            Headers = section.Get(Headers, defaults.Headers),
            RequestsPerSecond = section.Has(RequestsPerSecond) ? section.Get(RequestsPerSecond) : null,
            CallsPerSecond = section.Has(CallsPerSecond) ? section.Get(CallsPerSecond) : null,
            MaxBatch = section.Get(MaxBatch, defaults.MaxBatch),
            Concurrency = section.Get(Concurrency, defaults.Concurrency),
        };
    }

    private static string HeaderOf(string value, JsonPlace place) =>
        place.Name.Length > 0
        && place.Name.All(letter => char.IsAsciiLetterOrDigit(letter) || letter is '-' or '_' or '.')
        && value.All(letter => letter is >= ' ' and <= '~')
            ? value
            : throw place.Problem("a header's name is letters, digits and dashes, and its value one line of ASCII.");
}
