using static Indexer.Rara.RaraContracts;

namespace Indexer.Rara;

/// <summary>Who holds curator tokens, and at what average cost.</summary>
internal static class PositionProjection
{
    public static void Define(ProtocolBuilder builder)
    {
        builder.OnTransfer(CuratorToken1155, Move);
        foreach (var vault in CuratorVaults)
        {
            builder.On<CurveBuy>(vault, (buy, rows) =>
                rows.Edit(new CuratorPosition(buy.CuratorTokenId, BuyerOf(buy, rows))).CostBasis += buy.PaymentTokenPaid
            );
            builder.On<CurveSell>(vault, (sell, rows) =>
                rows.Edit(new CuratorPosition(sell.CuratorTokenId, SellerOf(sell, rows))).RealizedGain +=
                    sell.PaymentTokenRefunded
            );
        }
    }

    public static Address SellerOf(CurveSell sell, IProjection rows) =>
        rows.Earlier.NearestBurn(CuratorToken1155, sell.CuratorTokenId)?.From
        ?? throw LookBack.Missing("curator token burn");

    private static Address BuyerOf(CurveBuy buy, IProjection rows) =>
        rows.Earlier.NearestMint(CuratorToken1155, buy.CuratorTokenId)?.To
        ?? throw LookBack.Missing("curator token mint");

    private static void Move(TransferSingle transfer, IProjection rows)
    {
        var cost = BigInteger.Zero;
        if (!transfer.From.IsZero)
        {
            var sender = rows.Edit(new CuratorPosition(transfer.Id, transfer.From));
            cost = sender.Balance > 0 ? sender.CostBasis * transfer.Value / sender.Balance : 0;
            AddTo(sender, -transfer.Value, rows);
            sender.CostBasis -= cost;
            if (transfer.To.IsZero)
                sender.RealizedGain -= cost;
        }
        if (transfer.To.IsZero)
            return;

        var receiver = rows.Edit(new CuratorPosition(transfer.Id, transfer.To));
        AddTo(receiver, transfer.Value, rows);
        receiver.CostBasis += cost;
        if (transfer.From.IsZero)
            return;

        rows.Add(
            new CuratorTransfer
            {
                Sender = transfer.From,
                Receiver = transfer.To,
                CuratorTokenId = transfer.Id,
                Tokens = transfer.Value,
            }
        );
        var nft = rows.Find(new CuratorToken(transfer.Id))?.Nft;
        rows.Announce(
            RaraActivity.CuratorTokensTransferred,
            transfer.From,
            nft?.ToString(),
            transfer.Value,
            counterparty: transfer.To
        );
    }

    private static void AddTo(CuratorPosition position, BigInteger tokens, IProjection rows)
    {
        var wasEmpty = position.Balance.IsZero;
        position.Balance += tokens;
        if (wasEmpty != position.Balance.IsZero)
            rows.Edit(new PositionCount(rows.Emitter.Address)).Positions += wasEmpty ? 1 : -1;
    }
}
