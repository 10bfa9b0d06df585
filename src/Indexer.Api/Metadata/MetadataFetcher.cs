using Npgsql;

namespace Indexer.Api.Metadata;

/// <summary>
/// Fills <c>indexer.metadata</c>. It only reads what sync writes, and holds no transaction while it waits for the
/// gateway.
/// </summary>
/// <param name="timeout">How long one document may take; 10 s unless it is given.</param>
internal sealed class MetadataFetcher(Database database, Uri gateway, TimeSpan? timeout = null) : IDisposable
{
    private const int DocumentsAtOnce = 4;
    private const int DocumentsPerClaim = 64;

    private readonly IpfsGateway ipfs = new(gateway, timeout ?? TimeSpan.FromSeconds(10));
    private readonly Lazy<string> discovery = new(() => DiscoveryOf(database.Catalog));
    private readonly Dictionary<long, (long Block, long Reorg)> searched = [];

    /// <summary>Notes the documents that new rows point to, and asks the gateway for each one that is due.</summary>
    public async Task RunOnceAsync(CancellationToken cancel)
    {
        await DiscoverAsync(cancel);
        while (await ClaimAsync(cancel) is { Count: > 0 } paths)
        {
            var options = new ParallelOptions { MaxDegreeOfParallelism = DocumentsAtOnce, CancellationToken = cancel };
            await Parallel.ForEachAsync(paths, options, async (path, token) =>
                await StoreAsync(await ipfs.FetchAsync(path, token), token)
            );
        }
    }

    public void Dispose() => ipfs.Dispose();

    private static string DiscoveryOf(Catalog catalog)
    {
        static string References((Table Table, Column Column) pointer) =>
            $"select {pointer.Column.Quoted} from {pointer.Table.QuotedStoredName} where chain_id = $1 and "
            + $"{(pointer.Table.Kind == TableKind.History ? "block_number" : "updated_block")} > (select * from since)";
        var all = MetadataSchema.PointersOf(ApiGraph.ModelOf(catalog)).Select(References).DefaultIfEmpty("select null");
        var script = new SqlScript(SqlResource.Read(typeof(MetadataFetcher).Assembly, "discover_documents.sql"));
        return script.Fill(("references", SqlText.Raw(string.Join(" union ", all)))).Render(_ => "");
    }

    private async Task DiscoverAsync(CancellationToken cancel)
    {
        var chains = await ReadAsync(
            $"select chain_id, indexed_block, reorg_count from {Catalog.Chains} where indexed_block is not null",
            row => (Id: row.GetInt64(0), Block: row.GetInt64(1), Reorg: row.GetInt64(2)),
            cancel
        );
        foreach (var chain in chains)
        {
            var last = searched.GetValueOrDefault(chain.Id, (Block: -1, chain.Reorg));
            if (last == (chain.Block, chain.Reorg))
                continue;
            await ExecuteAsync(discovery.Value, [chain.Id, last.Block, last.Reorg], cancel);
            searched[chain.Id] = (chain.Block, chain.Reorg);
        }
    }

    // The next attempt is booked before this one starts, so a crash loses nothing and two fetchers share the work.
    private Task<List<string>> ClaimAsync(CancellationToken cancel) =>
        ReadAsync(
            $"""
            update indexer.metadata set attempts = attempts + 1,
              retry_at = now() + least(interval '5 minutes' * 4 ^ least(attempts, 6), interval '7 days')
            where path in (select path from indexer.metadata where retry_at <= now()
                           order by retry_at limit {DocumentsPerClaim} for update skip locked)
            returning path
            """,
            row => row.GetString(0),
            cancel
        );

    // A document that an upgrade has fetched again keeps what it had if that fails.
    private Task StoreAsync(MetadataRecord document, CancellationToken cancel) =>
        ExecuteAsync(
            """
            update indexer.metadata
            set state = $2, name = $3, description = $4, comment = $5, tags = $6, image = $7, problem = $8,
                attribute_types = $9::text[], attribute_values = $10::text[],
                retry_at = case when $2 = 'pending' then retry_at end
            where path = $1 and (state = 'pending' or $2 = 'fetched')
            """,
            [
                document.Path,
                SnakeCase.Of(document.State),
                document.Name,
                document.Description,
                document.Comment,
                document.Tags,
                document.Image,
                document.Problem,
                document.AttributeTypes,
                document.AttributeValues,
            ],
            cancel
        );

    private async Task ExecuteAsync(string sql, object?[] values, CancellationToken cancel)
    {
        await using var connection = await database.Pool.OpenConnectionAsync(cancel);
        await connection.ExecuteAsync(sql, values, cancel);
    }

    private async Task<List<T>> ReadAsync<T>(string sql, Func<NpgsqlDataReader, T> read, CancellationToken cancel)
    {
        await using var connection = await database.Pool.OpenConnectionAsync(cancel);
        return await connection.QueryAsync(sql, [], read, cancel);
    }
}
