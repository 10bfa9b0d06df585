using Indexer.Migrations;
using Npgsql;

namespace Indexer.Cli.Monitoring;

/// <param name="Chains">Null if the database cannot be read.</param>
/// <param name="Problems">Why this process is not ready. Anyone may read them, so they name no host.</param>
internal sealed record Health(IReadOnlyList<ChainStatus>? Chains, IReadOnlyList<string> Problems)
{
    public IReadOnlyList<WebhookStatus> Webhooks { get; init; } = [];
}

/// <summary>
/// Asks the database how the chains are doing. Callers share an answer for a moment, so a flood of checks costs one.
/// </summary>
internal sealed class HealthProbe(Session session, IReadOnlyList<long> chains)
{
    private const int SharedMilliseconds = 250;
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(3);
    private static readonly Health Away = new(null, ["The database does not answer."]);

    private readonly Lock gate = new();
    private Task<Health>? last;
    private long askedAt;

    public async Task<Health> CheckAsync()
    {
        Task<Health> check;
        lock (gate)
        {
            if (last is null || (last.IsCompleted && Environment.TickCount64 - askedAt > SharedMilliseconds))
            {
                last = ReadAsync();
                askedAt = Environment.TickCount64;
            }
            check = last;
        }
        try
        {
            return await check.WaitAsync(Patience);
        }
        catch (Exception failure)
            when (failure is NpgsqlException or TimeoutException or System.Net.Sockets.SocketException)
        {
            return Away;
        }
    }

    private async Task<Health> ReadAsync()
    {
        try
        {
            await DatabaseFormat.RequireCurrentAsync(session.Database, CancellationToken.None);
        }
        catch (IndexerException wrongFormat)
        {
            return new(null, [wrongFormat.Message]);
        }
        List<ChainStatus> states =
        [
            .. (await ChainStatus.ReadAsync(session.Database, chains, CancellationToken.None)).Where(chain =>
                chain.Configured
            ),
        ];
        var stopped = states.SelectMany(chain =>
            chain.StoppedProtocols.Select(protocol => Wording.OneLine($"Chain {chain.ChainId}: {protocol}"))
        );
        return new(states, [.. states.Select(ProblemOf).OfType<string>(), .. stopped])
        {
            Webhooks = await WebhookStatus.ReadAsync(session.Database, CancellationToken.None),
        };
    }

    private string? ProblemOf(ChainStatus chain) =>
        chain.State == ChainState.Mending ? $"Chain {chain.ChainId} is being mended after a deep fork."
        : session.Configuration.MaxLag is not { } limit ? null
        : chain.LagSeconds is not { } lag ? $"Chain {chain.ChainId} is not indexed yet."
        : lag > limit.TotalSeconds
            ? $"Chain {chain.ChainId} lags by {Wording.Time(lag)}, and the limit is {Wording.Time(limit.TotalSeconds)}."
        : null;
}
