using System.Collections.Concurrent;

namespace Indexer.Sync.Reading;

/// <summary>
/// Gives blocks their times, where the node left them out of its logs. Each costs a header, so only blocks that make a
/// row get one. To fetch them in batches, it learns which events usually do.
/// </summary>
internal sealed class BlockTimes(EndpointPool pool)
{
    private readonly ConcurrentDictionary<(EventRouter, Hash Topic), int> scores = new();

    /// <summary>Notes whether a log that came with no time turned out to need one.</summary>
    public void Note(EventRouter router, Log log, bool neededTime)
    {
        const int Memory = 8;
        var step = neededTime ? 1 : -1;
        scores.AddOrUpdate((router, log.Signature), step, (_, score) => Math.Clamp(score + step, -Memory, Memory));
    }

    /// <summary>Fetches the times that the range has asked for, and those that it is likely to.</summary>
    public Task FillLikelyAsync(BlockRange range, WatchList watches, CancellationToken cancel)
    {
        foreach (var log in range.Logs)
        {
            if (log.Block.Timestamp != 0)
                continue;
            range.CameWithoutTimes = true;
            if (Array.Exists(watches.For(log), watch => scores.GetValueOrDefault((watch.Router, log.Signature)) > 0))
                range.WantedTimes.Add(log.Block.Number);
        }
        return range.CameWithoutTimes ? FillWantedAsync(range, cancel) : Task.CompletedTask;
    }

    /// <summary>Fetches the times that the range has asked for.</summary>
    public async Task FillWantedAsync(BlockRange range, CancellationToken cancel)
    {
        var known = new Dictionary<long, Block>();
        var atHand = range.Headers?.Select(header => header.Block)
            ?? range.Logs.Select(log => log.Block).Append(range.Last!);
        foreach (var block in atHand.Where(block => block.Timestamp != 0))
            known[block.Number] = block;

        var calls = range.WantedTimes.Where(number => !known.ContainsKey(number)).Select(HeaderCall.At).ToList();
        range.WantedTimes.Clear();
        await pool.SendAllAsync(calls, new Route(range.To), cancel);
        foreach (var call in calls)
        {
            if (call.Result.Block.Timestamp == 0)
                throw new EndpointsFailedException($"Endpoint {call.Endpoint!.Name} gives block {call.Block} no time.");
            known[call.Result.Number] = call.Result.Block;
        }

        foreach (var block in range.Logs.Select(log => log.Block).Where(block => block.Timestamp == 0))
        {
            if (!known.TryGetValue(block.Number, out var timed))
                continue;
            if (timed.Hash != block.Hash)
                throw new ChainChangedException(block.Number);
            block.Timestamp = timed.Timestamp;
            range.HasNewTimes = true;
        }
    }
}
