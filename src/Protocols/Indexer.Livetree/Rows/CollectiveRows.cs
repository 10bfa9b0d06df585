namespace Indexer.Livetree.Rows;

[Table(
    "livetree.collectives",
    "Each collective: a voting token with its own governor, vault and NFTs.",
    StoredAs = "livetree.collective_records",
    Past = Past.Kept
)]
[Index(nameof(Hashtag)), Index(nameof(Curator)), Index(nameof(Creator)), Index(nameof(Factory))]
internal sealed record Collective([Doc("Its manager contract, which is also its ERC-20 token.")] Address Address)
    : CreatedRow
{
    public const string Reference = "The collective's address.";

    [Doc("1 or 2: the version of its factory.")]
    public int Generation { get; set; }

    [Doc("The factory that made it.")]
    public Address Factory { get; set; }

    [Doc("Its number in that factory, from 0.")]
    public BigInteger VaultId { get; set; }

    [Doc("Its token's name.")]
    public string Name { get; set; } = "";

    [Doc("Its token's symbol.")]
    public string Symbol { get; set; } = "";

    [Doc("#nft and then its name. Letter case matters.")]
    public string Hashtag { get; set; } = "";

    [Doc("The hashtag's raw bytes, which need not be valid text.")]
    public byte[] HashtagBytes { get; set; } = [];

    [Doc("Who got the first supply. For a collective minted on a user's behalf, that is Livetree's wallet.")]
    public Address Creator { get; set; }

    [Doc("True if it was made from NFTs that existed already.")]
    public bool Imported { get; set; }

    [Doc("Who runs it. A buy-out or a hand-over changes this.")]
    public Address Curator { get; set; }

    [Doc("The manager contract's owner: the factory at first, zero if renounced.")]
    public Address Owner { get; set; }

    [Doc("Its tokens in existence, with 18 decimals.")]
    public BigInteger TotalSupply { get; set; }

    [Doc("The accounts that hold any of its tokens.")]
    public long HolderCount { get; set; }

    [Doc("What the treasury holds for it, in the native coin.")]
    [Computed(
        "coalesce((select t.balance from {livetree.treasury_balances} t where t.account = r.address "
            + "and t.chain_id = r.chain_id and t.deployment = r.deployment), 0)"
    )]
    public BigInteger TreasuryBalance { get; init; }

    [Doc("The price of becoming its curator, in the native coin.")]
    public BigInteger BuyOutFee { get; set; }

    [Doc("Whether its factory's owner has paused it; null unless scanTransactions has seen a call that says so.")]
    public bool? Paused { get; set; }

    [Doc("Its governor contract.")]
    public Address Governor { get; set; }

    [Doc("The contract that holds its NFTs.")]
    public Address NftVault { get; set; }

    [Doc("The contract that takes its offers; null in generation 1.")]
    public Address? BuyInManager { get; set; }

    [Doc("The blocks from a proposal to the start of its vote.")]
    public BigInteger VotingDelay { get; set; }

    [Doc("The blocks that a vote lasts.")]
    public BigInteger VotingPeriod { get; set; }

    [Doc("The votes that it takes to propose.")]
    public BigInteger ProposalThreshold { get; set; }

    [Doc("The percentage of the supply that must vote for a proposal or abstain.")]
    public BigInteger QuorumNumerator { get; set; }

    [Doc("The last NFT contract that was made for it.")]
    public Address? LatestNftContract { get; set; }
}

// Apart from the collective, whose row is stored again with each transfer.
[Table(
    "livetree.profiles",
    "What a collective's creator told the factory. It is in no log, so only a direct call to the factory gives a row.",
    Past = Past.Unchanging
)]
internal sealed record CollectiveProfile([Doc(Rows.Collective.Reference)] Address Collective) : TimedRow
{
    [Doc("The URL of its token's logo.")]
    public string LogoUrl { get; set; } = "";

    [Doc("The URL of the work itself.")]
    public string MediaUrl { get; set; } = "";

