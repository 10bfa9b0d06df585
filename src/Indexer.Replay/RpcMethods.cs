using System.Text.Json;

namespace Indexer.Replay;

internal sealed class RpcRefusal(int code, string message, byte[]? revertData = null) : Exception(message)
{
    public int Code { get; } = code;

    public byte[]? RevertData { get; } = revertData;
}

/// <summary>What a provider allows in one log query.</summary>
public sealed record LogLimits(long? Blocks = null, int? Results = null);

/// <summary>
/// The JSON-RPC methods, with Geth's error texts. Each checks its parameters first, and returns what writes its result.
/// </summary>
internal sealed class RpcMethods(IChainView chain, LogLimits limits)
{
    private const int ServerError = -32000;

    /// <exception cref="RpcRefusal">The node answers with an error.</exception>
    public Action<ChainJson> Prepare(string method, JsonElement parameters) =>
        method switch
        {
            "eth_chainId" => json => json.Quantity(chain.Id),
            "eth_blockNumber" => json => json.Quantity(chain.Head),
            "eth_getBlockByNumber" => Block(Height(parameters[0]), parameters),
            "eth_getBlockByHash" => Block(chain.NumberOf(HashOf(parameters[0])), parameters),
            "eth_getBlockReceipts" => IfKnown(Height(parameters[0]), (json, block) => json.Receipts(block)),
            "eth_getTransactionByHash" => Transaction(HashOf(parameters[0])),
            "eth_getTransactionReceipt" => Receipt(HashOf(parameters[0])),
            "eth_getBalance" when Height(parameters[1]) <= chain.Head => json => json.Quantity(0),
            "eth_getBalance" => throw new RpcRefusal(ServerError, "header not found"),
            "eth_getLogs" => Logs(parameters[0]),
            "eth_call" => Call(parameters[0], parameters.GetArrayLength() > 1 ? Height(parameters[1]) : chain.Head),
            _ => throw new RpcRefusal(-32601, $"the method {method} does not exist/is not available"),
        };

    private static Hash HashOf(JsonElement value) => Hash.Parse(value.GetString()!);

    private Action<ChainJson> Block(long? number, JsonElement parameters)
    {
        var full = parameters.GetArrayLength() > 1 && parameters[1].GetBoolean();
        return IfKnown(number, (json, block) => json.Block(block, full));
    }

    private Action<ChainJson> Transaction(Hash hash) =>
        IfKnown(chain.BlockOf(hash), (json, block) =>
            json.Transaction(block, block.Transactions.Index().First(entry => entry.Item.Hash == hash).Index)
        );

    private Action<ChainJson> Receipt(Hash hash) => IfKnown(chain.BlockOf(hash), (json, block) =>
        {
            var earlier = block.Transactions.TakeWhile(transaction => transaction.Hash != hash).ToList();
            json.Receipt(block, earlier.Count, earlier.Sum(transaction => transaction.Logs.Count));
        });

    private Action<ChainJson> IfKnown(long? number, Action<ChainJson, ReplayBlock> write) =>
        number <= chain.Head ? json => write(json, chain.BlockAt(number.Value)) : json => json.Null();

    private Action<ChainJson> Logs(JsonElement query)
    {
        long Bound(string name) =>
            query.TryGetProperty("blockHash", out var tag) || query.TryGetProperty(name, out tag)
                ? Height(tag) ?? throw new RpcRefusal(ServerError, "unknown block")
                : chain.Head;

        var from = Bound("fromBlock");
        var to = Bound("toBlock");
        var filter = new LogFilter(query);
        if (from > to)
            throw new RpcRefusal(ServerError, "invalid block range params");
        if (to - from >= limits.Blocks)
            throw new RpcRefusal(ServerError, $"exceed maximum block range {limits.Blocks}");
        var found = new List<FoundLog>();
        for (var number = from; number <= Math.Min(to, chain.Head); number++)
        {
            filter.Search(chain.BlockAt(number), found);
            if (found.Count > limits.Results)
                throw new RpcRefusal(-32005, $"query returned more than {limits.Results} results");
        }
        return json => json.Logs(found);
    }

    private Action<ChainJson> Call(JsonElement call, long? number)
    {
        if (number is not { } block || block > chain.Head)
            throw new RpcRefusal(ServerError, number is null ? "header for hash not found" : "header not found");
        var data = call.TryGetProperty("data", out var given) ? given : call.GetProperty("input");
        if (!call.TryGetProperty("to", out var to))
            return Run(data.GetString(), block);
        var answer = chain.Call(
            Address.Parse(to.GetString()!),
            Convert.FromHexString(data.GetString().AsSpan(2)),
            block
        );
        return answer is { Reverts: false }
            ? json => json.Data(answer.Data)
            : throw new RpcRefusal(3, "execution reverted", answer?.Data ?? []);
    }

    // There is no EVM here. This is the one program that clients send: it returns the block's time.
    private Action<ChainJson> Run(string? code, long block) =>
        code == "0x4260005260206000f3"
            ? json => json.Data(Abi.Encode(new BigInteger(chain.BlockAt(block).Timestamp)))
            : throw new RpcRefusal(ServerError, "this node runs no code");

    /// <summary>The block that a tag, a number or a hash names; null for an unknown hash.</summary>
    private long? Height(JsonElement tag)
    {
        if (tag.ValueKind == JsonValueKind.Object)
            return Height(tag.TryGetProperty("blockHash", out var hash) ? hash : tag.GetProperty("blockNumber"));
        return tag.GetString() switch
        {
            "latest" or "pending" => chain.Head,
            "earliest" => 0,
            "finalized" or "safe" => chain.Finalized ?? throw new RpcRefusal(ServerError, $"{tag} block not found"),
            var text when Hash.TryParse(text, out var hash) => chain.NumberOf(hash),
            ['0', 'x', .. var digits] when Convert.ToInt64(digits, 16) is >= 0 and var number => number,
            _ => throw new FormatException("a block is a tag, a hex number or a hash"),
        };
    }
}
