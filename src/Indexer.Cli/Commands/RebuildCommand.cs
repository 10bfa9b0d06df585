using Indexer.Sync.Rebuilding;
using static Indexer.Cli.Output.Wording;

namespace Indexer.Cli.Commands;

internal static class RebuildCommand
{
    public static async Task<int> RunAsync(Invocation call)
    {
        var configuration = call.LoadConfiguration();
        var refetch = call.Get(Options.Refetch);
        if (refetch is not null && call.ChainsOf(configuration).Count > 1)
            throw new ConfigurationException("--refetch takes the blocks of one chain. Name it with --chain ID.");
        var chains = call.SettingsOf(configuration, online: refetch is not null);
        await using var session = await Session.OpenIndexedAsync(configuration, call);
        await session.InstallAddedAsync();
        return await EachChain.RunAsync(session, chains, async (id, indexer) =>
        {
            call.Terminal.ShowBars([$"Chain {id, -6} rebuilding"]);
            call.Terminal.PrintLines(Describe(await indexer.RebuildAsync(refetch, call.Cancel)));
            return true;
        });
    }

    private static IEnumerable<string> Describe(RebuildReport report)
    {
        if (report.Block is null)
            return [$"Chain {report.ChainId}: nothing is indexed, so there is nothing to rebuild."];
        return
        [
            $"Chain {report.ChainId}: rebuilt up to block {report.Block} from {Count(report.Logs, "log")}; "
                + $"{Count(report.Tables.Count, "table")} changed.",
            .. report.Tables.Select(table =>
                $"  {table.Table}: {Count(table.Removed, "row")} removed, {table.Added:N0} added"
            ),
            .. report.Refetched is var (from, to)
                ? [$"  Fetched blocks {from} to {to} again: {Count(report.LogDifferences.Count, "log")} differed."]
                : Array.Empty<string>(),
            .. report.LogDifferences.Select(log =>
                $"  {SnakeCase.Of(log.Change)}: block {log.Block}, log {log.LogIndex} of {log.Address}, in {log.TxHash}"
            ),
        ];
    }
}