    [Doc("The URL of its picture.")]
    public string PictureUrl { get; set; } = "";

    [Doc("The URL of its viewing statistics.")]
    public string StatsUrl { get; set; } = "";

    [Doc("Its link into the Livetree app.")]
    public string AppLinkUrl { get; set; } = "";

    [Doc("The Livetree user name that was given with it; it may be empty.")]
    public string UserName { get; set; } = "";

    [Doc("The user on whose behalf Livetree's wallet minted it; null if the creator did so.")]
    public string? MintedFor { get; set; }
}

[Table("livetree.holdings", "Who holds each collective's tokens and votes.", Past = Past.Kept)]
[Index(nameof(Holder))]
internal sealed record Holding(
    [Doc(Rows.Collective.Reference)] Address Collective,
    [Doc("The account.")] Address Holder
) : CreatedRow
{
    [Doc("The tokens held, with 18 decimals.")]
    public BigInteger Balance { get; set; }

    [Doc("Who votes with these tokens; null if nobody does.")]
    public Address? Delegate { get; set; }

    [Doc("The tokens that are delegated to this account. Its own count only if it delegates to itself.")]
    public BigInteger VotingPower { get; set; }

    public override bool IsEmpty => Balance.IsZero && Delegate is null && VotingPower.IsZero;
}

[Table("livetree.hashtags", "The resolver's records. Anyone can register any text for any address.", Past = Past.Kept)]
[Index(nameof(Hashtag)), Index(nameof(Target))]
internal sealed record HashtagRecord([Doc("The Keccak-256 hash of the text's raw bytes.")] Hash Hash) : CreatedRow
{
    [Doc("The text; null if it was registered through a contract, since logs hold only its hash.")]
    public string? Hashtag { get; set; }

    [Doc("The text's raw bytes, as the resolver takes them; null if the text is not known.")]
    public byte[]? HashtagBytes { get; set; }

    [Doc("The address that it resolves to, which need not be a collective.")]
    public Address Target { get; set; }
}

internal enum MintKind
{
    Collective,
    Import,
    Nft,
}

[Table("livetree.mints", "Each collective that was minted or imported, and each NFT that was minted into one later.")]
[Index(nameof(Collective)), Index(nameof(Account))]
internal sealed record CollectiveMint : HistoryRow
{
    [Doc(Rows.Collective.Reference)]
    public Address Collective { get; init; }

    [Doc("What was made.")]
    public MintKind Kind { get; init; }

    [Doc("The collective's creator, or whoever asked for the further NFT.")]
    public Address Account { get; init; }

    [Doc("The new NFT's contract; null for an import, which may bring many.")]
    public Address? NftContract { get; init; }

    [Doc("The new NFT's token id; null for an import.")]
    public BigInteger? TokenId { get; init; }
}

[Table("livetree.transfers", "Each movement of a collective's tokens, mints and burns included.")]
[Index(nameof(Collective)), Index(nameof(Sender)), Index(nameof(Receiver))]
internal sealed record CollectiveTransfer : HistoryRow
{
    [Doc(Rows.Collective.Reference)]
    public Address Collective { get; init; }

    [Doc("Whose tokens moved; zero for a mint.")]
    public Address Sender { get; init; }

    [Doc("Who got them; zero for a burn.")]
    public Address Receiver { get; init; }

    [Doc("The tokens, with 18 decimals.")]
    public BigInteger Amount { get; init; }
}

[Table("livetree.buy_outs", "Each purchase of a collective's curatorship. It moves no tokens.")]
[Index(nameof(Collective)), Index(nameof(Buyer))]
internal sealed record BuyOut : HistoryRow
{
    [Doc(Rows.Collective.Reference)]
    public Address Collective { get; init; }

    [Doc("The new curator.")]
    public Address Buyer { get; init; }

    [Doc("The fee, in the native coin. It is among the treasury's deposits too.")]
    public BigInteger Amount { get; init; }
}
