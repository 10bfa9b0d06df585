using static Indexer.Livetree.LivetreeCalls;
using static Indexer.Livetree.LivetreeContracts;

namespace Indexer.Livetree.Projections;

/// <summary>Links, user names and wrapped NFTs, which only the input of the creating transaction tells.</summary>
internal static class CreationDetails
{
    public static void Define(ProtocolBuilder builder)
    {
        foreach (var factory in Factories)
        {
            builder.Prefetch<Mint>(factory, (_, context) => context.Transaction());
            builder.On<Mint>(factory, DescribeMint);
            builder.Prefetch<MintNft>(factory, (_, context) => context.Transaction());
            builder.On<MintNft>(factory, (mint, rows) =>
            {
                if (rows.DirectCall<MintNftArguments>(rows.Emitter.Address, MintNftCall) is { } call)
                    DescribeNft(mint.Token, call.Parameters, rows);
            });
        }
        builder.Prefetch<NftTransfer>(Nft, (transfer, context) => WrappedBy(transfer, context));
        builder.On<NftTransfer>(Nft, DescribeWrap);
    }

    public static void DescribeImport(Collective collective, IProjection rows)
    {
        // An outside NFT's own code runs during an import, and may import others.
        // Names are unique, so they tell which is which.
        var call = rows.DirectCall<ImportArguments>(collective.Factory, ImportCall);
        if (
            call is null
            || !collective.HashtagBytes.AsSpan("#nft".Length).SequenceEqual(call.Parameters.Name.Bytes.Span)
        )
            return;
        DescribeCollective(collective.Address, call.Parameters, rows);

        var wrappers =
            from earlier in rows.Earlier.Reverse()
            where earlier.Emitter.Parent == collective.Address
            let mint = earlier.Event as NftTransfer
            where mint is { From.IsZero: true } && mint.To == collective.Factory
            select new CollectiveNft(earlier.Emitter.Address, mint.TokenId);
        foreach (var (wrapper, contract, tokenId) in wrappers.Zip(call.Contracts, call.TokenIds))
            SetWrapped(wrapper, new(contract, tokenId), rows);
    }

    private static void DescribeMint(Mint mint, IProjection rows)
    {
        var factory = rows.Emitter.Address;
        var forUser = rows.DirectCall<MintForUserArguments>(factory, MintForUserCall);
        var given = forUser?.Parameters ?? rows.DirectCall<MintArguments>(factory, MintCall)?.Parameters;
        if (given is null)
            return;
        DescribeCollective(mint.Vault, given, rows).MintedFor = forUser?.Creator.ToString();
        DescribeNft(mint.Token, given.Item, rows);
    }

    private static CollectiveProfile DescribeCollective(
        Address collective,
        CollectiveParameters given,
        IProjection rows
    ) =>
        rows.Edit(
            new CollectiveProfile(collective)
            {
                LogoUrl = given.LogoUrl.ToString(),
                MediaUrl = given.MediaUrl.ToString(),
                PictureUrl = given.PictureUrl.ToString(),
                StatsUrl = given.StatsUrl.ToString(),
                AppLinkUrl = given.AppLinkUrl.ToString(),
                UserName = given.UserName.ToString(),
            }
        );

    private static void DescribeNft(Address contract, ItemParameters given, IProjection rows)
    {
        var key = new CollectiveNft(contract, given.ItemId);
        if (rows.Find(key) is null)
            return;
        var nft = rows.Edit(key);
        nft.PictureUrl = given.PictureUrl.ToString();
        nft.StatsUrl = given.StatsUrl.ToString();
        nft.AppLinkUrl = given.AppLinkUrl.ToString();
    }

    private static AddressAndNumber? WrappedBy(NftTransfer transfer, ILogContext context) =>
        transfer.From.IsZero && !context.IsFactory(transfer.To)
            ? context.DirectCall<AddressAndNumber>(context.Emitter.Address, WrapCall)
            : null;

    private static void DescribeWrap(NftTransfer transfer, IProjection rows)
    {
        if (WrappedBy(transfer, rows) is not { } outside)
            return;
        SetWrapped(new(rows.Emitter.Address, transfer.TokenId), outside, rows);

        // The outside NFT is taken before the mint, and its code may wrap others then. The call's own mint is the last.
        var previous = rows.Earlier.FirstOrDefault(earlier =>
            earlier.Emitter == rows.Emitter && earlier.Event is NftTransfer { From.IsZero: true }
        );
        if (previous.Event is NftTransfer nested)
            SetWrapped(new(rows.Emitter.Address, nested.TokenId), outside: null, rows);
    }

    private static void SetWrapped(CollectiveNft key, AddressAndNumber? outside, IProjection rows)
    {
        var wrapper = rows.Edit(key);
        wrapper.WrappedContract = outside?.Address;
        wrapper.WrappedTokenId = outside?.Number;
    }
}
