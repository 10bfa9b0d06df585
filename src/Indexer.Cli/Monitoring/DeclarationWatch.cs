using Npgsql;

namespace Indexer.Cli.Monitoring;

/// <summary>
/// Notices when sync has installed other plug-ins or declarations than this process was started with.
/// </summary>
internal sealed class DeclarationWatch(Session session)
{
    private static readonly TimeSpan Interval = TimeSpan.FromSeconds(2);

    private readonly Dictionary<string, Hash> own = session.Database.Catalog.Added.ToDictionary(
        protocol => protocol.Name,
        InstalledSchemas.DeclarationHashOf
    );

    /// <summary>Logs each difference when it appears, until the command is stopped.</summary>
    public async Task RunAsync()
    {
        using var timer = new PeriodicTimer(Interval);
        List<string> said = [];
        do
        {
            try
            {
                var differences = await DifferencesAsync();
                foreach (var difference in differences.Except(said))
                    session.Logger.Caution(difference);
                said = differences;
            }
            catch (NpgsqlException)
            {
                // Readiness tells of a database that is away or empty.
            }
        } while (await timer.WaitForNextTickAsync(session.Cancel));
    }

    public async Task<List<string>> DifferencesAsync()
    {
        var installed = await InstalledAsync();
        return [.. own.Keys.Union(installed.Keys).Select(name => Describe(name, installed)).OfType<string>()];
    }

    /// <exception cref="IndexerException">The tables are not those of this configuration.</exception>
    public async Task RequireInstalledAsync()
    {
        var installed = await InstalledAsync();
        if (
            own.Where(protocol => installed.GetValueOrDefault(protocol.Key) != protocol.Value).ToList()
            is [var changed, ..]
        )
            throw new IndexerException(
                $"The tables of {changed.Key} are not those of this configuration yet. Run `indexer sync` first."
            );
    }

    private async Task<Dictionary<string, Hash>> InstalledAsync()
    {
        await using var connection = await session.Database.Pool.OpenConnectionAsync(session.Cancel);
        return await InstalledSchemas.DeclarationsAsync(connection, session.Cancel);
    }

    private string? Describe(string name, Dictionary<string, Hash> installed) =>
        !own.TryGetValue(name, out var ours)
            ? $"The database holds the protocol {name}, and this process has no declaration or plug-in for it. "
                + "To serve it, restart with the configuration that sync has."
        : !installed.TryGetValue(name, out var theirs)
            ? $"The database has no tables for the declaration of {name} yet. "
                + "Its queries fail until sync has run with it."
        : ours != theirs
            ? $"This process has another declaration of {name} than the database, most likely an older one. "
                + "Restart it with the configuration that sync has."
        : null;
}
