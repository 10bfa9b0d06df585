namespace Indexer.Sync.Fetching;

/// <summary>The range holds too many logs to be fetched as one.</summary>
internal sealed class RangeTooLargeException(long fittingBlocks) : Exception("The range must be split.")
{
    public long FittingBlocks { get; } = fittingBlocks;
}

internal sealed class TopicsRefusedException() : Exception("The endpoint does not answer this query by topic.");

/// <summary>What one endpoint says are the logs of a filter, in some blocks.</summary>
internal sealed record LogAnswer(LogFilter Filter, long From, long To, List<Log> Logs, Endpoint Endpoint);

/// <summary>
/// Gets whole answers to log queries: it narrows those that are refused, and asks for the rest of lists that may be
/// cut.
/// </summary>
/// <param name="maySplit">
/// Leaves a range that is too large to the caller, so that its logs are never all in memory.
/// </param>
internal sealed class LogQueries(EndpointPool pool, ChainSettings chain, Route route, bool maySplit)
{
    /// <param name="extra">A call to send along with the first queries.</param>
    /// <returns>Answers that may overlap.</returns>
    /// <exception cref="RangeTooLargeException">The range must be split.</exception>
    public async Task<List<LogAnswer>> RunAsync(List<LogsCall> queries, RpcCall? extra, CancellationToken cancel)
    {
        await pool.SendAllAsync(extra is null ? queries : [extra, .. queries], route, cancel);
        var answers = new List<LogAnswer>();
        var narrower = new List<LogsCall>();
        foreach (var query in queries)
        {
            if (query.Fault is null)
                answers.AddRange(await CompleteAsync(query, cancel));
            else if (Narrow(query, query.Fault) is { } parts)
                narrower.AddRange(parts);
            else
                answers.Add(await FromReceiptsAsync(query, cancel) ?? throw NoWayTo(query, query.Fault.Text));
        }
        if (narrower.Count == 0)
            return answers;

        // Replies that were too large together may each fit alone.
        var wereTooLarge = queries.Exists(query => query.Fault?.Kind == FaultKind.TooLarge);
        var next = new LogQueries(pool, chain, wereTooLarge ? route with { MostPerRequest = 1 } : route, maySplit);
        return [.. answers, .. await next.RunAsync(narrower, extra: null, cancel)];
    }

    private static List<LogsCall> SplitAddresses(LogsCall query, int size) =>
        [.. query.Filter.Split(size).Select(part => new LogsCall(part, query.From, query.To, query.BlockHash))];

    private static int Half(int count) => (count + 1) / 2;

    /// <summary>Shorter queries that hold whatever a cut took from a list.</summary>
    private static List<LogsCall> Remainders(LogsCall query)
    {
        var logs = query.Result;
        var isInOrder = Enumerable.Range(1, logs.Count - 1).All(i => logs[i - 1].Block.Number <= logs[i].Block.Number);
        var first = logs[0].Block.Number;
        var last = logs[^1].Block.Number;
        // A list in order has lost its start or its end. Any other may have lost anything.
        if (isInOrder && first < last)
            return [Part(query.From, first), Part(last, query.To)];
        var middle = logs[logs.Count / 2].Block.Number;
        List<LogsCall> around = [Part(query.From, middle - 1), Part(middle, middle), Part(middle + 1, query.To)];
        return around.FindAll(part => part.Blocks > 0);

        LogsCall Part(long from, long to) => new(query.Filter, from, to);
    }

    private static bool Adds(List<LogAnswer> rest, LogAnswer answer)
    {
        var counts = answer.Logs.CountBy(log => log.Block.Number).ToDictionary();
        return rest.SelectMany(part => part.Logs.CountBy(log => log.Block.Number))
            .Any(block => block.Value > counts.GetValueOrDefault(block.Key));
    }

    private async Task<List<LogAnswer>> CompleteAsync(LogsCall query, CancellationToken cancel)
    {
        var answer = new LogAnswer(query.Filter, query.From, query.To, query.Result, query.Endpoint!);
        var lengths = answer.Endpoint.Limits.Results;
        if (!lengths.Doubts(answer.Logs.Count))
            return [answer];

        var rest = await RestOfAsync(query, cancel);
        if (!Adds(rest, answer))
            return [answer];
        lengths.WasCut(answer.Logs.Count);
        // Receipts may number logs in their own way, so a block's better answer replaces the first.
        return query.Blocks == 1 ? rest : [answer, .. rest];
    }

    private async Task<List<LogAnswer>> RestOfAsync(LogsCall query, CancellationToken cancel)
    {
        var again = new LogQueries(pool, chain, route, maySplit: false);
        if (query.Blocks > 1)
            return await again.RunAsync(Remainders(query), extra: null, cancel);
        if (await FromReceiptsAsync(query, cancel) is { } receipts)
            return [receipts];
        if (query.Filter.Addresses.Count > 1)
            return await again.RunAsync(SplitAddresses(query, Half(query.Filter.Addresses.Count)), extra: null, cancel);
        if (query.Endpoint!.Limits.Results.IsKnownCut(query.Result.Count))
            throw NoWayTo(query, $"it cuts lists at {query.Result.Count} logs");
        return [];
    }

    /// <returns>Smaller queries for the same logs; null if there are none.</returns>
    private List<LogsCall>? Narrow(LogsCall query, RpcFault fault)
    {
        var limits = query.Endpoint!.Limits;
        var addresses = query.Filter.Addresses.Count;
        if (query.Filter.IsOptional && fault.Kind != FaultKind.Range)
            throw new TopicsRefusedException();
        if (fault.Kind == FaultKind.Addresses)
            return SplitAddresses(query, (int)Math.Min(limits.Addresses.Allowed, addresses - 1));
        if (query.Blocks == 1)
            return addresses > 1 ? SplitAddresses(query, Half(addresses)) : null;

        var fitting = fault switch
        {
            { Kind: FaultKind.Range } => Math.Min(limits.Range.Allowed, query.Blocks - 1),
            { Hint: var (from, to) } when from == query.From && to >= from && to < query.To => to - from + 1,
            _ => (query.Blocks + 1) / 2,
        };
        if (maySplit)
            throw new RangeTooLargeException(fitting);
        var parts = new List<LogsCall>();
        for (var start = query.From; start <= query.To; start += fitting)
            parts.Add(new(query.Filter, start, Math.Min(query.To, start + fitting - 1)));
        return parts;
    }

    /// <summary>The last way to a block's logs; null if the endpoint gives no receipts.</summary>
    private async Task<LogAnswer?> FromReceiptsAsync(LogsCall query, CancellationToken cancel)
    {
        var receipts = await pool.SendAsync(new ReceiptsCall(query.From), route, cancel);
        return receipts.Fault is null
            ? new(query.Filter, query.From, query.To, receipts.Result.FindAll(query.Filter.Matches), receipts.Endpoint!)
            : null;
    }

    private EndpointsFailedException NoWayTo(LogsCall query, string reason) =>
        new(
            $"Chain {chain.Id}: block {query.From} has more logs than endpoint {query.Endpoint!.Name} returns "
                + $"({reason}), "
                + "and it gives no receipts. Add another under \"rpc\"."
        );
}
