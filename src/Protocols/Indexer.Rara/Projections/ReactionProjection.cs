using static Indexer.Rara.RaraContracts;

namespace Indexer.Rara.Projections;

/// <summary>Buying and spending reactions. A free reaction logs both, but mints and burns nothing.</summary>
internal static class ReactionProjection
{
    public static void Define(ProtocolBuilder builder)
    {
        builder.OnTransfer(ReactionNft1155, Move);
        builder.On<ReactionsPurchased>(ReactionVault, Buy);
        builder.On<ReactionsSpent>(ReactionVault, Spend);
    }

    private static void Move(TransferSingle transfer, IProjection rows)
    {
        if (!transfer.From.IsZero)
            rows.Edit(new ReactionBalance(transfer.Id, transfer.From)).Balance -= transfer.Value;
        if (!transfer.To.IsZero)
            rows.Edit(new ReactionBalance(transfer.Id, transfer.To)).Balance += transfer.Value;
    }

    private static void Buy(ReactionsPurchased purchased, IProjection rows)
    {
        var reaction = rows.Edit(new Reaction(purchased.ReactionId));
        if (reaction.PaymentToken.IsZero)
            Describe(reaction, purchased, rows);
        if (rows.Since<ReactionsPurchased>().NearestMint(ReactionNft1155, purchased.ReactionId) is null)
            return;

        var amount = reaction.Price * purchased.Quantity;
        reaction.SoldQuantity += purchased.Quantity;
        rows.Add(
            new Purchase
            {
                Buyer = purchased.DestinationWallet,
                ReactionId = purchased.ReactionId,
                Quantity = purchased.Quantity,
                PaymentToken = reaction.PaymentToken,
                Amount = amount,
                Referrer = purchased.Referrer.NullIfZero(),
            }
        );
        var source = rows.Find(new Transform(purchased.TransformId)) is { } transform
            ? rows.Find(new RegisteredNft(transform.SourceId))
            : null;
        rows.Announce(
            RaraActivity.ReactionsPurchased,
            purchased.DestinationWallet,
            source?.Nft.ToString(),
            amount,
            reaction.PaymentToken
        );
    }

    // The id hashes these terms, so they are the same at every purchase.
    private static void Describe(Reaction reaction, ReactionsPurchased purchased, IProjection rows)
    {
        var key = new Parameters(rows.Deployment[ParameterManager]);
        var settings = rows.Find(key) ?? key;
        reaction.TransformId = purchased.TransformId;
        reaction.ParameterVersion = purchased.ParameterVersion;
        reaction.PaymentToken = settings.PaymentToken;
        reaction.Price = settings.ReactionPrice;
        reaction.CuratorLiabilityBasisPoints = settings.SaleCuratorLiabilityBasisPoints;
    }

    private static void Spend(ReactionsSpent spent, IProjection rows)
    {
        var nft = new NftReference(spent.TakerNftChainId, spent.TakerNftAddress, spent.TakerNftId);
        var action = rows.Since<ReactionsSpent>().ToList();
        var burn = action.NearestBurn(ReactionNft1155, spent.ReactionId);
        var isFree = burn is null && !action.Exists(earlier => earlier.Event is CurveBuy);
        var purchase = action.Find(earlier => earlier.Event is ReactionsPurchased).Event as ReactionsPurchased;
        var curator = burn?.From
            ?? purchase?.DestinationWallet
            ?? rows.Unknown(ReactionNft1155, "reaction burn or purchase");
        var like = action.Find(IsLike);

        var reaction = rows.Edit(new Reaction(spent.ReactionId));
        reaction.SpendCount++;
        if (!isFree)
            reaction.SpentQuantity += spent.Quantity;
        var volume = isFree ? BigInteger.Zero : reaction.Price * spent.Quantity;
        var subject = nft.ToString();

        rows.Add(
            new Spend
            {
                Subject = subject,
                Curator = curator,
                Nft = nft,
                ReactionId = spent.ReactionId,
                Quantity = spent.Quantity,
                IsFree = isFree,
                PaymentToken = spent.PaymentToken,
                Volume = volume,
                Vault = isFree ? null : spent.CuratorVaultAddress,
                CuratorTokenId = isFree ? null : spent.CuratorTokenId,
                CuratorTokens = spent.CuratorTokenAmount,
                CuratorPayment = PaidToCurve(action, forTaker: false),
                TakerTokens = spent.TakerTokenAmount,
                TakerPayment = PaidToCurve(action, forTaker: true),
                Referrer = spent.Referrer.NullIfZero(),
                IpfsMetadataHash = spent.IpfsMetadataHash.ToString(),
                LikeToken = like.Emitter?.Address,
                LikeTokenId = (like.Event as TransferSingle)?.Id,
                PreviousSpendTime = SpendTally.Count(rows, spent, curator, nft, isFree, volume),
            }
        );
        rows.Announce(RaraActivity.ReactionsSpent, curator, subject, volume, spent.PaymentToken);
    }

    // The curator's wallet may burn likes in the middle of a spend, but only the spend mints one.
    private static bool IsLike(EarlierEvent earlier) =>
        earlier.Event is TransferSingle { From.IsZero: true } && earlier.Emitter.Kind == LikeToken1155;

    private static BigInteger PaidToCurve(List<EarlierEvent> action, bool forTaker) =>
        action.Find(earlier => earlier.Event is CurveBuy buy && buy.IsTakerPosition == forTaker).Event is CurveBuy found
            ? found.PaymentTokenPaid
            : 0;
}
