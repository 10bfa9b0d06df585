using static Indexer.Livetree.LivetreeContracts;
using static Indexer.Livetree.LivetreeGetters;

namespace Indexer.Livetree.Projections;

/// <summary>NFTs, vault contents, rights and licences.</summary>
internal static class NftProjection
{
    public static void Define(ProtocolBuilder builder)
    {
        builder.Prefetch<NftTransfer>(Nft, Prefetch);
        builder.On<NftTransfer>(Nft, Move);
        foreach (var factory in Factories)
            builder.On<MintNft>(factory, RecordMint);
    }

    /// <summary>The rights pass with the curatorship, and no NFT logs that.</summary>
    public static void ReadRightsOwners(IProjection rows, Collective collective)
    {
        List<Address> contracts = [];
        var next = collective.LatestNftContract;
        while (next is { } address)
        {
            contracts.Add(address);
            rows.Want(address, RightsOwnerOf);
            next = rows.Find(new NftContract(address))!.PreviousContract;
        }
        foreach (var address in contracts)
            rows.Edit(new NftContract(address)).RightsOwner = rows.Call(address, RightsOwnerOf);
    }

    /// <summary>Appends a licence, if the address is an NFT contract that is indexed.</summary>
    public static void Relicense(IProjection rows, Address address, ChainText url)
    {
        if (rows.Find(new NftContract(address)) is null)
            return;
        var contract = rows.Edit(new NftContract(address));

        // The contract's history leaves out an empty licence: the next one takes its place.
        var replacesEmpty = contract is { LicenseCount: > 0, LicenseUrl: "" };
        if (contract.LicenseCount == 0 && url.Bytes.IsEmpty)
            return;
        if (contract.LicenseCount > 0)
            rows.Edit(new License(address, contract.LicenseCount - 1)).IsCurrent = false;
        if (!replacesEmpty)
            contract.LicenseCount++;
        contract.LicenseUrl = url.ToString();

        var license = rows.Edit(new License(address, contract.LicenseCount - 1));
        license.Url = contract.LicenseUrl;
        license.SetAt = rows.BlockTime;
        license.IsCurrent = true;
    }

    /// <summary>Puts the licences that are known so far into the contract's own order.</summary>
    public static void ReorderLicenses(IProjection rows, Address address)
    {
        if (rows.Find(new NftContract(address)) is not { } known || !rows.TryCall(address, Licenses, out var theirs))
            return;
        foreach (var (index, license) in theirs.All.Take((int)known.LicenseCount).Index())
        {
            var url = license[0].ToString();
            rows.Edit(new License(address, index)).Url = url;
            rows.Edit(new NftContract(address)).LicenseUrl = url;
        }
    }

    /// <summary>Reads again what a holder or the vault can change with no log.</summary>
    public static void Refresh(CollectiveNft nft, IProjection rows)
    {
        rows.Want(nft.Contract, RoyaltyOf, nft.TokenId, WholePrice);
        if (rows.TryCall(nft.Contract, LaterTokenUri, out var uri, nft.TokenId))
            nft.TokenUri = uri.ToString();
        nft.RoyaltyBasisPoints = rows.RoyaltyBasisPoints(nft.Contract, nft.TokenId) ?? nft.RoyaltyBasisPoints;
    }

    private static void Prefetch(NftTransfer transfer, ILogContext context)
    {
        var contract = context.Emitter.Address;
        if (transfer.To.IsZero || context.IsFactory(transfer.From))
            return;
        if (transfer.From.IsZero)
        {
            context.Want(contract, TokenUri, transfer.TokenId);
            context.Want(contract, RightsOwnerOf);
            context.Want(contract, LicenseOf);
        }
        else
            context.Want(contract, LaterTokenUri, transfer.TokenId);
        context.RoyaltyBasisPoints(contract, transfer.TokenId);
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
        {
            nft.TokenUri = UriOf(rows, contract, transfer.TokenId);
            nft.RoyaltyBasisPoints = rows.RoyaltyBasisPoints(contract, transfer.TokenId);
        }
        else if (nft.CreatedBlock < rows.BlockNumber)
            Refresh(nft, rows);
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
        Relicense(rows, address, rows.Call(address, LicenseOf).Url);
    }

    // A token that is unwrapped again within the block has neither URI nor owner at its end.
    // Any other revert is a fault.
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
