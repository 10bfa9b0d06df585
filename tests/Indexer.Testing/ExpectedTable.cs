using System.Globalization;
using System.IO.Compression;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Indexer.Testing;

/// <summary>
/// One table of one chain at the sample's last block, as the contracts reported it. Numbers and times are decimal
/// strings.
/// </summary>
internal sealed partial record ExpectedTable(string Table, long ChainId, string[] Key, JsonElement[] Rows)
{
    public static IReadOnlyList<ExpectedTable> All { get; } =
        Read(typeof(ExpectedTable).Assembly.GetManifestResourceStream("expected.json.gz")!);

    public async Task<IEnumerable<string>> DifferencesAsync(string database)
    {
        string[] columns = Rows.Length == 0 ? Key : [.. Rows[0].EnumerateObject().Select(column => column.Name)];
        var stored = await TestSql.ListAsync<string>(
            database,
            $"select to_json(r)::text from (select \"{string.Join("\", \"", columns)}\" from {Table} where "
                + $"chain_id = {ChainId}) r"
        );
        var sides = Rows.Select(row => (Row: row, Weight: 1))
            .Concat(stored.Select(text => (Row: JsonElement.Parse(text), Weight: -1)));
        return sides
            .GroupBy(
                side =>
                    string.Join(
                        ", ",
                        columns.Select(column => $"{column}={Normal(column, side.Row.GetProperty(column))}")
                    ),
                side => side.Weight
            )
            .Where(row => row.Sum() != 0)
            .OrderBy(row => row.Key, StringComparer.Ordinal)
            .Select(row => $"{Table} on chain {ChainId} {(row.Sum() > 0 ? "lacks" : "should not have")} {row.Key}");
    }

    public static ExpectedTable[] Read(Stream packed)
    {
        using var json = new GZipStream(packed, CompressionMode.Decompress);
        return JsonSerializer.Deserialize<ExpectedTable[]>(json, JsonSerializerOptions.Web)!;
    }

    private static string Normal(string column, JsonElement value) =>
        value.ValueKind switch
        {
            JsonValueKind.Array =>
                $"[{string.Join(", ", value.EnumerateArray().Select(item => Normal(column, item)))}]",
            JsonValueKind.Number => $"'{value.GetRawText()}'",
            JsonValueKind.String when column is "state" or "status" or "kind" =>
                $"'{value.GetString()!.Replace("_", "", StringComparison.Ordinal).ToLowerInvariant()}'",
            JsonValueKind.String when Timestamp().IsMatch(value.GetString()!) =>
                $"'{DateTimeOffset.Parse(value.GetString()!, CultureInfo.InvariantCulture).ToUnixTimeSeconds()}'",
            // Decoders disagree on how many replacement characters one broken sequence becomes.
            JsonValueKind.String => $"'{Replacements().Replace(value.GetString()!, "\uFFFD")}'",
            _ => value.GetRawText(),
        };

    [GeneratedRegex(@"^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d[+-]\d\d:\d\d$")]
    private static partial Regex Timestamp();

    [GeneratedRegex("\uFFFD+")]
    private static partial Regex Replacements();
}
