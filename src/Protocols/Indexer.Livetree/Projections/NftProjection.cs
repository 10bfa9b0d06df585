using static Indexer.Livetree.LivetreeContracts;
using static Indexer.Livetree.LivetreeGetters;

namespace Indexer.Livetree;

/// <summary>NFTs, vault contents, rights and licences.</summary>
internal static class NftProjection
{
    public static void Define(ProtocolBuilder builder)
    {
        builder.Prefetch<NftTransfer>(Nft, (transfer, context) =>
        {
            if (!transfer.From.IsZero)
                return;
            context.Want(context.Emitter.Address, TokenUri, transfer.TokenId);
            context.Want(context.Emitter.Address, RightsOwnerOf);
            context.Want(context.Emitter.Address, LicenseOf);
        });
        builder.On<NftTransfer>(Nft, Move);
        foreach (var factory in Factories)
            builder.On<MintNft>(factory, RecordMint);
    }

    /// <summary>The rights pass with the curatorship, and no NFT logs that.</summary>
    public static void ReadRightsOwners(IProjection rows, Collective collective)
    {
        List<Address> contracts = [];
        for (
            var next = collective.LatestNftContract;
            next is { } address;
            next = rows.Find(new NftContract(address))!.PreviousContract
        )
        {
            contracts.Add(address);
            rows.Want(address, RightsOwnerOf);
        }
        foreach (var address in contracts)
            rows.Edit(new NftContract(address)).RightsOwner = rows.Call(address, RightsOwnerOf);
    }

    /// <summary>Appends a licence, if the address is an NFT contract that is indexed.</summary>
    public static void Relicense(IProjection rows, Address address, ChainText url, DateTimeOffset time)
    {
        if (rows.Find(new NftContract(address)) is null)
            return;
        var contract = rows.Edit(new NftContract(address));
        if (contract.LicenseCount > 0)
            rows.Edit(new License(address, contract.LicenseCount - 1)).IsCurrent = false;
        contract.LicenseUrl = url.ToString();
        rows.Edit(
            new License(address, contract.LicenseCount++)
            {
                Url = contract.LicenseUrl,
                SetAt = time,
                IsCurrent = true,
            }
        );
    }

    private static void Move(NftTransfer transfer, IProjection rows)
    {
        var (_, contract, manager) = rows.Emitter;
        if (rows.Find(new NftContract(contract)) is null)
            AddContract(rows, contract, manager);

        var nft = rows.Edit(new CollectiveNft(contract, transfer.TokenId) { Collective = manager });
        nft.Owner = transfer.To;
        nft.InVault = transfer.To == rows.Find(new Collective(manager))?.NftVault;
        if (transfer.To.IsZero)
            nft.TokenUri = null;
        else if (transfer.From.IsZero)
            nft.TokenUri = UriOf(rows, contract, transfer.TokenId);
        rows.Add(
            new CollectiveNftTransfer
            {
                Collective = manager,
                Contract = contract,
                TokenId = transfer.TokenId,
                Sender = transfer.From,
                Receiver = transfer.To,
            }
        );
    }

    private static void AddContract(IProjection rows, Address address, Address manager)
    {
        var collective = rows.EditCollective(manager);
        rows.Edit(
            new NftContract(address)
            {
                Collective = manager,
                RightsOwner = rows.Call(address, RightsOwnerOf),
                PreviousContract = collective.LatestNftContract,
            }
        );
        collective.LatestNftContract = address;

        // The first licence is set as the contract is made, which is in this block. A wrapper has none.
        if (rows.Call(address, LicenseOf).Url is { Bytes.IsEmpty: false } url)
            Relicense(rows, address, url, rows.BlockTime);
    }

    // A token that is unwrapped again within the block has neither URI nor owner at its end. Any other revert is a fault.
    private static string? UriOf(IProjection rows, Address contract, BigInteger tokenId) =>
        rows.TryCall(contract, TokenUri, out var uri, tokenId) ? uri.ToString()
        : rows.TryCall(contract, NftOwner, out _, tokenId) ? rows.Call(contract, TokenUri, tokenId).ToString()
        : null;

    private static void RecordMint(MintNft mint, IProjection rows)
    {
        if (rows.Find(new NftContract(mint.Token)) is not { } contract)
            return;
        rows.Add(
            new CollectiveMint
            {
                Collective = contract.Collective,
                Kind = MintKind.Nft,
                Account = mint.Owner,
                NftContract = mint.Token,
                TokenId = mint.ItemId,
            }
        );
        rows.Announce(LivetreeActivity.CollectiveNftMinted, mint.Owner, contract.Collective.ToString());
    }
}
