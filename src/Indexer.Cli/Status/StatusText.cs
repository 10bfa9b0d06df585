using static Indexer.Cli.Output.Wording;

namespace Indexer.Cli.Status;

/// <summary>A chain's status, for people.</summary>
internal static class StatusText
{
    private const int SilentSeconds = 60;
    private const int MostTopics = 20;

    public static IEnumerable<string> Of(ChainStatus chain)
    {
        var remark = chain.Configured ? "" : " (no longer configured; its data is left alone)";
        yield return $"Chain {chain.ChainId}: {StateOf(chain)}{remark}";
        if (chain.State is null)
            yield break;
        if (chain.Problem is not null)
            yield return Row("problem", chain.Problem);
        foreach (var stopped in chain.StoppedProtocols)
            yield return Row("failed", stopped.ToString());
        yield return Row(
            "indexed",
            chain.IndexedBlock is null
                ? "nothing yet"
                : $"block {chain.IndexedBlock} of {chain.IndexedAt:u}, "
                    + $"with {Count(chain.Logs, "log")} and {Count(chain.Reorgs, "reorg")} so far"
        );
        if (chain.HeadBlock is not null)
            yield return Row(
                "head",
                $"block {chain.HeadBlock}{(chain.FinalizedBlock is null ? "" : $", finalized {chain.FinalizedBlock}")}"
            );
        if (chain is { LagBlocks: { } blocks, LagSeconds: { } seconds })
            yield return Row("lag", $"{Count(blocks, "block")}, {Time(seconds)}");
        var details = chain
            .Notices.Select(notice => Row("notice", notice.Text))
            .Concat(chain.Endpoints.SelectMany(endpoint => Endpoint(endpoint, chain.Calls)))
            .Concat(Unread("unknown", chain.UnknownTopics))
            .Concat(Unread("undecodable", chain.UndecodableLogs))
            .Concat(Audit(chain.LastAudit))
            .Concat(chain.Assurance.Lines().Select(line => Row(line.Label, line.Text)));
        foreach (var line in details)
            yield return line;
    }

    private static string StateOf(ChainStatus chain) =>
        chain switch
        {
            { State: { } state, SecondsSinceReport: > SilentSeconds and var silence } =>
                $"last {Word(state)}, but sync has not reported for {Time(silence)}",
            { State: { } state } => Word(state),
            _ => "never synced",
        };

    private static IEnumerable<string> Endpoint(EndpointRecord endpoint, IReadOnlyList<EndpointCalls> calls) =>
        calls
            .Where(method => method.Position == endpoint.Position)
            .Select(method =>
                Row("", $"{method.Method}: {Count(method.Calls, "call")}, at a rate of {method.PerDay:N0} a day")
            )
            .Prepend(Row("endpoint", Describe(endpoint)));

    private static string Describe(EndpointRecord endpoint)
    {
        (long? Limit, string Name)[] limits =
        [
            (endpoint.MaxRange, "range"),
            (endpoint.MaxResults, "results"),
            (endpoint.MaxAddresses, "addresses"),
            (endpoint.MaxBatch, "batch"),
        ];
        var until = endpoint is { State: EndpointState.Resting, RestingUntil: { } time } ? $" until {time:u}" : "";
        var reason = endpoint.Reason is null ? "" : $" ({endpoint.Reason})";
        var known = limits
            .Where(limit => limit.Limit is not null)
            .Select(limit => $", most {limit.Name} {limit.Limit:N0}");
        return $"{endpoint.Name}: {Word(endpoint.State)}{until}{reason}; "
            + $"{Count(endpoint.Requests, "request")}, {Count(endpoint.Errors, "error")}{string.Concat(known)}";
    }

    private static string Describe(UnreadTopic topic) =>
        $"{Count(topic.Count, "log")} of {topic.Contract} with topic {topic.Topic}, last in {topic.LastTxHash}"
        + (topic.Reason is null ? "" : $": {topic.Reason}");

    private static IEnumerable<string> Unread(string label, IReadOnlyList<UnreadTopic> topics) =>
        topics
            .Take(MostTopics)
            .Select(Describe)
            .Concat(
                topics.Count > MostTopics
                    ? [$"and {topics.Count - MostTopics} more topics, in indexer.unread_logs"]
                    : []
            )
            .DefaultIfEmpty("no logs")
            .Select(text => Row(label, text));

    private static IEnumerable<string> Audit(AuditRecord? audit) =>
        audit is null
            ? [Row("audit", "none yet")]
            :
            [
                Row(
                    "audit",
                    $"{(audit.IsFull ? "all rows" : "a sample")} at block {audit.BlockNumber}, {audit.FinishedAt:u}: "
                        + $"{audit.EqualRows:N0} equal, {audit.UncheckedRows:N0} unchecked, "
                        + $"{Count(audit.Differences, "difference")}"
                ),
                .. audit.Examples.Select(example => Row("", example)),
            ];

    private static string Row(string label, string text) => $"  {label, -12} {OneLine(text)}";

    private static string Word(Enum state) => SnakeCase.Of(state).Replace('_', ' ');
}
