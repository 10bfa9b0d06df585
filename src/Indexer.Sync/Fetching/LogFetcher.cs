namespace Indexer.Sync;

/// <summary>The range holds too many logs to be fetched as one.</summary>
internal sealed class RangeTooLargeException(long fittingBlocks) : Exception("The range must be split.")
{
    public long FittingBlocks { get; } = fittingBlocks;
}

/// <summary>Adds the logs of some contracts to a range, with proof that none was clipped off or comes from another fork.</summary>
internal sealed class LogFetcher(
    EndpointPool pool,
    WatchList watches,
    FilterPlanner planner,
    ChainSettings chain,
    ILogger log
)
{
    private const int RangeQueriesPerRequest = 8,
        HashQueriesPerRequest = 32,
        FewBlocks = 3,
        BloomRetries = 2;

    // What an oversized reply to a query by topic is counted as.
    private const int ManyLogs = 50_000;

    /// <summary>A range's first fetch, for every contract that is watched now.</summary>
    /// <param name="extra">A call to send along with the first queries.</param>
    /// <exception cref="RangeTooLargeException">The range must be split.</exception>
    public async Task FetchAsync(BlockRange range, RpcCall? extra, CancellationToken cancel)
    {
        try
        {
            await FetchAsync(
                range,
                planner.PrefersTopics(watches.TopicCount, range.Blocks, pool.Limits),
                extra,
                cancel
            );
        }
        catch (TopicsRefusedException)
        {
            planner.Measured(ManyLogs, range.Blocks);
            await FetchAsync(range, useTopics: false, extra, cancel);
        }
    }

    /// <summary>Adds the logs of contracts that the range's first fetch, or its stored segment, did not cover.</summary>
    public async Task SupplementAsync(BlockRange range, List<Watch> contracts, CancellationToken cancel)
    {
        var from = Math.Max(range.From, contracts.Min(watch => watch.FromBlock));
        Merge(
            range,
            await AskAsync(
                range,
                FilterPlanner.ByAddress(contracts, pool.Limits),
                from,
                maySplit: false,
                extra: null,
                cancel
            )
        );
        range.Supplemented.UnionWith(contracts.Select(watch => watch.Address));
    }

    /// <summary>Gives a time to the blocks of the logs that need one, from headers where the node left it out of logs.</summary>
    public async Task FillTimesAsync(BlockRange range, Func<Log, bool> needsTime, CancellationToken cancel)
    {
        var unknown = range
            .Logs.Where(found => found.Block.Timestamp == 0 && needsTime(found))
            .Select(found => found.Block)
            .Distinct()
            .ToList();
        if (unknown.Count == 0)
            return;
        var times = (
            range.Headers?.Select(header => header.Block)
            ?? range.Logs.Select(found => found.Block).Where(block => block.Timestamp != 0).Append(range.Last!)
        )
            .DistinctBy(block => block.Number)
            .ToDictionary(block => block.Number, block => block.Timestamp);
        var headers = unknown
            .DistinctBy(block => block.Number)
            .Where(block => !times.ContainsKey(block.Number))
            .Select(HeaderCall.Of)
            .ToList();
        await pool.SendAllAsync(headers, new Route(range.To), cancel);
        foreach (var header in headers)
            times[header.Result.Number] = header.Result.Block.Timestamp;
        foreach (var block in unknown)
            block.Timestamp = times[block.Number];
    }

    private async Task FetchAsync(BlockRange range, bool useTopics, RpcCall? extra, CancellationToken cancel)
    {
        (range.CoveredCount, var contracts, var routers) = watches.Snapshot(useTopics);
        contracts.RemoveAll(watch => watch.FromBlock > range.To);
        var (filters, byTopic) = (FilterPlanner.ByAddress(contracts, pool.Limits), FilterPlanner.ByTopic(routers));
        if (byTopic is not null)
            filters.Add(byTopic);

        var answers = await AskAsync(range, filters, range.From, maySplit: true, extra, cancel);
        if (range.Headers is not null)
            await DoubtEmptyBlocksAsync(range, filters, contracts, answers, cancel);
        if (byTopic is not null)
        {
            var (topical, asked) = (
                answers.FindAll(answer => answer.Filter == byTopic),
                contracts.Select(watch => watch.Address).ToHashSet()
            );
            planner.Measured(
                topical.Sum(answer =>
                    answer.Logs.Count(found => watches.At(found.Address) is not [{ AllowsTopics: true }, ..])
                ),
                range.Blocks
            );
            // What was also asked for by address has arrived twice.
            topical.ForEach(answer => answer.Logs.RemoveAll(found => asked.Contains(found.Address)));
            range.Covers = watch => routers.Contains(watch.Router);
        }
        Merge(range, answers);
    }

    private void Merge(BlockRange range, List<Answer> answers)
    {
        range.Endpoints.UnionWith(answers.Select(answer => answer.Endpoint));
        if (range.Add(answers is [var only] ? only.Logs : [.. answers.SelectMany(answer => answer.Logs)]) is { } shared)
            log.SharedLogIndex(chain.Id, shared.Block.Number, shared.Index);
    }

    private async Task<List<Answer>> AskAsync(
        BlockRange range,
        List<LogFilter> filters,
        long from,
        bool maySplit,
        RpcCall? extra,
        CancellationToken cancel
    )
    {
        var answers = new List<Answer>();
        if (range.Headers is null || range.To - from >= FewBlocks)
        {
            var route = RouteOf(range) with { MostPerRequest = RangeQueriesPerRequest };
            route = range.Headers is null ? route with { Witness = range.Pin, LogsFrom = from } : route;
            await RunAsync(
                [.. filters.Select(filter => new LogsCall(filter, from, range.To))],
                extra,
                route,
                maySplit,
                answers,
                cancel
            );
        }
        else
        {
            answers.AddRange(filters.Select(filter => new Answer(filter, from, range.To, [], "")));
        }
        if (range.Headers is null)
            return answers;

        // A lagging node clips a range at its own head and says nothing. A log with the right block hash proves the blocks
        // up to it; those after it are asked for by hash, which a node that lacks them must refuse.
        var unproven = answers
            .SelectMany(answer =>
                Blocks(
                        answer.Logs.Count == 0 ? answer.From : answer.Logs.Max(found => found.Block.Number) + 1,
                        answer.To
                    )
                    .Select(block => ByHash(range, answer.Filter, block))
            )
            .ToList();
        answers.RemoveAll(answer => answer.Logs.Count == 0);
        await RunAsync(unproven, null, RouteOf(range), maySplit: false, answers, cancel);
        return answers;
    }

    // A node can have a header before its log index does. Blooms have false positives, so the doubt is bounded.
    private async Task DoubtEmptyBlocksAsync(
        BlockRange range,
        List<LogFilter> filters,
        List<Watch> contracts,
        List<Answer> answers,
        CancellationToken cancel
    )
    {
        for (var retry = 1; retry <= BloomRetries; retry++)
        {
            var lastWithLogs = answers.SelectMany(answer => answer.Logs).Max(found => (long?)found.Block.Number) ?? -1;
            var doubted = range
                .Headers!.TakeLast(FewBlocks)
                .Where(header =>
                    header.Number > lastWithLogs
                    && header.HasLogs
                    && contracts.Exists(watch => watch.FromBlock <= header.Number && header.MayHold(watch.Address))
                )
                .ToList();
            if (doubted.Count == 0)
                return;
            await Task.Delay(0.05 * retry * chain.Second, cancel);
            var elsewhere = RouteOf(range) with { Avoid = [.. answers.Select(answer => answer.Endpoint).Distinct()] };
            await RunAsync(
                [.. doubted.SelectMany(header => filters.Select(filter => ByHash(range, filter, header.Number)))],
                null,
                elsewhere,
                maySplit: false,
                answers,
                cancel
            );
        }
    }

    private async Task RunAsync(
        List<LogsCall> calls,
        RpcCall? extra,
        Route route,
        bool maySplit,
        List<Answer> answers,
        CancellationToken cancel
    )
    {
        while (calls.Count > 0)
        {
            await pool.SendAllAsync(extra is null ? calls : [extra, .. calls], route, cancel);
            extra = null;
            var narrower = new List<LogsCall>();
            foreach (var call in calls)
            {
                if (call.Fault is null)
                    answers.Add(new(call.Filter, call.From, call.To, call.Result, call.Endpoint!.Name));
                else if (Narrow(call, call.Fault, maySplit) is { } parts)
                    narrower.AddRange(parts);
                else
                    answers.Add(await FromReceiptsAsync(call, route, cancel));
            }
            // Replies that were too large together may each fit alone.
            route =
                narrower.Count > 0 && calls.Exists(call => call.Fault?.Kind == FaultKind.TooLarge)
                    ? route with
                    {
                        MostPerRequest = 1,
                    }
                    : route;
            calls = narrower;
        }
    }

    /// <returns>Smaller queries for the same logs; null if there are none.</returns>
    private static IEnumerable<LogsCall>? Narrow(LogsCall call, RpcFault fault, bool maySplit)
    {
        var (filter, limits) = (call.Filter, call.Endpoint!.Limits);
        if (filter.Addresses.Count == 0 && fault.Kind != FaultKind.Range)
            throw new TopicsRefusedException();
        // A long list can be refused for its bytes, or in words that we do not know. A shorter range would not help then.
        if (
            filter.Addresses.Count > EndpointLimits.UsualAddresses
            && fault
                is { Kind: FaultKind.Unknown or FaultKind.Transport }
                    or { Kind: FaultKind.TooLarge, Limit: null, Hint: null }
        )
        {
            limits.KeepToUsualAddresses();
            return filter
                .Split(limits.AddressesPerQuery)
                .Select(part => new LogsCall(part, call.From, call.To, call.BlockHash));
        }
        if (fault.Kind == FaultKind.Addresses || call.Blocks == 1)
        {
            var size = Math.Min(
                limits.AddressesPerQuery,
                fault.Kind == FaultKind.Addresses ? filter.Addresses.Count - 1 : (filter.Addresses.Count + 1) / 2
            );
            return filter.Addresses.Count == 1
                ? null
                : filter.Split(size).Select(part => new LogsCall(part, call.From, call.To, call.BlockHash));
        }

        var fitting =
            fault.Kind == FaultKind.Range ? Math.Min(limits.Range ?? long.MaxValue, call.Blocks - 1)
            : fault.Hint is var (from, to) && from == call.From && to >= from && to < call.To ? to - from + 1
            : (call.Blocks + 1) / 2;
        return maySplit
            ? throw new RangeTooLargeException(fitting)
            : Blocks(call.From, call.To, fitting)
                .Select(start => new LogsCall(filter, start, Math.Min(call.To, start + fitting - 1)));
    }

    private async Task<Answer> FromReceiptsAsync(LogsCall call, Route route, CancellationToken cancel)
    {
        var receipts = await pool.SendAsync(new ReceiptsCall(call.From, call.BlockHash), route, cancel);
        return new(
            call.Filter,
            call.From,
            call.To,
            receipts.Result.FindAll(call.Filter.Matches),
            receipts.Endpoint!.Name
        );
    }

    private static Route RouteOf(BlockRange range) =>
        new(range.To)
        {
            Avoid = range.Doubted is null ? [] : range.Stored!.Endpoints,
            MostPerRequest = HashQueriesPerRequest,
        };

    private static LogsCall ByHash(BlockRange range, LogFilter filter, long block) =>
        new(filter, block, block, range.HeaderAt(block).Hash);

    private static IEnumerable<long> Blocks(long from, long to, long step = 1)
    {
        for (var block = from; block <= to; block += step)
            yield return block;
    }

    private sealed record Answer(LogFilter Filter, long From, long To, List<Log> Logs, string Endpoint);

    private sealed class TopicsRefusedException() : Exception("The endpoint does not answer this query by topic.");
}
