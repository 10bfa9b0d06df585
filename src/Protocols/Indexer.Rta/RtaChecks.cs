using static Indexer.Rta.RtaContracts;
using static Indexer.Rta.RtaGetters;

namespace Indexer.Rta;

/// <summary>What <c>verify</c> holds RTA's tables against.</summary>
internal static class RtaChecks
{
    private static readonly Getter<BigInteger> Sold = new("ticketsSold()");
    private static readonly Getter<BigInteger> ShowCount = new("totalEvents()");
    private static readonly Getter<BigInteger> BalanceOf = new("balanceOf(address)");
    private static readonly Getter<BigInteger> Pending = new("pendingBalance()");
    private static readonly Getter<BigInteger> ScopeFee = new("getScopeFee(uint256)");
    private static readonly Getter<BigInteger> Distributed = new("getEventTotalDistributed(uint256)");
    private static readonly Getter<Address> Owner = new("owner()");
    private static readonly Getter<Address> Creator = new("creator()");
    private static readonly Getter<Address> OwnerOf = new("ownerOf(uint256)");
    private static readonly Getter<Address> CurationOf = new("getCurationContract(uint256)");
    private static readonly Getter<Address> DelegateOf = new("eventDelegates(uint256)");
    private static readonly Getter<Address> ProxyOf = new("eventDelegationProxy(uint256)");
    private static readonly Getter<ChainText> Name = new("name()");
    private static readonly Getter<ChainText> Symbol = new("symbol()");
    private static readonly Getter<bool> IsAgent = new("globalWhitelist(address)");
    private static readonly Getter<bool> PausedNow = new("paused()");
    private static readonly Getter<BigInteger[]> Bought = new("getUserTickets(address)");
    private static readonly Getter<Address[]> TippersOf = new("getEventTippers(uint256)");
    private static readonly Getter<ShowLookup> ShowOf = new("getEvent(uint256)");
    private static readonly Getter<StoredTicket> TicketOf = new("getTicketInfo(uint256)");
    private static readonly Getter<StoredCuration> CurationData = new("getCurationData()");
    private static readonly Getter<StoredTipping> TippingOf = new("eventTipping(uint256)");
    private static readonly Getter<StoredTip[]> TipsOf = new("getEventTips(uint256)");
    private static readonly Getter<StoredTipper> TipperOf = new("getTipperTotal(uint256,address)");
    private static readonly Getter<StoredShares> SharesOf = new("getEventDistributionConfig(uint256)");
    private static readonly Getter<StoredPayout[]> PayoutsOf = new("getDistributionHistory(uint256)");
    private static readonly Getter<StoredCurator> CuratorInfo = new("getCuratorInfo(address)");

    public static void Define(ProtocolBuilder builder)
    {
        builder.Verify<TicketEvent>(CheckShow);
        builder.Verify<Kiosk>(CheckKiosk);
        builder.Verify<Ticket>(CheckTicket);
        builder.Verify<TicketHolder>(CheckHolder);
        builder.Verify<Curation>(CheckCuration);
        builder.Verify<EventTipping>(CheckTipping);
        builder.Verify<Tip>(CheckTip);
        builder.Verify<TipperTotal>(CheckTipper);
        builder.Verify<Distribution>(CheckDistribution);
        builder.Verify<Payout>(CheckPayout);
        builder.Verify<Delegation>(CheckDelegation);
        builder.Verify<Role>(CheckRole);
        builder.Verify<ShowFactory>(CheckFactory);

        builder.Verify(new ContractTotal(Table.Of<TicketEvent>(), EventFactory, ShowCount));
        builder.Verify(new ContractTotal(Table.Of<Kiosk>(), EventFactory, ShowCount));
        builder.Verify(new ContractTotal(Table.Of<EventTipping>(), EventFactory, ShowCount) { Needs = [LiveTipping] });
        builder.Verify(new ContractTotal(Table.Of<Ticket>(), TicketKiosk, Sold) { ContractColumn = "kiosk" });
        builder.Verify(
            new ContractTotal(Table.Of<Curation>(), CurationContract, Pending)
            {
                ContractColumn = "address",
                Amount = "r.pending_balance",
            }
        );
        builder.Verify(
            new ContractTotal(Table.Of<Payout>(), Distributor, new("totalDistributed()")) { Amount = "r.amount" }
        );
    }

    private static void CheckFactory(ShowFactory row, IVerification check)
    {
        bool? IsPaused(ContractKind kind) =>
            check.Deployment.Find(kind) is { } contract ? check.Call(contract, PausedNow) : null;
        check.Expect("tipping_paused", row.TippingPaused, IsPaused(LiveTipping));
        check.Expect("payouts_paused", row.PayoutsPaused, IsPaused(Distributor));
    }

