using Indexer.Sync.Verifying;
using static Indexer.Cli.Output.Wording;

namespace Indexer.Cli.Commands;

internal static class VerifyCommand
{
    public static async Task<int> RunAsync(Invocation call)
    {
        var configuration = call.LoadConfiguration();
        var chains = call.SettingsOf(configuration, online: true);
        await using var session = await Session.OpenIndexedAsync(configuration, call);
        await new DeclarationWatch(session).RequireInstalledAsync();
        return await EachChain.RunAsync(session, chains, async (id, indexer) =>
        {
            var report = await indexer.VerifyAsync(
                (done, all) =>
                    call.Terminal.ShowBars([
                        $"Chain {id, -6} {Terminal.Bar(all == 0 ? 1 : (double)done / all)}  {done:N0}/{all:N0} rows",
                    ]),
                call.Cancel
            );
            call.Terminal.PrintLines(Describe(report));
            return report.Passed;
        });
    }

    private static IEnumerable<string> Describe(VerifyReport report) =>
        report.Block is null
            ? [$"Chain {report.ChainId}: nothing is indexed, so nothing could be checked. Run `indexer sync` first."]
            :
            [
                $"Chain {report.ChainId}, block {report.Block}: {Count(report.EqualRows, "row")} equal, {report.UncheckedCount:N0} unchecked, "
                    + $"{Count(report.Rules, "rule")} checked with no node, {Count(report.Differences.Count, "difference")}.",
                .. report.Differences.Select(difference => $"  {difference}"),
                .. report.Unchecked.Select(rows =>
                    $"  {rows.Table}: {Count(rows.Count, "row")} unchecked: {rows.Reason}"
                ),
                report.Passed ? "  Passed."
                : report.Differences.Count > 0
                    ? "  Failed. `indexer rebuild` recomputes the tables. If a difference stays, try it with --refetch, and see `indexer status` for unknown topics."
                : "  Failed: no row could be checked. Sync up to the head first, or use an endpoint that still has this block's state.",
            ];
}
