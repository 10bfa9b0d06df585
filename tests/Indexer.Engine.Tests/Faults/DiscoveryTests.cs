using static Indexer.Engine.Tests.Market;

namespace Indexer.Engine.Tests;

/// <summary>Child contracts, and filters that change. The numbers are those of docs/reliability.md.</summary>
public sealed class DiscoveryTests
{
    [Fact]
    public async Task Fault16_nested_children_log_before_they_are_announced()
    {
        await using var rig = await Rig.StartAsync();
        var root = At(0x10);
        var branch = At(0x11);
        var twig = At(0x12);
        var hidden = At(0x13);
        var stranger = At(0x14);
        rig.Settings = rig.Settings with { Deployments = [new(new Nest(), [new(Nest.Root, root, 1)])] };
        rig.Chain.Answer(twig, Nest.Companion, hidden);
        rig.Chain.Mine(Logs.Of(twig, new Nest.Ping(0)));
        rig.Chain.Mine(
            Logs.Of(hidden, new Nest.Ping(1)),
            Logs.Of(twig, new Nest.Ping(2)),
            Logs.Of(stranger, new Nest.Ping(9)),
            Logs.Of(branch, new Nest.Spawned(twig, HasCompanion: true)),
            Logs.Of(root, new Nest.Spawned(branch, HasCompanion: false)),
            Logs.Of(branch, new Nest.Ping(3))
        );
        rig.Chain.MineEmpty(50);
        rig.Chain.Mine(Logs.Of(hidden, new Nest.Ping(4)));
        await rig.SyncAsync();
        Assert.Equal(
            ["1", "2", "3", "4"],
            await rig.ListAsync("select amount from indexer.activity order by block_number, log_index")
        );

        rig.Settings = rig.Settings with { Endpoints = [] };
        Assert.Empty((await rig.RebuildAsync()).Tables);
    }

    [Fact]
    public async Task Fault17_children_survive_a_restart_and_reach_ranges_that_were_fetched_ahead()
    {
        await using var rig = await Rig.StartAsync();
        rig.Settings = rig.Settings with { MaxRange = 1 };
        for (var i = 0; i < 30; i++)
            rig.Chain.Mine(Deploy(At(0x1000 + i)), Like(At(0x1000 + Math.Max(0, i - 1)), i + 1, Alice));
        await rig.SyncAsync();
        rig.Chain.Mine(Like(At(0x1000), 99, Bob));
        await rig.SyncAsync();
        Assert.Equal("31", await rig.ValueAsync("select count(*) from rara.likes"));
    }

