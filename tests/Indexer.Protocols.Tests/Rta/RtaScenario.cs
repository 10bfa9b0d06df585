using Indexer.Rta;
using static Indexer.Rta.RtaContracts;
using static Indexer.Rta.RtaGetters;

namespace Indexer.Protocols.Tests;

/// <summary>RTA's actions, as the logs that its contracts emit, in their order.</summary>
public abstract class RtaScenario : Scenario
{
    private protected const long Start = ReplayChain.GenesisTime + 1000,
        End = Start + 600;

    private protected static readonly Address Factory = At(EventFactory),
        Tipping = At(LiveTipping),
        Payer = At(Distributor),
        Manager = At(EventManager),
        TheKiosk = Named("kiosk"),
        TheCuration = Named("curation");

    protected RtaScenario() =>
        Deployments.Add(Deploy(new RtaProtocol(), [EventFactory, EventManager, LiveTipping, Distributor]));

    /// <summary>Alice creates show 0, which lasts ten minutes and has a reserve of 100.</summary>
    private protected Emitted[] Creation(
        BigInteger capacity,
        BigInteger price,
        BigInteger? start = null,
        Address? factory = null,
        Address? kiosk = null
    )
    {
        var from = start ?? Start;
        var maker = factory ?? Factory;
        var seller = kiosk ?? TheKiosk;
        Answer(seller, Capacity, capacity);
        Answer(seller, TicketPrice, price);
        Answer(seller, TreasuryOf, Named("treasury"));
        Answer(seller, TicketUri, "ipfs://first");
        Answer(
            maker,
            ShowDuration,
            new(new(Alice, seller, Nobody, from, 10, 100, false, "ipfs://first", "improv")),
            BigInteger.Zero
        );
        return
        [
            (maker, new NftTransfer(Nobody, Alice, 0)),
            (maker, new MetadataUpdate(0)),
            (seller, new OwnershipTransferred(Nobody, Alice)),
            (Payer, new SharesRegistered(0, Alice, 8500, 1500)),
            (Tipping, new TippingRegistered(0, Alice, from, from + 600, 100)),
            (maker, new EventCreated(0, Alice, from, 100, "ipfs://first", "improv", seller)),
        ];
    }

    /// <param name="inHook">What the buyer's wallet does as it receives the ticket.</param>
    private protected static Emitted[] Purchase(
        int ticket,
        Address buyer,
        BigInteger price,
        Address? kiosk = null,
        params Emitted[] inHook
    )
    {
        var seller = kiosk ?? TheKiosk;
        return
        [
            (seller, new NftTransfer(Nobody, buyer, ticket)),
            .. inHook,
            (seller, new MetadataUpdate(ticket)),
            (seller, new TicketMinted(ticket, buyer, $"rta0_ticket{ticket}", "improv", price)),
            (seller, new RevenueDistributed(Alice, Named("treasury"), price * 80 / 100, price - (price * 80 / 100))),
        ];
    }

    private protected Emitted[] CurationOf(byte scope)
    {
        Answer(TheCuration, EventIdOf, 0);
        Answer(TheCuration, DescriptionOf, "Planning");
        return
        [
            (TheCuration, new OwnershipTransferred(Nobody, Alice)),
            (Payer, new CurationEnabled(0, Alice, 3, scope)),
            (Factory, new CurationDeployed(0, Alice, TheCuration, scope)),
        ];
    }
}
