namespace Indexer.Sync.Proving;

/// <summary>
/// Holds a range's logs against the chain's own commitments, and replaces those that are false: in every block that
/// could hold one, if the chain demands it or the endpoint is suspect, and otherwise in a sample.
/// </summary>
internal sealed class Prover(ChainServices chain)
{
    private const int HeadersAtOnce = 256;
    private const int ReceiptsAtOnce = 16;

    private readonly EvidenceFetcher fetcher = new(chain, demandsProof: chain.Settings.Proof == ProofMode.All);
    private readonly Sampler sampler = new(chain.Pool, chain.Time);
    private readonly Verdicts verdicts = new(chain);

    /// <param name="isFirstFetch">
    /// False for the logs that are added to a range later, which are not sampled again.
    /// </param>
    public async Task CheckAsync(BlockRange range, Question question, bool isFirstFetch, CancellationToken cancel)
    {
        var mode = chain.Settings.Proof;
        if (mode == ProofMode.Off || question.From > range.To)
            return;
        if (mode == ProofMode.All || question.Endpoints.Any(endpoint => endpoint.IsSuspect))
            await CheckAllAsync(range, question, cancel);
        else if (isFirstFetch && sampler.Choose(range, question) is { } block)
            await SampleAsync(range, question, block, cancel);
    }

    private static void RequireSameFork(BlockRange range, Commitment block, IEnumerable<Log> logs)
    {
        var expected =
            range.Headers is not null ? range.HeaderAt(block.Number).Hash
            : block.Number == range.To ? range.Last!.Hash
            : block.Header.Hash;
        if (block.Header.Hash != expected || logs.Any(log => log.Block.Hash != expected))
            throw new ChainChangedException(block.Number);
    }

    private async Task SampleAsync(BlockRange range, Question question, long number, CancellationToken cancel)
    {
        try
        {
            var block = (await fetcher.CommitmentsAsync(number, number, cancel))[0];
            var logs = range.Logs.FindAll(log => log.Block.Number == number && question.Wants(log));
            RequireSameFork(range, block, logs);
            var evidence = await fetcher.FetchAsync(block, question, cancel);
            verdicts.NoteMethod(block, evidence);
            if (evidence is null)
            {
                sampler.WasUseless();
                return;
            }
            verdicts.Judge(range, question, logs, evidence);
            await verdicts.AskForStateSyncAsync(question, evidence, cancel);
            range.Proofs.Add(new(chain.Id, number) { ToBlock = number, Method = evidence.Method });
        }
        catch (EndpointsFailedException)
        {
            // A sample must not stop a chain that would otherwise go on.
            sampler.WasUseless();
        }
    }

    private async Task CheckAllAsync(BlockRange range, Question question, CancellationToken cancel)
    {
        var answered = range.Logs.Where(question.Wants).ToLookup(log => log.Block.Number);
        HashSet<ProofMethod?> methods = [ProofMethod.ReceiptsRoot];
        Hash? parent = null;
        for (var from = question.From; from <= range.To; from += HeadersAtOnce)
        {
            var blocks = await CommitmentsAsync(range, from, Math.Min(range.To, from + HeadersAtOnce - 1), cancel);
            if (parent is not null && blocks[0].Header.ParentHash != parent)
                throw new ChainChangedException(from - 1);
            parent = blocks[^1].Header.Hash;
            if (from == range.From)
                range.ParentHash ??= blocks[0].Header.ParentHash;
            blocks.ForEach(block => RequireSameFork(range, block, answered[block.Number]));
            if (!blocks.TrueForAll(block => block.IsAuthentic))
                methods.Add(ProofMethod.Receipts);

            foreach (var group in blocks.Where(CouldHoldLogs).Chunk(ReceiptsAtOnce))
            {
                foreach (var (block, evidence) in group.Zip(await EvidenceAsync(group, question, cancel)))
                {
                    verdicts.NoteMethod(block, evidence);
                    methods.Add(evidence?.Method);
                    if (evidence is not null)
                        verdicts.Judge(range, question, [.. answered[block.Number]], evidence);
                }
            }
        }
        // A run is as sure as its least sure block.
        var isWholeRange = question.From == range.From && range.Proofs.Count == 0;
        if (isWholeRange && !methods.Contains(null))
            range.Proofs.Add(new(chain.Id, range.From) { ToBlock = range.To, Method = methods.Max()!.Value });

        // Only a header that is authentic has a bloom to go by.
        bool CouldHoldLogs(Commitment block) =>
            answered.Contains(block.Number)
            || block.ListsStateSync
            || (block.IsAuthentic ? question.MayBeIn(block.Header) : block.Transactions.Count > 0);
    }

    private async Task<Evidence?[]> EvidenceAsync(Commitment[] blocks, Question question, CancellationToken cancel)
    {
        var found = new Evidence?[blocks.Length];
        await Tasks.AllAsync(
            blocks.Index(),
            async (block, token) => found[block.Index] = await fetcher.FetchAsync(block.Item, question, token),
            cancel
        );
        return found;
    }

    // A short range keeps its headers for the children that it reveals.
    private async Task<List<Commitment>> CommitmentsAsync(
        BlockRange range,
        long from,
        long to,
        CancellationToken cancel
    )
    {
        if (range.Blocks > HeadersAtOnce)
            return await fetcher.CommitmentsAsync(from, to, cancel);
        range.Commitments ??= await fetcher.CommitmentsAsync(range.From, range.To, cancel);
        return range.Commitments[(int)(from - range.From)..];
    }
}
