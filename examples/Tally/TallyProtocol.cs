using System.Numerics;
using Indexer.Core;

namespace Tally;

// The record's name and parameters are the event's: Transfer(address indexed, address indexed, uint256).
public sealed record Transfer([Indexed] Address From, [Indexed] Address To, BigInteger Value);

// The constructor's parameters are the key, and the properties are the other columns.
[Table("tally.totals", "What each account has received.", Past = Past.Kept)]
public sealed record Total([Doc("The receiver.")] Address Account) : StateRow
{
    [Doc("The transfers to it.")]
    public long Transfers { get; set; }

    [Doc("Their sum."), Sum]
    public BigInteger Received { get; set; }
}

public enum TallyActivity
{
    FirstReceipt,
}

public sealed class TallyProtocol : Protocol
{
    public static readonly ContractKind Coin = new("Coin");

    public override string Name => "tally";

    public override int Version => 1;

    public override IReadOnlyList<ContractKind> Contracts => [Coin];

    public override Type ActivityKinds => typeof(TallyActivity);

    public override Address Identify(IDeployment deployment) => deployment[Coin];

    protected override void Define(ProtocolBuilder builder)
    {
        builder.On<Transfer>(Coin, Count);
        builder.Ignore(Coin, Housekeeping.Approvals);
    }

    private static void Count(Transfer transfer, IProjection rows)
    {
        var total = rows.Edit(new Total(transfer.To));
        total.Transfers++;
        total.Received += transfer.Value;
        if (total.Transfers == 1)
            rows.Announce(TallyActivity.FirstReceipt, transfer.To, subject: null);
    }
}
