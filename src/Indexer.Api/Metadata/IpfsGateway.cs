using System.Text;
using System.Text.Json;

namespace Indexer.Api.Metadata;

/// <summary>Reads documents from the operator's gateway, and from no other host: it follows no redirect.</summary>
internal sealed class IpfsGateway(Uri gateway, TimeSpan timeout) : IDisposable
{
    public const int MaxBytes = 256 * 1024;

    private const int MaxText = 4096;
    private const int MaxAttributes = 100;
    private const int MaxTags = 32;

    private readonly HttpClient http = new(new SocketsHttpHandler { AllowAutoRedirect = false, UseCookies = false })
    {
        Timeout = timeout,
        MaxResponseContentBufferSize = MaxBytes,
    };

    /// <summary>The document, or why there is none. No problem names the gateway, whose URL may hold a key.</summary>
    /// <param name="path">What <c>indexer.ipfs_path</c> returned.</param>
    public async Task<MetadataRecord> FetchAsync(string path, CancellationToken cancel)
    {
        MetadataRecord Failed(MetadataState state, string problem) => new(path) { State = state, Problem = problem };
        try
        {
            using var request = new HttpRequestMessage(HttpMethod.Get, UrlOf(path));
            if (gateway.UserInfo.Length > 0)
                request.Headers.Authorization = new(
                    "Basic",
                    Convert.ToBase64String(Encoding.UTF8.GetBytes(Uri.UnescapeDataString(gateway.UserInfo)))
                );
            using var response = await http.SendAsync(request, cancel);
            if (!response.IsSuccessStatusCode)
                return Failed(MetadataState.Pending, $"The gateway answered HTTP {(int)response.StatusCode}.");
            using var json = await JsonDocument.ParseAsync(
                await response.Content.ReadAsStreamAsync(cancel),
                default,
                cancel
            );
            return Read(path, json.RootElement);
        }
        catch (HttpRequestException error)
        {
            return error.HttpRequestError == HttpRequestError.ConfigurationLimitExceeded
                ? Failed(MetadataState.Unusable, $"It is larger than {MaxBytes} bytes.")
                : Failed(MetadataState.Pending, $"The gateway could not be read: {error.HttpRequestError}.");
        }
        catch (OperationCanceledException) when (!cancel.IsCancellationRequested)
        {
            return Failed(MetadataState.Pending, "The gateway did not answer in time.");
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException)
        {
            return Failed(MetadataState.Unusable, "It is not a JSON object in valid UTF-8.");
        }
    }

    public void Dispose() => http.Dispose();

    private static MetadataRecord Read(string path, JsonElement document)
    {
        JsonElement? First(params string[] names) =>
            names
                .Select(name =>
                    document.TryGetProperty(name, out var value) && value.ValueKind != JsonValueKind.Null
                        ? value
                        : (JsonElement?)null
                )
                .FirstOrDefault(value => value is not null);
        var tags = First("reactionTags", "tags");
        var attributes = Attributes(First("attributes")).Take(MaxAttributes).ToList();
        return new(path)
        {
            State = MetadataState.Fetched,
            AttributeTypes = [.. attributes.Select(attribute => attribute.Type)],
            AttributeValues = [.. attributes.Select(attribute => attribute.Value)],
            Name = Text(First("reactionName", "name", "title")),
            Description = Text(First("description")),
            Comment = Text(First("comment")),
            Image = Text(First("image")),
            Tags =
            [
                .. (
                    tags is { ValueKind: JsonValueKind.Array } list
                        ? list.EnumerateArray().Select(tag => Text(tag))
                        : [Text(tags)]
                )
                    .OfType<string>()
                    .Take(MaxTags),
            ],
        };
    }

    /// <summary>Reads a list of objects with <c>trait_type</c> and <c>value</c>, as marketplaces do.</summary>
    private static IEnumerable<(string Type, string Value)> Attributes(JsonElement? list)
    {
        if (list is not { ValueKind: JsonValueKind.Array } items)
            yield break;
        foreach (var item in items.EnumerateArray().Where(item => item.ValueKind == JsonValueKind.Object))
        {
            if (item.TryGetProperty("value", out var value) && PlainText(value) is { } text)
                yield return ((item.TryGetProperty("trait_type", out var type) ? Text(type) : null) ?? "", text);
        }
    }

    private static string? PlainText(JsonElement value) =>
        value.ValueKind is JsonValueKind.Number or JsonValueKind.True or JsonValueKind.False
            ? value.GetRawText()
            : Text(value);

    private static string? Text(JsonElement? value) =>
        value is { ValueKind: JsonValueKind.String } element && element.GetString() is { } text
            ? Scalar.String.Normalize(text[..Math.Min(text.Length, MaxText)])
            : null;

    private Uri UrlOf(string path)
    {
        var root = gateway.AbsolutePath.TrimEnd('/');
        return new UriBuilder(gateway)
        {
            UserName = "",
            Password = "",
            Path = $"{root}{(root.EndsWith("/ipfs", StringComparison.Ordinal) ? "" : "/ipfs")}/{path}",
        }.Uri;
    }
}
