using System.Data;
using Npgsql;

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

    /// <summary>
    /// The head is only as fresh as sync's last report, so the time since then counts too. A failed chain's head is
    /// unknown, so the clock stands in.
    /// </summary>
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

        List<ChainStatus> chains = [];
        foreach (var id in configured.Union(stored.Keys).Order())
        {
            var status = new ChainStatus(id, configured.Contains(id));
            if (stored.TryGetValue(id, out var chain))
                status = await status.WithProgress(chain, now).WithDetailsAsync(connection, cancel);
            chains.Add(status);
        }
        return chains;
    }

    private static UnreadTopic TopicOf(UnreadLog log) =>
        new(log.Contract, log.Topic, log.Count, log.LastAddress, log.LastTxHash, log.Reason);

    private static double? Seconds(TimeSpan? time) =>
        time is { } known ? Math.Max(0, Math.Floor(known.TotalSeconds)) : null;

    private ChainStatus WithProgress(ChainRecord chain, DateTimeOffset now) =>
        this with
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
        };

    private async Task<ChainStatus> WithDetailsAsync(NpgsqlConnection connection, CancellationToken cancel)
    {
        var unread = await RowsAsync<UnreadLog>("count desc, topic");
        return this with
        {
            StoppedProtocols = (await RowsAsync<FailureRecord>("protocol")).ConvertAll(StoppedProtocol.Of),
            Endpoints = await RowsAsync<EndpointRecord>("position"),
            Calls = await RowsAsync<EndpointCalls>("position, calls desc, method"),
            Notices = await RowsAsync<NoticeRecord>("raised_at, topic"),
            UnknownTopics = [.. unread.Where(log => !log.Undecodable).Select(TopicOf)],
            UndecodableLogs = [.. unread.Where(log => log.Undecodable).Select(TopicOf)],
            Assurance = await Assurance.ReadAsync(connection, ChainId, cancel),
            LastAudit = (await RowsAsync<AuditRecord>("finished_at desc limit 1")).FirstOrDefault(),
        };

        Task<List<T>> RowsAsync<T>(string order) =>
            connection.RowsAsync<T>($"where chain_id = $1 order by {order}", [ChainId], cancel);
    }
}
