using System.Globalization;
using System.IO.Compression;
using System.Text.Json;

namespace Indexer.Replay;

public sealed record RecordedBlock(long Timestamp, IReadOnlyList<ReplayTransaction> Transactions);

/// <summary>
/// One chain's blocks, from 0, and the answers of its contracts. Sample/README.md describes the files.
/// </summary>
public sealed class Recording
{
    private static readonly Dictionary<long, Lazy<Recording>> Samples = new long[] { 1, 137 }.ToDictionary(
        id => id,
        id => new Lazy<Recording>(() => new(id, OpenSample))
    );

    private Recording(long chainId, Func<string, Stream> open)
    {
        ChainId = chainId;
        Blocks = [.. Lines(open($"{chainId}.blocks.jsonl.gz")).Select(BlockOf)];
        Calls = Lines(open($"{chainId}.calls.jsonl.gz"))
            .ToLookup(call => CallKey(Address.Parse(Text(call, "to")!), Bytes(call, "data")), AnswerOf);
    }

    public static IEnumerable<long> SampleChains => Samples.Keys;

    public long ChainId { get; }

    public IReadOnlyList<RecordedBlock> Blocks { get; }

    public long LastBlock => Blocks.Count - 1;

    /// <summary>Keyed by <see cref="CallKey"/>.</summary>
    public ILookup<string, CallAnswer> Calls { get; }

    /// <summary>A chain of the bundled sample.</summary>
    public static Recording Sample(long chainId) => Samples[chainId].Value;

    /// <summary>The text of the sample's indexer.json.</summary>
    public static string SampleConfiguration()
    {
        using var reader = new StreamReader(OpenSample("indexer.json"));
        return reader.ReadToEnd();
    }

    public static Recording Load(string folder, long chainId) =>
        new(chainId, name => File.OpenRead(Path.Combine(folder, name)));

    public static string CallKey(Address to, byte[] data) => to + Convert.ToHexStringLower(data);

    private static Stream OpenSample(string name) => typeof(Recording).Assembly.GetManifestResourceStream(name)!;

    private static IEnumerable<JsonElement> Lines(Stream packed)
    {
        using var reader = new StreamReader(new GZipStream(packed, CompressionMode.Decompress), bufferSize: 1 << 16);
        while (reader.ReadLine() is { Length: > 0 } line)
        {
            using var document = JsonDocument.Parse(line);
            yield return document.RootElement;
        }
    }

    private static RecordedBlock BlockOf(JsonElement block) =>
        new(
            block.GetProperty("timestamp").GetInt64(),
            [.. block.GetProperty("transactions").EnumerateArray().Select(TransactionOf)]
        );

    private static ReplayTransaction TransactionOf(JsonElement transaction) =>
        new([.. transaction.GetProperty("logs").EnumerateArray().Select(LogOf)])
        {
            Hash = Hash.Parse(Text(transaction, "hash")!),
            From = Address.Parse(Text(transaction, "from")!),
            To = Text(transaction, "to") is { } to ? Address.Parse(to) : null,
            Value = BigInteger.Parse(
                "0" + Text(transaction, "value")![2..],
                NumberStyles.HexNumber,
                CultureInfo.InvariantCulture
            ),
            Input = Bytes(transaction, "input"),
        };

    private static ReplayLog LogOf(JsonElement log) =>
        new(
            Address.Parse(Text(log, "address")!),
            [.. log.GetProperty("topics").EnumerateArray().Select(topic => Hash.Parse(topic.GetString()!))],
            Bytes(log, "data")
        );

    private static CallAnswer AnswerOf(JsonElement call)
    {
        var reverts = Text(call, "result") is null;
        var last = call.GetProperty("toBlock");
        return new(
            Bytes(call, reverts ? "revert" : "result"),
            reverts,
            call.GetProperty("fromBlock").GetInt64(),
            last.ValueKind == JsonValueKind.Null ? long.MaxValue : last.GetInt64()
        );
    }

    private static string? Text(JsonElement parent, string name) =>
        parent.TryGetProperty(name, out var value) ? value.GetString() : null;

    private static byte[] Bytes(JsonElement parent, string name) => Convert.FromHexString(Text(parent, name).AsSpan(2));
}
