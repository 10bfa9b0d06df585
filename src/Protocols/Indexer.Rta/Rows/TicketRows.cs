namespace Indexer.Rta.Rows;

[Table("rta.kiosks", "The ERC-721 contract that sells each show's tickets.", Past = Past.Kept)]
[Index(nameof(EventId))]
internal sealed record Kiosk([Doc("The contract.")] Address Address) : CreatedRow
{
    [Doc(TicketEvent.Reference)]
    public BigInteger EventId { get; set; }

    [Doc("Its ERC-721 name.")]
    public string Name { get; set; } = "";

    [Doc("Its ERC-721 symbol.")]
    public string Symbol { get; set; } = "";

    [Doc("Who gets 80% of each ticket, whoever owns the kiosk or the show.")]
    public Address Creator { get; set; }

    [Doc("Who may change its tickets' metadata.")]
    public Address Owner { get; set; }

    [Doc("Who gets the rest of each ticket.")]
    public Address Treasury { get; set; }
}

// Apart from the kiosk, whose past is kept: a node with no archive can only tell the present URL.
[Table(
    "rta.ticket_metadata",
    "The metadata URL that all tickets of a kiosk share, sold or not. Its earlier values are not known."
)]
internal sealed record TicketMetadata([Doc(TicketEvent.KioskDoc)] Address Kiosk) : TimedRow
{
    [Doc("The URL. It starts as the show's, and the two change separately.")]
    public string MetadataUri { get; set; } = "";
}

[Table(
    "rta.tickets",
    "Each ticket that was sold. Tickets cannot be burnt.",
    StoredAs = "rta.ticket_records",
    Past = Past.Kept
)]
[Index(nameof(Owner)), Index(nameof(Name))]
internal sealed record Ticket(
    [Doc(TicketEvent.Reference)] BigInteger EventId,
    [Doc(Ticket.Reference)] BigInteger TicketId
) : CreatedRow
{
    public const string Reference = "The ticket's number in its show, from 1.";

    [Doc(TicketEvent.KioskDoc)]
    public Address Kiosk { get; set; }

    [Doc("Who holds it.")]
    public Address Owner { get; set; }

    [Doc("Who bought it.")]
    public Address OriginalOwner { get; set; }

    [Doc("What it cost, in the native coin.")]
    public BigInteger Price { get; set; }

    [Doc("When it was bought.")]
    public DateTimeOffset PurchasedAt { get; set; }

    [Doc("Its name, such as rta5_ticket34.")]
    public string Name { get; set; } = "";

    [Doc("The show's category.")]
    public string ArtCategory { get; set; } = "";

    [Doc("The URL of its metadata. It is known for the present only.")]
    [Computed(
        "select m.metadata_uri from {rta.ticket_metadata} m where m.kiosk = r.kiosk and m.chain_id = r.chain_id "
            + "and m.deployment = r.deployment"
    )]
    public string? MetadataUri { get; init; }
}

[Table("rta.ticket_holders", "Who holds or has bought tickets of each show.", Past = Past.Kept)]
[Index(nameof(Account))]
internal sealed record TicketHolder(
    [Doc(TicketEvent.Reference)] BigInteger EventId,
    [Doc("The account.")] Address Account
) : TimedRow
{
    [Doc("The tickets that it holds.")]
    public long Balance { get; set; }

    [Doc("The tickets that it has bought.")]
    public long Purchased { get; set; }

    [Doc("What the kiosk's hasTicket says: true if it ever bought one, whatever it holds.")]
    public bool HasTicket { get; set; }

    public override bool IsEmpty => Balance == 0 && Purchased == 0;
}

[Table("rta.purchases", "Each sale of a ticket.")]
[Index(nameof(EventId)), Index(nameof(Buyer)), Index(nameof(BlockTime))]
internal sealed record TicketPurchase : HistoryRow
{
    [Doc(TicketEvent.Reference)]
    public BigInteger EventId { get; init; }

    [Doc(Ticket.Reference)]
    public BigInteger TicketId { get; init; }

    [Doc(TicketEvent.KioskDoc)]
    public Address Kiosk { get; init; }

    [Doc("Who bought it.")]
    public Address Buyer { get; init; }

    [Doc("What it cost, in the native coin. An overpayment is refunded and does not count.")]
    public BigInteger Price { get; init; }

    [Doc("The creator's part.")]
    public BigInteger CreatorAmount { get; init; }

    [Doc("The treasury's part.")]
    public BigInteger TreasuryAmount { get; init; }
}

[Table("rta.transfers", "Each transfer of a ticket after its sale.")]
[Index(nameof(EventId)), Index(nameof(Sender)), Index(nameof(Receiver))]
internal sealed record TicketTransfer : HistoryRow
{
    [Doc(TicketEvent.Reference)]
    public BigInteger EventId { get; init; }

    [Doc(Ticket.Reference)]
    public BigInteger TicketId { get; init; }

    [Doc(TicketEvent.KioskDoc)]
    public Address Kiosk { get; init; }

    [Doc("Who held it.")]
    public Address Sender { get; init; }

    [Doc("Who got it.")]
    public Address Receiver { get; init; }
}
