using System.Data;

namespace Indexer.Cli.Status;

/// <summary>Logs with one topic that were stored but not understood.</summary>
internal sealed record UnreadTopic(
    string Contract,
    Hash Topic,
    long Count,
    Address LastAddress,
    Hash LastTxHash,
    string? Reason
);

/// <summary>How a chain is doing. Its properties are the keys of <c>status --json</c>.</summary>
internal sealed record ChainStatus(long ChainId, bool Configured)
{
    /// <summary>Null if it was never synced.</summary>
    public ChainState? State { get; init; }

    public string? Problem { get; init; }

    public long? IndexedBlock { get; init; }

    public DateTimeOffset? IndexedAt { get; init; }

    public long? HeadBlock { get; init; }

    public long? FinalizedBlock { get; init; }

    public long? LagBlocks => HeadBlock - IndexedBlock is { } blocks ? Math.Max(0, blocks) : null;

    /// <summary>The head is only as fresh as sync's last report, so the time since then counts too. A failed chain's head is unknown, so the clock stands in.</summary>
    public double? LagSeconds { get; init; }

    public double? SecondsSinceReport { get; init; }

    public long Logs { get; init; }

    public long Reorgs { get; init; }

    public IReadOnlyList<StoppedProtocol> StoppedProtocols { get; init; } = [];

    public IReadOnlyList<EndpointRecord> Endpoints { get; init; } = [];

    public IReadOnlyList<EndpointCalls> Calls { get; init; } = [];

    public IReadOnlyList<NoticeRecord> Notices { get; init; } = [];

    public IReadOnlyList<UnreadTopic> UnknownTopics { get; init; } = [];

    public IReadOnlyList<UnreadTopic> UndecodableLogs { get; init; } = [];

    public AuditRecord? LastAudit { get; init; }

    public Assurance Assurance { get; init; } = Assurance.None;

    /// <summary>Each chain that is configured or stored, at one moment.</summary>
    public static async Task<List<ChainStatus>> ReadAsync(
        Database database,
        IReadOnlyList<long> configured,
        CancellationToken cancel
    )
    {
        await using var connection = await database.Pool.OpenConnectionAsync(cancel);
        await using var snapshot = await connection.BeginTransactionAsync(IsolationLevel.RepeatableRead, cancel);
        var now = await connection.ScalarAsync<DateTimeOffset>("select clock_timestamp()", [], cancel);
        var stored = (await connection.RowsAsync<ChainRecord>("", [], cancel)).ToDictionary(chain => chain.ChainId);
        var endpoints = (await connection.RowsAsync<EndpointRecord>("order by position", [], cancel)).ToLookup(
            endpoint => endpoint.ChainId
        );
        var calls = await connection.RowsAsync<EndpointCalls>("order by position, calls desc, method", [], cancel);
        var notices = await connection.RowsAsync<NoticeRecord>("order by raised_at, topic", [], cancel);
        var unread = (await connection.RowsAsync<UnreadLog>("order by count desc, topic", [], cancel)).ToLookup(
            log => (log.ChainId, log.Undecodable),
            log => new UnreadTopic(log.Contract, log.Topic, log.Count, log.LastAddress, log.LastTxHash, log.Reason)
        );
        var stopped = (await connection.RowsAsync<FailureRecord>("order by protocol", [], cancel)).ToLookup(
            failure => failure.ChainId,
            StoppedProtocol.Of
        );

        List<ChainStatus> chains = [];
        foreach (var id in configured.Union(stored.Keys).Order())
        {
            var status = new ChainStatus(id, configured.Contains(id));
            chains.Add(
                !stored.TryGetValue(id, out var chain)
                    ? status
                    : status with
                    {
                        State = chain.State,
                        Problem = chain.Problem,
                        IndexedBlock = chain.IndexedBlock,
                        IndexedAt = chain.IndexedAt,
                        HeadBlock = chain.HeadBlock,
                        FinalizedBlock = chain.FinalizedBlock,
                        LagSeconds =
                            chain.State == ChainState.Failed
                                ? Seconds(now - chain.IndexedAt)
                                : Seconds(chain.HeadAt - chain.IndexedAt) + Seconds(now - chain.SeenAt),
                        SecondsSinceReport = Seconds(now - chain.SeenAt),
                        Logs = chain.LogCount,
                        Reorgs = chain.ReorgCount,
                        StoppedProtocols = [.. stopped[id]],
                        Endpoints = [.. endpoints[id]],
                        Calls = calls.FindAll(method => method.ChainId == id),
                        Notices = notices.FindAll(notice => notice.ChainId == id),
                        UnknownTopics = [.. unread[(id, false)]],
                        UndecodableLogs = [.. unread[(id, true)]],
                        Assurance = await Assurance.ReadAsync(connection, id, cancel),
                        LastAudit = (
                            await connection.RowsAsync<AuditRecord>(
                                "where chain_id = $1 order by finished_at desc limit 1",
                                [id],
                                cancel
                            )
                        ).FirstOrDefault(),
                    }
            );
        }
        return chains;
    }

    private static double? Seconds(TimeSpan? time) =>
        time is { } known ? Math.Max(0, Math.Floor(known.TotalSeconds)) : null;
}
