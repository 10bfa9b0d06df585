using static Indexer.Explorer.Pages.Read;

namespace Indexer.Explorer.Pages;

internal static class StatusPage
{
    private const string Progress =
        "status { chainId state problem startBlock indexedBlock indexedAt headBlock finalizedBlock lagBlocks "
        + "lagSeconds seenAt logCount reorgCount }";

    public static async Task<Page> BuildAsync(Visit visit) =>
        new(
            "Status",
            [
                .. (await visit.AskAsync(Progress))["status"]
                    .Items.Select(chain => new Panel(
                        $"chain-{chain["chainId"].Text}",
                        Chains.Name(chain["chainId"]),
                        Progress,
                        _ => DrawChain(chain)
                    )
                    {
                        Width = Width.Half,
                    }),
                OfEachChain(
                    "endpoints",
                    "Endpoints",
                    "Sync has not reported on any endpoint.",
                    "endpoints { chainId name state reason headBlock requests errors maxRange }",
                    chain => chain["endpoints"].Items,
                    Col("Endpoint", row => Text(row["name"])),
                    Col("State", row => State(row["state"])),
                    Col("Last trouble", row => Text(row["reason"])),
                    Col("Head", row => Number(row["headBlock"])),
                    Col("Requests", row => Number(row["requests"])),
                    Col("Errors", row => Number(row["errors"])),
                    Col("Range limit", row => Number(row["maxRange"]))
                ),
                OfEachChain(
                    "audits",
                    "Last audit",
                    "No audit has run yet. Sync runs one from time to time, and the command verify runs a full one.",
                    "lastAudit { chainId finishedAt blockNumber isFull equalRows uncheckedRows differences }",
                    chain => chain["lastAudit"].IsNull ? [] : [chain["lastAudit"]],
                    Col("Result", row =>
                        row["differences"].Whole.IsZero
                            ? new Badge("No difference", Tone.Good)
                            : new Badge($"{row["differences"].Whole:N0} different", Tone.Bad)
                    ),
                    Col("Scope", row => new Badge(row["isFull"].IsTrue ? "Full" : "Sample")),
                    Col("Finished", row => Time(row["finishedAt"])),
                    Col("Block", row => Number(row["blockNumber"])),
                    Col("Equal rows", row => Number(row["equalRows"])),
                    Col("Unchecked", row => Number(row["uncheckedRows"]))
                ),
                .. AssurancePanels.All(),
                OfEachChain(
                    "reorgs",
                    "Recent reorgs",
                    "No indexed block has been taken back.",
                    "reorgs(first: 10) { nodes { chainId handledAt ancestorBlock depth rebuilt } }",
                    chain => chain["reorgs"].Nodes,
                    Col("Handled", row => Time(row["handledAt"])),
                    Col("By", row => new Badge(row["rebuilt"].IsTrue ? "Rebuild" : "Undo")),
                    Col("Back to block", row => Number(row["ancestorBlock"])),
                    Col("Depth", row => Number(row["depth"]))
                ),
                OfEachChain(
                    "topics",
                    "Unknown topics",
                    "Every stored log was understood.",
                    "unreadLogs(first: 100) { nodes { chainId contract topic reason count lastTxHash } }",
                    chain => chain["unreadLogs"].Nodes,
                    Col("Contract", row => Text(row["contract"])),
                    Col("Topic", row => Contract(row["topic"])),
                    Col("Why", row => Text(row["reason"]) ?? new Words("No such event is declared")),
                    Col("Last transaction", row => Contract(row["lastTxHash"])),
                    Col("Logs", row => Number(row["count"]))
                ),
                new(
                    "webhooks",
                    "Webhooks",
                    "webhooks { name state backlog delivered lastError lastErrorAt }",
                    DrawWebhooks
                ),
            ]
        )
        {
            Section = "/status",
            Lead = "How far each chain is indexed, and whether its rows agree with the contracts.",
        };

    public static Panel OfEachChain(
        string id,
        string title,
        string empty,
        string fields,
        Func<Json, IReadOnlyList<Json>> rows,
        params Column[] columns
    ) =>
        new(id, title, $"status {{ {fields} }}", data =>
            Table.Of(data["status"].Items.SelectMany(rows), [Col("Chain", Chain), .. columns])
        )
        {
            Empty = empty,
        };

    private static Table DrawWebhooks(Json data) =>
        Table.Of(
            data["webhooks"].Items,
            [
                Col("Webhook", row => Text(row["name"])),
                Col("State", row => State(row["state"])),
                Col("Backlog", row => Number(row["backlog"])),
                Col("Delivered", row => Number(row["delivered"])),
                Col("Last error", row => Text(row["lastError"])),
                Col("At", row => Time(row["lastErrorAt"])),
            ]
        );

    private static Facts DrawChain(Json chain) =>
        new(
            [
                new("Indexed block", Number(chain["indexedBlock"])),
                new("Blocks behind", Number(chain["lagBlocks"])),
                new("Progress", new Meter(Format.Percent(Health.Progress(chain)), [Health.Progress(chain)])),
            ],
            [
                new("State", Health.OfChain(chain).Badge),
                new("Seconds behind", Number(chain["lagSeconds"])),
                new("Indexed up to", Time(chain["indexedAt"])),
                new("Head", Number(chain["headBlock"])),
                new("Finalised", Number(chain["finalizedBlock"])),
                new("Last report", Time(chain["seenAt"])),
                new("Logs", Number(chain["logCount"])),
                new("Reorgs", Number(chain["reorgCount"])),
                new("Problem", Text(chain["problem"])),
            ]
        );
}
