using static Indexer.Explorer.Pages.Read;
using static Indexer.Explorer.Pages.StatusPage;

namespace Indexer.Explorer.Pages;

/// <summary>
/// The status page's panels on being right: what was proved, who was caught, and what was found and mended.
/// </summary>
internal static class AssurancePanels
{
    public static Panel[] All() =>
        [
            OfEachChain(
                "notices",
                "Notices",
                "Sync has nothing to point out.",
                "notices { chainId topic text raisedAt }",
                chain => chain["notices"].Items,
                Col("About", row => Text(row["topic"])),
                Col("Since", row => Time(row["raisedAt"])),
                Col("Notice", row => Text(row["text"]))
            ),
            OfEachChain(
                "proofs",
                "Proved blocks",
                "No block was proved, or compared with a second source.",
                "proofs(first: 10, orderBy: { fromBlock: DESC }) { nodes { chainId fromBlock toBlock method } }",
                chain => chain["proofs"].Nodes,
                Col("Held against", row => State(row["method"])),
                Col("From block", row => Number(row["fromBlock"])),
                Col("To block", row => Number(row["toBlock"]))
            ),
            OfEachChain(
                "caught",
                "Caught endpoints",
                "No endpoint was caught at a false answer.",
                "caughtEndpoints { chainId endpoint caughtAt reason checkedThrough }",
                chain => chain["caughtEndpoints"].Items,
                Col("Endpoint", row => Text(row["endpoint"])),
                Col("Caught", row => Time(row["caughtAt"])),
                Col("Why", row => Text(row["reason"])),
                Col("Checked up to block", row => Number(row["checkedThrough"]))
            ),
            OfEachChain(
                "findings",
                "Open findings",
                "No difference is known.",
                "findings(first: 20) { nodes { chainId tableName rowKey subject ours theirs foundAt } }",
                chain => chain["findings"].Nodes,
                Col("Table", row => Text(row["tableName"])),
                Col("Row", row => Text(row["rowKey"])),
                Col("What", row => Text(row["subject"])),
                Col("Ours", row => Text(row["ours"])),
                Col("Should be", row => Text(row["theirs"])),
                Col("Since", row => Time(row["foundAt"]))
            ),
            OfEachChain(
                "repairs",
                "Recent repairs",
                "Nothing had to be mended.",
                "repairs(first: 10, orderBy: { repairedAt: DESC }) "
                    + "{ nodes { chainId repairedAt cause changedLogs changedRows } }",
                chain => chain["repairs"].Nodes,
                Col("Done", row => Time(row["repairedAt"])),
                Col("Cause", row => Text(row["cause"])),
                Col("Logs", row => Number(row["changedLogs"])),
                Col("Rows", row => Number(row["changedRows"]))
            ),
        ];
}
