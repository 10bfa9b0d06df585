namespace Indexer.Rara.Graph;

/// <summary>The parameters, and the ids that follow from them before anyone has used them.</summary>
internal static class SettingGraph
{
    public static void Define(GraphBuilder graph)
    {
        var parameters = graph.Table<Parameters>("raraParameters", "RaraParameters").PaidIn(row => row.PaymentToken);
        graph.Table<NamedAddresses>("raraAddresses", "RaraAddresses");
        graph.Table<ParameterChange>("raraParameterChanges", "RaraParameterChange");

        graph
            .Of<Transform>()
            .Borrows(
                parameters,
                (transform, settings) => transform.Deployment == settings.Deployment,
                settings => new
                {
                    settings.ParameterVersion,
                    settings.ReactionPrice,
                    settings.PaymentToken,
                }
            )
            .As<PricedTransform>()
            .PaidIn(row => row.PaymentToken)
            .Derives(
                "reactionId",
                "The reaction that it gives under the present parameters, to a buyer who sets no option bits.",
                row => ReactionOf(row.ParameterVersion, row.TransformId)
            );
        DefineNftIds(graph);
    }

    private static void DefineNftIds(GraphBuilder graph)
    {
        var ids = graph
            .Record<NftCuratorToken>(
                "The curator token of an NFT and a payment token, whether or not any is minted yet."
            )
            .PaidIn(row => row.PaymentToken)
            .Derives("curatorTokenId", "Its ERC-1155 id.", row =>
                new NftReference(row.NftChainId, row.NftAddress, row.NftId).CuratorTokenId(row.PaymentToken)
            );
        graph
            .Of<Nft>()
            .Derives("sourceId", "The id that it has, or would have, in the MakerRegistrar.", nft =>
                new NftReference(nft.ChainId, nft.Address, nft.TokenId).SourceId
            )
            .Lists(
                ids,
                "curatorTokenIds",
                "Its curator token for each token that reactions were ever priced in, in each deployment.",
                needs: nft => new
                {
                    nft.ChainId,
                    nft.Address,
                    nft.TokenId,
                },
                order: id => new
                {
                    id.ChainId,
                    id.Deployment,
                    id.PaymentToken,
                },
                [],
                (row, _) => PaymentTokens(row)
            );
    }

    private static SqlText PaymentTokens(SqlRow<Nft> row) =>
        $"""
            select chain_id, deployment, token.address as payment_token, {row[nft => nft.ChainId]} as nft_chain_id,
                   {row[nft => nft.Address]} as nft_address, {row[nft => nft.TokenId]} as nft_id
            from {SqlText.Table<Token>()} token join {SqlText.Table<Parameters>()} setting using (chain_id, deployment)
            """;

    private static BigInteger? ReactionOf(BigInteger? parameterVersion, BigInteger transformId) =>
        parameterVersion is { } version ? RaraIds.Reaction(version, transformId) : null;

    private sealed record PricedTransform(BigInteger TransformId, BigInteger? ParameterVersion, Address? PaymentToken);

    private sealed record NftCuratorToken(
        [Doc(Board.ChainDoc)] long ChainId,
        [Doc(Board.DeploymentDoc)] Address Deployment,
        [Doc("The token that its curves are paid in.")] Address PaymentToken,
        [Doc(NftReference.ChainDoc)] BigInteger NftChainId,
        [Doc(NftReference.AddressDoc)] Address NftAddress,
        [Doc(NftReference.IdDoc)] BigInteger NftId
    );
}
