using System.Text.Json;

namespace Indexer.Sync.Rpc;

internal sealed record Header(Block Block, Hash ParentHash, byte[] Bloom)
{
    public long Number => Block.Number;

    public Hash Hash => Block.Hash;

    public bool HasLogs => Bloom.AsSpan().ContainsAnyExcept((byte)0);

    /// <summary>
    /// Whether the bloom admits a log of that address. Polygon's leaves some logs out, so "no" proves nothing.
    /// </summary>
    public bool MayHold(Address address) => Rpc.Bloom.Of(address).IsIn(Bloom);

    /// <summary>The same for a topic.</summary>
    public bool MayHold(Hash topic) => Rpc.Bloom.Of(topic.ToArray()).IsIn(Bloom);

    public static Header Read(ref Utf8JsonReader json)
    {
        json.Expect(JsonTokenType.StartObject);
        (long? number, long? time, Hash? hash, Hash? parent, byte[] bloom) = (null, null, null, null, []);
        while (json.NextProperty(out var name))
        {
            if (name.SequenceEqual("number"u8))
                number = json.Quantity();
            else if (name.SequenceEqual("timestamp"u8))
                time = json.Timestamp();
            else if (name.SequenceEqual("hash"u8))
                hash = json.Hash();
            else if (name.SequenceEqual("parentHash"u8))
                parent = json.Hash();
            else if (name.SequenceEqual("logsBloom"u8) && json.TokenType == JsonTokenType.String)
                bloom = json.Bytes();
            else
                json.Skip();
        }
        return number is null || time is null || hash is null || parent is null
            ? throw new InvalidReplyException("a header lacks its number, time, hash or parent")
            : new(new Block(number.Value, hash.Value, time.Value), parent.Value, bloom);
    }
}

/// <summary>Asks for a header by number or tag. Null means "ask again", and never "no such block".</summary>
internal sealed class HeaderCall : RpcCall
{
    private const string FinalizedTag = "finalized";

    private readonly string argument;

    private HeaderCall(string argument, long? number = null)
        : base("eth_getBlockByNumber", number) => this.argument = argument;

    public Header Result
    {
        get => field ?? throw new InvalidOperationException("The call has no answer.");
        private set;
    }

    /// <summary>The caller would rather hear that the block is unknown than wait for it.</summary>
    private bool MayBeUnknown { get; init; }

    public static HeaderCall Latest() => new("latest");

    public static HeaderCall Finalized() => new(FinalizedTag);

    public static HeaderCall At(long number) => new(JsonValues.Quantity(number), number);

    public static HeaderCall IfKnown(long number) => new(JsonValues.Quantity(number), number) { MayBeUnknown = true };

    public override void WriteParameters(Utf8JsonWriter json)
    {
        json.WriteStringValue(argument);
        json.WriteBooleanValue(false);
    }

    public override void ReadResult(ref Utf8JsonReader json)
    {
        var header = Header.Read(ref json);
        if (Block is { } asked && header.Number != asked)
            throw new InvalidReplyException("the header is another block's");
        Result = header;
    }

    public override RpcFault NullResult() =>
        new(
            argument == FinalizedTag ? FaultKind.NoFinality : FaultKind.UnknownBlock,
            $"block {Block?.ToString(provider: null) ?? argument} is unknown"
        );

    public override bool Accepts(RpcFault fault) =>
        argument == FinalizedTag
            // Chains without the tag refuse it in every imaginable way.
            ? fault.Kind is not (FaultKind.Rate or FaultKind.Transport or FaultKind.Batch)
            : MayBeUnknown && fault.Kind is FaultKind.UnknownBlock or FaultKind.Persistent;

    public override string ToString() => Block is null ? $"{Method} for the {argument} block" : base.ToString();
}
