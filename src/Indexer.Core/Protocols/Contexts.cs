using System.Diagnostics.CodeAnalysis;

namespace Indexer.Core;

/// <summary>
/// Reads contracts at one block. Outside a projection, code that asks for an answer that has not arrived is stopped,
/// and run again from its start after a batch of reads: it must have no other effects, and must not catch exceptions.
/// </summary>
public interface IContractReader
{
    IDeployment Deployment { get; }

    /// <summary>Calls a getter that must exist. A revert is retried and then reported.</summary>
    T Call<T>(Address contract, Getter<T> getter, params object[] arguments);

    /// <summary>Calls a getter that may be absent. False if it reverts, or answers something else.</summary>
    bool TryCall<T>(Address contract, Getter<T> getter, [MaybeNullWhen(false)] out T value, params object[] arguments);

    /// <summary>Has a call fetched with the next batch. It only makes a later <see cref="Call"/> quicker.</summary>
    void Want<T>(Address contract, Getter<T> getter, params object[] arguments);
}

/// <summary>The log at hand. Contracts are read at the end of its block.</summary>
public interface ILogContext : IContractReader
{
    long ChainId { get; }

    long BlockNumber { get; }

    DateTimeOffset BlockTime { get; }

    Hash TxHash { get; }

    /// <summary>The contract that emitted the log.</summary>
    WatchedContract Emitter { get; }

    /// <summary>The contract of this deployment at that address, if it is watched by this block.</summary>
    WatchedContract? Watched(Address address);

    /// <summary>What the log's transaction called. Null for a system log, which has none.</summary>
    TransactionCall? Transaction();
}

/// <param name="Parent">
/// The address that <see cref="IDiscovery.Watch"/> was given; zero for a configured contract.
/// </param>
public sealed record WatchedContract(ContractKind Kind, Address Address, Address Parent);

public sealed record TransactionCall(Address? To, ReadOnlyMemory<byte> Input);

/// <summary>Finds child contracts before any log of their range is projected. It sees no rows.</summary>
public interface IDiscovery : ILogContext
{
    /// <summary>
    /// Watches a contract from the start of this block. Nothing happens if it is zero, or this deployment watches it
    /// already.
    /// </summary>
    void Watch(ContractKind kind, Address address, Address parent = default);

    /// <summary>How many such children earlier logs have revealed.</summary>
    int Count(ContractKind kind, Address parent);
}

/// <summary>An event that was decoded earlier in the transaction.</summary>
public readonly record struct EarlierEvent(WatchedContract Emitter, object Event);

/// <summary>What a handler may see and do. A state row is named by a new instance that holds just its key.</summary>
public interface IProjection : ILogContext
{
    /// <summary>This deployment's earlier events in the transaction, the nearest first.</summary>
    IEnumerable<EarlierEvent> Earlier { get; }

    /// <summary>The row, to read and never to change; null if there is none.</summary>
    T? Find<T>(T key)
        where T : StateRow;

    /// <summary>
    /// The row, to change; <paramref name="key"/> itself becomes the row if there is none. Replace its arrays, never
    /// their items.
    /// </summary>
    T Edit<T>(T key)
        where T : StateRow;

    void Remove<T>(T key)
        where T : StateRow;

    void Add(HistoryRow row);

    /// <summary>Adds an item to the activity feed.</summary>
    /// <param name="kind">A member of <see cref="Protocol.ActivityKinds"/>.</param>
    /// <param name="subject">What it is about, in at most 200 characters.</param>
    /// <param name="token">The token of the amount: zero for the native coin, null for a plain count.</param>
    void Announce(
        Enum kind,
        Address account,
        string? subject,
        BigInteger? amount = null,
        Address? token = null,
        Address? counterparty = null
    );
}

/// <summary>
/// Names the rows that a projection is about to need, so that those which are not in memory are read together.
/// </summary>
public interface IRowHints
{
    /// <summary>The contract that emitted the log.</summary>
    WatchedContract Emitter { get; }

    /// <returns>
    /// The row as it was before the logs at hand, if it is in memory. If it has to be read first, the hint runs again
    /// afterwards.
    /// </returns>
    T? Want<T>(T key)
        where T : StateRow;
}

/// <summary>Compares one row with its contract at the indexed block.</summary>
public interface IVerification : IContractReader
{
    /// <summary>Another row of the deployment.</summary>
    T? Find<T>(T key)
        where T : StateRow;

    /// <summary>Reports a difference unless the two are equal. Arrays are compared item by item.</summary>
    void Expect<T>(string column, T ours, T theirs);
}
