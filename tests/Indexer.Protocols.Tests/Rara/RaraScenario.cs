using Indexer.Rara;
using Indexer.Rara.Rows;
using static Indexer.Rara.RaraContracts;

namespace Indexer.Protocols.Tests;

/// <summary>
/// RARA's actions, as the logs that its contracts emit, in their order. A reaction costs 100 USDC units.
/// </summary>
public abstract class RaraScenario : Scenario
{
    private protected const int ReactionId = 11,
        TransformId = 12,
        CuratorId = 13;

    private protected static readonly Address Vault = At(ReactionVault),
        Reactions = At(ReactionNft1155),
        Shares = At(CuratorToken1155),
        Registrar = At(MakerRegistrar),
        Settings = At(ParameterManager),
        Curve1 = At(SigmoidCuratorVault),
        Curve2 = At(SigmoidCuratorVault2),
        Usdc = Named("usdc");

    private protected static readonly NftReference Art = new(1, Named("art"), 5);

    protected RaraScenario()
    {
        Deployments.Add(
            Deploy(
                new RaraProtocol(),
                [
                    AddressManager,
                    ParameterManager,
                    MakerRegistrar,
                    ReactionVault,
                    ReactionNft1155,
                    CuratorToken1155,
                    SigmoidCuratorVault,
                    SigmoidCuratorVault2,
                    LikeTokenFactory,
                    DispatcherManager,
                ]
            )
        );
        Shape(Curve1, 5000, 10000000, 29000000000000);
        Shape(Curve2, 3000, 100000, 13800000000);
        Mine((Settings, new PaymentTokenUpdated(Usdc)), (Settings, new ReactionPriceUpdated(100)));
    }

    private protected void Shape(Address vault, BigInteger a, BigInteger b, BigInteger c)
    {
        foreach (var (getter, value) in new[] { ("a()", a), ("b()", b), ("c()", c) })
            Answer(vault, new Getter<BigInteger>(getter), value);
    }

    private protected static Emitted Moving(
        Address token,
        Address from,
        Address to,
        BigInteger id,
        BigInteger amount
    ) => (token, new TransferSingle(Vault, from, to, id, amount));

    private protected static Emitted Registering(Address owner, int optionBits = 0, int transformId = TransformId) =>
        (
            Registrar,
            new Registered(
                Art.ChainId,
                Art.Address,
                Art.Id,
                owner,
                [Nobody],
                [0],
                optionBits,
                Art.SourceId,
                transformId,
                BrokenText
            )
        );

    private protected static Emitted[] Buying(Address buyer, BigInteger quantity, int reaction = ReactionId) =>
        [
            Moving(Reactions, Nobody, buyer, reaction, quantity),
            (Vault, new ReactionsPurchased(TransformId, quantity, buyer, Nobody, reaction, 1)),
        ];

    /// <summary>
    /// A paid spend. The taker gets a tenth of the curator's tokens, and the curve is paid 600 for each token.
    /// </summary>
    /// <param name="inHook">What the curator's wallet does as it receives its tokens.</param>
    private protected static Emitted[] Spending(
        Address curator,
        int tokens,
        Address? curve = null,
        int id = CuratorId,
        params Emitted[] inHook
    ) =>
        [
            Moving(Reactions, curator, Nobody, ReactionId, 1),
            Moving(Shares, Nobody, Vault, id, tokens / 10),
            (curve ?? Curve1, new CurveBuy(id, Art.ChainId, Art.Address, Art.Id, Usdc, tokens * 60, tokens / 10, true)),
            Moving(Shares, Nobody, curator, id, tokens),
            .. inHook,
            (curve ?? Curve1, new CurveBuy(id, Art.ChainId, Art.Address, Art.Id, Usdc, tokens * 600, tokens, false)),
            (
                Vault,
                new ReactionsSpent(
                    Art.ChainId,
                    Art.Address,
                    Art.Id,
                    ReactionId,
                    Usdc,
                    1,
                    "comment",
                    Nobody,
                    curve ?? Curve1,
                    id,
                    tokens,
                    tokens / 10
                )
            ),
        ];

    private protected static Emitted[] Reacting(
        Address curator,
        int tokens,
        Address? curve = null,
        int id = CuratorId
    ) => [.. Buying(curator, 1), .. Spending(curator, tokens, curve, id)];

    private protected static Emitted[] ReactingFree(Address curator, BigInteger quantity, NftReference nft) =>
        [
            (Vault, new ReactionsPurchased(TransformId, quantity, curator, Nobody, ReactionId, 1)),
            (
                Vault,
                new ReactionsSpent(
                    nft.ChainId,
                    nft.Address,
                    nft.Id,
                    ReactionId,
                    Usdc,
                    quantity,
                    "",
                    Nobody,
                    Curve2,
                    CuratorId,
                    0,
                    0
                )
            ),
        ];

    private protected static Emitted[] Selling(Address seller, int tokens, int refund, int id = CuratorId) =>
        [Moving(Shares, seller, Nobody, id, tokens), (Curve1, new CurveSell(id, refund, tokens))];
}
