namespace Indexer.Livetree;

/// <summary>A manager's parent is its factory. The parent of every other child is its collective's manager.</summary>
internal static class LivetreeContracts
{
    public static readonly ContractKind FactoryV1 = new(nameof(FactoryV1));
    public static readonly ContractKind FactoryV2 = new(nameof(FactoryV2)) { IsInferred = true };
    public static readonly ContractKind Resolver = new(nameof(Resolver));
    public static readonly ContractKind Treasury = new(nameof(Treasury)) { IsInferred = true };
    public static readonly ContractKind Marketplace = new(nameof(Marketplace)) { IsInferred = true };
    public static readonly ContractKind ManagerV1 = new(nameof(ManagerV1)) { IsDiscovered = true };
    public static readonly ContractKind ManagerV2 = new(nameof(ManagerV2)) { IsDiscovered = true, IsInferred = true };
    public static readonly ContractKind GovernorV1 = new(nameof(GovernorV1)) { IsDiscovered = true };
    public static readonly ContractKind GovernorV2 = new(nameof(GovernorV2)) { IsDiscovered = true, IsInferred = true };
    public static readonly ContractKind BuyInManager = new(nameof(BuyInManager))
    {
        IsDiscovered = true,
        IsInferred = true,
    };
    public static readonly ContractKind NftVault = new(nameof(NftVault)) { IsDiscovered = true, IsInferred = true };
    public static readonly ContractKind Nft = new("CollectiveNft") { IsDiscovered = true, IsInferred = true };

    public static readonly ContractKind[] Factories = [FactoryV1, FactoryV2];
    public static readonly ContractKind[] Managers = [ManagerV1, ManagerV2];
    public static readonly ContractKind[] Governors = [GovernorV1, GovernorV2];

    public static readonly ContractKind[] All =
    [
        .. Factories,
        Resolver,
        Treasury,
        Marketplace,
        .. Managers,
        .. Governors,
        BuyInManager,
        NftVault,
        Nft,
    ];

    public static bool IsFactory(this ILogContext context, Address address) =>
        context.Watched(address) is { } watched && Factories.Contains(watched.Kind);
}
