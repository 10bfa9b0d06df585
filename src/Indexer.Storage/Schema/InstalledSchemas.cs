using System.Security.Cryptography;
using System.Text;

namespace Indexer.Storage.Schema;

/// <summary>What a database holds of the protocols that are not built in.</summary>
public static class InstalledSchemas
{
    public static Hash Digest(string text) => new(SHA256.HashData(Encoding.UTF8.GetBytes(text)));

    /// <summary>Differs whenever a protocol's version, declaration or tables do.</summary>
    public static Hash DeclarationHashOf(Protocol protocol)
    {
        var tables =
            from table in protocol.Tables.SelectMany(TableShape.Of)
            select $"{table.Name} {string.Join(',', table.Key)} {table.ColumnList()}";
        return Digest(string.Join('\n', [$"{protocol.Version}", protocol.Fingerprint, .. tables]));
    }

    /// <summary>None if the database is empty, or of a format that has no such protocols.</summary>
    public static async Task<List<SchemaRecord>> ReadAsync(NpgsqlConnection connection, CancellationToken cancel) =>
        await connection.ScalarAsync<bool>("select to_regclass('indexer.schemas') is not null", [], cancel)
            ? await connection.RowsAsync<SchemaRecord>("order by protocol", [], cancel)
            : [];

    /// <summary>The event tables, by name.</summary>
    public static async Task<Dictionary<string, EventSource>> EventTablesAsync(
        NpgsqlConnection connection,
        CancellationToken cancel
    ) =>
        (await ReadAsync(connection, cancel))
            .SelectMany(schema => TableShape.Read(schema.Tables))
            .Where(table => table.Event is not null)
            .ToDictionary(table => table.Name, table => table.Event!);

    /// <summary>The hash of each protocol's declaration, as sync last installed it.</summary>
    public static async Task<Dictionary<string, Hash>> DeclarationsAsync(
        NpgsqlConnection connection,
        CancellationToken cancel
    ) =>
        (
            await connection.QueryAsync(
                "select protocol, declaration_hash from indexer.schemas",
                [],
                row => (row.GetString(0), Hash.Parse(row.GetString(1))),
                cancel
            )
        ).ToDictionary();

    /// <summary>The protocols whose tables do not have their new shapes yet.</summary>
    public static Task<List<string>> PendingAsync(NpgsqlConnection connection, CancellationToken cancel) =>
        connection.QueryAsync(
            "select protocol from indexer.schemas where pending_script is not null",
            [],
            row => row.GetString(0),
            cancel
        );

    /// <summary>
    /// Makes the changes that have waited for these protocols' new rows. It must run in a transaction.
    /// </summary>
    public static async Task ApplyPendingAsync(
        NpgsqlConnection connection,
        IEnumerable<Protocol> protocols,
        CancellationToken cancel
    )
    {
        var scripts = await connection.QueryAsync(
            """
            select pending_script from indexer.schemas
            where protocol = any($1) and pending_script is not null
            order by protocol for update
            """,
            [protocols.Select(protocol => protocol.Name).ToArray()],
            row => row.GetString(0),
            cancel
        );
        foreach (var script in scripts)
            await connection.RunScriptAsync(script, cancel);
    }
}
