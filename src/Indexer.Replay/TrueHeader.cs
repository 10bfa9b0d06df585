using Nethereum.Merkle.Patricia;
using Nethereum.RLP;

namespace Indexer.Replay;

/// <summary>
/// The commitments of a provable block, made as Ethereum makes them. Every field that is not modelled is zero.
/// </summary>
internal sealed record TrueHeader(Hash Hash, Hash ReceiptsRoot, byte[] ExtraData)
{
    public const int NonceSize = 8;

    /// <param name="branch">Goes into the extra data, so that forks with the same transactions differ.</param>
    public static TrueHeader Of(
        long number,
        Hash parent,
        long timestamp,
        IReadOnlyList<ReplayTransaction> transactions,
        int branch
    )
    {
        var root = RootOf(transactions);
        var extraData = BitConverter.GetBytes(branch);
        var zeroHash = new byte[Hash.Size];
        var header = RLP.EncodeDataItemsAsElementOrListAndCombineAsList([
            parent.ToArray(),
            zeroHash,
            new byte[Address.Size],
            zeroHash,
            zeroHash,
            root.ToArray(),
            ReplayBlock.BloomOf([.. transactions.SelectMany(transaction => transaction.Logs)]),
            [],
            number.ToBytesForRLPEncoding(),
            [],
            [],
            timestamp.ToBytesForRLPEncoding(),
            extraData,
            zeroHash,
            new byte[NonceSize],
        ]);
        return new(Hash.Keccak(header), root, extraData);
    }

    private static Hash RootOf(IReadOnlyList<ReplayTransaction> transactions)
    {
        var trie = new PatriciaTrie();
        foreach (var (index, transaction) in transactions.Index())
        {
            var succeeded = RLP.EncodeElement([1]);
            var noGas = RLP.EncodeElement([]);
            var bloom = RLP.EncodeElement(ReplayBlock.BloomOf(transaction.Logs));
            var logs = RLP.EncodeList([.. transaction.Logs.Select(Encode)]);
            trie.Put(RLP.EncodeElement(index.ToBytesForRLPEncoding()), RLP.EncodeList(succeeded, noGas, bloom, logs));
        }
        return transactions.Count == 0 ? Hash.Keccak(RLP.EncodeElement([])) : new(trie.Root.GetHash());
    }

    private static byte[] Encode(ReplayLog log) =>
        RLP.EncodeList(
            RLP.EncodeElement(Convert.FromHexString(log.Address.ToString().AsSpan(2))),
            RLP.EncodeDataItemsAsElementOrListAndCombineAsList([.. log.Topics.Select(topic => topic.ToArray())]),
            RLP.EncodeElement(log.Data)
        );
}
