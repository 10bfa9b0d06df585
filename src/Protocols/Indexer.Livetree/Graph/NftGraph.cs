namespace Indexer.Livetree.Graph;

/// <summary>The NFTs of collectives, and their licences.</summary>
internal static class NftGraph
{
    public static void Define(GraphBuilder graph)
    {
        var contracts = graph.Table<NftContract>("nftContracts").OfCollective("nftContracts");
        var nfts = graph
            .Table<CollectiveNft>("collectiveNfts")
            .OfCollective("nfts")
            .By(row => row.Owner, "collectiveNfts")
            .Describes(row => row.TokenUri)
            .BelongsTo(contracts, "nftContract", (row, contract) => row.Contract == contract.Address, "nfts");
        graph
            .Table<License>("licenses")
            .BelongsTo(contracts, "nftContract", (row, contract) => row.Contract == contract.Address, "licenses");
        graph
            .Table<CollectiveNftTransfer>("collectiveNftTransfers")
            .OfCollective("nftTransfers")
            .BelongsTo(
                nfts,
                "nft",
                (row, nft) => row.Contract == nft.Contract && row.TokenId == nft.TokenId,
                "transfers"
            );
    }
}
