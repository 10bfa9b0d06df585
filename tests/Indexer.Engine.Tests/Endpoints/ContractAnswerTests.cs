using System.Collections.Concurrent;
using static Indexer.Engine.Tests.Market;

namespace Indexer.Engine.Tests;

/// <summary>
/// A contract's "no" is stored only once it is confirmed, and a stranger's contract costs at most a null.
/// </summary>
public sealed class ContractAnswerTests
{
    private const string Decimals = "0x313ce567";
    private const string TokenRow =
        "select concat_ws(' ', symbol, coalesce(decimals::text, 'null')) from indexer.tokens";

    [Theory]
    [InlineData("0x")]
    [InlineData("execution reverted")]
    [InlineData("missing trie node 00aa (path )")]
    [InlineData("the moon is in the wrong house")]
    public async Task A_first_answer_of_nothing_is_not_stored(string first)
    {
        await using var rig = await Rig.BusyAsync();
        var seen = new ConcurrentDictionary<string, bool>();
        rig.Gateway.Refuse = call =>
            call.Method == "eth_call" && seen.TryAdd(call.Parameters.ToJsonString(), true) ? Reply(first) : null;
        await rig.SyncAndAssertCanonicalAsync();
        Assert.Equal("COIN 6", await rig.ValueAsync(TokenRow));
    }

    [Theory]
    [InlineData("0x")]
    [InlineData("execution reverted")]
    public async Task An_endpoint_that_has_taken_a_refusal_back_is_asked_more_often(string refusal)
    {
        await using var rig = await Rig.StartAsync();
        rig.Chain.Mine(Buy(Alice, 5));
        var asked = new ConcurrentDictionary<string, int>();
        rig.Gateway.Refuse = call =>
        {
            var isControl = call.Data is null or "0xfffffffe";
            var times = isControl ? int.MaxValue : asked.AddOrUpdate(call.Data!, 1, (_, count) => count + 1);
            return times <= (call.Data == Decimals ? 5 : 1) ? Reply(refusal) : null;
        };
        await rig.SyncAsync();
        Assert.Equal("COIN 6", await rig.ValueAsync(TokenRow));
    }

    [Theory]
    [InlineData("0x")]
    [InlineData("evm module does not exist on height 5")]
    [InlineData("header not found")]
    public async Task However_a_node_says_that_it_has_no_state_lasting_reads_are_made_at_a_recent_block(string refusal)
    {
        await using var rig = await Rig.BusyAsync(200);
        rig.Gateway.Refuse = call => IsOldRead(call) ? Reply(refusal) : null;
        await rig.SyncAndAssertCanonicalAsync();
        Assert.Equal("COIN 6", await rig.ValueAsync(TokenRow));
    }

    [Fact]
    public async Task A_plan_that_forbids_old_state_is_not_taken_for_one_that_shuts_us_out()
    {
        await using var rig = await Rig.BusyAsync(200);
        rig.Gateway.Intercept = async (context, body) =>
            Gateway.CallsIn(body).Any(IsOldRead) && await Gateway.ReplyAsync(context, 403, "Not on this plan");
        await rig.SyncAndAssertCanonicalAsync();
    }

    [Theory]
    [InlineData("out of gas")]
    [InlineData("la machine a rendu l'âme")]
    [InlineData("0x")]
    public async Task Any_halt_of_a_strangers_contract_costs_a_null(string halt)
    {
        await using var rig = await Rig.StartAsync();
        rig.Chain.Mine(Buy(Alice, 5));
        rig.Gateway.Refuse = call => call.Data == Decimals ? Reply(halt) : null;
        await rig.SyncAsync();
        Assert.Equal("COIN null", await rig.ValueAsync(TokenRow));
        Assert.All(rig.Gateway.Calls.Where(call => call.Data == Decimals), call =>
            Assert.Equal(Read.MostGas, Call.Number(call.Parameters[0]!["gas"]))
        );
    }

    [Fact]
    public async Task A_huge_answer_is_neither_used_nor_stored()
    {
        await using var rig = await Rig.StartAsync();
        var noise = new byte[1 << 20];
        new Random(1).NextBytes(noise);
        rig.Chain.Answer(Coin, new Getter<ChainText>("symbol()"), new ChainText(noise));
        rig.Chain.Mine(Buy(Alice, 5));
        await rig.SyncAsync();
        Assert.Equal("6", await rig.ValueAsync(TokenRow));
        Assert.Equal("true", await rig.ValueAsync("select sum(length(reads)) < 1000 from indexer.raw_segments"));
    }

    [Fact]
    public async Task An_endpoint_that_refuses_hashes_in_words_of_its_own_is_asked_by_number()
    {
        await using var rig = await Rig.BusyAsync(14);
        rig.Chain.Mine(Buy(Alice, 5));
        rig.Gateway.Refuse = call =>
            (call.Method == "eth_call" && call.Parameters[1] is JsonObject) || call.Filter?["blockHash"] is not null
                ? Call.Error(-32602, "Invalid Params")
                : null;
        await rig.SyncAndAssertCanonicalAsync();
    }

    [Fact]
    public async Task An_endpoint_that_reads_its_newest_state_for_every_block_is_no_archive_node()
    {
        await using var rig = await Rig.StartAsync();
        rig.Settings = rig.Settings with { Deployments = [new(new Gauge(), [new(Gauge.Meter, Vault, 1)])] };
        foreach (var level in (int[])[1, 2])
        {
            var block = rig.Chain.Mine(Logs.Of(Vault, new Gauge.Moved(level)));
            rig.Chain.Answer(Vault, Gauge.Level.Encode(), Abi.Encode(new BigInteger(level)), block.Number);
        }
        rig.Gateway.Answer = call =>
        {
            if (call.Method == "eth_call")
                call.Parameters[1] = "latest";
            return call.ForwardAsync();
        };
        var refused = await Assert.ThrowsAnyAsync<IndexerException>(rig.SyncAsync);
        Assert.Contains("Add an archive node", refused.Message, StringComparison.Ordinal);

        await rig.AddEndpointAsync();
        await rig.SyncAsync();
        Assert.Equal(["1", "2"], await rig.ListAsync("select amount from indexer.activity order by block_number"));
    }

    private static JsonObject Reply(string text) => text == "0x" ? Call.Result(text) : Call.Error(-32000, text);

    private static bool IsOldRead(Call call) =>
        call.Method == "eth_call" && Call.Number(call.Parameters[1] as JsonValue) < 100;

    /// <summary>A protocol that needs a contract's answer at each of its logs.</summary>
    private sealed class Gauge : Protocol
    {
        public static readonly ContractKind Meter = new("Meter");
        public static readonly Getter<BigInteger> Level = new("level()");

        private enum Kinds
        {
            Measured,
        }

        public override string Name => "gauge";

        public override int Version => 1;

        public override IReadOnlyList<ContractKind> Contracts => [Meter];

        public override Type ActivityKinds => typeof(Kinds);

        public override Address Identify(IDeployment deployment) => deployment[Meter];

        protected override void Define(ProtocolBuilder builder) =>
            builder.On<Moved>(Meter, (_, rows) =>
                rows.Announce(Kinds.Measured, rows.Emitter.Address, null, rows.Call(rows.Emitter.Address, Level))
            );

        public sealed record Moved(BigInteger Step);
    }
}
