using System.Text.Json;
using Nethereum.RLP;

namespace Indexer.Sync.Proving;

/// <summary>
/// Recomputes a header's hash from its fields. Chains differ in which they hash, so each known layout is tried.
/// </summary>
internal static class HeaderHash
{
    private const int MillisecondsPerSecond = 1000;

    private static readonly string[] Common =
    [
        "parentHash",
        "sha3Uncles",
        "miner",
        "stateRoot",
        "transactionsRoot",
        "receiptsRoot",
        "logsBloom",
        "difficulty",
        "number",
        "gasLimit",
        "gasUsed",
        "timestamp",
        "extraData",
    ];

    private static readonly string[] Seal = ["mixHash", "nonce"];
    private static readonly string[] Blobs = ["blobGasUsed", "excessBlobGas", "parentBeaconBlockRoot"];
    private static readonly string[] EthereumForks = ["baseFeePerGas", "withdrawalsRoot", .. Blobs, "requestsHash"];

    private static readonly string[] AvalancheForks =
    [
        "extDataHash",
        "baseFeePerGas",
        "extDataGasUsed",
        "blockGasCost",
        .. Blobs,
        "timestampMilliseconds",
        "minDelayExcess",
    ];

    // These lose their leading zeros. All other fields are bytes of a fixed or given length.
    private static readonly HashSet<string> Quantities =
    [
        "difficulty",
        "number",
        "gasLimit",
        "gasUsed",
        "timestamp",
        "baseFeePerGas",
        "blobGasUsed",
        "excessBlobGas",
        "auraStep",
        "extDataGasUsed",
        "blockGasCost",
        "timestampMilliseconds",
        "minDelayExcess",
    ];

    public static bool Follows(JsonElement header, Hash hash)
    {
        var fields = FieldsOf(header);
        return Common.All(fields.ContainsKey) && Layouts(fields).Any(layout => Digest(layout) == hash);
    }

    private static IEnumerable<IEnumerable<byte[]>> Layouts(Dictionary<string, byte[]> fields)
    {
        yield return Present(fields, [.. Common, .. Seal, .. EthereumForks]);
        if (fields.ContainsKey("auraSeal"))
            yield return Present(fields, [.. Common, "auraStep", "auraSeal", .. EthereumForks]);
        if (fields.ContainsKey("extDataHash"))
            yield return Present(fields, [.. Common, .. Seal, .. AvalancheForks]);

        // Some Polygon nodes show the signer as the miner, which is hashed as zero.
        yield return Present(
            new(fields) { ["miner"] = new byte[Address.Size] },
            [.. Common, .. Seal, .. EthereumForks]
        );
        if (fields.ContainsKey("mixHash"))
            yield break;

        // Frontier hashes the time in milliseconds, and serves it in seconds.
        var frontier = new Dictionary<string, byte[]>(fields) { ["mixHash"] = new byte[Hash.Size] };
        var second = new BigInteger(fields["timestamp"], isUnsigned: true, isBigEndian: true);
        for (var millisecond = 0; millisecond < MillisecondsPerSecond; millisecond++)
        {
            frontier["timestamp"] = (second * MillisecondsPerSecond + millisecond).ToBytesForRLPEncoding();
            yield return Present(frontier, [.. Common, .. Seal]);
        }
    }

    private static IEnumerable<byte[]> Present(Dictionary<string, byte[]> fields, string[] names) =>
        names.Where(fields.ContainsKey).Select(name => fields[name]);

    private static Hash Digest(IEnumerable<byte[]> fields) =>
        Hash.Keccak(RLP.EncodeList([.. fields.Select(RLP.EncodeElement)]));

    private static Dictionary<string, byte[]> FieldsOf(JsonElement header)
    {
        var fields = new Dictionary<string, byte[]>();
        foreach (var field in header.EnumerateObject().Where(field => field.Value.ValueKind == JsonValueKind.String))
        {
            if (field.Value.GetString() is not ['0', 'x', .. var digits] || !digits.All(char.IsAsciiHexDigit))
                continue;
            if (Quantities.Contains(field.Name))
                digits = digits.TrimStart('0');
            fields[field.Name] = Convert.FromHexString(digits.Length % 2 == 0 ? digits : "0" + digits);
        }
        return fields;
    }
}