    [Fact]
    public async Task Fault17_a_child_does_not_survive_the_reorg_of_its_creation()
    {
        await using var rig = await Rig.StartAsync();
        rig.Chain.Mine(Mint(Alice, 1));
        rig.Chain.Mine(Deploy(At(0x1000)), Like(At(0x1000), 1, Alice));
        rig.Follow();
        await rig.AtHeadAsync();
        rig.Chain.Rewind(1);
        rig.Chain.Mine(Like(At(0x1000), 1, Bob));
        await rig.AtHeadAsync();
        Assert.Empty(
            await rig.ListAsync("select holder from rara.likes union all select address from indexer.contracts")
        );
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public async Task Fault18_thousands_of_children_outgrow_the_address_limit(bool refusesTopics)
    {
        await using var rig = await Rig.StartAsync();
        rig.Settings = rig.Settings with { MaxRange = 4, UndoDepth = 4 };
        for (var block = 0; block < 8; block++)
            rig.Chain.Mine([
                .. Enumerable
                    .Range(0x1000 + 250 * block, 250)
                    .Select(child => new ReplayTransaction(Deploy(At(child)), Like(At(child), 1, Alice))),
            ]);
        await rig.SyncAsync();
        for (var block = 0; block < 20; block++)
            rig.Chain.Mine(
                Like(At(0x1000 + 99 * block), 2, Bob),
                Like(At(0xBAD), 1, Bob),
                Deploy(At(0x9000 + block)),
                Like(At(0x9000 + block), 1, Bob),
                Mint(Bob, 1)
            );

        rig.Gateway.Refuse = call =>
            call.AddressCount > 100 ? Call.Error(-32000, "exceed max addresses or topics per search position")
            : refusesTopics && call is { Filter: not null, AddressCount: 0 }
                ? Call.Error(-32701, "Please specify an address in your request")
            : null;
        await rig.SyncAsync();
        Assert.Equal(
            "2040 20",
            await rig.ValueAsync(
                "select count(*) || ' ' || (select balance from rara.curator_positions) from rara.likes"
            )
        );
        Assert.Equal(!refusesTopics, rig.Gateway.Calls.Any(call => call.Filter?["topics"] is not null));
    }

    [Fact]
    public async Task Fault19_an_added_contract_fetches_only_what_is_missing()
    {
        await using var rig = await Rig.BusyAsync();
        rig.Settings = rig.Settings with
        {
            Deployments = [Deployment(without: RaraContracts.LikeTokenFactory)],
            MaxRange = 10,
        };
        await rig.SyncAsync();
        rig.Gateway.Calls.Clear();
        rig.Settings = rig.Settings with { Deployments = [Deployment()] };
        await rig.SyncAndAssertCanonicalAsync();
        var asked = rig
            .Gateway.Calls.SelectMany(call => call.From is null ? [] : call.Filter!["address"]!.AsArray())
            .Select(address => (string?)address)
            .ToList();
        Assert.Contains(LikeFactory.ToString(), asked);
        Assert.DoesNotContain(Tokens.ToString(), asked);
        Assert.DoesNotContain(rig.Gateway.Calls, call => call.Method == "eth_call");
    }

    [Fact]
    public async Task Fault19_a_lowered_start_block_fetches_the_blocks_before()
    {
        await using var rig = await Rig.BusyAsync();
        rig.Settings = rig.Settings with { Deployments = [Deployment(startBlock: 25)] };
        await rig.SyncAsync();
        rig.Settings = rig.Settings with { Deployments = [Deployment()] };
        await rig.SyncAndAssertCanonicalAsync();
    }

    [Fact]
    public async Task A_removed_contract_loses_its_rows_only_when_asked()
    {
        await using var rig = await Rig.BusyAsync();
        await rig.SyncAsync();
        var before = await rig.DumpAsync();
        rig.Settings = rig.Settings with { Deployments = [Deployment(without: RaraContracts.LikeTokenFactory)] };
        var refused = await Assert.ThrowsAsync<ConfigurationException>(rig.SyncAsync);
        Assert.Contains($"LikeTokenFactory {LikeFactory}", refused.Message, StringComparison.Ordinal);
        Assert.Equal(before, await rig.DumpAsync());

        rig.Settings = rig.Settings with { DropRemoved = true };
        await rig.SyncAndAssertCanonicalAsync();
        rig.Chain.MineActivity(10, seed: 2);
        await rig.SyncAsync();
        rig.Settings = rig.Settings with { Deployments = [Deployment()] };
        await rig.SyncAndAssertCanonicalAsync();
    }

    /// <summary>A protocol of factories that make factories, written against the public API alone.</summary>
    private sealed class Nest : Protocol
    {
        public static readonly ContractKind Root = new("Root"),
            Child = new("Child") { IsDiscovered = true };
        public static readonly Getter<Address> Companion = new("companion()");

        private enum Kinds
        {
            Pinged,
        }

        public override string Name => "nest";

        public override int Version => 1;

        public override IReadOnlyList<ContractKind> Contracts => [Root, Child];

        public override Type ActivityKinds => typeof(Kinds);

        public override Address Identify(IDeployment deployment) => deployment[Root];

        protected override void Define(ProtocolBuilder builder)
        {
            builder.On<Ping>(Child, (ping, rows) =>
                rows.Announce(Kinds.Pinged, rows.Emitter.Address, null, ping.Number)
            );
            foreach (var kind in Contracts)
            {
                builder.Discover<Spawned>(kind, (spawned, discovery) =>
                {
                    discovery.Watch(
                        Child,
                        spawned.HasCompanion ? discovery.Call(spawned.Child, Companion) : Address.Zero
                    );
                    discovery.Watch(Child, spawned.Child);
                });
            }
        }

        public sealed record Spawned(Address Child, bool HasCompanion);

        public sealed record Ping(BigInteger Number);
    }
}
