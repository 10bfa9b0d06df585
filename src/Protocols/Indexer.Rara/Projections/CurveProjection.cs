using static Indexer.Rara.RaraContracts;

namespace Indexer.Rara;

/// <summary>Bonding curves, sales to them, and the NFT owners' share of their tokens.</summary>
internal static class CurveProjection
{
    private static readonly Getter<BigInteger> A = new("a()", Stability.Immutable),
        B = new("b()", Stability.Immutable),
        C = new("c()", Stability.Immutable);

    public static void Define(ProtocolBuilder builder)
    {
        foreach (var vault in CuratorVaults)
        {
            builder.On<CurveBuy>(vault, Buy);
            builder.On<CurveSell>(vault, Sell);
        }
        builder.On<TakerWithdraw>(ReactionVault, Withdraw);
        builder.On<DefaultCuratorVaultAddressUpdated>(AddressManager, (set, rows) =>
        {
            // So that a reaction can be quoted before the vault's first trade. The address is unchecked and may be no vault.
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
        if (rows.Find(new Curve(buy.CuratorTokenId, vault)) is null)
        {
            var shape = ShapeOf(vault, rows);
            rows.Edit(
                new Curve(buy.CuratorTokenId, vault)
                {
                    Nft = nft,
                    PaymentToken = buy.PaymentToken,
                    A = shape.A,
                    B = shape.B,
                    C = shape.C,
                }
            );
            rows.Edit(new CuratorToken(buy.CuratorTokenId) { Nft = nft, PaymentToken = buy.PaymentToken });
            Token.Describe(rows, buy.PaymentToken);
        }

        var curve = rows.Edit(new Curve(buy.CuratorTokenId, vault));
        curve.Supply += buy.CuratorTokensBought;
        curve.Reserves += buy.PaymentTokenPaid;
        if (!buy.IsTakerPosition)
            return;

        var reward = rows.Edit(new TakerReward(buy.CuratorTokenId, vault));
        (reward.Nft, reward.PaymentToken) = (nft, buy.PaymentToken);
        reward.Balance += buy.CuratorTokensBought;
        reward.Earned += buy.CuratorTokensBought;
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
        // The payout can call into a wallet that sells its own tokens before this event, so the sale is found by its burn.
        var reactionVault = rows.Deployment[ReactionVault];
        var sinceBurn = rows.Earlier.TakeWhile(earlier =>
            !(earlier.Event is TransferSingle { To.IsZero: true } burn && burn.From == reactionVault)
        );
        if (sinceBurn.LastOrDefault(earlier => earlier.Event is CurveSell) is not ({ } vault, CurveSell sell))
            throw LookBack.Missing("sale to a curve");

        // The event's id is the caller's argument. The contract debits that one, though it may have sold another.
        var reward = rows.Edit(new TakerReward(withdraw.CuratorTokenId, vault.Address));
        reward.Balance -= withdraw.CuratorTokensSold;
        reward.Claimed += withdraw.CuratorTokensSold;

        var curve = rows.Edit(new Curve(sell.CuratorTokenId, vault.Address));
        var owner = rows.Find(new RegisteredNft(curve.Nft.SourceId))?.Owner;
        rows.Add(
            new Withdrawal
            {
                Owner = owner,
                Nft = curve.Nft,
                Vault = vault.Address,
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
}
