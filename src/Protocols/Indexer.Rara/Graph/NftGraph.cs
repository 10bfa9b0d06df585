using System.Globalization;

namespace Indexer.Rara.Graph;

internal sealed record Nft(
    [Doc(NftReference.ChainDoc)] BigInteger ChainId,
    [Doc(NftReference.AddressDoc)] Address Address,
    [Doc(NftReference.IdDoc)] BigInteger TokenId
);

/// <summary>The NFT that most of RARA's rows are about.</summary>
internal static class NftGraph
{
    public static void Define(GraphBuilder graph)
    {
        var nft = graph.Record<Nft>(
            "An NFT on any chain, with what RARA knows of it. Callers name it unchecked, so it need not exist."
        );
        graph.Entry(nft, "nft");

        var activity = graph.Of<Activity>();
        nft.HasWhere(activity, "activity", (own, row) => $"{row[item => item.Subject]} = {SubjectOf(own)}");
        activity.Derives("nft", "The subject, if it is an NFT.", item => NftOf(item.Subject));
    }

    /// <summary>Relates a row to the NFT that its three columns name.</summary>
    /// <param name="back">The NFT's connection of these rows; null for none.</param>
    public static Entity<T> OfNft<T>(this Entity<T> entity, string? back = null)
    {
        entity
            .As<NftStateRow>()
            .BelongsTo(
                entity.Graph.Of<Nft>(),
                "nft",
                (row, nft) =>
                    row.NftChainId == nft.ChainId && row.NftAddress == nft.Address && row.NftId == nft.TokenId,
                back
            );
        return entity;
    }

    private static SqlText SubjectOf(SqlRow<Nft> row) =>
        $"{row[nft => nft.ChainId]}::text || ':' || {row[nft => nft.Address]} || ':' || "
        + $"{row[nft => nft.TokenId]}::text";

    // Any protocol can write a subject, so three parts alone do not make it an NFT's.
    private static Nft? NftOf(string? subject) =>
        subject?.Split(':') is [var chain, var contract, var id]
        && BigInteger.TryParse(chain, CultureInfo.InvariantCulture, out var chainId)
        && Address.TryParse(contract, out var address)
        && BigInteger.TryParse(id, CultureInfo.InvariantCulture, out var tokenId)
            ? new(chainId, address, tokenId)
            : null;
}
