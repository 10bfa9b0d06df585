using System.Collections.Concurrent;

namespace Indexer.Sync.Proving;

/// <summary>
/// Compares a block's logs with the evidence, puts them right, and says who was wrong and what could not be proved.
/// </summary>
internal sealed class Verdicts(ChainServices chain)
{
    // So near the head, a missing log may only be late. That is forgiven a few times.
    private const int FreshBlocks = 8;
    private const int LateLogsForgiven = 2;

    private const string BorLogs =
        "A Polygon node leaves state-sync logs out of eth_getLogs unless it runs with --bor.logs";

    private static readonly long[] PolygonChains = [137, 80_001, 80_002];

    private readonly ConcurrentDictionary<Endpoint, int> lateLogs = new();
    private readonly ConcurrentDictionary<Endpoint, bool> askedForStateSync = new();

    public static bool AreSame(List<Log> some, List<Log> others) =>
        some.Count == others.Count && some.Zip(others, IsAlike).All(isAlike => isAlike);

    /// <summary>Says once why a block could not be proved.</summary>
    public void NoteMethod(Commitment block, Evidence? evidence)
    {
        if (evidence?.Method == ProofMethod.ReceiptsRoot)
        {
            chain.Notices.Withdraw(Notices.NoProof);
            return;
        }
        var reason =
            !block.IsAuthentic ? "their headers do not hash to their hashes"
            : evidence?.Method == ProofMethod.Receipts ? "their receipts do not have the root that their headers name"
            : "no endpoint gives their receipts";
        var instead = evidence?.Method switch
        {
            ProofMethod.Receipts => "Logs are compared with receipts instead.",
            ProofMethod.SecondEndpoint => "Logs are compared with a second endpoint's instead.",
            _ => "With no receipts and no second endpoint, there is nothing to compare logs with.",
        };
        chain.Notices.Mention(Notices.NoProof, $"its blocks cannot be proved: {reason}. {instead}");
    }

    /// <param name="answered">The block's logs as the queries gave them.</param>
    public void Judge(BlockRange range, Question question, List<Log> answered, Evidence evidence)
    {
        var block = evidence.Block;
        answered.ForEach(log => log.Block.Timestamp = block.Header.Block.Timestamp);
        var stateSync = block.StateSyncHash;
        var truth = evidence.Logs.Where(question.Wants).ToLookup(log => log.Transaction.Hash == stateSync);
        var ours = answered.ToLookup(log => log.Transaction.Hash == stateSync);
        if (truth.Contains(true) || ours.Contains(true))
            chain.Notices.Mention(
                Notices.StateSyncs,
                "the logs of its older state syncs lie outside the receipts root, "
                    + "so they are compared with receipts, and not proved."
            );

        foreach (var isStateSync in (bool[])[false, true])
        {
            List<Log> theirs = [.. truth[isStateSync].Order(Comparer<Log>.Create(Log.Compare))];
            List<Log> mine = [.. ours[isStateSync]];
            // Short of a proof, only more logs are evidence: nodes omit logs, and do not invent them.
            var isProof = evidence.Method == ProofMethod.ReceiptsRoot && !isStateSync;
            if (isProof ? AreSame(mine, theirs) : theirs.Count <= mine.Count)
                continue;
            Blame(range, question, mine, theirs);
            range.Replace(mine, theirs);
        }
    }

    /// <summary>
    /// Whoever watches no bridge would never see that an endpoint leaves state syncs out, so the first that turns up is
    /// asked for.
    /// </summary>
    public async Task AskForStateSyncAsync(Question question, Evidence evidence, CancellationToken cancel)
    {
        var block = evidence.Block;
        var stateSync = block.StateSyncHash;
        if (evidence.Logs.Find(log => log.Transaction.Hash == stateSync) is not { } synced)
            return;
        foreach (
            var endpoint in question
                .AnsweredBy(block.Number)
                .Where(endpoint => askedForStateSync.TryAdd(endpoint, true))
        )
        {
            var query = new LogsCall(new([synced.Address], []), block.Number, block.Number);
            if (
                await chain.Pool.AskOnceAsync(endpoint, query, cancel) is null
                && !query.Result.Exists(log => IsAlike(log, synced))
            )
                chain.Notices.Raise(
                    Notices.BorLogs,
                    $"endpoint {endpoint.Name} lacks the state sync of block {block.Number}. {BorLogs}."
                );
        }
    }

    // Neither a log's index nor its transaction's hash is under the root.
    private static bool IsAlike(Log one, Log other) =>
        one.Address == other.Address
        && one.TopicCount == other.TopicCount
        && one.Payload.Span.SequenceEqual(other.Payload.Span);

    private void Blame(BlockRange range, Question question, List<Log> answered, List<Log> truth)
    {
        var missing = truth.FindAll(log =>
            answered.Count(other => IsAlike(log, other)) < truth.Count(other => IsAlike(log, other))
        );
        var wrong = missing.FirstOrDefault()
            ?? answered.Find(log => !truth.Exists(other => IsAlike(log, other)))
            ?? answered[0];
        // A stored log that a new answer does not repeat was another endpoint's.
        if (missing.Count == 0 && range.Doubted is not null)
            return;

        var block = wrong.Block.Number;
        var reason =
            missing.Count > 0
                ? $"it left {missing.Count} of the {truth.Count} watched logs of block {block} out, "
                    + $"one of them from {wrong.Address}"
                : $"it gave a log of {wrong.Address} that block {block} does not have";
        var lacksWholeTransaction = missing.Exists(log =>
            !answered.Exists(other => other.Transaction.Hash == log.Transaction.Hash)
        );
        if (lacksWholeTransaction && PolygonChains.Contains(chain.Id))
            reason += $". {BorLogs}";

        var isFresh = range.Care != Care.Settled && block > chain.Heads.Highest?.Number - FreshBlocks;
        foreach (var endpoint in question.AskedFor(wrong))
        {
            if (!isFresh || lateLogs.AddOrUpdate(endpoint, 1, (_, count) => count + 1) > LateLogsForgiven)
                chain.Suspects.Catch(endpoint, reason);
            else
                chain.Log.FreshBlockCorrected(chain.Id, endpoint.Name, reason);
        }
    }
}
