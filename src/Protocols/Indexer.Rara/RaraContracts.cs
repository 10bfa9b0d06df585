namespace Indexer.Rara;

internal static class RaraContracts
{
    public static readonly ContractKind AddressManager = new(nameof(AddressManager));
    public static readonly ContractKind ParameterManager = new(nameof(ParameterManager));
    public static readonly ContractKind MakerRegistrar = new(nameof(MakerRegistrar));
    public static readonly ContractKind ReactionVault = new(nameof(ReactionVault));
    public static readonly ContractKind ReactionNft1155 = new(nameof(ReactionNft1155));
    public static readonly ContractKind CuratorToken1155 = new(nameof(CuratorToken1155));
    public static readonly ContractKind SigmoidCuratorVault = new(nameof(SigmoidCuratorVault));
    public static readonly ContractKind SigmoidCuratorVault2 = new(nameof(SigmoidCuratorVault2));
    public static readonly ContractKind LikeTokenFactory = new(nameof(LikeTokenFactory));
    public static readonly ContractKind DispatcherManager = new(nameof(DispatcherManager));
    public static readonly ContractKind ChildRegistrar = new(nameof(ChildRegistrar));
    public static readonly ContractKind FxChild = new(nameof(FxChild));
    public static readonly ContractKind StateReceiver = new(nameof(StateReceiver));
    public static readonly ContractKind RootRegistrar = new(nameof(RootRegistrar));
    public static readonly ContractKind FxRoot = new(nameof(FxRoot));
    public static readonly ContractKind StateSender = new(nameof(StateSender));
    public static readonly ContractKind FurtherCuratorVault = new(nameof(FurtherCuratorVault)) { IsDiscovered = true };
    public static readonly ContractKind LikeToken1155 = new(nameof(LikeToken1155)) { IsDiscovered = true };

    public static readonly ContractKind[] CuratorVaults =
    [
        SigmoidCuratorVault,
        SigmoidCuratorVault2,
        FurtherCuratorVault,
    ];

    private static readonly ContractKind[] Market =
    [
        ReactionVault,
        ReactionNft1155,
        CuratorToken1155,
        ParameterManager,
    ];
    private static readonly ContractKind[] BridgeEntry = [RootRegistrar, FxRoot, StateSender];

    /// <summary>The contracts without which each one's logs would give wrong rows, and not just fewer.</summary>
    public static readonly (ContractKind Kind, ContractKind[] Needs)[] Companions =
    [
        .. BridgeEntry.Select(kind => (kind, BridgeEntry)),
        .. Market.Select(kind => (kind, Market)),
        (AddressManager, Market),
        (SigmoidCuratorVault, Market),
        (SigmoidCuratorVault2, Market),
        (FxChild, [ChildRegistrar]),
    ];

    public static readonly ContractKind[] All =
    [
        AddressManager,
        ParameterManager,
        MakerRegistrar,
        ReactionVault,
        ReactionNft1155,
        CuratorToken1155,
        .. CuratorVaults,
        LikeTokenFactory,
        LikeToken1155,
        DispatcherManager,
        ChildRegistrar,
        FxChild,
        StateReceiver,
        RootRegistrar,
        FxRoot,
        StateSender,
    ];
}
