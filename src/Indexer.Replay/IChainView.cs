namespace Indexer.Replay;

/// <summary>A chain at one moment, as a node serves it. It must not change while a request reads it.</summary>
public interface IChainView
{
    long Id { get; }

    long Head { get; }

    /// <summary>Null if the chain has no <c>finalized</c> tag.</summary>
    long? Finalized { get; }

    /// <summary>A block from 0 to the head.</summary>
    ReplayBlock BlockAt(long number);

    /// <summary>Null unless the block is on this chain.</summary>
    long? NumberOf(Hash block);

    /// <summary>The number of the block that holds a transaction.</summary>
    long? BlockOf(Hash transaction);

    /// <summary>Null if no answer is known; the call then reverts.</summary>
    CallAnswer? Call(Address to, byte[] data, long block);
}

/// <summary>What a call returns, or reverts with, from one block to another, both included.</summary>
public sealed record CallAnswer(byte[] Data, bool Reverts = false, long FromBlock = 0, long ToBlock = long.MaxValue);
