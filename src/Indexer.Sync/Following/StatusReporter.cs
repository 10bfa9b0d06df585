using Npgsql;

namespace Indexer.Sync;

/// <summary>Keeps the head and the endpoints' states in the database, for <c>status</c> and the API, also while no block is committed.</summary>
internal sealed class StatusReporter(Database database, ChainServices chain)
{
    private EndpointRecord[] written = [];

    public async Task RunAsync(CancellationToken cancel)
    {
        while (true)
        {
            await Task.Delay(chain.Settings.Second, cancel);
            await ReportAsync(problem: null, cancel);
            try
            {
                await chain.Heads.RefreshFinalizedAsync(cancel);
            }
            catch (Exception error) when (error is IndexerException or ChainChangedException)
            {
                // The loop meets the same endpoints, and reports them.
            }
        }
    }

    /// <param name="problem">Marks the chain as failed; the next commit or <see cref="ClearProblemAsync"/> clears it.</param>
    public async Task ReportAsync(string? problem, CancellationToken cancel)
    {
        try
        {
            await using var connection = await database.Pool.OpenConnectionAsync(cancel);
            var head = chain.Heads.Highest;
            await connection.ExecuteAsync(
                """
                update indexer.chains
                set head_block = greatest(coalesce($2, head_block), indexed_block), head_at = coalesce($3, head_at), finalized_block = greatest(finalized_block, $4), seen_at = now(),
                    problem = coalesce($5, problem), state = case when $5 is null or state = 'mending' then state else 'failed' end
                where chain_id = $1
                """,
                [chain.Id, head?.Number, head?.Block.Time, chain.Heads.Finalized, problem],
                cancel
            );

            var endpoints = chain.Pool.Endpoints.Select(endpoint => endpoint.Describe()).ToArray();
            foreach (var endpoint in endpoints.Except(written))
                await connection.UpsertAsync(endpoint, cancel);
            if (written.Length == 0)
                await connection.ExecuteAsync(
                    "delete from indexer.endpoints where chain_id = $1 and position > $2",
                    [chain.Id, endpoints.Length],
                    cancel
                );
            written = endpoints;
        }
        catch (NpgsqlException)
        {
            // The writer meets the same outage, and reports it.
        }
    }

    public async Task ClearProblemAsync(CancellationToken cancel)
    {
        await using var connection = await database.Pool.OpenConnectionAsync(cancel);
        await connection.ExecuteAsync(
            "update indexer.chains set problem = null, state = 'live' where chain_id = $1 and state in ('failed', 'syncing') and indexed_block >= head_block",
            [chain.Id],
            cancel
        );
    }
}
