using static Indexer.Livetree.LivetreeContracts;
using static Indexer.Livetree.LivetreeGetters;

namespace Indexer.Livetree.Projections;

/// <summary>
/// Finds collectives and their contracts. No event carries the address of a governor, a vault or a buy-in manager.
/// </summary>
internal static class ChildDiscovery
{
    public static void Define(ProtocolBuilder builder)
    {
        foreach (var factory in Factories)
        {
            builder.Discover<Mint>(factory, (mint, discovery) =>
                WatchCollective(discovery, discovery.Emitter, mint.Vault, mint.Token)
            );
            builder.Discover<MintNft>(factory, (mint, discovery) =>
            {
                if (discovery.Manager(discovery.Call(mint.Token, ManagerOf)) is { } manager)
                    discovery.Watch(Nft, mint.Token, manager.Address);
            });
        }
        builder.Discover<HashtagRegistered>(Resolver, FindImport);
    }

    /// <summary>The collective's manager at that address, if there is one.</summary>
    public static WatchedContract? Manager(this ILogContext context, Address address) =>
        context.Watched(address) is { } watched && Managers.Contains(watched.Kind) ? watched : null;

    // An import has no factory event. Anyone can register a hashtag for a look-alike, so the factory must own up to it.
    private static void FindImport(HashtagRegistered registered, IDiscovery discovery)
    {
        var target = registered.ContractAddr;
        if (target.IsZero || discovery.Watched(target) is not null)
            return;
        foreach (var kind in Factories)
        {
            if (discovery.Deployment.Find(kind) is not { } address || discovery.Watched(address) is not { } factory)
                continue;
            BigInteger next = discovery.Count(ManagerKind(factory), address);
            if (discovery.TryCall(address, ManagerAt, out var manager, next) && manager == target)
            {
                WatchCollective(
                    discovery,
                    factory,
                    target,
                    discovery.Call(discovery.Call(target, VaultOf), VaultTokens)
                );
                return;
            }
        }
    }

    // Every read comes before the first Watch, since a read that has not arrived runs the handler again.
    private static void WatchCollective(
        IDiscovery discovery,
        WatchedContract factory,
        Address manager,
        params Address[] nfts
    )
    {
        var isV2 = factory.Kind == FactoryV2;
        discovery.Want(manager, VaultOf);
        discovery.Want(manager, GovernorOf);
        var buyInManager = isV2 ? discovery.Call(manager, BuyInManagerOf) : Address.Zero;
        var governor = discovery.Call(manager, GovernorOf);
        var vault = discovery.Call(manager, VaultOf);

        discovery.Watch(ManagerKind(factory), manager, factory.Address);
        discovery.Watch(isV2 ? GovernorV2 : GovernorV1, governor, manager);
        discovery.Watch(NftVault, vault, manager);
        discovery.Watch(BuyInManager, buyInManager, manager);
        foreach (var nft in nfts)
            discovery.Watch(Nft, nft, manager);
    }

    private static ContractKind ManagerKind(WatchedContract factory) =>
        factory.Kind == FactoryV2 ? ManagerV2 : ManagerV1;
}
