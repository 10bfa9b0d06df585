using Indexer.Livetree;
using static Indexer.Livetree.LivetreeContracts;
using static Indexer.Livetree.LivetreeGetters;

namespace Indexer.Protocols.Tests;

/// <summary>The contracts of one collective, which all spell its name.</summary>
internal sealed record Club(string Title, ContractKind FactoryKind)
{
    public Address Factory => At(FactoryKind);

    public Address Manager => Named(Title);

    public Address Governor => Named(Title + " governor");

    public Address Vault => Named(Title + " vault");

    public Address BuyIn => Named(Title + " buy-in");

    public Address FirstNft => Named(Title + " nft");
}

/// <summary>Livetree's actions, as the logs that its contracts emit, in their order.</summary>
public abstract class LivetreeScenario : Scenario
{
    private protected static readonly Club Oak = new("oak", FactoryV1),
        Elm = new("elm", FactoryV2);
    private protected static readonly Address TheResolver = At(Resolver),
        TheTreasury = At(Treasury),
        Market = At(Marketplace);

    protected LivetreeScenario() => Configure();

    private protected void Configure(Dictionary<ContractKind, AbiOverride>? abis = null)
    {
        Deployments.Clear();
        Deployments.Add(Deploy(new LivetreeProtocol(), [FactoryV1, FactoryV2, Resolver, Treasury, Marketplace], abis));
    }

    /// <summary>Alice mints a collective of 1000 tokens, with NFT 7.</summary>
    private protected Emitted[] Minting(Club club, int vaultId = 0, ChainText? name = null) =>
        [
            NewNft(club, club.FirstNft, 7),
            .. NewManager(club, vaultId, name ?? club.Title),
            (club.Factory, new Mint(club.FirstNft, 7, club.Manager, vaultId, Alice, Nobody, 0)),
            .. NewGovernor(club),
            (club.FirstNft, new NftTransfer(club.Factory, club.Vault, 7)),
            Record((byte[])[.. "#nft"u8, .. (name ?? club.Title).Bytes.Span], club.Manager),
        ];

    /// <summary>Alice imports a collective of 1000 tokens, with one wrapped NFT. The factory logs nothing.</summary>
    private protected Emitted[] Importing(Club club, int vaultId)
    {
        Answer(club.Vault, VaultTokens, [club.FirstNft]);
        return
        [
            NewNft(club, club.FirstNft, 1, license: ""),
            .. NewManager(club, vaultId, club.Title),
            .. NewGovernor(club),
            (club.FirstNft, new NftTransfer(club.Factory, club.Vault, 1)),
            Record("#nft" + club.Title, club.Manager),
        ];
    }

    private protected Emitted[] MintingNft(Club club, Address contract, BigInteger id) =>
        [
            NewNft(club, contract, id),
            (contract, new NftTransfer(club.Factory, club.Vault, id)),
            (club.Factory, new MintNft(contract, id, Dave)),
        ];

    private protected static Emitted Record(ChainText text, Address target) => Record(text.Bytes.ToArray(), target);

    private protected static Emitted Proposing(
        Club club,
        int id,
        long start,
        params (Address Target, BigInteger Value, byte[] Data)[] calls
    ) =>
        (
            club.Governor,
            new ProposalCreated(
                id,
                Alice,
                [.. calls.Select(call => call.Target)],
                [.. calls.Select(call => call.Value)],
                [.. calls.Select(_ => (ChainText)"")],
                [.. calls.Select(call => call.Data)],
                start,
                start + 2,
                "proposal"
            )
        );

    private protected static byte[] Call(string signature, params object[] arguments) =>
        new Function(signature).Encode(arguments);

    private protected void AnswerBalance(Club club, BigInteger balance) =>
        Answer(TheTreasury, TreasuryBalances, [balance], new[] { club.Manager });

    private static Emitted Record(byte[] text, Address target) =>
        (TheResolver, new HashtagRegistered(Hash.Keccak(text), target, Hash.Keccak(text).ToUInt256()));

    private Emitted NewNft(Club club, Address contract, BigInteger id, string license = "first.pdf")
    {
        Answer(contract, ManagerOf, club.Manager);
        Answer(contract, RightsOwnerOf, Alice);
        Answer(contract, LicenseOf, new(license, 0));
        Answer(contract, TokenUri, "meta.json", id);
        return (contract, new NftTransfer(Nobody, club.Factory, id));
    }

    private Emitted[] NewManager(Club club, BigInteger vaultId, ChainText name)
    {
        Answer(club.Factory, ManagerAt, club.Manager, vaultId);
        Answer(club.Manager, Name, name);
        Answer(club.Manager, Symbol, "LT");
        Answer(club.Manager, BuyOutFeeOf, 50);
        Answer(club.Manager, CuratorOf, Alice);
        Answer(club.Manager, GovernorOf, club.Governor);
        Answer(club.Manager, VaultOf, club.Vault);
        if (club.FactoryKind == FactoryV2)
            Answer(club.Manager, BuyInManagerOf, club.BuyIn);
        return
        [
            (club.Manager, new OwnershipTransferred(Nobody, club.Factory)),
            (club.Manager, new TokenTransfer(Nobody, Alice, 1000)),
        ];
    }

    private static Emitted[] NewGovernor(Club club) =>
        [
            (club.Governor, new VotingDelaySet(0, 0)),
            (club.Governor, new VotingPeriodSet(0, 100)),
            (club.Governor, new ProposalThresholdSet(0, 65)),
            (club.Governor, new QuorumNumeratorUpdated(0, 51)),
        ];
}
