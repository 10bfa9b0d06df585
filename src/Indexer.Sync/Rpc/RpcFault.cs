namespace Indexer.Sync.Rpc;

/// <summary>Why a call got no answer, by what can be done about it.</summary>
internal enum FaultKind
{
    /// <summary>The block range is longer than the endpoint allows.</summary>
    Range,

    /// <summary>Too many logs, bytes or seconds: the query must be narrowed.</summary>
    TooLarge,
    Addresses,
    NeedsAddress,
    Batch,
    Rate,

    /// <summary>Out of quota, or not let in.</summary>
    Quota,

    /// <summary>The node no longer has those blocks or their logs.</summary>
    Pruned,

    /// <summary>The node has no state for that block.</summary>
    NoState,

    /// <summary>The node does not have the block: it lags, or the block was replaced.</summary>
    UnknownBlock,
    NoFinality,

    /// <summary>The EVM halted: the contract reverted, ran out of gas, or the like.</summary>
    Revert,
    Unsupported,

    /// <summary>No whole JSON-RPC reply arrived.</summary>
    Transport,

    /// <summary>The reply cannot be the answer to what was asked.</summary>
    Invalid,
    Unknown,

    /// <summary>It fails even alone, in words that tell nothing, while the endpoint answers other calls.</summary>
    Persistent,
}

/// <param name="Text">Safe to print.</param>
internal sealed record RpcFault(FaultKind Kind, string Text)
{
    /// <summary>The limit that the endpoint named, in the unit of its kind.</summary>
    public long? Limit { get; init; }

    public TimeSpan? RetryAfter { get; init; }

    /// <summary>A range that the endpoint says would work.</summary>
    public (long From, long To)? Hint { get; init; }

    /// <summary>It came with HTTP 403, which refuses either the client or just one kind of call.</summary>
    public bool IsForbidden { get; init; }

    /// <summary>
    /// The call that really failed. A call also gets the fault of a check that had to pass before it.
    /// </summary>
    public RpcCall? Call { get; init; }
}

/// <summary>Thrown while a reply is parsed, if it cannot be right.</summary>
internal sealed class InvalidReplyException(string message) : Exception(message);

/// <summary>
/// What was fetched no longer fits together, or fits no longer onto the checkpoint. The pass starts over.
/// </summary>
internal sealed class ChainChangedException(long block) : Exception($"Block {block} is not what it was.")
{
    public long Block { get; } = block;
}
