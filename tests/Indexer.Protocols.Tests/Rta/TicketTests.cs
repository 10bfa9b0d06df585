using Indexer.Rta;
using static Indexer.Rta.RtaContracts;

namespace Indexer.Protocols.Tests;

public sealed class TicketTests : RtaScenario
{
    [Fact]
    public async Task A_kiosk_logs_before_it_is_announced_and_sells_in_the_same_transaction()
    {
        Mine([.. Creation(capacity: 3, price: 10), .. Purchase(1, Bob, 10)]);

        await Expect(
            "select event_id, creator, owner, kiosk, duration_minutes, end_date - start_date, capacity, sold, "
                + "remaining, sold_out from rta.events",
            "0 | alice | alice | kiosk | 10 | 600 | 3 | 1 | 2 | f"
        );
        await Expect(
            "select address, name, symbol, creator, owner, treasury from rta.kiosks",
            "kiosk | RTA_Kiosk0 Tickets3 | RTA0 | alice | alice | treasury"
        );
        await Expect(
            "select ticket_id, name, owner, original_owner, metadata_uri from rta.tickets",
            "1 | rta0_ticket1 | bob | bob | ipfs://first"
        );
        await Expect(
            "select kind, account, subject, amount from indexer.activity order by log_index",
            "show_created | alice | kiosk | null",
            "ticket_purchased | bob | kiosk | 10"
        );
    }

    [Fact]
    public async Task Revenue_is_split_for_each_ticket_and_not_for_the_total()
    {
        const long Price = 100000000000000003;
        Mine(Creation(capacity: 3, Price));
        Mine([.. Purchase(1, Bob, Price), .. Purchase(2, Bob, Price), .. Purchase(3, Carol, Price)]);

        await Expect(
            "select sold_out, revenue, creator_revenue, treasury_revenue from rta.events",
            "t | 300000000000000009 | 240000000000000006 | 60000000000000003"
        );
        await Expect(
            "select ticket_id, buyer, treasury_amount from rta.purchases",
            "1 | bob | 20000000000000001",
            "2 | bob | 20000000000000001",
            "3 | carol | 20000000000000001"
        );
    }

    [Fact]
    public async Task A_show_with_no_tickets_is_sold_out_from_birth_and_may_start_beyond_any_date()
    {
        Mine(Creation(capacity: 0, MaxUint, start: BigInteger.Pow(2, 96) - 1));

        await Expect(
            "select sold_out, price, start_date, status from rta.events",
            $"t | {MaxUint} | 79228162514264337593543950335 | upcoming"
        );
    }

    [Fact]
    public async Task Has_ticket_follows_purchases_and_balance_follows_transfers()
    {
        Mine([.. Creation(capacity: 3, price: 0), .. Purchase(1, Bob, 0)]);
        Mine((TheKiosk, new NftTransfer(Bob, Carol, 1)));
        Mine((TheKiosk, new NftTransfer(Carol, Dave, 1)), (TheKiosk, new NftTransfer(Dave, Dave, 1)));

        await Expect(
            "select account, balance, purchased, has_ticket from rta.ticket_holders",
            "bob | 0 | 1 | t",
            "dave | 1 | 0 | f"
        );
        await Expect("select sender, receiver from rta.transfers", "bob | carol", "carol | dave", "dave | dave");
        await Expect("select holder_count from rta.events", "1");
    }

    [Fact]
    public async Task A_wallet_may_pass_a_ticket_on_before_its_sale_is_logged()
    {
        Mine(Creation(capacity: 3, price: 10));
        Mine(Purchase(1, Bob, 10, inHook: (TheKiosk, new NftTransfer(Bob, Carol, 1))));

        await Expect("select owner, original_owner from rta.tickets", "carol | bob");
    }

    [Fact]
    public async Task The_metadata_of_a_show_and_of_its_tickets_change_separately()
    {
        Mine([.. Creation(capacity: 3, price: 10), .. Purchase(1, Bob, 10), .. Purchase(2, Bob, 10)]);
        Mine((Factory, new MetadataUpdate(0)), (Factory, new MetadataUpdated(0, BrokenText)));
        await Expect(
            "select metadata_uri from rta.events union all select metadata_uri from rta.tickets",
            MendedText,
            "ipfs://first",
            "ipfs://first"
        );

        Answer(TheKiosk, RtaGetters.TicketUri, "ipfs://second");
        Mine((TheKiosk, new MetadataUpdate(1)), (TheKiosk, new MetadataUpdate(2)));
        await Expect(
            "select metadata_uri from rta.events union all select metadata_uri from rta.tickets",
            MendedText,
            "ipfs://second",
            "ipfs://second"
        );
    }

