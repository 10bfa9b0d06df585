namespace Indexer.Core;

/// <summary>
/// What a protocol does with the calls of one function, as <see cref="ProtocolBuilder.OnCall"/> takes it.
/// </summary>
/// <param name="Project">
/// Takes a transaction's input, and throws an <see cref="AbiException"/> if that does not fit.
/// </param>
public sealed record CallRule(ContractKind Kind, Function Function, Action<ReadOnlyMemory<byte>, IProjection> Project)
{
    /// <summary>A row that comes from a call has no log. Its log index is this, plus its transaction's index.</summary>
    public const int FirstLogIndex = 1_000_000;
}
