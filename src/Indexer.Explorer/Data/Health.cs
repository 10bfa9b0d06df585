namespace Indexer.Explorer.Data;

/// <summary>The state of the index, as every page shows it.</summary>
/// <param name="Warning">What a reader must know about the figures; null while all is well.</param>
public sealed record Health(Badge Badge, string? Warning, bool IsSyncing = false)
{
    internal const string Fields =
        "status { chainId state problem startBlock indexedBlock indexedAt headBlock seenAt }";

    private static readonly TimeSpan Silence = TimeSpan.FromMinutes(5);

    internal static Health Unknown { get; } = new(new("Unavailable", Tone.Bad), null);

    internal static Health Of(IReadOnlyList<Json> chains)
    {
        if (chains.Count == 0)
            return new(
                new("Waiting", Tone.Warning),
                "No chain has been indexed yet. Pages fill in once sync has started.",
                IsSyncing: true
            );
        var each = chains.Select(OfChain).ToList();
        var warnings = each.Select(chain => chain.Warning).OfType<string>().ToList();
        return new(
            each.MaxBy(chain => chain.Badge.Tone)!.Badge,
            warnings.Count == 0 ? null : string.Join(' ', warnings),
            each.Exists(chain => chain.IsSyncing)
        );
    }

    internal static Health OfChain(Json chain)
    {
        var name = Chains.Name(chain["chainId"]);
        return chain["state"].Text switch
        {
            "FAILED" => new(
                new("Failed", Tone.Bad),
                $"Indexing of {name} has stopped, so its figures are out of date."
            ),
            "MENDING" => new(
                new("Mending", Tone.Warning),
                $"{name} is being mended after a deep reorg.",
                IsSyncing: true
            ),
            _ when DateTimeOffset.UtcNow - chain["seenAt"].Time > Silence => new(
                new("Stopped", Tone.Warning),
                $"Nothing is following {name} now, so its figures may be out of date."
            ),
            "SYNCING" => new(
                new("Syncing", Tone.Warning),
                $"{name} is still syncing ({Format.Percent(Progress(chain))}), so its figures are incomplete.",
                IsSyncing: true
            ),
            _ when !chain["problem"].IsNull => new(
                new("Stalled", Tone.Warning),
                $"{name} is making no progress, so its figures may be out of date."
            ),
            _ => new(new("Live", Tone.Good), null),
        };
    }

    internal static double Progress(Json chain) =>
        chain["indexedBlock"].IsNull
            ? 0
            : Format.Share(
                chain["indexedBlock"].Whole - chain["startBlock"].Whole + 1,
                chain["headBlock"].Whole - chain["startBlock"].Whole + 1
            );
}
