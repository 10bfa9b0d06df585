using static Indexer.Livetree.LivetreeContracts;

namespace Indexer.Livetree.Projections;

/// <summary>
/// Treasury balances. Even the existence of <c>CashOut</c> is a guess, so a burn also has the balance read.
/// </summary>
internal static class TreasuryProjection
{
    public static void Define(ProtocolBuilder builder)
    {
        builder.On<Deposit>(Treasury, Credit);
        builder.On<Withdraw>(Treasury, Pay);
        builder.On<CashedOut>(Treasury, CashOut);
        foreach (var manager in Managers)
        {
            builder.Prefetch<TokenTransfer>(manager, (transfer, context) => BalanceAfterBurn(transfer, context));
            builder.On<TokenTransfer>(manager, Settle);
        }
    }

    private static void Credit(Deposit deposit, IProjection rows)
    {
        foreach (var (account, amount) in deposit.TokenAddresses.Zip(deposit.TokenRoyalties))
        {
            rows.Add(
                new TreasuryDeposit
                {
                    Account = account,
                    Sender = deposit.SenderAddr,
                    Amount = amount,
                    Balance = Change(rows, account, amount),
                }
            );
            rows.Announce(
                LivetreeActivity.TreasuryDeposited,
                deposit.SenderAddr,
                account.ToString(),
                amount,
                Address.Zero
            );
        }
    }

    private static void Pay(Withdraw withdraw, IProjection rows)
    {
        var balance = Change(rows, withdraw.TokenAddr, -withdraw.Amount);
        rows.Add(
            new TreasuryWithdrawal
            {
                Account = withdraw.TokenAddr,
                Sender = withdraw.SenderAddr,
                Receiver = withdraw.Receiver,
                Amount = withdraw.Amount,
                Balance = balance,
            }
        );
        rows.Announce(
            LivetreeActivity.TreasuryWithdrawn,
            withdraw.Receiver,
            withdraw.TokenAddr.ToString(),
            withdraw.Amount,
            Address.Zero
        );
    }

    private static void CashOut(CashedOut cashed, IProjection rows)
    {
        var balance = Change(rows, cashed.TokenAddr, -cashed.Amount);
        rows.Add(
            new CashOut
            {
                Account = cashed.TokenAddr,
                Holder = cashed.Account,
                BurnedAmount = cashed.BurnedAmount,
                Amount = cashed.Amount,
                Balance = balance,
            }
        );
        rows.Announce(
            LivetreeActivity.CashedOut,
            cashed.Account,
            cashed.TokenAddr.ToString(),
            cashed.Amount,
            Address.Zero
        );
    }

    /// <summary>Applies a logged change, and returns the balance just after it.</summary>
    private static BigInteger Change(IProjection rows, Address account, BigInteger amount)
    {
        var row = rows.Edit(new TreasuryBalance(account));
        if (row.ReadBlock != rows.BlockNumber)
            return row.Balance += amount;

        // The balance is that of the block's end already, and holds this change.
        row.UnloggedChange -= amount;
        return row.Balance - row.UnloggedChange;
    }

    private static void Settle(TokenTransfer transfer, IProjection rows)
    {
        if (BalanceAfterBurn(transfer, rows) is not { } balance)
            return;
        var row = rows.Edit(new TreasuryBalance(rows.Emitter.Address));
        if (row.ReadBlock == rows.BlockNumber)
            return;
        row.ReadBlock = rows.BlockNumber;
        row.UnloggedChange = balance - row.Balance;
        row.Balance = balance;
    }

    private static BigInteger? BalanceAfterBurn(TokenTransfer transfer, ILogContext context) =>
        transfer.To.IsZero && context.Deployment.Find(Treasury) is { } treasury && context.Watched(treasury) is not null
            ? context.TreasuryBalanceOf(context.Emitter.Address)
            : null;
}
