namespace Indexer.Rara.Rows;

/// <summary>An NFT on any chain. Callers name it unchecked, so it need not exist.</summary>
internal readonly record struct NftReference(BigInteger ChainId, Address Address, BigInteger Id)
{
    public const string ChainDoc = "The chain that the NFT is on, as the caller gave it.";
    public const string AddressDoc = "The NFT's contract.";
    public const string IdDoc = "The NFT's token id.";

    public BigInteger SourceId => Abi.Id(ChainId, Address, Id);

    public BigInteger CuratorTokenId(Address paymentToken) => Abi.Id(ChainId, Address, Id, paymentToken);

    /// <summary>Its subject in the activity feed.</summary>
    public override string ToString() => $"{ChainId}:{Address}:{Id}";
}

/// <summary>A state row about one NFT.</summary>
internal abstract record NftStateRow : CreatedRow
{
    [Doc(NftReference.ChainDoc)]
    public BigInteger NftChainId { get; private protected set; }

    [Doc(NftReference.AddressDoc)]
    public Address NftAddress { get; private protected set; }

    [Doc(NftReference.IdDoc)]
    public BigInteger NftId { get; private protected set; }

    internal NftReference Nft
    {
        get => new(NftChainId, NftAddress, NftId);
        set => (NftChainId, NftAddress, NftId) = value;
    }
}

/// <summary>A history row about one NFT.</summary>
internal abstract record NftHistoryRow : HistoryRow
{
    [Doc(NftReference.ChainDoc)]
    public BigInteger NftChainId { get; private protected set; }

    [Doc(NftReference.AddressDoc)]
    public Address NftAddress { get; private protected set; }

    [Doc(NftReference.IdDoc)]
    public BigInteger NftId { get; private protected set; }

    internal NftReference Nft
    {
        init => (NftChainId, NftAddress, NftId) = value;
    }
}
