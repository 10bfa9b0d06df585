using static Indexer.Rara.RaraContracts;

namespace Indexer.Rara.Projections;

/// <summary>Registered NFTs, their transforms, and who may act for whom.</summary>
internal static class RegistryProjection
{
    public static void Define(ProtocolBuilder builder)
    {
        builder.On<Registered>(MakerRegistrar, Register);
        builder.On<Deregistered>(MakerRegistrar, Deregister);
        builder.On<DispatcherAdded>(DispatcherManager, (added, rows) =>
            rows.Edit(new DispatcherGrant(added.Account, added.AddedDispatcher))
        );
        builder.On<DispatcherRemoved>(DispatcherManager, (removed, rows) =>
            rows.Remove(new DispatcherGrant(removed.Account, removed.RemovedDispatcher))
        );
    }

    private static void Register(Registered registered, IProjection rows)
    {
        var nft = new NftReference(registered.NftChainId, registered.NftContractAddress, registered.NftId);
        var metadata = registered.IpfsMetadataHash.ToString();

        var source = rows.Edit(new RegisteredNft(registered.SourceId) { Nft = nft });
        source.Registered = true;
        source.Owner = registered.NftOwnerAddress;
        source.Creators = registered.NftCreatorAddresses;
        source.CreatorBasisPoints = registered.CreatorSaleBasisPoints;
        source.OptionBits = registered.OptionBits;
        source.TransformId = registered.TransformId;
        source.IpfsMetadataHash = metadata;

        var transform = rows.Edit(new Transform(registered.TransformId));
        transform.SourceId = registered.SourceId;
        transform.OptionBits = registered.OptionBits;
        transform.IpfsMetadataHash = metadata;

        rows.Add(
            new Registration
            {
                Kind = RegistrationKind.Register,
                Nft = nft,
                Owner = registered.NftOwnerAddress,
                SourceId = registered.SourceId,
                TransformId = registered.TransformId,
                IpfsMetadataHash = metadata,
                Creators = registered.NftCreatorAddresses,
                CreatorBasisPoints = registered.CreatorSaleBasisPoints,
                OptionBits = registered.OptionBits,
            }
        );
        rows.Announce(RaraActivity.NftRegistered, registered.NftOwnerAddress, nft.ToString());
    }

    // The event names the NFT's present holder; the stored owner stays.
    private static void Deregister(Deregistered deregistered, IProjection rows)
    {
        var nft = new NftReference(deregistered.NftChainId, deregistered.NftContractAddress, deregistered.NftId);
        rows.Edit(new RegisteredNft(deregistered.SourceId) { Nft = nft }).Registered = false;
        rows.Add(
            new Registration
            {
                Kind = RegistrationKind.Deregister,
                Nft = nft,
                Owner = deregistered.NftOwnerAddress,
                SourceId = deregistered.SourceId,
            }
        );
        rows.Announce(RaraActivity.NftDeregistered, deregistered.NftOwnerAddress, nft.ToString());
    }
}
