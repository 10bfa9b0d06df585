namespace Indexer.Sync.Fetching;

/// <summary>
/// Adds the logs of some contracts to a range, with evidence that none was clipped off or comes from another fork.
/// </summary>
internal sealed class LogFetcher(ChainServices chain, WatchList watches)
{
    private const int RangeQueriesPerRequest = 8;
    private const int HashQueriesPerRequest = 32;
    private const int FewBlocks = 3;

    // What an oversized reply to a query by topic is counted as.
    private const int ManyLogs = 50_000;

    private readonly EndpointPool pool = chain.Pool;
    private readonly FilterPlanner planner = chain.Planner;

    /// <summary>A range's first fetch, for every contract that is watched now.</summary>
    /// <param name="extra">A call to send along with the first queries.</param>
    /// <exception cref="RangeTooLargeException">The range must be split.</exception>
    public async Task FetchAsync(BlockRange range, RpcCall? extra, CancellationToken cancel)
    {
        try
        {
            var useTopics = planner.PrefersTopics(watches.TopicCount, range.Blocks, pool.Limits);
            await FetchAsync(range, useTopics, extra, cancel);
        }
        catch (TopicsRefusedException)
        {
            planner.Measured(ManyLogs, range.Blocks);
            await FetchAsync(range, useTopics: false, extra, cancel);
        }
    }

    /// <summary>
    /// Adds the logs of contracts that the range's first fetch, or its stored segment, did not cover.
    /// </summary>
    public async Task SupplementAsync(BlockRange range, List<Watch> contracts, CancellationToken cancel)
    {
        var from = Math.Max(range.From, contracts.Min(watch => watch.FromBlock));
        var filters = FilterPlanner.ByAddress(contracts, pool.Limits);
        var answers = await AskAsync(range, filters, from, maySplit: false, extra: null, cancel);
        Merge(range, answers);
        await chain.Prover.CheckAsync(range, new(filters, from, answers), isFirstFetch: false, cancel);
        range.Supplemented.UnionWith(contracts.Select(watch => watch.Address));
    }

    private static LogsCall ByHash(BlockRange range, LogFilter filter, long block) =>
        new(filter, block, block, range.HeaderAt(block).Hash);

    private static long LastBlockWithLogs(IEnumerable<LogAnswer> answers) =>
        answers.SelectMany(answer => answer.Logs).Max(log => (long?)log.Block.Number) ?? -1;

    private async Task FetchAsync(BlockRange range, bool useTopics, RpcCall? extra, CancellationToken cancel)
    {
        (range.CoveredCount, var contracts, var routers) = watches.Snapshot(useTopics);
        contracts.RemoveAll(watch => watch.FromBlock > range.To);
        var filters = FilterPlanner.ByAddress(contracts, pool.Limits);
        var byTopic = FilterPlanner.ByTopic(routers);
        if (byTopic is not null)
            filters.Add(byTopic);

        var from = range.RecheckFrom ?? range.From;
        var answers = await AskAsync(range, filters, from, maySplit: range.RecheckFrom is null, extra, cancel);
        if (range.Care >= Care.ByHash)
            answers.AddRange(await DoubtEmptyBlocksAsync(range, filters, contracts, answers, cancel));
        if (byTopic is not null)
        {
            SiftTopical(answers.FindAll(answer => answer.Filter == byTopic), contracts, range.To - from + 1);
            range.Covers = watch => routers.Contains(watch.Router);
        }
        Merge(range, answers);
        await chain.Prover.CheckAsync(range, new(filters, range.From, answers), isFirstFetch: true, cancel);
    }

    private void SiftTopical(List<LogAnswer> topical, List<Watch> byAddress, long blocks)
    {
        var strangers = topical
            .SelectMany(answer => answer.Logs)
            .Count(log => watches.At(log.Address) is not [{ AllowsTopics: true }, ..]);
        planner.Measured(strangers, blocks);

        // What was also asked for by address has arrived twice.
        var asked = byAddress.Select(watch => watch.Address).ToHashSet();
        topical.ForEach(answer => answer.Logs.RemoveAll(log => asked.Contains(log.Address)));
    }

    private void Merge(BlockRange range, List<LogAnswer> answers)
    {
        range.Endpoints.UnionWith(answers.Select(answer => answer.Endpoint.Name));
        var logs = answers is [var only] ? only.Logs : [.. answers.SelectMany(answer => answer.Logs)];
        if (range.Add(logs) is { } shared)
            chain.Log.SharedLogIndex(chain.Id, shared.Block.Number, shared.Index);
    }

