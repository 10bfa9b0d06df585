using static Indexer.Livetree.LivetreeContracts;

namespace Indexer.Livetree.Projections;

/// <summary>Each collective's ERC20Votes token: supply, balances and delegation.</summary>
internal static class HoldingProjection
{
    public static void Define(ProtocolBuilder builder)
    {
        foreach (var manager in Managers)
        {
            builder.On<TokenTransfer>(manager, Move);
            builder.On<DelegateChanged>(manager, (change, rows) =>
                rows.Edit(new Holding(rows.Emitter.Address, change.Delegator)).Delegate = change.ToDelegate.NullIfZero()
            );
            builder.On<DelegateVotesChanged>(manager, (change, rows) =>
                rows.Edit(new Holding(rows.Emitter.Address, change.Delegate)).VotingPower = change.NewBalance
            );
        }
    }

    private static void Move(TokenTransfer transfer, IProjection rows)
    {
        var collective = rows.EditCollective(rows.Emitter.Address);
        Credit(rows, collective, transfer.From, -transfer.Value);
        Credit(rows, collective, transfer.To, transfer.Value);
        rows.Add(
            new CollectiveTransfer
            {
                Collective = collective.Address,
                Sender = transfer.From,
                Receiver = transfer.To,
                Amount = transfer.Value,
            }
        );
        if (!transfer.From.IsZero && !transfer.To.IsZero)
            rows.Announce(
                LivetreeActivity.CollectiveTokensTransferred,
                transfer.From,
                collective.Address.ToString(),
                transfer.Value,
                collective.Address,
                transfer.To
            );
    }

    private static void Credit(IProjection rows, Collective collective, Address holder, BigInteger amount)
    {
        if (holder.IsZero)
        {
            collective.TotalSupply -= amount;
            return;
        }
        var holding = rows.Edit(new Holding(collective.Address, holder));
        collective.HolderCount += (holding.Balance + amount).Sign - holding.Balance.Sign;
        holding.Balance += amount;
    }
}
