using static Indexer.Rara.RaraContracts;

namespace Indexer.Rara.Projections;

/// <summary>Bonding curves, sales to them, and the NFT owners' share of their tokens.</summary>
internal static class CurveProjection
{
    private static readonly Getter<BigInteger> A = new("a()", Stability.Immutable);
    private static readonly Getter<BigInteger> B = new("b()", Stability.Immutable);
    private static readonly Getter<BigInteger> C = new("c()", Stability.Immutable);

    public static void Define(ProtocolBuilder builder)
    {
        builder.Discover<ApprovedCuratorVaultsUpdated>(ParameterManager, (set, discovery) =>
            discovery.Watch(FurtherCuratorVault, set.Approved ? set.Vault : Address.Zero)
        );
        builder.Discover<DefaultCuratorVaultAddressUpdated>(AddressManager, (set, discovery) =>
            discovery.Watch(FurtherCuratorVault, set.NewAddress)
        );
        // Where no setting that is indexed names a vault, its first trade still comes with a spend that does.
        builder.Discover<ReactionsSpent>(ReactionVault, (spent, discovery) =>
            discovery.Watch(FurtherCuratorVault, spent.CuratorVaultAddress)
        );

        foreach (var vault in CuratorVaults)
        {
            builder.On<CurveBuy>(vault, Buy);
            builder.On<CurveSell>(vault, Sell);
        }
        builder.On<TakerWithdraw>(ReactionVault, Withdraw);
        builder.On<DefaultCuratorVaultAddressUpdated>(AddressManager, (set, rows) =>
        {
            // So that a reaction can be quoted before the vault's first trade.
            // The address is unchecked and may be no vault.
            if (!set.NewAddress.IsZero && rows.TryCall(set.NewAddress, A, out _))
                ShapeOf(set.NewAddress, rows);
        });
    }

    private static CuratorVault ShapeOf(Address vault, IProjection rows)
    {
        if (rows.Find(new CuratorVault(vault)) is { } known)
            return known;
        rows.Want(vault, B);
        rows.Want(vault, C);
        return rows.Edit(
            new CuratorVault(vault)
            {
                A = rows.Call(vault, A),
                B = rows.Call(vault, B),
                C = rows.Call(vault, C),
            }
        );
    }

    private static void Buy(CurveBuy buy, IProjection rows)
    {
        var vault = rows.Emitter.Address;
        var nft = new NftReference(buy.NftChainId, buy.NftAddress, buy.NftId);
        var curve = rows.Edit(new Curve(buy.CuratorTokenId, vault));
        if (curve.PaymentToken.IsZero)
            Describe(curve, nft, buy.PaymentToken, rows);
        curve.Supply += buy.CuratorTokensBought;
        curve.Reserves += buy.PaymentTokenPaid;
        if (!buy.IsTakerPosition)
            return;

        var reward = rows.Edit(new TakerReward(buy.CuratorTokenId, vault));
        reward.Nft = nft;
        reward.PaymentToken = buy.PaymentToken;
        reward.Balance += buy.CuratorTokensBought;
        reward.Earned += buy.CuratorTokensBought;
    }

    private static void Describe(Curve curve, NftReference nft, Address paymentToken, IProjection rows)
    {
        var shape = ShapeOf(curve.Vault, rows);
        curve.Nft = nft;
        curve.PaymentToken = paymentToken;
        curve.A = shape.A;
        curve.B = shape.B;
        curve.C = shape.C;
        rows.Edit(new CuratorToken(curve.CuratorTokenId) { Nft = nft, PaymentToken = paymentToken });
        Token.Describe(rows, paymentToken);
    }

    private static void Sell(CurveSell sell, IProjection rows)
    {
        var curve = rows.Edit(new Curve(sell.CuratorTokenId, rows.Emitter.Address));
        curve.Supply -= sell.CuratorTokensSold;
        curve.Reserves -= sell.PaymentTokenRefunded;

        var seller = PositionProjection.SellerOf(sell, rows);
        if (seller == rows.Deployment[ReactionVault])
            return;
        rows.Add(
            new Sale
            {
                Seller = seller,
                Nft = curve.Nft,
                Vault = curve.Vault,
                CuratorTokenId = sell.CuratorTokenId,
                Tokens = sell.CuratorTokensSold,
                PaymentToken = curve.PaymentToken,
                Refund = sell.PaymentTokenRefunded,
            }
        );
        rows.Announce(
            RaraActivity.CuratorTokensSold,
            seller,
            curve.Nft.ToString(),
            sell.PaymentTokenRefunded,
            curve.PaymentToken
        );
    }

    private static void Withdraw(TakerWithdraw withdraw, IProjection rows)
    {
        var reactionVault = rows.Deployment[ReactionVault];
        var (vault, sell) = SaleOf(withdraw, rows);

        // The event's id is the caller's argument. The contract debits that one, though it may have sold another.
        var reward = rows.Edit(new TakerReward(withdraw.CuratorTokenId, vault));
        reward.Balance -= withdraw.CuratorTokensSold;
        reward.Claimed += withdraw.CuratorTokensSold;

        var key = new Curve(sell.CuratorTokenId, vault);
        var curve = rows.Find(key) ?? key;
        var owner = rows.Find(new RegisteredNft(curve.Nft.SourceId))?.Owner;
        rows.Add(
            new Withdrawal
            {
                Owner = owner,
                Nft = curve.Nft,
                Vault = vault,
                CuratorTokenId = sell.CuratorTokenId,
                Tokens = sell.CuratorTokensSold,
                PaymentToken = curve.PaymentToken,
                Refund = sell.PaymentTokenRefunded,
                OwnerAmount = withdraw.PaymentTokenTaker,
                // The event's own creator amount is only the last creator's cut.
                CreatorAmount = sell.PaymentTokenRefunded - withdraw.PaymentTokenTaker,
            }
        );
        rows.Announce(
            RaraActivity.TakerRewardsWithdrawn,
            owner ?? reactionVault,
            curve.Nft.ToString(),
            withdraw.PaymentTokenTaker,
            curve.PaymentToken
        );
    }

    /// <summary>
    /// The vault is zero if its sale lies before its start block, which makes the taker reward impossible.
    /// </summary>
    private static (Address Vault, CurveSell Sell) SaleOf(TakerWithdraw withdraw, IProjection rows)
    {
        // The payout can call into a wallet that sells its own tokens before this event, so the sale is found by its
        // burn.
        var reactionVault = rows.Deployment[ReactionVault];
        var sinceBurn = rows.Earlier.TakeWhile(earlier => !earlier.IsBurnBy(reactionVault));
        return sinceBurn.LastOrDefault(earlier => earlier.Event is CurveSell) is ({ } vault, CurveSell sell)
            ? (vault.Address, sell)
            : (Address.Zero, new(withdraw.CuratorTokenId, withdraw.PaymentTokenTaker, withdraw.CuratorTokensSold));
    }
}
