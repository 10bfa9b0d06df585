using System.Collections.Concurrent;
using Npgsql;

namespace Indexer.Sync.Reporting;

/// <summary>
/// What an operator should know, though it stops nothing. Each is logged once, and stays in <c>status</c> until it is
/// withdrawn.
/// </summary>
internal sealed class Notices(ChainSettings chain, ILogger log)
{
    public const string SlowBackfill = "slow backfill";
    public const string ImpossibleRows = "impossible rows";
    public const string LateStart = "late start block";
    public const string Refetch = "refetch";
    public const string NoProof = "no proof";
    public const string StateSyncs = "state syncs";
    public const string BorLogs = "state-sync logs";

    // Null stands for a notice that is withdrawn.
    private readonly ConcurrentDictionary<string, string?> texts = new();
    private readonly ConcurrentDictionary<string, string?> written = new();
    private readonly ConcurrentDictionary<string, bool> mentioned = new();

    /// <param name="text">What follows the chain's name: a sentence that starts in lower case.</param>
    public void Raise(string topic, string text)
    {
        if (texts.GetValueOrDefault(topic) is null)
            log.Notice(chain.Id, text);
        texts[topic] = text;
    }

    /// <summary>Like <see cref="Raise"/>, for a fact that is nobody's fault.</summary>
    public void Mention(string topic, string text)
    {
        if (mentioned.TryAdd(topic, true))
            log.Mention(chain.Id, text);
        texts[topic] = text;
    }

    public void Withdraw(string topic) => texts[topic] = null;

    /// <summary>Raises one notice for all the findings, or withdraws it if there is none.</summary>
    public void Set(string topic, IReadOnlyList<string> findings)
    {
        if (findings.Count == 0)
            Withdraw(topic);
        else
            Raise(topic, string.Join(" Also, ", findings));
    }

    public async Task WriteAsync(NpgsqlConnection connection, CancellationToken cancel)
    {
        foreach (var (topic, text) in texts.Except(written).ToList())
        {
            var sql = text is null
                ? "delete from indexer.notices where chain_id = $1 and topic = $2 and $3::text is null"
                : """
                    insert into indexer.notices (chain_id, topic, text, raised_at) values ($1, $2, $3, now())
                    on conflict (chain_id, topic) do update set text = excluded.text
                    """;
            await connection.ExecuteAsync(sql, [chain.Id, topic, text], cancel);
            written[topic] = text;
        }
    }
}