    [Fact]
    public async Task Metadata_that_changes_unlogged_before_the_first_sale_is_read_at_that_sale()
    {
        Mine(Creation(capacity: 3, price: 10));
        Answer(TheKiosk, RtaGetters.TicketUri, "ipfs://silent");
        Mine(Purchase(1, Bob, 10));

        await Expect("select metadata_uri from rta.tickets", "ipfs://silent");
    }

    [Fact]
    public async Task A_show_is_live_from_its_start_to_its_end_with_no_log()
    {
        Mine(Creation(capacity: 3, price: 10));
        foreach (
            var (time, status) in new[] { (Start - 1, "upcoming"), (Start, "live"), (End, "live"), (End + 1, "over") }
        )
        {
            Chain.MineAt(time);
            await Expect("select status from rta.events", status);
        }
    }

    [Fact]
    public async Task A_look_alike_kiosk_is_ignored()
    {
        Mine([
            .. Creation(capacity: 3, price: 10),
            .. Purchase(1, Bob, 10, Named("fake")),
            (Named("station"), new FundsReceived(0, Alice, 5)),
        ]);

        await Expect(
            "select sold, (select count(*) from rta.tickets), (select count(*) from rta.curations) from rta.events",
            "0 | 0 | 0"
        );
    }

    [Fact]
    public async Task Two_factories_on_one_chain_keep_equal_ids_apart()
    {
        var other = Named("other factory");
        var otherKiosk = Named("other kiosk");
        Deployments.Add(new(Deployments[0].Protocol, [new(EventFactory, other, 1)]));
        Mine([.. Creation(capacity: 3, price: 10), .. Purchase(1, Bob, 10)]);
        Mine([
            .. Creation(capacity: 5, price: 20, factory: other, kiosk: otherKiosk),
            .. Purchase(1, Carol, 20, otherKiosk),
            .. Purchase(2, Bob, 20, otherKiosk),
        ]);

        await Expect(
            "select deployment, event_id, duration_minutes, capacity, sold, revenue from rta.events",
            "EventFactory | 0 | 10 | 3 | 1 | 10",
            "other factory | 0 | 10 | 5 | 2 | 40"
        );
        await Expect(
            "select deployment, name, owner from rta.tickets",
            "EventFactory | rta0_ticket1 | bob",
            "other factory | rta0_ticket1 | carol",
            "other factory | rta0_ticket2 | bob"
        );
    }

    [Fact]
    public async Task A_kiosk_whose_creation_is_reorged_away_is_no_longer_watched()
    {
        Chain.MineEmpty();
        Mine([.. Creation(capacity: 3, price: 10), .. Purchase(1, Bob, 10)]);
        await Expect("select kiosk, owner from rta.tickets", "kiosk | bob");

        Chain.Rewind(1);
        Mine(Creation(capacity: 7, price: 10, kiosk: Named("second kiosk")));
        Mine(Purchase(1, Carol, 10, TheKiosk));

        await Expect("select address, name from rta.kiosks", "second kiosk | RTA_Kiosk0 Tickets7");
        await Expect(
            "select sold, (select count(*) from rta.tickets), (select count(*) from rta.purchases) from rta.events",
            "0 | 0 | 0"
        );
    }

    [Fact]
    public async Task A_show_keeps_each_metadata_and_reserve_and_its_kiosk_has_the_first_before_any_sale()
    {
        Mine(Creation(capacity: 3, price: 10));
        Mine((Factory, new MetadataUpdated(0, "ipfs://second")), (Factory, new ReservePriceUpdated(0, 5)));

        await Expect(
            "select kind, metadata_uri, reserve_price from rta.event_changes order by block_number, log_index",
            "created | ipfs://first | 100",
            "metadata | ipfs://second | 100",
            "reserve_price | ipfs://second | 5"
        );
        await Expect("select kiosk, metadata_uri from rta.ticket_metadata", "kiosk | ipfs://first");
    }

    [Fact]
    public async Task The_creators_wallet_may_act_on_a_show_before_its_creation_is_logged()
    {
        var creation = Creation(capacity: 3, price: 10);
        Emitted[] inHook =
        [
            (Factory, new MetadataUpdated(0, "ipfs://early")),
            (Factory, new NftTransfer(Alice, Bob, 0)),
        ];
        Mine([creation[0], .. inHook, .. creation[1..]]);

        await Expect("select creator, owner, metadata_uri from rta.events", "alice | bob | ipfs://first");
    }
}
