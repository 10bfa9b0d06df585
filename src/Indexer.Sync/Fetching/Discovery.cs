namespace Indexer.Sync.Fetching;

/// <summary>
/// Finds a range's child contracts, range after range. The rules run over the range again and again, from the same
/// start, until a round needs no read and reveals no factory whose logs are missing; only that round's children count.
/// </summary>
internal sealed class Discovery(ChainServices chain, WatchList watches)
{
    private readonly LogFetcher fetcher = new(chain, watches);

    public async Task<BlockRange> RunAsync(BlockRange range, CancellationToken cancel)
    {
        // The events of any emitter are noted as fetched all together, under the zero address.
        var factories = watches
            .Slice(range.CoveredCount, watches.Count)
            .FindAll(watch => watch.Router.Discovers || watch.Topic is not null);
        while (true)
        {
            if (factories.FindAll(range.Lacks) is { Count: > 0 } missing)
                await fetcher.SupplementAsync(range, missing, cancel);

            var round = new Round(chain.Id, watches, range);
            round.Run(range.Logs);
            factories = round.Found.FindAll(watch => watch.Router.Discovers);
            if (range.HasPending)
                await chain.AnswerAsync(range, cancel);
            else if (!factories.Exists(range.Lacks))
            {
                watches.Add(round.Failure is null ? round.Found : throw round.Failure);
                range.Discovered = round.Found;
                range.WatchCount = watches.Count;
                return range;
            }
        }
    }

    private sealed class Round(long chainId, WatchList watches, BlockRange range)
        : LogContext(chainId, watches, range),
            IDiscovery
    {
        private readonly WatchList found = new([], [], watches.Stops);

        public List<Watch> Found => found.Slice(0, found.Count);

        /// <summary>It counts only in the last round: an earlier one may have asked a wrong question.</summary>
        public Exception? Failure { get; private set; }

        public void Run(List<Log> logs)
        {
            foreach (var log in logs)
                Apply(log, Watches.WithAnyEmitter(WatchesAt(log.Address), log));
        }

        public override Watch[] WatchesAt(Address address) =>
            found.Count > 0 && found.At(address) is { Length: > 0 } added
                ? [.. Watches.At(address), .. added]
                : Watches.At(address);

        void IDiscovery.Watch(ContractKind kind, Address address, Address parent)
        {
            if (address.IsZero || Array.Exists(WatchesAt(address), other => other.Deployment == Watch.Deployment))
                return;
            var child = new Watch(Watch.Deployment, new(kind, address, parent), BlockNumber);
            found.Add([child]);
            if (!child.Router.Discovers)
                return;

            // A factory may have made children of its own before it was announced.
            var announcement = Log;
            var announcer = Watch;
            foreach (
                var earlier in Range
                    .Logs.Where(log =>
                        log.Address == address && log.Block.Number == BlockNumber && Log.Compare(log, announcement) < 0
                    )
                    .ToList()
            )
                Apply(earlier, [child]);
            MoveTo(announcement, announcer);
        }

        public int Count(ContractKind kind, Address parent) =>
            Watches.ChildCount(Watch.Deployment, kind, parent) + found.ChildCount(Watch.Deployment, kind, parent);

        private void Apply(Log log, Watch[] candidates)
        {
            foreach (var watch in candidates)
            {
                if (
                    !watch.Router.Discovers
                    || watch.FromBlock > log.Block.Number
                    || watch.RouteOf(log) is not { Rules.Discover: { } discover } route
                )
                    continue;
                MoveTo(log, watch);
                try
                {
                    discover(route.Decoder.Decode(log), this);
                }
                catch (Exception error) when (error is ReadPendingException or AbiException)
                {
                    // The next round has the answer; the projector counts what cannot be decoded.
                }
                catch (Exception error) when (Blame(error) is { } failure)
                {
                    // A stopped protocol finds the children that it can. The rest are fetched when it catches up.
                    if (Watches.Stops.Projects(watch, BlockNumber))
                        Failure ??= failure;
                }
            }
        }
    }
}
