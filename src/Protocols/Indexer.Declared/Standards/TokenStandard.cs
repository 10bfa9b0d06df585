namespace Indexer.Declared.Standards;

/// <summary>A token standard: the events and getters that it prescribes.</summary>
public sealed class TokenStandard
{
    private static readonly string[] Erc20Entries =
    [
        "event Transfer(address indexed from, address indexed to, uint256 value)",
        "function balanceOf(address) returns (uint256)",
        "function totalSupply() returns (uint256)",
    ];

    private const string Erc20Approval =
        "event Approval(address indexed owner, address indexed spender, uint256 value)";
    private const string ApprovalForAll =
        "event ApprovalForAll(address indexed owner, address indexed operator, bool approved)";

    private TokenStandard(string name, string usualName, string[] needed, string[] usual)
    {
        Name = name;
        UsualName = usualName;
        Needed = ContractAbi.Parse(needed);
        Usual = ContractAbi.Parse(usual);
    }

    /// <summary>Where an ABI fits several, the first says the most.</summary>
    public static IReadOnlyList<TokenStandard> All => [Weth, Erc20, Erc721, Erc1155];

    public string Name { get; }

    /// <summary>What a contract of it is called when nobody has named it.</summary>
    public string UsualName { get; }

    internal static TokenStandard Erc20 { get; } = new("erc20", "Token", Erc20Entries, [Erc20Approval]);

    internal static TokenStandard Weth { get; } =
        new(
            "weth",
            "Weth",
            [
                .. Erc20Entries,
                "event Deposit(address indexed dst, uint256 wad)",
                "event Withdrawal(address indexed src, uint256 wad)",
            ],
            [Erc20Approval]
        );

    internal static TokenStandard Erc721 { get; } =
        new(
            "erc721",
            "Nft",
            [
                "event Transfer(address indexed from, address indexed to, uint256 indexed tokenId)",
                "function ownerOf(uint256) returns (address)",
            ],
            ["event Approval(address indexed owner, address indexed approved, uint256 indexed tokenId)", ApprovalForAll]
        );

    internal static TokenStandard Erc1155 { get; } =
        new(
            "erc1155",
            "MultiToken",
            [
                "event TransferSingle(address indexed operator, address indexed from, address indexed to, uint256 id, "
                    + "uint256 value)",
                "event TransferBatch(address indexed operator, address indexed from, address indexed to, "
                    + "uint256[] ids, uint256[] values)",
                "function balanceOf(address, uint256) returns (uint256)",
            ],
            [ApprovalForAll, "event URI(string value, uint256 indexed id)"]
        );

    /// <summary>The events that its tables follow from, and the getters that they are checked against.</summary>
    private ContractAbi Needed { get; }

    /// <summary>Its other events, which a contract with no ABI is taken to have.</summary>
    private ContractAbi Usual { get; }

    public static TokenStandard Named(Term name) => name.Choose("a standard", All, standard => standard.Name);

    /// <summary>The standard whose events an ABI has; null if there is none.</summary>
    public static TokenStandard? FittedBy(ContractAbi abi) =>
        All.FirstOrDefault(standard =>
            standard.Needed.Events.All(needed => abi.Events.Any(layout => layout.Identity == needed.Identity))
        );

    /// <summary>A contract's ABI with what it lacks of this standard.</summary>
    internal ContractAbi Complete(ContractAbi abi, Term standard)
    {
        if (abi.Events.Count == 0)
            return ContractAbi.Join([abi, Needed, Usual]);
        var lacking = Needed.Events.Where(needed => !abi.Events.Any(layout => Follows(layout, needed))).ToList();
        var confusable = abi.Events.FirstOrDefault(layout =>
            lacking.Exists(needed => needed.Signature == layout.Signature)
        );
        if (confusable is not null && FittedBy(abi) is { } other)
            throw standard.Problem(
                $"the ABI's {confusable.Identity} is not that of {Name}. The ABI fits '{other.Name}'."
            );
        return ContractAbi.Join([abi, Needed with { Events = lacking }]);
    }

    /// <summary>True for the events that its tables follow from.</summary>
    internal bool Reads(EventLayout layout) => Needed.Events.Any(needed => Follows(layout, needed));

    /// <summary>True if the event's last parameter is an amount of the token that emits it.</summary>
    internal bool MovesAmount(EventLayout layout) => (this == Erc20 || this == Weth) && Reads(layout);

    // Early tokens index fewer parameters. But ERC-20's Transfer and ERC-721's differ in nothing else.
    private static bool Follows(EventLayout layout, EventLayout needed) =>
        layout.Identity == needed.Identity
        || (
            layout.Signature == needed.Signature
            && !layout.IsAnonymous
            && !All.SelectMany(standard => standard.Needed.Events).Any(other => other.Identity == layout.Identity)
        );
}
