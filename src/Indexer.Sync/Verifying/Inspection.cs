using Npgsql;

namespace Indexer.Sync.Verifying;

/// <summary>
/// The checks that can be made on one snapshot of a chain's rows, against its contracts at the indexed block.
/// </summary>
internal sealed class Inspection
{
    private readonly Database database;
    private readonly ChainServices chain;
    private readonly NpgsqlConnection connection;
    private readonly ChainRecord record;

    /// <param name="connection">In a transaction that reads one snapshot.</param>
    /// <param name="stopped">The protocols whose rows are those of an earlier block, and so are left out.</param>
    public Inspection(
        Database database,
        ChainServices chain,
        NpgsqlConnection connection,
        ChainRecord record,
        List<string> stopped
    )
    {
        this.database = database;
        this.chain = chain;
        this.connection = connection;
        this.record = record;
        var block = new Block(record.IndexedBlock!.Value, record.IndexedHash!.Value, 0);
        var source = new RowSource(connection, new SemaphoreSlim(1), name => name);
        Deployments = [.. chain.Settings.Deployments.Where(deployment => !stopped.Contains(deployment.Protocol.Name))];
        Rows = new(connection, chain.Id);
        Checker = new(chain, block, key => source.Find(Table.OfRow(key), key), Tally);
        Totals = new(chain, connection, block, Checker, Tally);
    }

    public Tally Tally { get; } = new();

    public List<Deployment> Deployments { get; }

    public StoredRows Rows { get; }

    public RowChecker Checker { get; }

    public TotalsCheck Totals { get; }

    public List<RowCheck> Checks => [.. Definitions.SelectMany(definition => definition.Checks)];

    public List<Invariant> Rules => [.. Definitions.SelectMany(definition => definition.Invariants)];

    private IEnumerable<ProtocolBuilder> Definitions =>
        Deployments.Select(deployment => deployment.Protocol.Definition).Distinct();

    public async Task CheckRuleAsync(Invariant rule, CancellationToken cancel)
    {
        var broken = await connection.QueryAsync(
            $"""
            select key::text, coalesce(ours::text, 'null'), coalesce(expected::text, 'null') from ({Catalog.Expand(
                rule.Sql
            )}) r
            where chain_id = $1 and ours is distinct from expected order by 1
            """,
            [chain.Id],
            reader => new Difference(
                FindingKind.Rule,
                rule.Table.Name,
                reader.GetString(0),
                rule.Rule,
                reader.GetString(1),
                reader.GetString(2)
            ),
            cancel
        );
        broken.ForEach(Tally.Add);
        Tally.Rules++;
    }

    /// <summary>It must be the last check.</summary>
    public Task RecomputeAsync(CancellationToken cancel) =>
        new RawStoreCheck(database, chain.Settings, connection, record, Tally).RunAsync(cancel);
}
