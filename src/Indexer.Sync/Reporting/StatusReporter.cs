using Npgsql;

namespace Indexer.Sync.Reporting;

/// <summary>
/// Keeps the head, the endpoints' states and the notices in the database, for <c>status</c> and the API, also while no
/// block is committed.
/// </summary>
internal sealed class StatusReporter(Database database, ChainServices chain)
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(1);
    private static readonly TimeSpan CallsInterval = TimeSpan.FromSeconds(5);

    private readonly Since sinceCalls = new(chain.Time);
    private EndpointRecord[] written = [];

    public async Task RunAsync(CancellationToken cancel)
    {
        while (true)
        {
            await chain.Time.DelayAsync(Interval, cancel);
            await ReportAsync(problem: null, withCalls: sinceCalls.Elapsed >= CallsInterval, cancel);
        }
    }

    /// <param name="problem">
    /// Marks the chain as failed; the next commit or <see cref="ClearProblemAsync"/> clears it.
    /// </param>
    public Task ReportAsync(string? problem, CancellationToken cancel) => ReportAsync(problem, withCalls: true, cancel);

    public async Task ClearProblemAsync(CancellationToken cancel)
    {
        await using var connection = await database.Pool.OpenConnectionAsync(cancel);
        await connection.ExecuteAsync(
            """
            update indexer.chains set problem = null, state = 'live'
            where chain_id = $1 and state in ('failed', 'syncing') and indexed_block >= $2
            """,
            [chain.Id, chain.Heads.Highest?.Number],
            cancel
        );
    }

    private async Task ReportAsync(string? problem, bool withCalls, CancellationToken cancel)
    {
        try
        {
            await using var connection = await database.Pool.OpenConnectionAsync(cancel);
            await WriteHeadAsync(connection, problem, cancel);
            await WriteEndpointsAsync(connection, cancel);
            await chain.Suspects.WriteAsync(connection, cancel);
            await chain.Notices.WriteAsync(connection, cancel);
            if (withCalls)
                await WriteCallsAsync(connection, cancel);
        }
        catch (NpgsqlException)
        {
            // The writer meets the same outage, and reports it.
        }
    }

    private Task<int> WriteHeadAsync(NpgsqlConnection connection, string? problem, CancellationToken cancel)
    {
        var head = chain.Heads.Highest;
        return connection.ExecuteAsync(
            """
            update indexer.chains
            set head_block = greatest(coalesce($2, head_block), indexed_block),
                head_at = coalesce($3, head_at),
                finalized_block = case when finalized_block > greatest(coalesce($2, head_block), indexed_block) then $4
                                       else greatest(finalized_block, $4) end,
                seen_at = now(),
                problem = coalesce($5, problem),
                state = case when $5 is null or state = 'mending' then state else 'failed' end
            where chain_id = $1
            """,
            [chain.Id, head?.Number, head?.Block.Time, chain.Heads.Finality.Block, problem],
            cancel
        );
    }

    private async Task WriteEndpointsAsync(NpgsqlConnection connection, CancellationToken cancel)
    {
        var endpoints = chain.Pool.Endpoints.Select(endpoint => endpoint.Describe()).ToArray();
        if (written.Length == 0)
        {
            await connection.ExecuteAsync(
                """
                with calls as (delete from indexer.endpoint_calls where chain_id = $1)
                delete from indexer.endpoints where chain_id = $1 and position > $2
                """,
                [chain.Id, endpoints.Length],
                cancel
            );
        }
        foreach (var endpoint in endpoints.Except(written))
            await connection.UpsertAsync(endpoint, cancel);
        written = endpoints;
    }

    private async Task WriteCallsAsync(NpgsqlConnection connection, CancellationToken cancel)
    {
        sinceCalls.Restart();
        foreach (
            var calls in chain.Pool.Endpoints.SelectMany(endpoint =>
                endpoint.Ledger.Describe(chain.Id, endpoint.Position)
            )
        )
            await connection.UpsertAsync(calls, cancel);
    }
}
