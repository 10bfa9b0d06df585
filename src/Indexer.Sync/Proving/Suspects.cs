using System.Collections.Concurrent;
using Npgsql;

namespace Indexer.Sync.Proving;

/// <summary>
/// The endpoints that were caught at a false answer. All that they served is suspect until it has been checked.
/// </summary>
internal sealed class Suspects(ChainServices chain)
{
    private static readonly TimeSpan Probation = TimeSpan.FromDays(1);

    private readonly ConcurrentDictionary<string, CaughtEndpoint> caught = new();
    private readonly ConcurrentDictionary<string, CaughtEndpoint> written = new();
    private readonly Lock gate = new();

    /// <summary>Those whose earlier answers have yet to be checked.</summary>
    public List<CaughtEndpoint> Unchecked =>
        [.. caught.Values.Where(suspect => suspect.CheckedThrough < suspect.SuspectThrough)];

    /// <param name="reason">What it got wrong, as a sentence that starts in lower case.</param>
    public void Catch(Endpoint endpoint, string reason)
    {
        lock (gate)
        {
            var earlier = caught.GetValueOrDefault(endpoint.Name);
            var now = chain.Time.GetUtcNow();
            // On probation, each of its answers is checked as it comes.
            var wasTrusted = earlier is null || !endpoint.IsSuspect;
            if (wasTrusted)
                chain.Log.EndpointCaught(chain.Id, endpoint.Name, reason);
            endpoint.SuspectUntil = now + Probation;
            caught[endpoint.Name] = new(chain.Id, endpoint.Name)
            {
                Reason = wasTrusted ? reason : earlier!.Reason,
                CaughtAt = now,
                SuspectThrough = wasTrusted
                    ? chain.Heads.Highest?.Number ?? endpoint.Head.Number
                    : earlier!.SuspectThrough,
                CheckedThrough = earlier?.CheckedThrough ?? -1,
            };
        }
    }

    public void Checked(string endpoint, long through)
    {
        lock (gate)
            caught[endpoint] = caught[endpoint] with { CheckedThrough = through };
    }

    public async Task LoadAsync(NpgsqlConnection connection, CancellationToken cancel)
    {
        foreach (var stored in await connection.RowsAsync<CaughtEndpoint>("where chain_id = $1", [chain.Id], cancel))
        {
            written[stored.Endpoint] = stored;
            if (caught.TryAdd(stored.Endpoint, stored) && chain.Pool.Endpoints.FirstOrDefault(IsNamed) is { } endpoint)
                endpoint.SuspectUntil = stored.CaughtAt + Probation;

            bool IsNamed(Endpoint candidate) => candidate.Name == stored.Endpoint;
        }
    }

    public async Task WriteAsync(NpgsqlConnection connection, CancellationToken cancel)
    {
        foreach (var (name, suspect) in caught.Except(written).ToList())
        {
            await connection.UpsertAsync(suspect, cancel);
            written[name] = suspect;
        }
    }
}
