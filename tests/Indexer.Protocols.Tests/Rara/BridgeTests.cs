using Indexer.Rara;
using static Indexer.Rara.RaraContracts;

namespace Indexer.Protocols.Tests;

public sealed class BridgeTests : Scenario
{
    private const string Messages = "select state_id, kind, status, l2_block from rara.bridge_registrations";

    private static readonly Address Root = At(RootRegistrar);
    private static readonly Address Child = At(ChildRegistrar);
    private static readonly Address Bridge = At(FxChild);
    private static readonly byte[] Register = Abi.Encode(
            Hash.Keccak("REGISTER"),
            Abi.Encode(
                Alice,
                BigInteger.One,
                Named("art"),
                MaxUint,
                new[] { Bob },
                new BigInteger[] { 500 },
                BigInteger.Zero,
                BrokenText
            )
        ),
        Deregister = Abi.Encode(Hash.Keccak("DE_REGISTER"), Abi.Encode(Alice, BigInteger.One, Named("art"), MaxUint));

    private readonly ReplayChain ethereum = new(1);
    private readonly ReplayChain polygon = new(137);

    public BridgeTests()
    {
        ethereum.Answer(Root, new Getter<Address>("fxChildTunnel()"), Child);
        ethereum.Answer(At(FxRoot), new Getter<Address>("fxChild()"), Bridge);
    }

    [Theory]
    [InlineData(true)]
    [InlineData(false)]
    public async Task Identical_messages_are_matched_in_order_whichever_chain_is_indexed_first(bool ethereumFirst)
    {
        ethereum.Mine(
            Tx(
                Sending(1, Deregister),
                Sending(2, Register),
                Sending(3, Register),
                Sending(4, Deregister),
                Sending(5, Register)
            )
        );
        polygon.Mine(Tx(Arriving(Register)));
        polygon.Mine(Tx(Arriving(Register), Arriving(Deregister)));

        await (ethereumFirst ? SyncEthereumAsync() : SyncPolygonAsync());
        await Expect("select distinct status from rara.bridge_registrations", ethereumFirst ? ["pending"] : []);
        await (ethereumFirst ? SyncPolygonAsync() : SyncEthereumAsync());

        await Expect(
            Messages,
            "1 | deregister | failed | null",
            "2 | register | delivered | 1",
            "3 | register | delivered | 2",
            "4 | deregister | delivered | 2",
            "5 | register | pending | null"
        );
        await Expect(
            "select owner, nft_id, creators, creator_basis_points, "
                + "ipfs_metadata_hash from rara.bridge_registrations where state_id = 2",
            $"alice | {MaxUint} | {{bob}} | {{500}} | {MendedText}"
        );
    }

    [Fact]
    public async Task Look_alikes_and_other_traffic_on_the_bridge_are_ignored()
    {
        ethereum.Mine(
            Tx(
                (At(StateSender), new StateSynced(1, Bridge, Abi.Encode(Dave, Child, Register))),
                (At(StateSender), new StateSynced(2, Bridge, Abi.Encode(Root, Dave, Register))),
                (At(StateSender), new StateSynced(3, Dave, Abi.Encode(Root, Child, Register))),
                (At(StateSender), new StateSynced(4, Bridge, [1, 2, 3])),
                Sending(5, Register)
            )
        );
        polygon.Mine(
            Tx((Bridge, new NewFxMessage(Root, Dave, Register)), (Bridge, new NewFxMessage(Dave, Child, Register)))
        );
        await SyncEthereumAsync();
        await SyncPolygonAsync();

        await Expect(Messages, "5 | register | pending | null");
    }

    [Fact]
    public async Task A_reported_failure_shows_at_once_and_a_later_replay_mends_it()
    {
        ethereum.Mine(Tx(Sending(1, Deregister)));
        polygon.Mine(Tx((At(StateReceiver), new StateCommitted(1, false))));
        await SyncEthereumAsync();
        await SyncPolygonAsync();
        await Expect(Messages, "1 | deregister | failed | null");

        polygon.Mine(Tx(Arriving(Deregister), (At(StateReceiver), new StateCommitted(1, true))));
        await SyncPolygonAsync();
        await Expect(Messages, "1 | deregister | delivered | 2");
    }

    [Fact]
    public async Task A_delivery_that_is_reorged_away_is_pending_again()
    {
        ethereum.Mine(Tx(Sending(1, Register)));
        polygon.MineEmpty();
        polygon.Mine(Tx(Arriving(Register)));
        await SyncEthereumAsync();
        await SyncPolygonAsync();
        await Expect(Messages, "1 | register | delivered | 2");

        polygon.Rewind(1);
        polygon.MineEmpty(2);
        await SyncPolygonAsync();
        await Expect(Messages, "1 | register | pending | null");
    }

    private static Emitted Sending(int id, byte[] message) =>
        (At(StateSender), new StateSynced(id, Bridge, Abi.Encode(Root, Child, message)));

    private static Emitted Arriving(byte[] message) => (Bridge, new NewFxMessage(Root, Child, message));

    private Task SyncEthereumAsync() =>
        SyncAsync(ethereum, Deploy(new RaraProtocol(), [RootRegistrar, FxRoot, StateSender]));

    private Task SyncPolygonAsync() =>
        SyncAsync(
            polygon,
            Deploy(
                new RaraProtocol(),
                [
                    ReactionVault,
                    ReactionNft1155,
                    CuratorToken1155,
                    ParameterManager,
                    ChildRegistrar,
                    FxChild,
                    StateReceiver,
                ]
            )
        );
}
