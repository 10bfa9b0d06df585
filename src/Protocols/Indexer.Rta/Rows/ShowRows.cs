namespace Indexer.Rta.Rows;

internal enum ShowStatus
{
    Upcoming,
    Live,
    Over,
}

[Table(
    "rta.events",
    "Each live show, with its ticket inventory and revenue. All money is the native coin.",
    StoredAs = "rta.event_records",
    Past = Past.Kept
)]
[Index(nameof(Creator)), Index(nameof(StartDate)), Index(nameof(Kiosk)), Index(nameof(Owner))]
internal sealed record TicketEvent([Doc(TicketEvent.Reference)] BigInteger EventId) : CreatedRow
{
    public const string Reference = "The show's number in its factory, from 0.";
    public const string KioskDoc = "The contract that sells the show's tickets.";

    private const string StatusSql = """
        case when extract(epoch from c.indexed_at) > r.end_date then 'over'
             when extract(epoch from c.indexed_at) >= r.start_date then 'live'
             else 'upcoming' end
        """;

    [Doc("Who is paid for it. Anyone can create a show in another's name.")]
    public Address Creator { get; set; }

    [Doc("Who holds the show's own NFT, and so manages it.")]
    public Address Owner { get; set; }

    [Doc(KioskDoc)]
    public Address Kiosk { get; set; }

    [Doc("Its curation contract, if it has one.")]
    public Address? Curation { get; set; }

    [Doc("When it starts, in Unix seconds.")]
    public BigInteger StartDate { get; set; }

    [Doc("How long it lasts.")]
    public BigInteger DurationMinutes { get; set; }

    [Doc("Its last second, in Unix seconds.")]
    public BigInteger EndDate { get; set; }

    [
        Doc("Where the indexed block's time lies. It is live from its start to its end, both included."),
        Computed(StatusSql)
    ]
    public ShowStatus Status { get; init; }

    [Doc("The tips that it takes for the top tipper to win its NFT.")]
    public BigInteger ReservePrice { get; set; }

    [Doc("The URL of its title, description and image.")]
    public string MetadataUri { get; set; } = "";

    [Doc("The creator's text for the kind of show.")]
    public string ArtCategory { get; set; } = "";

    [Doc("The tickets that it has in all.")]
    public BigInteger Capacity { get; set; }

    [Doc("The price of one ticket.")]
    public BigInteger Price { get; set; }

    [Doc("The tickets sold.")]
    public long Sold { get; set; }

    [Doc("The tickets left. They stay on sale after the show.")]
    public BigInteger Remaining { get; set; }

    [Doc("True if no ticket is left.")]
    public bool SoldOut { get; set; }

    [Doc("The accounts that hold a ticket.")]
    public long HolderCount { get; set; }

    [Doc("What its tickets were sold for."), Sum]
    public BigInteger Revenue { get; set; }

    [Doc("The creator's part: 80% of each ticket, rounded down."), Sum]
    public BigInteger CreatorRevenue { get; set; }

    [Doc("The treasury's part: the rest."), Sum]
    public BigInteger TreasuryRevenue { get; set; }

    [Doc("True once the factory has closed it. Tipping is closed separately.")]
    public bool Finalized { get; set; }

    [Doc("The top tipper who won its NFT, whoever holds it now.")]
    public Address? Winner { get; set; }

    [Doc("When the factory closed it; null until then.")]
    public DateTimeOffset? FinalizedAt { get; set; }
}

internal enum ShowChangeKind
{
    Created,
    Metadata,
    ReservePrice,
}

[Table("rta.event_changes", "Each show's metadata and reserve price at its creation, and after each change of either.")]
[Index(nameof(EventId))]
internal sealed record ShowChange : HistoryRow
{
    [Doc(TicketEvent.Reference)]
    public BigInteger EventId { get; init; }

    [Doc("What happened to the show.")]
    public ShowChangeKind Kind { get; init; }

    [Doc("The URL of its metadata from then on.")]
    public required string MetadataUri { get; init; }

    [Doc("Its reserve price from then on.")]
    public BigInteger ReservePrice { get; init; }
}

[Table("rta.factories", "Each factory that has made a show, with what is paused around it.", Past = Past.Kept)]
internal sealed record ShowFactory([Doc("The factory's contract.")] Address Address) : TimedRow
{
    [Doc("True while LiveTipping takes no tips; null if that contract is not configured.")]
    public bool? TippingPaused { get; set; }

    [Doc("True while the Distributor pays nothing out; null if that contract is not configured.")]
    public bool? PayoutsPaused { get; set; }
}

[Table(
    "rta.delegations",
    "Who may manage a show besides its owner.",
    StoredAs = "rta.delegation_records",
    Where = "r.delegate <> '0x0000000000000000000000000000000000000000'",
    Past = Past.Kept
)]
[Index(nameof(Delegate))]
internal sealed record Delegation([Doc(TicketEvent.Reference)] BigInteger EventId) : TimedRow
{
    [Doc("The account that may manage it.")]
    public Address Delegate { get; set; }

    [Doc("The contract that was made for the delegation, if one was.")]
    public Address? Proxy { get; set; }
}

[Table("rta.roles", "The accounts that hold a role over all shows.", Past = Past.Kept)]
internal sealed record Role([Doc("The account.")] Address Account) : TimedRow
{
    [Doc("True if it may manage any show.")]
    public bool GlobalAgent { get; set; }

    [Doc("True if it may take over the curation fee of any show.")]
    public bool Curator { get; set; }

    [Doc("The widest scope, 1 to 3, that it may curate in; 0 if it is no curator.")]
    public int CuratorMaxScope { get; set; }

    public override bool IsEmpty => !GlobalAgent && !Curator;
}
