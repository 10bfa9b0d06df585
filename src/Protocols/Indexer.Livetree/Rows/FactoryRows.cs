namespace Indexer.Livetree.Rows;

[Table("livetree.factories", "The factories that have made a collective or been paused.", Past = Past.Kept)]
internal sealed record CollectiveFactory([Doc("The factory's contract.")] Address Address) : TimedRow
{
    [Doc("How many collectives it has minted or imported.")]
    public BigInteger CollectiveCount { get; set; }

    [Doc("True while its owner has paused it.")]
    public bool Paused { get; set; }

    [Doc("The blocks that a new collective's votes last, as last seen; null before its first collective.")]
    public BigInteger? VotingPeriod { get; set; }

    [Doc("The votes that it takes to propose in a new collective, as last seen.")]
    public BigInteger? ProposalThreshold { get; set; }

    [Doc("The licence that a new NFT starts with, as last seen.")]
    public string? LicenseUrl { get; set; }
}

[Table("livetree.upgrades", "Each time that the code behind one of Livetree's contracts was replaced.")]
[Index(nameof(Collective))]
internal sealed record ContractUpgrade : HistoryRow
{
    [Doc("The proxy, whose address stays.")]
    public Address Contract { get; init; }

    [Doc("Its name in the configuration, such as GovernorV1.")]
    public required string ContractKind { get; init; }

    [Doc("The collective that it belongs to; null for a contract that all share.")]
    public Address? Collective { get; init; }

    [Doc("The contract that held its code before; null if the log does not say.")]
    public Address? PreviousLogic { get; init; }

    [Doc("The contract that holds its code from now on.")]
    public Address Logic { get; init; }
}
