namespace Indexer.Cli.Tests;

public sealed class StandbyTests
{
    [Theory]
    [InlineData("KILL")]
    [InlineData("STOP")]
    public async Task A_standby_finishes_the_sample_when_the_writer_is_hit_during_reorgs(string signal)
    {
        await using var workspace = await Workspace.EmptyAsync(head: 200);
        foreach (var chain in workspace.Nodes.Chains)
            chain.Chain.Finality = null;
        var first = workspace.Start("sync");
        await workspace.CaughtUpAsync(first);
        var standby = workspace.Start("sync");
        await standby.UntilAsync("the standby waits for both chains", async () =>
            2
            == await TestSql.ScalarAsync<long>(
                workspace.Database,
                "select count(*) from pg_stat_activity where datname = current_database() and wait_event = 'advisory'"
            )
        );

        await ForkAsync(workspace, first, from: 200, to: 260);
        workspace.PlayTo(420);
        await first.UntilAsync("the writer has undone a fork", async () =>
            await TestSql.ScalarAsync<bool>(workspace.Database, "select exists (select from indexer.reorgs)")
        );
        await first.SignalAsync(signal);

        // What the first writer still holds in memory is on a branch that is now replaced.
        foreach (var chain in workspace.Nodes.Chains)
            chain.Chain.Rewind(250);
        workspace.PlayTo(300);
        await ForkAsync(workspace, standby, from: 300, to: 500);
        if (signal == "STOP")
            await first.SignalAsync("CONT");
        workspace.PlayTo(long.MaxValue);
        await workspace.CaughtUpAsync(standby);

        await standby.StopAsync();
        if (signal == "STOP")
            await first.StopAsync();
        Assert.Empty(await Sample.DifferencesAsync(workspace.Database));
    }

    /// <summary>Has the writer index the recording's transactions on a fork, then takes that fork away.</summary>
    private static async Task ForkAsync(Workspace workspace, IndexerProcess writer, int from, int to)
    {
        foreach (var chain in workspace.Nodes.Chains.Select(entry => entry.Chain))
        {
            foreach (var block in Recording.Sample(chain.Id).Blocks.Take((from + 1)..(to + 1)))
                chain.MineAt(block.Timestamp, block.Transactions);
        }
        await workspace.CaughtUpAsync(writer);
        foreach (var chain in workspace.Nodes.Chains)
            chain.Chain.Rewind(from);
    }
}
