using System.Net;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace Indexer.Cli.Adding;

/// <param name="Name">For a proxy, that of its implementation.</param>
/// <param name="Abi">For a proxy, the entries of its implementations and then its own.</param>
internal sealed record VerifiedContract(
    string? Name,
    JsonArray Abi,
    long? CreationBlock,
    IReadOnlyList<Address> Implementations
);

/// <summary>Looks verified contracts up with <c>GET /v2/contract/{chainId}/{address}</c> of Sourcify's API.</summary>
internal sealed class Sourcify(Uri server, long chainId) : IDisposable
{
    public const string PublicServer = "https://sourcify.dev/server";

    private const string Fields = "abi,compilation.name,deployment.blockNumber,proxyResolution";
    private const string Advice = "Give the ABI with --abi FILE, or a --standard.";

    // A diamond is a proxy with an implementation for each facet.
    private const int MostImplementations = 200;

    private readonly HttpClient http = new()
    {
        Timeout = TimeSpan.FromSeconds(30),
        MaxResponseContentBufferSize = 32 << 20,
        DefaultRequestHeaders = { { "User-Agent", "curation-indexer" } },
    };

    public async Task<VerifiedContract> FindAsync(Address address, CancellationToken cancel)
    {
        var own = await AskAsync(address, $"{address}", cancel);
        List<Answer> parts = [];
        List<Address> implementations = [.. ImplementationsOf(own).Except([address])];
        for (var i = 0; i < implementations.Count; i++)
        {
            if (i == MostImplementations)
                throw new IndexerException(
                    $"Sourcify names more than {MostImplementations} implementations of {address}. {Advice}"
                );
            var part = await AskAsync(
                implementations[i],
                $"{implementations[i]}, the implementation behind the proxy {address},",
                cancel
            );
            parts.Add(part);
            implementations.AddRange([.. ImplementationsOf(part).Except([address, .. implementations])]);
        }

        parts.Add(own);
        var entries = parts
            .SelectMany(part => part.Abi ?? [])
            .OfType<JsonNode>()
            .DistinctBy(entry => entry.ToJsonString());
        return new(
            parts[0].Compilation?.Name,
            [.. entries.Select(entry => entry.DeepClone())],
            own.Deployment?.BlockNumber,
            implementations
        );
    }

    public void Dispose() => http.Dispose();

    private static IEnumerable<Address> ImplementationsOf(Answer answer)
    {
        foreach (var implementation in answer.ProxyResolution?.Implementations ?? [])
        {
            if (Address.TryParse(implementation?.Address, out var address) && !address.IsZero)
                yield return address;
        }
    }

    /// <param name="subject">The contract, for a complaint.</param>
    private async Task<Answer> AskAsync(Address address, string subject, CancellationToken cancel)
    {
        var url = $"{server.GetLeftPart(UriPartial.Path).TrimEnd('/')}/v2/contract/{chainId}/{address}?fields={Fields}";
        try
        {
            using var response = await http.GetAsync(url, cancel);
            if (response.StatusCode == HttpStatusCode.NotFound)
                throw new IndexerException($"{subject} is not verified on Sourcify for chain {chainId}. {Advice}");
            if (!response.IsSuccessStatusCode)
                throw new IndexerException(
                    $"Sourcify at {server.Host} answered with the status {(int)response.StatusCode}. Try again later. "
                        + $"{Advice}"
                );
            var answer = JsonSerializer.Deserialize<Answer>(
                await response.Content.ReadAsStreamAsync(cancel),
                JsonSerializerOptions.Web
            );
            return answer?.Abi is null
                ? throw new IndexerException($"Sourcify has no ABI of {address}. {Advice}")
                : answer;
        }
        catch (Exception failure)
            when (failure is HttpRequestException or JsonException or TaskCanceledException
                && !cancel.IsCancellationRequested
            )
        {
            var reason =
                failure is JsonException
                    ? "its answer is not the JSON that was expected"
                    : failure.Message.TrimEnd('.');
            throw new IndexerException($"Sourcify at {server.Host} could not be asked: {reason}. {Advice}", failure);
        }
    }

    private sealed record Answer(
        JsonArray? Abi,
        Compilation? Compilation,
        Deployment? Deployment,
        ProxyResolution? ProxyResolution
    );

    private sealed record Compilation(string? Name);

    private sealed record Deployment(long? BlockNumber);

    private sealed record ProxyResolution(Implementation?[]? Implementations);

    private sealed record Implementation(string? Address);
}
