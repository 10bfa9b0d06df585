namespace Indexer.Livetree.Projections;

/// <summary>Tells a proposal's kind and arguments from the data of its calls.</summary>
internal static class ProposalCalls
{
    public static readonly Function SetLicense = new("setLicense(string)");
    public static readonly Function BuyOut = new("buyOut(address)");

    private static readonly KnownCall[] Known =
    [
        Of<AddressAndNumber>(
            ProposalKind.ClaimRoyalty,
            new("WithdrawFromTreasuryToAddress(address,uint256)"),
            (row, claim) =>
            {
                row.Receiver = claim.Address;
                row.Amount = claim.Number;
            }
        ),
        Of<BigInteger>(ProposalKind.SetBuyOutPrice, new("setBuyOutAmount(uint256)"), (row, price) => row.Price = price),
        Of<ChainText>(ProposalKind.SetLicense, SetLicense, (row, url) =>
        {
            row.LicenseUrl = url.ToString();
            row.NftContract = row.Targets is [var only] ? only : null;
        }),
        Of<Address>(ProposalKind.BuyOut, BuyOut, (row, buyer) =>
        {
            row.Receiver = buyer;
            row.Price = row.CallValues.FirstOrDefault();
        }),
        Of<BigInteger>(ProposalKind.SetProposalThreshold, new("setProposalThreshold(uint256)"), (row, votes) =>
            row.Amount = votes
        ),
        Of<BigInteger>(ProposalKind.UpdateQuorumNumerator, new("updateQuorumNumerator(uint256)"), (row, percent) =>
            row.Amount = percent
        ),
        Of<AddressAndNumber>(ProposalKind.NftSale, new("setItemForSale(address,uint256)"), (row, nft) =>
        {
            row.NftContract = nft.Address;
            row.TokenId = nft.Number;
        }),
    ];

    /// <summary>
    /// Arguments are given only where they are the whole truth: one call, or one licence for several NFTs.
    /// </summary>
    public static void Describe(Proposal proposal, byte[][] calls)
    {
        var shared = Array.Find(Known, known => calls.Length > 0 && calls.All(data => known.Function.IsCalledBy(data)));
        proposal.Kind = shared?.Kind ?? ProposalKind.Custom;

        var isOneLicense = proposal.Kind == ProposalKind.SetLicense && calls.All(data => data.SequenceEqual(calls[0]));
        if (calls.Length == 1 || isOneLicense)
            shared?.Fill(proposal, calls[0]);
    }

    private static KnownCall Of<TArguments>(ProposalKind kind, Function function, Action<Proposal, TArguments> fill) =>
        new(kind, function, (proposal, data) =>
        {
            if (function.TryDecodeCall<TArguments>(data, out var arguments))
                fill(proposal, arguments);
        });

    private sealed record KnownCall(ProposalKind Kind, Function Function, Action<Proposal, byte[]> Fill);
}
