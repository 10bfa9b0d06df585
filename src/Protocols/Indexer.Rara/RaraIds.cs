namespace Indexer.Rara;

/// <summary>Ids as the contracts derive them. An NFT's own are in <see cref="NftReference"/>.</summary>
internal static class RaraIds
{
    public static BigInteger ParameterVersion(Parameters settings) =>
        Abi.Id(settings.PaymentToken, settings.ReactionPrice, settings.SaleCuratorLiabilityBasisPoints);

    /// <summary>For a buyer who sets no option bits.</summary>
    public static BigInteger Reaction(BigInteger parameterVersion, BigInteger transformId) =>
        Abi.Id((ChainText)"REACTION", parameterVersion, transformId, BigInteger.Zero);
}
