using Nethereum.Merkle.Patricia;
using Nethereum.RLP;

namespace Indexer.Sync.Proving;

/// <summary>Recomputes the root of the Patricia trie in which a block keeps its receipts.</summary>
internal static class ReceiptsRoot
{
    private const long OptimismDeposit = 0x7e;

    private static readonly Hash OfNothing = Hash.Keccak(RLP.EncodeElement([]));

    public static Hash Of(IReadOnlyList<Receipt> receipts)
    {
        if (receipts.Count == 0)
            return OfNothing;
        var trie = new PatriciaTrie();
        foreach (var (index, receipt) in receipts.Index())
            trie.Put(Number(index), Encode(receipt));
        return new(trie.Root.GetHash());
    }

    /// <summary>
    /// Whether we know how such a receipt is hashed: Ethereum's types, Arbitrum Nitro's, OP's deposit and Polygon's
    /// state sync.
    /// </summary>
    public static bool Knows(Receipt receipt) =>
        receipt.Type is <= 4 or (>= 0x64 and <= 0x6a) or OptimismDeposit or 0x7f;

    private static byte[] Encode(Receipt receipt)
    {
        var outcome =
            receipt.Root.Length == Hash.Size && receipt.Root.AsSpan().ContainsAnyExcept((byte)0) && receipt.Type == 0
                ? RLP.EncodeElement(receipt.Root)
                : Number(receipt.Status);
        List<byte[]> fields =
        [
            outcome,
            Number(receipt.CumulativeGas),
            RLP.EncodeElement(receipt.Bloom.Length == Bloom.Size ? receipt.Bloom : Bloom.Of(receipt.Logs)),
            RLP.EncodeList([.. receipt.Logs.Select(Encode)]),
        ];
        if (receipt is { Type: OptimismDeposit, DepositNonce: { } nonce, DepositVersion: { } version })
            fields.AddRange(Number(nonce), Number(version));
        var list = RLP.EncodeList([.. fields]);
        return receipt.Type == 0 ? list : [(byte)receipt.Type, .. list];
    }

    private static byte[] Encode(Log log)
    {
        var address = new byte[Address.Size];
        log.Address.CopyTo(address);
        var topics = log.Topics.ToArray().Chunk(Hash.Size).Select(RLP.EncodeElement);
        return RLP.EncodeList(
            RLP.EncodeElement(address),
            RLP.EncodeList([.. topics]),
            RLP.EncodeElement(log.Data.ToArray())
        );
    }

    private static byte[] Number(long value) => RLP.EncodeElement(value.ToBytesForRLPEncoding());
}
