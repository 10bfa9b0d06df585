using Indexer.Sync.Verifying;
using static Indexer.Cli.Output.Wording;

namespace Indexer.Cli.Commands;

internal static class VerifyCommand
{
    private const int ShownPerTable = 5;
    private const int MostShown = 100;

    public static async Task<int> RunAsync(Invocation call)
    {
        var configuration = call.LoadConfiguration();
        var chains = call.SettingsOf(configuration, online: true);
        await using var session = await Session.OpenIndexedAsync(configuration, call);
        await new DeclarationWatch(session).RequireInstalledAsync();
        List<VerifyReport> reports = [];
        var exitCode = await EachChain.RunAsync(session, chains, async (id, indexer) =>
        {
            var report = await indexer.VerifyAsync(
                (done, all) =>
                    call.Terminal.ShowBars([
                        $"Chain {id, -6} {Terminal.Bar(all == 0 ? 1 : (double)done / all)}  {done:N0}/{all:N0} rows",
                    ]),
                call.Cancel
            );
            reports.Add(report);
            if (!call.Get(Options.Json))
                call.Terminal.PrintLines(Describe(report));
            return report.Passed;
        });
        if (call.Get(Options.Json))
            call.Terminal.Print(JsonOutput.Of(new { passed = exitCode == ExitCode.Done, chains = reports }));
        return exitCode;
    }

    private static IEnumerable<string> Describe(VerifyReport report)
    {
        if (report.Block is null)
        {
            yield return $"Chain {report.ChainId}: nothing is indexed, so nothing could be checked. "
                + "Run `indexer sync` first.";
            yield break;
        }

        yield return $"Chain {report.ChainId}, block {report.Block}: {Count(report.EqualRows, "row")} equal, "
            + $"{report.UncheckedCount:N0} unchecked, {Count(report.EqualTotals, "total")} equal, "
            + $"{Count(report.Rules, "rule")} checked with no node, {Count(report.DifferenceCount, "difference")}.";
        var shown = report
            .Differences.GroupBy(difference => difference.Table)
            .SelectMany(table => table.Take(ShownPerTable))
            .Take(MostShown)
            .ToList();
        foreach (var difference in shown)
            yield return $"  {difference}";
        if (report.DifferenceCount > shown.Count)
            yield return $"  And {report.DifferenceCount - shown.Count:N0} more; "
                + "--json lists the first 20 of each column.";
        foreach (var rows in report.Unchecked)
            yield return $"  {rows.Table}: {Count(rows.Count, "row")} unchecked: {rows.Reason}";
        if (report.NotRecomputed is { } reason)
            yield return $"  The tables were not recomputed from the raw store: {reason}.";
        yield return $"  {Verdict(report)}";
    }

    private static string Verdict(VerifyReport report) =>
        report.Passed ? "Passed."
        : report.DifferenceCount > 0
            ? "Failed. A running `indexer sync` mends this at its next audit; "
                + "`indexer rebuild` recomputes the tables now. "
                + "If a difference stays, try it with --refetch, and see `indexer status` for unknown topics."
        : "Failed: not every row could be checked. "
            + "Sync up to the head first, or use an endpoint that answers for this block.";
}
