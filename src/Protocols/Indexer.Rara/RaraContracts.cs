namespace Indexer.Rara;

internal static class RaraContracts
{
    public static readonly ContractKind AddressManager = new(nameof(AddressManager)),
        ParameterManager = new(nameof(ParameterManager)),
        MakerRegistrar = new(nameof(MakerRegistrar)),
        ReactionVault = new(nameof(ReactionVault)),
        ReactionNft1155 = new(nameof(ReactionNft1155)),
        CuratorToken1155 = new(nameof(CuratorToken1155)),
        SigmoidCuratorVault = new(nameof(SigmoidCuratorVault)),
        SigmoidCuratorVault2 = new(nameof(SigmoidCuratorVault2)),
        LikeTokenFactory = new(nameof(LikeTokenFactory)),
        DispatcherManager = new(nameof(DispatcherManager)),
        ChildRegistrar = new(nameof(ChildRegistrar)),
        FxChild = new(nameof(FxChild)),
        StateReceiver = new(nameof(StateReceiver)),
        RootRegistrar = new(nameof(RootRegistrar)),
        FxRoot = new(nameof(FxRoot)),
        StateSender = new(nameof(StateSender)),
        FurtherCuratorVault = new(nameof(FurtherCuratorVault)) { IsDiscovered = true },
        LikeToken1155 = new(nameof(LikeToken1155)) { IsDiscovered = true };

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
