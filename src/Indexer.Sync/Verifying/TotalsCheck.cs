using Npgsql;

namespace Indexer.Sync.Verifying;

/// <summary>
/// Compares the counts and sums that contracts keep with those of our rows. That shows the rows that are missing.
/// </summary>
internal sealed class TotalsCheck(
    ChainServices chain,
    NpgsqlConnection connection,
    Block block,
    RowChecker checker,
    Tally tally
)
{
    private const int PageSize = 2000;

    /// <summary>Each total of each deployment that is expected to be whole.</summary>
    public static IEnumerable<(Deployment Deployment, ContractTotal Total)> In(IEnumerable<Deployment> deployments) =>
        from deployment in deployments
        from total in deployment.Protocol.Definition.Totals
        where total.Needs.All(kind => deployment.Find(kind) is not null)
        select (deployment, total);

    public static string ColumnOf(ContractTotal total) => $"the total for {total.Getter.Signature}";

    /// <summary>The contracts that keep a total.</summary>
    public async Task<List<Address>> ContractsAsync(
        Deployment deployment,
        ContractTotal total,
        CancellationToken cancel
    )
    {
        var children = await connection.RowsAsync<ContractRecord>(
            "where chain_id = $1 and deployment = $2 and kind = $3 order by address",
            [chain.Id, deployment.Id, total.Kind.Name],
            cancel
        );
        var configured = deployment.Contracts.Where(contract =>
            contract.Kind == total.Kind && contract.StartBlock <= block.Number
        );
        return
        [
            .. configured
                .Select(contract => contract.Address)
                .Concat(children.Select(child => child.Address))
                .Distinct(),
        ];
    }

    public async Task CheckAsync(
        Deployment deployment,
        ContractTotal total,
        List<Address> contracts,
        CancellationToken cancel
    )
    {
        if (contracts.Count == 0)
            return;
        var sums = await connection.QueryAsync(
            total.Sql,
            [chain.Id, deployment.Id],
            reader =>
                (Contract: reader.IsDBNull(0) ? "" : reader.GetString(0), Sum: reader.GetFieldValue<BigInteger>(1)),
            cancel
        );
        var ours = sums.ToDictionary(sum => sum.Contract, sum => sum.Sum);
        var data = Hex.Encode(total.Getter.Encode());
        foreach (var page in contracts.Chunk(PageSize))
        {
            var reads = new ReadSet();
            var asked = Array.ConvertAll(page, contract =>
                reads.Want(block, contract, data, Stability.Historic, emitter: null)
            );
            await checker.FetchAsync(reads, cancel);
            foreach (var read in asked)
                Compare(
                    deployment,
                    total,
                    read,
                    ours.GetValueOrDefault(total.ContractColumn is null ? "" : read.Key.To.ToString())
                );
        }
    }

    private void Compare(Deployment deployment, ContractTotal total, Read read, BigInteger ours)
    {
        var contract = read.Key.To;
        if (read.LacksState)
            tally.Outage ??= $"No endpoint has the state of block {block.Number}.";
        if (!ReadSet.TryDecode<BigInteger>(read, out var theirs))
        {
            tally.Skip(total.Table, tally.Outage ?? $"{total.Getter.Signature} of {contract} gives no total");
            return;
        }
        if (ours == theirs)
        {
            tally.EqualTotals++;
            return;
        }
        tally.Add(
            new(
                FindingKind.Total,
                total.Table.Name,
                $"{total.Kind.Name} {contract}",
                ColumnOf(total),
                $"{ours}",
                $"{theirs}"
            )
            {
                KeyValues = [deployment.Id.ToString(), contract.ToString()],
            }
        );
    }
}
