using System.Text.Json;

namespace Indexer.Replay;

internal readonly record struct FoundLog(ReplayBlock Block, int TransactionIndex, int LogIndex, ReplayLog Log);

/// <summary>The addresses and topics of an <c>eth_getLogs</c> filter. A null set matches anything.</summary>
internal sealed class LogFilter(JsonElement filter)
{
    private readonly HashSet<Address>? addresses = filter.TryGetProperty("address", out var address)
        ? SetOf(address, Address.Parse)
        : null;

    private readonly HashSet<Hash>?[] topics =
        filter.TryGetProperty("topics", out var list) && list.ValueKind == JsonValueKind.Array
            ? [.. list.EnumerateArray().Select(topic => SetOf(topic, Hash.Parse))]
            : [];

    /// <summary>Adds a block's matching logs to a list.</summary>
    public void Search(ReplayBlock block, List<FoundLog> found)
    {
        for (int index = 0, logIndex = 0; index < block.Transactions.Count; index++)
        {
            var logs = block.Transactions[index].Logs;
            for (var i = 0; i < logs.Count; i++, logIndex++)
            {
                if (Matches(logs[i]))
                    found.Add(new(block, index, logIndex, logs[i]));
            }
        }
    }

    private bool Matches(ReplayLog log)
    {
        if (addresses?.Contains(log.Address) == false || topics.Length > log.Topics.Length)
            return false;
        for (var i = 0; i < topics.Length; i++)
        {
            if (topics[i]?.Contains(log.Topics[i]) == false)
                return false;
        }
        return true;
    }

    private static HashSet<T>? SetOf<T>(JsonElement value, Func<string, T> parse) =>
        value.ValueKind switch
        {
            JsonValueKind.String => [parse(value.GetString()!)],
            JsonValueKind.Array when value.GetArrayLength() > 0 =>
            [
                .. value.EnumerateArray().Select(item => parse(item.GetString()!)),
            ],
            _ => null,
        };
}
