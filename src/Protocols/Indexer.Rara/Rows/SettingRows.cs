namespace Indexer.Rara.Rows;

[Table(
    "rara.parameters",
    "The protocol's present settings. Zero means that a setting was never made.",
    Past = Past.Kept
)]
internal sealed record Parameters([Doc("The contract that holds the settings.")] Address ParameterManager) : TimedRow
{
    [Doc("The token that reactions are bought with.")]
    public Address PaymentToken { get; set; }

    [Doc("The token that is paid in and out as the native coin.")]
    public Address NativeWrappedToken { get; set; }

    [Doc("The price of one reaction, in the payment token.")]
    public BigInteger ReactionPrice { get; set; }

    [Doc("The share of the price that is set aside for the curve, in basis points.")]
    public BigInteger SaleCuratorLiabilityBasisPoints { get; set; }

    [Doc("The referrer's share of a purchase, in basis points.")]
    public BigInteger SaleReferrerBasisPoints { get; set; }

    [Doc("The NFT owner's share of a spend, in basis points.")]
    public BigInteger SpendTakerBasisPoints { get; set; }

    [Doc("The referrer's share of a spend, in basis points.")]
    public BigInteger SpendReferrerBasisPoints { get; set; }

    [Doc("The largest quantity of one free reaction.")]
    public BigInteger FreeReactionLimit { get; set; }

    [Doc("The vault that a spend uses unless it names another.")]
    public Address DefaultCuratorVault { get; set; }

    [Doc("The factory of like tokens; zero while likes are off.")]
    public Address LikeTokenFactory { get; set; }

    [Doc("The other vaults that a spend may name, sorted.")]
    public Address[] ApprovedCuratorVaults { get; set; } = [];

    [Doc("The hash of the payment token, the price and the liability. It is part of each new reaction's id.")]
    public BigInteger ParameterVersion { get; set; }
}

[Table(
    "rara.addresses",
    "The contracts that the AddressManager names. Zero means that it names none.",
    Past = Past.Kept
)]
internal sealed record NamedAddresses([Doc("The AddressManager.")] Address AddressManager) : TimedRow
{
    [Doc("The contract that says who may administer the others.")]
    public Address RoleManager { get; set; }

    [Doc("The contract that holds the settings.")]
    public Address ParameterManager { get; set; }

    [Doc("The contract that NFTs are registered with.")]
    public Address MakerRegistrar { get; set; }

    [Doc("The ERC-1155 contract of reactions.")]
    public Address ReactionNftContract { get; set; }

    [Doc("The vault that a spend uses unless it names another.")]
    public Address DefaultCuratorVault { get; set; }

    [Doc("The contract that takes registrations from the bridge.")]
    public Address ChildRegistrar { get; set; }

    [Doc("The contract that may override a registration's creators.")]
    public Address RoyaltyRegistry { get; set; }

    [Doc("The factory of like tokens.")]
    public Address LikeTokenFactory { get; set; }

    [Doc("The contract that says who may act for whom.")]
    public Address DispatcherManager { get; set; }
}

/// <summary>Named after the columns of <see cref="Parameters"/> and <see cref="NamedAddresses"/>.</summary>
internal enum RaraSetting
{
    PaymentToken,
    NativeWrappedToken,
    ReactionPrice,
    SaleCuratorLiabilityBasisPoints,
    SaleReferrerBasisPoints,
    SpendTakerBasisPoints,
    SpendReferrerBasisPoints,
    FreeReactionLimit,
    ApprovedCuratorVaults,
    RoleManager,
    ParameterManager,
    MakerRegistrar,
    ReactionNftContract,
    DefaultCuratorVault,
    ChildRegistrar,
    RoyaltyRegistry,
    LikeTokenFactory,
    DispatcherManager,
}

[Table("rara.parameter_changes", "Each time that a parameter, or an address of the AddressManager, was set.")]
internal sealed record ParameterChange : HistoryRow
{
    [Doc("What was set.")]
    public RaraSetting Setting { get; init; }

    [Doc("The new value, if it is a number.")]
    public BigInteger? Number { get; init; }

    [Doc("The new value, if it is an address; for an approval, the vault.")]
    public Address? Address { get; init; }

    [Doc("True if the vault was approved, false if that was withdrawn; null for other settings.")]
    public bool? Approved { get; init; }
}