    private async Task<List<LogAnswer>> AskAsync(
        BlockRange range,
        List<LogFilter> filters,
        long from,
        bool maySplit,
        RpcCall? extra,
        CancellationToken cancel
    )
    {
        var route = RouteOf(range) with
        {
            MostPerRequest = RangeQueriesPerRequest,
            LogsFrom = range.Care == Care.Settled ? from : null,
        };
        var queries = filters.ConvertAll(filter => new LogsCall(filter, from, range.To));
        var answers = await new LogQueries(pool, chain.Settings, route, maySplit).RunAsync(queries, extra, cancel);
        if (range.Care >= Care.ByHash)
            return [.. answers, .. await AskForUnprovenAsync(range, filters, from, answers, cancel)];
        // Later queries cover the newest blocks again.
        if (range.Care == Care.Rechecked)
            return answers;

        var again = new LogQueries(pool, chain.Settings, route, maySplit: false);
        return await new SilenceCheck(chain.Suspects, again).CompleteAsync(answers, cancel);
    }

    /// <summary>
    /// A lagging node clips a range at its own head and says nothing. A log with the right block hash proves the blocks
    /// up to it; those after it are asked for by hash, which a node that lacks them should refuse.
    /// </summary>
    private async Task<List<LogAnswer>> AskForUnprovenAsync(
        BlockRange range,
        List<LogFilter> filters,
        long from,
        List<LogAnswer> byRange,
        CancellationToken cancel
    )
    {
        var unproven = new List<LogsCall>();
        foreach (var filter in filters)
        {
            var proven = LastBlockWithLogs(byRange.Where(answer => answer.Filter == filter));
            for (var block = Math.Max(from, proven + 1); block <= range.To; block++)
                unproven.Add(ByHash(range, filter, block));
        }
        var latest = await AskByHashAsync(unproven, RouteOf(range), cancel);
        List<LogAnswer> answers = [.. latest];

        // Some nodes do not refuse, and answer with nothing. So an answer that was short is never the last word.
        while (latest.Exists(answer => answer.Logs.Count > 0))
        {
            var empty = latest.Where(answer => answer.Logs.Count == 0 && range.HeaderAt(answer.From).HasLogs);
            List<LogsCall> again = [.. empty.Select(answer => ByHash(range, answer.Filter, answer.From))];
            latest = await AskByHashAsync(again, RouteOf(range), cancel);
            answers.AddRange(latest);
        }
        return answers;
    }

    // A node can have a header before its log index does. Blooms have false positives, so the doubt is bounded.
    private async Task<List<LogAnswer>> DoubtEmptyBlocksAsync(
        BlockRange range,
        List<LogFilter> filters,
        List<Watch> contracts,
        List<LogAnswer> answers,
        CancellationToken cancel
    )
    {
        var retries = range.Care == Care.LastLook ? 6 : 2;
        var elsewhere = RouteOf(range) with { Avoid = [.. answers.Select(answer => answer.Endpoint.Name).Distinct()] };
        var late = new List<LogAnswer>();
        for (var retry = 1; retry <= retries; retry++)
        {
            var lastWithLogs = LastBlockWithLogs([.. answers, .. late]);
            var queries = (
                from header in range.Headers!.TakeLast(FewBlocks)
                where header.Number > lastWithLogs && header.HasLogs
                where contracts.Exists(watch => watch.FromBlock <= header.Number && watch.MayBeIn(header))
                from filter in filters
                select ByHash(range, filter, header.Number)
            ).ToList();
            if (queries.Count == 0)
                break;
            // Behind a balancer, any earlier answer may have come from a node that lacks the block and does not say so.
            var silentFrom = Math.Max(range.From, lastWithLogs + 1);
            queries.AddRange(filters.Select(filter => new LogsCall(filter, silentFrom, range.To)));
            await chain.Time.DelayAsync(Timing.Doubling(retry, firstSeconds: 0.05, longestSeconds: 2), cancel);
            late.AddRange(await AskByHashAsync(queries, elsewhere, cancel));
        }
        return late;
    }

    private Task<List<LogAnswer>> AskByHashAsync(List<LogsCall> queries, Route route, CancellationToken cancel) =>
        new LogQueries(pool, chain.Settings, route, maySplit: false).RunAsync(queries, extra: null, cancel);

    private Route RouteOf(BlockRange range)
    {
        // At the head, a later query covers these blocks again, so the header is spared until an endpoint is seen to
        // lag.
        var needsWitness = range.Care != Care.Rechecked || range.Last is null || pool.Lag > 0;
        return new(range.To)
        {
            Witness = needsWitness ? range.Pin : null,
            Avoid = range.Doubted is null ? [] : range.Stored!.Endpoints,
            MostPerRequest = HashQueriesPerRequest,
        };
    }
}
