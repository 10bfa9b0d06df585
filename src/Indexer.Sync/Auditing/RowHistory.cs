using Npgsql;

namespace Indexer.Sync.Auditing;

/// <summary>What a row's earlier versions tell of where it went wrong.</summary>
internal sealed class RowHistory(Database database, ChainServices chain)
{
    /// <summary>Finds the first block at which our past and the contract's getter differ.</summary>
    /// <returns>Null if the table keeps no past, or no endpoint has the old state.</returns>
    public async Task<long?> BisectAsync(FindingRecord finding, CancellationToken cancel)
    {
        if (RowTableOf(finding) is not { Past: Past.Kept } table)
            return null;
        await using var connection = await database.Pool.OpenConnectionAsync(cancel);
        if (await VersionAsync(connection, table, finding.KeyValues, finding.BlockNumber, cancel) is not { } present)
            return null;

        var agreed = chain.Settings.StartBlock - 1;
        var parted = finding.BlockNumber;
        while (parted - agreed > 1)
        {
            var middle = agreed + (parted - agreed) / 2;
            switch (await AgreesAsync(connection, table, present, finding, middle, cancel))
            {
                case null:
                    return null;
                case true:
                    agreed = middle;
                    break;
                case false:
                    parted = middle;
                    break;
            }
        }
        return parted;
    }

    /// <summary>
    /// The block that made the oldest of these findings' rows; null if one is not about a row with a past.
    /// </summary>
    public async Task<long?> FirstBlockAsync(List<FindingRecord> findings, CancellationToken cancel)
    {
        await using var connection = await database.Pool.OpenConnectionAsync(cancel);
        long? first = null;
        foreach (var finding in findings)
        {
            if (RowTableOf(finding) is not { Kind: TableKind.State } table)
                continue;
            var past = table.QuotedPastName is { } name ? $"union all select {Sql.List(table.Stored)} from {name}" : "";
            var made = await connection.ScalarAsync<long?>(
                $"""
                select min(updated_block) from (select {Sql.List(table.Stored)} from {table.QuotedStoredName} {past}) r
                where {StoredRows.HasKey(table, first: 1)}
                """,
                finding.KeyValues,
                cancel
            );
            first = made < first || first is null ? made : first;
        }
        return first;
    }

    /// <summary>
    /// SQL for a table's stored rows as they were at a block. One with no past gives its rows as they are.
    /// </summary>
    private static string AsOf(Table table, long block)
    {
        var columns = Sql.List(table.Stored);
        return table.QuotedPastName is not { } past
            ? table.QuotedStoredName
            : $"""
                (select {columns} from {table.QuotedStoredName} where updated_block <= {block}
                 union all select {columns} from {past}
                 where updated_block <= {block} and {Table.ReplacedBlock} > {block})
                """;
    }

    private static string VersionSql(Table table, long block) =>
        $"select * from ({Catalog.Expand(Catalog.Select(table, AsOf(table, block), filtered: false))}) r "
        + $"where {StoredRows.HasKey(table, first: 1)}";

    private static async Task<Row?> VersionAsync(
        NpgsqlConnection connection,
        Table table,
        string[] key,
        long block,
        CancellationToken cancel
    ) =>
        (
            await connection.QueryAsync(
                VersionSql(table, block),
                key,
                reader => (Row)reader.ToRow(table, table.Columns),
                cancel
            )
        ).SingleOrDefault();

    // Checks are not asynchronous, so this one waits.
    private static StateRow? Version(NpgsqlConnection connection, StateRow key, long block)
    {
        var table = Table.OfRow(key);
        using var command = connection.Command(VersionSql(table, block), StoredRows.KeyOf(table, key));
        using var reader = command.ExecuteReader();
        return reader.Read() ? (StateRow)reader.ToRow(table, table.Columns) : null;
    }

    /// <summary>
    /// A row with the same key, and with zero in each of its numbers: what a contract says of one that does not exist.
    /// </summary>
    private static Row Blank(Table table, Row present)
    {
        var blank = (Row)table.NewRow();
        foreach (var column in table.Columns)
        {
            var isAmount = column.Type == typeof(BigInteger) && !table.Key.Contains(column);
            column.SetValue(blank, isAmount ? BigInteger.Zero : column.GetValue(present));
        }
        return blank;
    }

    private Table? RowTableOf(FindingRecord finding) =>
        finding.Kind == FindingKind.Row ? database.Catalog.Find(finding.TableName) : null;

    /// <returns>Null if it cannot be told.</returns>
    private async Task<bool?> AgreesAsync(
        NpgsqlConnection connection,
        Table table,
        Row present,
        FindingRecord finding,
        long block,
        CancellationToken cancel
    )
    {
        var version = await VersionAsync(connection, table, finding.KeyValues, block, cancel);
        var tally = new Tally();
        var checker = new RowChecker(
            chain,
            new Block(block, default, 0),
            key => Version(connection, key, block),
            tally
        );
        var checks = chain
            .Settings.Deployments.SelectMany(deployment => deployment.Protocol.Definition.Checks)
            .Distinct();
        foreach (var check in checks.Where(check => check.Table == table))
            await checker.CheckAsync(check, [version ?? Blank(table, present)], cancel);
        if (tally.Outage is not null)
            return null;

        var wrong = tally.ToReport(chain.Id, block).Differences.Select(difference => difference.Column).ToList();
        if (!wrong.Contains(RowChecker.WholeRow))
            return !wrong.Contains(finding.Subject);
        // Before a row was made, its contract may know nothing of it either.
        return version is null ? true
            : finding.Subject == RowChecker.WholeRow ? false
            : null;
    }
}
