namespace Indexer.Sync.Endpoints;

/// <summary>What a group of calls needs of the endpoint that answers it.</summary>
/// <param name="Block">The highest block that the calls are about.</param>
internal sealed record Route(long Block)
{
    /// <summary>
    /// A block whose header travels in each request, to show that the answering node has it, and on which fork.
    /// </summary>
    public Action<Header>? Witness { get; init; }

    /// <summary>
    /// The oldest block whose logs are asked for by range. The endpoint must first show that it has not pruned them.
    /// </summary>
    public long? LogsFrom { get; init; }

    /// <summary>The block whose state is read.</summary>
    public long? StateAt { get; init; }

    /// <summary>The names of endpoints to use only if there is no other.</summary>
    public IReadOnlyCollection<string> Avoid { get; init; } = [];

    public int MostPerRequest { get; init; } = int.MaxValue;
}
