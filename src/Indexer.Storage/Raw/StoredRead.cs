namespace Indexer.Storage.Raw;

/// <summary>
/// A question put to the chain at a block: a call with its data in hex, or, to the zero address, a transaction's hash.
/// </summary>
public sealed record ReadKey(long Block, Address To, string Data);

/// <summary><paramref name="Answer"/> is null for a revert, or for a transaction that does not exist.</summary>
public sealed record StoredRead(ReadKey Key, byte[]? Answer);
