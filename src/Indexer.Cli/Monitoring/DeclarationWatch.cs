using System.Net.Sockets;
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
            catch (Exception away) when (away is NpgsqlException or SocketException or TimeoutException)
            {
                // Readiness tells of a database that is away or empty.
            }
        } while (await timer.WaitForNextTickAsync(session.Cancel));
    }

    /// <exception cref="IndexerException">The tables are not those of this configuration.</exception>
    public async Task RequireInstalledAsync()
    {
        var installed = await InstalledAsync();
        if (own.Keys.FirstOrDefault(name => installed.GetValueOrDefault(name) != own[name]) is { } changed)
            throw new IndexerException(
                $"The tables of {changed} are not those of this configuration yet. Run `indexer sync` first."
            );
    }

    private async Task<List<string>> DifferencesAsync()
    {
        var installed = await InstalledAsync();
        return [.. own.Keys.Union(installed.Keys).Select(name => Describe(name, installed)).OfType<string>()];
    }

    private async Task<Dictionary<string, Hash>> InstalledAsync()
    {
        await using var connection = await session.Database.Pool.OpenConnectionAsync(session.Cancel);
        return await InstalledSchemas.DeclarationsAsync(connection, session.Cancel);
    }

    private string? Describe(string name, Dictionary<string, Hash> installed)
    {
        const string Restart = "Restart it with the configuration that sync has.";
        if (!own.TryGetValue(name, out var ours))
            return $"The database holds the protocol {name}, which is not in this process's declarations. {Restart}";
        if (!installed.TryGetValue(name, out var theirs))
            return $"The database has no tables for the declaration of {name} yet. Run `indexer sync` with it.";
        return ours == theirs
            ? null
            : $"This process has another declaration of {name} than the database, likely an older one. {Restart}";
    }
}