    private static void CheckShow(TicketEvent row, IVerification check)
    {
        check.Want(row.Deployment, OwnerOf, row.EventId);
        var show = check.Call(row.Deployment, ShowOf, row.EventId).Show;
        check.Expect("owner", row.Owner, check.Call(row.Deployment, OwnerOf, row.EventId));
        check.Expect("creator", row.Creator, show.Creator);
        check.Expect("kiosk", row.Kiosk, show.Kiosk);
        check.Expect("curation", row.Curation, show.Curation.NullIfZero());
        check.Expect("start_date", row.StartDate, show.StartDate);
        check.Expect("duration_minutes", row.DurationMinutes, show.Duration);
        check.Expect("end_date", row.EndDate, show.StartDate + 60 * show.Duration);
        check.Expect("reserve_price", row.ReservePrice, show.ReservePrice);
        check.Expect("finalized", row.Finalized, show.Finalized);
        check.Expect("metadata_uri", row.MetadataUri, show.MetadataUri.ToString());
        check.Expect("art_category", row.ArtCategory, show.ArtCategory.ToString());
        check.ExpectCalls(
            show.Kiosk,
            ("capacity", row.Capacity, Capacity),
            ("price", row.Price, TicketPrice),
            ("sold", row.Sold, Sold)
        );
        check.Expect("sold_out", row.SoldOut, check.Call(show.Kiosk, Sold) == check.Call(show.Kiosk, Capacity));
    }

    private static void CheckKiosk(Kiosk row, IVerification check)
    {
        check.Want(row.Address, Name);
        check.Want(row.Address, Symbol);
        check.Want(row.Address, EventIdOf);
        check.ExpectCalls(
            row.Address,
            ("owner", row.Owner, Owner),
            ("creator", row.Creator, Creator),
            ("treasury", row.Treasury, TreasuryOf)
        );
        check.Expect("event_id", row.EventId, check.Call(row.Address, EventIdOf));
        check.Expect("name", row.Name, check.Call(row.Address, Name).ToString());
        check.Expect("symbol", row.Symbol, check.Call(row.Address, Symbol).ToString());
    }

    private static void CheckTicket(Ticket row, IVerification check)
    {
        var ticket = check.Call(row.Kiosk, TicketOf, row.TicketId);
        check.Expect("event_id", row.EventId, ticket.EventId);
        check.Expect("owner", row.Owner, ticket.Owner);
        check.Expect("original_owner", row.OriginalOwner, ticket.OriginalOwner);
        check.Expect("price", row.Price, ticket.Price);
        check.Expect("purchased_at", row.PurchasedAt.ToUnixTimeSeconds(), ticket.Timestamp);
        check.Expect("name", row.Name, ticket.Name.ToString());
        check.Expect("art_category", row.ArtCategory, ticket.ArtCategory.ToString());
        check.Expect("metadata_uri", row.MetadataUri, ticket.MetadataUri.ToString());
    }

    private static void CheckHolder(TicketHolder row, IVerification check)
    {
        var kiosk = check.Call(row.Deployment, ShowOf, row.EventId).Show.Kiosk;
        check.Want(kiosk, BalanceOf, row.Account);
        var bought = check.Call(kiosk, Bought, row.Account).Length;
        check.Expect("balance", row.Balance, check.Call(kiosk, BalanceOf, row.Account));
        check.Expect("purchased", row.Purchased, bought);
        check.Expect("has_ticket", row.HasTicket, bought > 0);
    }

    private static void CheckCuration(Curation row, IVerification check)
    {
        var address = check.Call(row.Deployment, CurationOf, row.EventId);
        check.Want(address, Owner);
        check.Want(address, Pending);
        var data = check.Call(address, CurationData);
        check.Expect("address", row.Address, address);
        check.Expect("owner", row.Owner, check.Call(address, Owner));
        check.Expect("curator", row.Curator, data.Curator);
        check.Expect("fee", row.Fee, data.Fee);
        check.Expect("scope", row.Scope, data.Scope);
        check.Expect("scope_fee_bps", row.ScopeFeeBps, check.Call(address, ScopeFee, data.Scope));
        check.Expect("description", row.Description, data.Description.ToString());
        check.Expect("active", row.Active, data.Active);
        check.Expect("total_earnings", row.TotalEarnings, data.Earnings);
        check.Expect("total_withdrawn", row.TotalWithdrawn, data.Withdrawn);
        check.Expect("pending_balance", row.PendingBalance, check.Call(address, Pending));
        check.Expect("start_date", row.StartDate, data.StartDate);
        check.Expect("end_date", row.EndDate, data.EndDate);
    }

    private static void CheckTipping(EventTipping row, IVerification check)
    {
        var contract = check.Deployment[LiveTipping];
        check.Want(contract, TipsOf, row.EventId);
        check.Want(contract, TippersOf, row.EventId);
        var tipping = check.Call(contract, TippingOf, row.EventId);
        check.Expect("reserve_price", row.ReservePrice, tipping.ReservePrice);
        check.Expect("total_tips", row.TotalTips, tipping.TotalTips);
        check.Expect("highest_tipper", row.HighestTipper, tipping.HighestTipper.NullIfZero());
        check.Expect("highest_tip", row.HighestTip, tipping.HighestTip);
        check.Expect("finalized", row.Finalized, tipping.Finalized);
        check.Expect("tip_count", row.TipCount, check.Call(contract, TipsOf, row.EventId).Length);
        check.Expect("tipper_count", row.TipperCount, check.Call(contract, TippersOf, row.EventId).Length);
    }

