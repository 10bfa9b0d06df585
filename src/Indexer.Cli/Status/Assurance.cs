using Npgsql;
using static Indexer.Cli.Output.Wording;

namespace Indexer.Cli.Status;

/// <summary>How many blocks were held against one kind of evidence, and where they lie.</summary>
internal sealed record ProvedBlocks(ProofMethod Method, long Blocks, long FromBlock, long ToBlock);

/// <summary>What is known of a chain's being right: its proofs, and what was found wrong and mended.</summary>
internal sealed record Assurance(
    IReadOnlyList<ProvedBlocks> Proofs,
    IReadOnlyList<CaughtEndpoint> CaughtEndpoints,
    IReadOnlyList<FindingRecord> Findings,
    IReadOnlyList<RepairRecord> Repairs
)
{
    private const int MostShown = 10;

    public static Assurance None { get; } = new([], [], [], []);

    public static async Task<Assurance> ReadAsync(
        NpgsqlConnection connection,
        long chainId,
        CancellationToken cancel
    ) =>
        new(
            await connection.QueryAsync(
                """
                select method, sum(to_block - from_block + 1)::bigint, min(from_block), max(to_block)
                from indexer.proofs where chain_id = $1 group by method order by 2 desc
                """,
                [chainId],
                reader => new ProvedBlocks(
                    (ProofMethod)SqlValues.Read(reader, 0, typeof(ProofMethod))!,
                    reader.GetInt64(1),
                    reader.GetInt64(2),
                    reader.GetInt64(3)
                ),
                cancel
            ),
            await connection.RowsAsync<CaughtEndpoint>("where chain_id = $1 order by caught_at", [chainId], cancel),
            await connection.RowsAsync<FindingRecord>(
                "where chain_id = $1 order by found_at, table_name, row_key",
                [chainId],
                cancel
            ),
            await connection.RowsAsync<RepairRecord>(
                $"where chain_id = $1 order by repaired_at desc limit {MostShown}",
                [chainId],
                cancel
            )
        );

    /// <summary>The lines of <c>status</c>, each with its label.</summary>
    public IEnumerable<(string Label, string Text)> Lines() =>
        [
            .. Proofs.Select(Describe).DefaultIfEmpty("no block was proved").Select(text => ("proof", text)),
            .. CaughtEndpoints.Select(caught => ("caught", Describe(caught))),
            .. Findings.Take(MostShown).Select(finding => ("finding", Describe(finding))),
            .. Findings
                .Skip(MostShown)
                .Take(1)
                .Select(_ => ("finding", $"and {Findings.Count - MostShown} more, in indexer.findings")),
            .. Repairs.Select(repair => ("repair", Describe(repair))),
        ];

    private static string Describe(ProvedBlocks proved)
    {
        var how = proved.Method switch
        {
            ProofMethod.ReceiptsRoot => "proved by their receipts roots",
            ProofMethod.Receipts => "compared with their receipts",
            _ => "compared with a second endpoint",
        };
        return $"{Count(proved.Blocks, "block")} between {proved.FromBlock} and {proved.ToBlock}: {how}";
    }

    private static string Describe(CaughtEndpoint caught) =>
        $"{caught.Endpoint}, {caught.CaughtAt:u}: {caught.Reason}. What it had served "
        + (
            caught.CheckedThrough < caught.SuspectThrough
                ? $"is being checked, up to block {caught.SuspectThrough}"
                : "has been checked"
        );

    private static string Describe(FindingRecord finding) =>
        $"{finding.TableName} [{finding.RowKey}] {finding.Subject}: ours {finding.Ours}, should be {finding.Theirs}; "
        + $"since {finding.FoundAt:u}{(finding.GivenUpWith is null ? "" : ", and it cannot be mended")}";

    private static string Describe(RepairRecord repair) =>
        $"{repair.RepairedAt:u}: {Count(repair.ChangedLogs, "log")} and {Count(repair.ChangedRows, "row")} changed"
        + (
            repair.Endpoints.Length == 0
                ? ""
                : $", in blocks {repair.FromBlock} to {repair.ToBlock} from {string.Join(", ", repair.Endpoints)}"
        )
        + $". {repair.Cause}";
}
