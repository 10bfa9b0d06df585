namespace Indexer.Sync.Fetching;

/// <summary>
/// Questions answers that have no log for most of their blocks. An endpoint may give an empty list when it is busy or
/// finds too many logs, or may shorten a range in silence. One that is seen to do so is caught.
/// </summary>
/// <param name="queries">Asks again, and takes an empty answer as it is.</param>
internal sealed class SilenceCheck(Suspects suspects, LogQueries queries)
{
    // The first part is so short that an endpoint which gave up on the whole is likely to answer it.
    private const int ShortPart = 32;

    /// <returns>The answers, and what they had left out.</returns>
    public async Task<List<LogAnswer>> CompleteAsync(List<LogAnswer> answers, CancellationToken cancel)
    {
        List<LogAnswer> complete = [.. answers];
        foreach (var answer in answers)
            complete.AddRange(await LeftOutOfAsync(answer, cancel));
        return complete;
    }

    private static List<LogsCall> PartsOf(LogFilter filter, long from, long to)
    {
        var blocks = to - from + 1;
        long[] starts = [from, from + blocks / ShortPart, from + blocks / 2, to + 1];
        return
        [
            .. from part in starts.Zip(starts.Skip(1), (start, next) => (Start: start, Next: next))
            where part.Next > part.Start
            select new LogsCall(filter, part.Start, part.Next - 1),
        ];
    }

    private async Task<List<LogAnswer>> LeftOutOfAsync(LogAnswer answer, CancellationToken cancel)
    {
        var endpoint = answer.Endpoint;
        var silentFrom = answer.Logs.Max(log => (long?)log.Block.Number) + 1 ?? answer.From;
        var isMostlySilent = answer.To - silentFrom >= silentFrom - answer.From;
        if (!isMostlySilent || !(endpoint.IsSuspect || endpoint.Silences.Doubts()))
            return [];

        var parts = await queries.RunAsync(PartsOf(answer.Filter, silentFrom, answer.To), extra: null, cancel);
        if (parts.TrueForAll(part => part.Logs.Count == 0))
            return [];
        suspects.Catch(endpoint, $"it gave no logs for blocks {silentFrom} to {answer.To}, which have some");
        // The parts are shorter than the whole, and no more to be trusted.
        return silentFrom < answer.To ? await CompleteAsync(parts, cancel) : parts;
    }
}