    private static void CheckTip(Tip row, IVerification check)
    {
        var tip = check
            .Call(check.Deployment[LiveTipping], TipsOf, row.EventId)
            .Where((_, index) => index == row.TipId)
            .FirstOrDefault();
        check.Expect("tipper", row.Tipper, tip?.Tipper);
        check.Expect("amount", row.Amount, tip?.Amount);
        check.Expect("message", row.Message, tip?.Message.ToString());
        check.Expect("sent_at", row.SentAt.ToUnixTimeSeconds(), tip?.Timestamp);
    }

    private static void CheckTipper(TipperTotal row, IVerification check)
    {
        var tipper = check.Call(check.Deployment[LiveTipping], TipperOf, row.EventId, row.Tipper);
        check.Expect("total", row.Total, tipper.Total);
        check.Expect("tip_count", row.TipCount, tipper.Count);
    }

    private static void CheckDistribution(Distribution row, IVerification check)
    {
        var contract = check.Deployment[Distributor];
        check.Want(contract, Distributed, row.EventId);
        check.Want(contract, PayoutsOf, row.EventId);
        var shares = check.Call(contract, SharesOf, row.EventId);
        check.Expect("creator_share_bps", row.CreatorShareBps, shares.Creator);
        check.Expect("treasury_share_bps", row.TreasuryShareBps, shares.Treasury);
        check.Expect("curation_fee_bps", row.CurationFeeBps, shares.CurationFee);
        check.Expect("curation_scope", row.CurationScope, shares.Scope);
        check.Expect("curator", row.Curator, shares.Curator.NullIfZero());
        check.Expect("curation_enabled", row.CurationEnabled, shares.Enabled);
        check.Expect("total_distributed", row.TotalDistributed, check.Call(contract, Distributed, row.EventId));
        check.Expect("payout_count", row.PayoutCount, check.Call(contract, PayoutsOf, row.EventId).Length);
    }

    private static void CheckPayout(Payout row, IVerification check)
    {
        var payout = check
            .Call(check.Deployment[Distributor], PayoutsOf, row.EventId)
            .ElementAtOrDefault((int)row.PayoutIndex);
        check.Expect("recipient", row.Recipient, payout?.Recipient);
        check.Expect("amount", row.Amount, payout?.Amount);
        check.Expect("kind", row.Kind, payout?.Kind.ToString());
        check.Expect("paid_at", row.PaidAt.ToUnixTimeSeconds(), payout?.Timestamp);
    }

    private static void CheckDelegation(Delegation row, IVerification check)
    {
        var manager = check.Deployment[EventManager];
        check.Want(manager, ProxyOf, row.EventId);
        check.Expect("delegate", row.Delegate, check.Call(manager, DelegateOf, row.EventId));
        check.Expect("proxy", row.Proxy, check.Call(manager, ProxyOf, row.EventId).NullIfZero());
    }

    private static void CheckRole(Role row, IVerification check)
    {
        if (check.Deployment.Find(EventManager) is { } manager)
            check.Expect("global_agent", row.GlobalAgent, check.Call(manager, IsAgent, row.Account));
        if (check.Deployment.Find(Distributor) is not { } distributor)
            return;
        var curator = check.Call(distributor, CuratorInfo, row.Account);
        check.Expect("curator", row.Curator, curator.IsWhitelisted);
        check.Expect("curator_max_scope", row.CuratorMaxScope, curator.MaxScope);
    }

    private sealed record StoredTicket(
        BigInteger EventId,
        Address Owner,
        Address OriginalOwner,
        BigInteger Price,
        BigInteger Timestamp,
        ChainText Name,
        ChainText ArtCategory,
        ChainText MetadataUri
    );

    private sealed record StoredCuration(
        Address Curator,
        BigInteger Fee,
        BigInteger Scope,
        ChainText Description,
        bool Active,
        BigInteger Earnings,
        BigInteger Withdrawn,
        BigInteger StartDate,
        BigInteger EndDate
    );

    private sealed record StoredTipping(
        Address Creator,
        BigInteger StartDate,
        BigInteger EndDate,
        BigInteger ReservePrice,
        BigInteger TotalTips,
        Address HighestTipper,
        BigInteger HighestTip,
        bool Finalized
    );

    private sealed record StoredTip(Address Tipper, BigInteger Amount, BigInteger Timestamp, ChainText Message);

    private sealed record StoredTipper(BigInteger Total, BigInteger Count);

    private sealed record StoredShares(
        BigInteger Creator,
        BigInteger Treasury,
        BigInteger CurationFee,
        byte Scope,
        Address Curator,
        bool Enabled
    );

    private sealed record StoredPayout(
        BigInteger EventId,
        Address Recipient,
        BigInteger Amount,
        BigInteger Timestamp,
        ChainText Kind
    );

    private sealed record StoredCurator(bool IsWhitelisted, byte MaxScope);
}
