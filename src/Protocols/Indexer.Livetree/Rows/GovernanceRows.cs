namespace Indexer.Livetree.Rows;

internal enum ProposalKind
{
    ClaimRoyalty,
    SetBuyOutPrice,
    SetLicense,
    BuyOut,
    SetProposalThreshold,
    UpdateQuorumNumerator,
    NftSale,
    Custom,
}

/// <summary>Numbered as OpenZeppelin's governor does. Its Queued and Expired never occur.</summary>
internal enum ProposalState
{
    Pending,
    Active,
    Canceled,
    Defeated,
    Succeeded,
    Executed = 7,
}

[Table(
    "livetree.proposals",
    "What each collective votes on.",
    StoredAs = "livetree.proposal_records",
    Past = Past.Kept
)]
[Index(nameof(Collective)), Index(nameof(Proposer))]
internal sealed record Proposal(
    [Doc("The collective's governor.")] Address Governor,
    [Doc(Proposal.IdDoc)] BigInteger ProposalId
) : CreatedRow
{
    public const string IdDoc = "The hash of the proposal's calls and description. Other governors may have the same.";

    // The supply is the start block's and the numerator is today's, as in the governor.
    private const string QuorumSql = """
        select div(v.quorum_numerator * coalesce((
                 select p.total_supply from livetree.collectives_past p
                 where p.address = v.address and p.chain_id = v.chain_id and p.deployment = v.deployment
                   and p.updated_block <= r.start_block and r.start_block < p.replaced_block
                   and r.start_block < v.updated_block), v.total_supply), 100)
        from {livetree.collective_records} v
        where v.address = r.collective and v.chain_id = r.chain_id and v.deployment = r.deployment
        """;

    private const string StateSql = $"""
        case when r.executed_at is not null then 'executed'
             when r.canceled_at is not null then 'canceled'
             when c.indexed_block <= r.start_block then 'pending'
             when c.indexed_block <= r.end_block then 'active'
             when r.for_votes > r.against_votes and r.for_votes + r.abstain_votes >= ({QuorumSql}) then 'succeeded'
             else 'defeated' end
        """;

    [Doc(Rows.Collective.Reference)]
    public Address Collective { get; set; }

    [Doc("Told from the function that all its calls share. It does not prove that they go to the usual contract.")]
    public ProposalKind Kind { get; set; }

    [Doc("Who proposed it.")]
    public Address Proposer { get; set; }

    [Doc("The proposer's text.")]
    public string Description { get; set; } = "";

    [Doc("The block at whose end votes are weighed. Voting opens after it.")]
    public BigInteger StartBlock { get; set; }

    [Doc("The last block that takes votes.")]
    public BigInteger EndBlock { get; set; }

    [Doc("Its state at the indexed block. A change of the quorum can turn an old result."), Computed(StateSql)]
    public ProposalState State { get; init; }

    [Doc("The weight of the votes for it.")]
    public BigInteger ForVotes { get; set; }

    [Doc("The weight of the votes against it.")]
    public BigInteger AgainstVotes { get; set; }

    [Doc("The weight of the abstentions.")]
    public BigInteger AbstainVotes { get; set; }

    [
        Doc("The weight that must vote for it or abstain: the present percentage of the supply at its start block."),
        Computed(QuorumSql),
        Sum
    ]
    public BigInteger Quorum { get; init; }

    [Doc("The contract of each call.")]
    public Address[] Targets { get; set; } = [];

    [Doc("The native coin that each call sends.")]
    public BigInteger[] CallValues { get; set; } = [];

    [Doc("The data of each call, in hex.")]
    public string[] Calldatas { get; set; } = [];

    [Doc("When it was executed, if it was.")]
    public DateTimeOffset? ExecutedAt { get; set; }

    [Doc("When its buy-out fee was refunded. Only scanTransactions sees that.")]
    public DateTimeOffset? FeeRefundedAt { get; set; }

    [Doc("When it was canceled, if it was.")]
    public DateTimeOffset? CanceledAt { get; set; }

    [Doc("Who is paid a claim of royalties, or becomes curator in a buy-out; null for other kinds.")]
    public Address? Receiver { get; set; }

    [Doc("The native coin that is claimed, the new proposal threshold, or the new quorum percentage; else null.")]
    public BigInteger? Amount { get; set; }

    [Doc("The new buy-out price, or what a buy-out pays, in the native coin; else null.")]
    public BigInteger? Price { get; set; }

    [Doc("The new licence; null for other kinds.")]
    public string? LicenseUrl { get; set; }

    [Doc("The contract of the NFT to sell, or the one contract to relicense; else null.")]
    public Address? NftContract { get; set; }

    [Doc("The token id of the NFT to sell; null for other kinds.")]
    public BigInteger? TokenId { get; set; }
}

[Table("livetree.votes", "Each vote on a proposal.")]
[Index(nameof(ProposalId)), Index(nameof(Voter)), Index(nameof(Collective))]
internal sealed record Vote : HistoryRow
{
    [Doc("The collective's governor.")]
    public Address Governor { get; init; }

    [Doc(Proposal.IdDoc)]
    public BigInteger ProposalId { get; init; }

    [Doc(Rows.Collective.Reference)]
    public Address Collective { get; init; }

    [Doc("Who voted.")]
    public Address Voter { get; init; }

    [Doc("0 against, 1 for, 2 abstain.")]
    public int Support { get; init; }

    [Doc("The voter's voting power at the proposal's start block; it may be 0.")]
    public BigInteger Weight { get; init; }

    [Doc("The voter's text; it may be empty.")]
    public required string Reason { get; init; }
}
