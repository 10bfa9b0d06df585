using static Indexer.Livetree.LivetreeContracts;
using static Indexer.Livetree.LivetreeGetters;

namespace Indexer.Livetree.Projections;

/// <summary>How collectives come to be, who runs them, and their hashtags.</summary>
internal static class CollectiveProjection
{
    private static readonly Function AddRecord = new("AddNftURIRecord(string,address)");

    public static void Define(ProtocolBuilder builder)
    {
        foreach (var factory in Factories)
            builder.On<Mint>(factory, Create);
        foreach (var manager in Managers)
        {
            builder.Prefetch<OwnershipTransferred>(manager, WantFacts);
            builder.On<OwnershipTransferred>(manager, ChangeOwner);
        }
        builder.On<BuyOutFee>(ManagerV1, (set, rows) =>
            rows.EditCollective(rows.Emitter.Address).BuyOutFee = set.Amount
        );
        builder.On<SetBuyOutAmount>(ManagerV2, (set, rows) =>
            rows.EditCollective(rows.Emitter.Address).BuyOutFee = set.Amount
        );
        builder.On<BoughtOut>(ManagerV2, (bought, rows) =>
            RecordBuyOut(rows, rows.Emitter.Address, bought.Buyer, bought.Amount)
        );
        builder.On<HashtagRegistered>(Resolver, Import);
        builder.On<HashtagRegistered>(Resolver, Register);
    }

    /// <summary>
    /// A watched collective's row. Its contracts log before it is announced, so whichever log is first makes the row.
    /// </summary>
    public static Collective EditCollective(this IProjection rows, Address address)
    {
        if (rows.Find(new Collective(address)) is not null)
            return rows.Edit(new Collective(address));

        var manager = rows.Manager(address)
            ?? throw new IndexerException(
                $"{address} is another configured contract, and so cannot be a collective. Check the addresses."
            );
        var name = rows.Call(address, Name);
        byte[] hashtag = [.. "#nft"u8, .. name.Bytes.Span];
        return rows.Edit(
            new Collective(address)
            {
                Generation = manager.Kind == ManagerV2 ? 2 : 1,
                Factory = manager.Parent,
                Name = name.ToString(),
                Symbol = rows.Call(address, Symbol).ToString(),
                Hashtag = new ChainText(hashtag).ToString(),
                HashtagBytes = hashtag,
                BuyOutFee = rows.Call(address, BuyOutFeeOf),
                Governor = rows.Call(address, GovernorOf),
                NftVault = rows.Call(address, VaultOf),
                BuyInManager = manager.Kind == ManagerV2 ? rows.Call(address, BuyInManagerOf) : null,
            }
        );
    }

    public static void RecordBuyOut(IProjection rows, Address collective, Address buyer, BigInteger amount)
    {
        rows.Add(
            new BuyOut
            {
                Collective = collective,
                Buyer = buyer,
                Amount = amount,
            }
        );
        rows.Announce(LivetreeActivity.CollectiveBoughtOut, buyer, collective.ToString(), amount, Address.Zero);
    }

    private static void WantFacts(OwnershipTransferred change, ILogContext context)
    {
        var manager = context.Emitter.Address;
        context.Want(manager, CuratorOf);
        if (!change.PreviousOwner.IsZero)
            return;
        context.Want(manager, Name);
        context.Want(manager, Symbol);
        context.Want(manager, BuyOutFeeOf);
    }

    // A buy-out moves the curator too and a plain transferOwnership does not, yet both log the same. Nor does a change
    // from the zero address mean a creation: Livetree can hand on a collective whose owner has renounced.
    private static void ChangeOwner(OwnershipTransferred change, IProjection rows)
    {
        var collective = rows.EditCollective(rows.Emitter.Address);
        collective.Owner = change.NewOwner;
        collective.Curator = rows.Call(collective.Address, CuratorOf);
        NftProjection.ReadRightsOwners(rows, collective);
    }

    private static void Create(Mint mint, IProjection rows)
    {
        var collective = rows.EditCollective(mint.Vault);
        collective.Creator = mint.Owner;
        collective.VaultId = mint.VaultId;
        AutoSaleProjection.Read(mint.Vault, rows);
        rows.Edit(new CollectiveFactory(rows.Emitter.Address)).CollectiveCount = mint.VaultId + 1;
        rows.Add(
            new CollectiveMint
            {
                Collective = mint.Vault,
                Kind = MintKind.Collective,
                Account = mint.Owner,
                NftContract = mint.Token,
                TokenId = mint.Id,
            }
        );
        rows.Announce(LivetreeActivity.CollectiveMinted, mint.Owner, mint.Vault.ToString());
    }

    // An import's own record is the first for a manager that was made in this transaction with no Mint.
    private static void Import(HashtagRegistered registered, IProjection rows)
    {
        var target = registered.ContractAddr;
        if (rows.Find(new Collective(target)) is not { Creator.IsZero: true, Imported: false })
            return;
        var first = rows.Earlier.LastOrDefault(earlier =>
            earlier.Emitter.Address == target && earlier.Event is TokenTransfer
        );
        if (first.Event is not TokenTransfer supply)
            return;

        var collective = rows.EditCollective(target);
        collective.Imported = true;
        collective.Creator = supply.To;
        collective.VaultId = rows.Edit(new CollectiveFactory(collective.Factory)).CollectiveCount++;
        AutoSaleProjection.Read(target, rows);
        CreationDetails.DescribeImport(collective, rows);
        rows.Add(
            new CollectiveMint
            {
                Collective = target,
                Kind = MintKind.Import,
                Account = supply.To,
            }
        );
        rows.Announce(LivetreeActivity.CollectiveImported, supply.To, target.ToString());
    }

    private static void Register(HashtagRegistered registered, IProjection rows)
    {
        var record = rows.Edit(new HashtagRecord(registered.Uri));
        record.Target = registered.ContractAddr;
        record.HashtagBytes ??= TextOf(registered, rows);
        record.Hashtag = record.HashtagBytes is { } text ? new ChainText(text).ToString() : null;
    }

    // The log holds only the text's hash.
    private static byte[]? TextOf(HashtagRegistered registered, IProjection rows)
    {
        var own = rows.Find(new Collective(registered.ContractAddr))?.HashtagBytes;
        if (own is not null && Hash.Keccak(own) == registered.Uri)
            return own;
        if (rows.Transaction() is not { } call || !AddRecord.TryDecodeCall<byte[]>(call.Input.Span, out var sent))
            return null;
        return Hash.Keccak(sent) == registered.Uri ? sent : null;
    }
}
