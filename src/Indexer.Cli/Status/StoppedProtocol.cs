namespace Indexer.Cli.Status;

/// <summary>A protocol that has failed on a chain. Its properties are keys of <c>status --json</c>.</summary>
/// <param name="IndexedBlock">The last block that its rows hold.</param>
internal sealed record StoppedProtocol(string Protocol, long IndexedBlock, string Problem)
{
    public static StoppedProtocol Of(FailureRecord failure) =>
        new(failure.Protocol, failure.BlockNumber - 1, failure.Problem);

    /// <summary>Says at the end of a command which protocols it could not bring along.</summary>
    /// <returns>The exit code.</returns>
    public static async Task<int> ReportAsync(Session session, long chainId)
    {
        await using var connection = await session.Database.Pool.OpenConnectionAsync(session.Cancel);
        var failures = await connection.RowsAsync<FailureRecord>(
            "where chain_id = $1 order by protocol",
            [chainId],
            session.Cancel
        );
        foreach (var stopped in failures.Select(Of))
            session.Terminal.Fail(
                $"Chain {chainId}: {stopped}\nIts logs are stored. Mend it and run `indexer sync`, and it catches up."
            );
        return failures.Count == 0 ? ExitCode.Done : ExitCode.Failed;
    }

    public override string ToString() => $"{Protocol} has stopped at block {IndexedBlock}: {Problem}";
}
