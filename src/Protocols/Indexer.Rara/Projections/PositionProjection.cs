using static Indexer.Rara.RaraContracts;

namespace Indexer.Rara.Projections;

/// <summary>
/// Who holds curator tokens, and at what average cost. A vault mints before it logs what it was paid, and the wallet's
/// receive hook can move or sell the tokens in between. The cost of such moves waits for the payment.
/// </summary>
internal static class PositionProjection
{
    public static void Define(ProtocolBuilder builder)
    {
        builder.OnTransfer(CuratorToken1155, Move);
        foreach (var vault in CuratorVaults)
        {
            builder.On<CurveBuy>(vault, Pay);
            builder.On<CurveSell>(vault, (sell, rows) =>
            {
                if (SellerOf(sell, rows) is { IsZero: false } seller)
                    rows.Edit(new CuratorPosition(sell.CuratorTokenId, seller)).RealizedGain +=
                        sell.PaymentTokenRefunded;
            });
        }
    }

    public static Address SellerOf(CurveSell sell, IProjection rows) =>
        rows.Earlier.NearestBurn(CuratorToken1155, sell.CuratorTokenId)?.From
        ?? rows.Unknown(CuratorToken1155, "curator token burn");

    private static void Move(TransferSingle transfer, IProjection rows)
    {
        if (!transfer.From.IsZero && !AwaitsPayment(transfer.Id, rows))
            MoveCost(transfer, BalanceOf(transfer.From, transfer.Id, rows), rows);
        Credit(transfer.From, transfer.Id, -transfer.Value, rows);
        Credit(transfer.To, transfer.Id, transfer.Value, rows);
        if (!transfer.From.IsZero && !transfer.To.IsZero)
            Record(transfer, rows);
    }

    private static bool AwaitsPayment(BigInteger id, IProjection rows) =>
        rows.Since<CurveBuy>().NearestMint(CuratorToken1155, id) is not null;

    private static void Pay(CurveBuy buy, IProjection rows)
    {
        var id = buy.CuratorTokenId;
        var buyer = rows.Earlier.NearestMint(CuratorToken1155, id)?.To
            ?? rows.Unknown(CuratorToken1155, "curator token mint");
        if (buyer.IsZero)
            return;
        rows.Edit(new CuratorPosition(id, buyer)).CostBasis += buy.PaymentTokenPaid;

        var followsMint = rows.Earlier.First().Event is TransferSingle { From.IsZero: true };
        if (!followsMint)
            MoveWaitingCosts(id, rows);
    }

    private static void MoveWaitingCosts(BigInteger id, IProjection rows)
    {
        var newestFirst = rows
            .Earlier.Where(earlier => earlier.Emitter.Kind == CuratorToken1155)
            .SelectMany(earlier => Erc1155.TransfersOf(earlier.Event).Reverse())
            .Where(transfer => transfer.Id == id)
            .TakeWhile(transfer => !transfer.From.IsZero);

        // Each move takes its share of what the sender held then, which is found by taking the later moves back.
        Dictionary<Address, BigInteger> gainedSince = [];
        Stack<(TransferSingle Transfer, BigInteger Held)> moves = [];
        foreach (var transfer in newestFirst)
        {
            gainedSince[transfer.To] = gainedSince.GetValueOrDefault(transfer.To) + transfer.Value;
            gainedSince[transfer.From] = gainedSince.GetValueOrDefault(transfer.From) - transfer.Value;
            moves.Push((transfer, BalanceOf(transfer.From, id, rows) - gainedSince[transfer.From]));
        }
        foreach (var (transfer, held) in moves)
            MoveCost(transfer, held, rows);
    }

    /// <param name="held">The sender's balance just before the transfer.</param>
    private static void MoveCost(TransferSingle transfer, BigInteger held, IProjection rows)
    {
        var sender = rows.Edit(new CuratorPosition(transfer.Id, transfer.From));
        var cost = held > 0 ? sender.CostBasis * transfer.Value / held : 0;
        sender.CostBasis -= cost;
        if (transfer.To.IsZero)
            sender.RealizedGain -= cost;
        else
            rows.Edit(new CuratorPosition(transfer.Id, transfer.To)).CostBasis += cost;
    }

    private static BigInteger BalanceOf(Address holder, BigInteger id, IProjection rows) =>
        rows.Find(new CuratorPosition(id, holder))?.Balance ?? 0;

    private static void Credit(Address holder, BigInteger id, BigInteger tokens, IProjection rows)
    {
        if (holder.IsZero)
            return;
        var position = rows.Edit(new CuratorPosition(id, holder));
        var wasEmpty = position.Balance.IsZero;
        position.Balance += tokens;
        if (wasEmpty != position.Balance.IsZero)
            rows.Edit(new PositionCount(rows.Emitter.Address)).Positions += wasEmpty ? 1 : -1;
    }

    private static void Record(TransferSingle transfer, IProjection rows)
    {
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
}
