using System.Buffers.Binary;
using System.Text.Json;

namespace Indexer.Sync.Proving;

/// <summary>What a block's header says of its logs.</summary>
/// <param name="IsAuthentic">
/// Its fields hash to the block's hash, so its bloom and its root are the chain's own.
/// </param>
internal sealed record Commitment(Header Header, bool IsAuthentic, Hash? ReceiptsRoot, IReadOnlyList<Hash> Transactions)
{
    public long Number => Header.Number;

    /// <summary>
    /// The hash that Polygon gave a block's state sync before Madhugiri. The block lists it last, but its logs are
    /// outside the root and the bloom.
    /// </summary>
    public Hash StateSyncHash
    {
        get
        {
            Span<byte> number = stackalloc byte[sizeof(long)];
            BinaryPrimitives.WriteInt64BigEndian(number, Number);
            return Hash.Keccak([.. "matic-bor-receipt-"u8, .. number, .. Header.Hash.ToArray()]);
        }
    }

    public bool ListsStateSync => Transactions is [.., var last] && last == StateSyncHash;
}

internal sealed class CommitmentCall(long block) : RpcCall("eth_getBlockByNumber", block)
{
    public Commitment Result
    {
        get => field ?? throw new InvalidOperationException("The call has no answer.");
        private set;
    }

    public override void WriteParameters(Utf8JsonWriter json)
    {
        json.WriteStringValue(JsonValues.Quantity(block));
        json.WriteBooleanValue(false);
    }

    public override RpcFault NullResult() => new(FaultKind.UnknownBlock, $"block {block} is unknown");

    public override void ReadResult(ref Utf8JsonReader json)
    {
        var again = json;
        var header = Header.Read(ref again);
        if (header.Number != block)
            throw new InvalidReplyException("the header is another block's");

        using var document = JsonDocument.ParseValue(ref json);
        var fields = document.RootElement;
        var listed =
            fields.TryGetProperty("transactions", out var list) && list.ValueKind == JsonValueKind.Array
                ? list.EnumerateArray().Select(HashIn).OfType<Hash>()
                : [];
        var root = fields.TryGetProperty("receiptsRoot", out var value) ? HashIn(value) : null;
        Result = new(header, HeaderHash.Follows(fields, header.Hash), root, [.. listed]);
    }

    private static Hash? HashIn(JsonElement value) =>
        value.ValueKind == JsonValueKind.String && Hash.TryParse(value.GetString(), out var hash) ? hash : null;
}
