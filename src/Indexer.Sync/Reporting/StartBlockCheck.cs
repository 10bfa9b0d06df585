namespace Indexer.Sync.Reporting;

/// <summary>
/// A start block after a contract's creation loses its first logs, and nothing fails. This finds the signs of it.
/// </summary>
internal sealed class StartBlockCheck(Database database, ChainServices chain)
{
    /// <summary>Asks whether a contract had code before its start block. Only an archive node can tell.</summary>
    public async Task AskNodeAsync(CancellationToken cancel)
    {
        // A bridge's or a token's earlier logs may not matter. Those that do are the ones that impossible rows are
        // blamed on.
        var calls = (
            from deployment in chain.Settings.Deployments
            let suspects = deployment.Protocol.Definition.Impossibilities.SelectMany(rows => rows.Suspects).ToHashSet()
            from contract in deployment.Contracts
            where contract is { StartBlock: > 0, IsAnyEmitter: false } && suspects.Contains(contract.Kind)
            select (Contract: contract, Call: new CodeCall(contract.Address, contract.StartBlock - 1))
        ).ToList();
        foreach (var (_, call) in calls)
        {
            // It is only a warning, so it is not worth a retry.
            if (await chain.Pool.AskOnceAsync(chain.Pool.Likeliest, call, cancel) is { Kind: FaultKind.Unsupported })
                return;
        }

        var findings = calls
            .Where(asked => asked.Call is { Fault: null, HasCode: true })
            .Select(asked =>
                $"{Describe(asked.Contract)} existed before its start block, so its first logs are missing. "
                + "Set its \"startBlock\" to the block of its creation."
            );
        chain.Notices.Set(Notices.LateStart, [.. findings]);
    }

    /// <summary>Looks for rows that no whole history can give, such as balances below zero.</summary>
    public async Task LookAtRowsAsync(CancellationToken cancel)
    {
        var findings = new List<string>();
        await using var connection = await database.Pool.OpenConnectionAsync(cancel);
        foreach (var deployments in chain.Settings.Deployments.GroupBy(deployment => deployment.Protocol))
        {
            foreach (var impossible in deployments.Key.Definition.Impossibilities)
            {
                var counts = await connection.QueryAsync(
                    impossible.CountSql,
                    [chain.Id],
                    reader => (Deployment: Address.Parse(reader.GetString(0)), Rows: reader.GetInt64(1)),
                    cancel
                );
                findings.AddRange(
                    from count in counts
                    join deployment in deployments on count.Deployment equals deployment.Id
                    select Explain(impossible, count.Rows, deployment)
                );
            }
        }
        chain.Notices.Set(Notices.ImpossibleRows, findings);
    }

    private static string Describe(ConfiguredContract contract) =>
        $"{contract.Kind.Name} {contract.Address} (start block {contract.StartBlock})";

    private static string Explain(ImpossibleRows impossible, long rows, Deployment deployment)
    {
        var suspects = deployment
            .Contracts.Where(contract => impossible.Suspects.Contains(contract.Kind))
            .Select(Describe);
        return $"{impossible.Table.Name} has {impossible.Finding} ({rows:N0} rows), which a late start block causes. "
            + "Check that \"startBlock\" is the block of creation for "
            + $"{string.Join(", ", suspects.DefaultIfEmpty("each contract"))}.";
    }
}
