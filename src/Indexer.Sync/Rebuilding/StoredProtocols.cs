using Npgsql;

namespace Indexer.Sync.Rebuilding;

/// <summary>
/// Which rules made each protocol's rows on a chain, and so which protocols a rebuild must recompute.
/// </summary>
internal sealed class StoredProtocols(
    ChainSettings chain,
    ChainRules rules,
    Catalog catalog,
    List<ProtocolRecord> stored,
    List<FailureRecord> failures
)
{
    public IReadOnlyList<FailureRecord> Failures => failures;

    /// <summary>Some rows are due to change, whatever the hash of the whole chain's rules says.</summary>
    public bool AnyIsOutdated => stored.Except(LeftAlone).Any(record => !IsCurrent(record));

    /// <summary>The protocols that are no longer deployed, and whose rows nobody has asked to drop.</summary>
    private IEnumerable<ProtocolRecord> LeftAlone =>
        chain.DropRemoved ? [] : stored.ExceptBy(rules.Protocols.Select(own => own.Protocol), own => own.Protocol);

    public static async Task<StoredProtocols> ReadAsync(
        NpgsqlConnection connection,
        ChainSettings chain,
        ChainRules rules,
        Catalog catalog,
        CancellationToken cancel
    ) =>
        new(
            chain,
            rules,
            catalog,
            await connection.RowsAsync<ProtocolRecord>("where chain_id = $1", [chain.Id], cancel),
            await connection.RowsAsync<FailureRecord>("where chain_id = $1", [chain.Id], cancel)
        );

    /// <summary>Every protocol but those that are left alone.</summary>
    public RebuildScope Everything() => ScopeKeeping([]);

    /// <summary>The protocols whose rules have changed, and those that have failed.</summary>
    public RebuildScope Changed(ChainRecord record, IEnumerable<FailureRecord> stopped)
    {
        var kept = stored.FindAll(own => IsCurrent(own) && !stopped.Any(failure => failure.Protocol == own.Protocol));
        var isExplained =
            record.RulesHash == rules.Hash
            || stored.Exists(own => !IsCurrent(own))
            || rules.Protocols.Any(deployed => !stored.Exists(own => own.Protocol == deployed.Protocol));
        if (record.State == ChainState.Mending || record.Refetch() is not null || !isExplained)
            return Everything();

        // In the shared tables, the rows of two protocols with one deployment's id cannot be told apart.
        while (kept.Find(own => Recomputed(kept).Intersect(own.Deployments).Any()) is { } entangled)
            kept.Remove(entangled);
        return ScopeKeeping(kept);
    }

    /// <summary>
    /// Notes that the rows follow the present rules. It must run in the transaction that makes them so.
    /// </summary>
    public async Task SaveAsync(NpgsqlConnection connection, CancellationToken cancel)
    {
        await InstalledSchemas.ApplyPendingAsync(
            connection,
            chain.Deployments.Select(deployment => deployment.Protocol),
            cancel
        );
        await connection.ExecuteAsync("delete from indexer.protocols where chain_id = $1", [chain.Id], cancel);
        // A protocol that is left alone misses blocks from now on.
        foreach (var record in rules.Protocols.Concat(LeftAlone.Select(own => own with { RulesHash = null })))
            await connection.UpsertAsync(record, cancel);
    }

    private IEnumerable<Address> Recomputed(List<ProtocolRecord> kept) =>
        rules
            .Protocols.Concat(stored.Except(LeftAlone))
            .Where(record => !kept.Exists(own => own.Protocol == record.Protocol))
            .SelectMany(record => record.Deployments);

    private RebuildScope ScopeKeeping(List<ProtocolRecord> kept)
    {
        List<ProtocolRecord> untouched = [.. kept, .. LeftAlone];
        return new(
            catalog.Protocols.Where(protocol => untouched.Exists(own => own.Protocol == protocol.Name)).ToHashSet(),
            [.. untouched.SelectMany(own => own.Deployments).Except(Recomputed(kept))]
        );
    }

    private bool IsCurrent(ProtocolRecord record) =>
        rules.Protocols.Any(deployed => deployed.Protocol == record.Protocol && deployed.RulesHash == record.RulesHash);
}
