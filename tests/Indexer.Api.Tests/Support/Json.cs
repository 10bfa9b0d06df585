using System.Globalization;

namespace Indexer.Api.Tests;

/// <summary>Reads answers by paths such as <c>nft.address</c>.</summary>
internal static class Json
{
    public static JsonNode? At(this JsonNode? node, string path) =>
        path.Split('.').Aggregate(node, (parent, name) => parent?[name]);

    public static string Text(this JsonNode? node, string path) => node.At(path)?.ToString() ?? "null";

    public static long Number(this JsonNode? node, string path) =>
        long.Parse(node.Text(path), CultureInfo.InvariantCulture);

    public static BigInteger Big(this JsonNode? node, string path) =>
        BigInteger.Parse(node.Text(path), CultureInfo.InvariantCulture);

    public static List<JsonNode> List(this JsonNode? node, string? path = null) =>
        [.. (path is null ? node : node.At(path))!.AsArray().OfType<JsonNode>()];

    /// <summary>The values at several paths, as one line.</summary>
    public static string Line(this JsonNode? node, string paths) =>
        string.Join(' ', paths.Split(' ').Select(node.Text));

    public static List<string> Lines(this IEnumerable<JsonNode> nodes, string paths) =>
        [.. nodes.Select(node => node.Line(paths))];

    public static List<string> Sorted(this IEnumerable<string> lines) => [.. lines.Order(StringComparer.Ordinal)];
}
