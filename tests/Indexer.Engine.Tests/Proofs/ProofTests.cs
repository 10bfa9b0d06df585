using static Indexer.Engine.Tests.Market;

namespace Indexer.Engine.Tests;

/// <summary>Logs are held against the chain's own commitments.</summary>
public sealed class ProofTests
{
    private const string Runs =
        "select concat_ws(' ', from_block, to_block, method) from indexer.proofs order by from_block";

    [Fact]
    public async Task With_proof_all_every_log_that_is_left_out_changed_or_invented_is_put_right()
    {
        await using var rig = await ProvableAsync(ProofMode.All);
        rig.Gateway.Answer = call =>
            call.ForwardAsync(logs => logs.Where(log => Place(log) % 5 != 0).SelectMany(Tamper));
        await rig.SyncAndAssertCanonicalAsync();
        Assert.Equal(["1 60 receipts_root"], await rig.ListAsync(Runs));

        static IEnumerable<JsonNode> Tamper(JsonNode log)
        {
            if (Place(log) % 7 == 0)
                log["data"] = ((string)log["data"]!)[..^1] + "f";
            yield return log;
            if (Place(log) % 11 != 0)
                yield break;
            var invented = log.DeepClone();
            invented["logIndex"] = "0x99";
            yield return invented;
        }
    }

    [Fact]
    public async Task False_receipts_stop_the_chain_until_an_endpoint_is_sound()
    {
        await using var rig = await ProvableAsync(ProofMode.All);
        rig.Gateway.Answer = call =>
            call.WithoutAsync(log => Call.Number(log["blockNumber"]) >= 30 && Place(log) % 3 == 0);
        var stopped = await Assert.ThrowsAnyAsync<IndexerException>(rig.SyncAsync);
        Assert.Matches(
            "block [3-6][0-9] cannot be proved: its receipts from #1 .* do not have the root",
            stopped.Message
        );
        Assert.Empty(await rig.ListAsync("select 1 from indexer.chains where indexed_block >= 32"));

        await rig.AddEndpointAsync();
        await rig.SyncAndAssertCanonicalAsync();
        Assert.StartsWith(
            "#1 ",
            await rig.ValueAsync("select endpoint from indexer.caught_endpoints"),
            StringComparison.Ordinal
        );
    }

    [Fact]
    public async Task Receipts_are_fetched_one_by_one_where_a_block_has_none_to_give()
    {
        await using var rig = await ProvableAsync(ProofMode.All);
        rig.Gateway.Refuse = call =>
            call.Method == "eth_getBlockReceipts" ? Call.Error(-32601, "method not found") : null;
        rig.Gateway.Answer = call => call.ForwardAsync(logs => logs.Where(log => Place(log) % 5 != 0));
        await rig.SyncAndAssertCanonicalAsync();
    }

    [Fact]
    public async Task A_reorg_takes_the_proofs_of_its_blocks_back()
    {
        await using var rig = await ProvableAsync(ProofMode.All);
        await rig.SyncAsync();
        rig.Chain.Rewind(50);
        rig.Chain.MineActivity(12, seed: 2);
        rig.Settings = rig.Settings with { Proof = ProofMode.Off };
        await rig.SyncAndAssertCanonicalAsync();
        Assert.Equal(["1 50 receipts_root"], await rig.ListAsync(Runs));
    }

    [Fact]
    public async Task Only_proof_all_refuses_a_chain_whose_headers_are_made_up()
    {
        await using var rig = await Rig.BusyAsync();
        rig.Settings = rig.Settings with { Proof = ProofMode.All };
        var refused = await Assert.ThrowsAnyAsync<IndexerException>(rig.SyncAsync);
        Assert.Contains("does not hash to the block's hash", refused.Message, StringComparison.Ordinal);

        rig.Settings = rig.Settings with { Proof = ProofMode.Sample };
        await rig.SyncAndAssertCanonicalAsync();
        Assert.Single(rig.Messages, message =>
            message.Contains("compared with receipts instead", StringComparison.Ordinal)
        );
        Assert.Equal("receipts", await rig.ValueAsync("select distinct method from indexer.proofs"));
    }

    [Fact]
    public async Task With_no_receipts_a_sample_is_compared_with_a_second_endpoint()
    {
        await using var rig = await Rig.BusyAsync();
        foreach (var gateway in (Gateway[])[rig.Gateway, await rig.AddEndpointAsync()])
            gateway.Refuse = call =>
                call.Method.Contains("Receipt", StringComparison.Ordinal) ? Call.Error(-32601, "no") : null;
        await rig.SyncAndAssertCanonicalAsync();
        Assert.Equal("second_endpoint", await rig.ValueAsync("select distinct method from indexer.proofs"));
    }

    [Fact]
    public async Task Samples_cost_less_than_two_calls_in_a_hundred()
    {
        await using var rig = await ProvableAsync(ProofMode.Sample, blocks: 300);
        rig.Settings = rig.Settings with { MaxRange = 1 };
        await rig.SyncAsync();
        var samples = int.Parse(
            await rig.ValueAsync("select sum(to_block - from_block + 1) from indexer.proofs"),
            provider: null
        );
        Assert.InRange(2.0 * samples / rig.Gateway.Calls.Count, 0.005, 0.02);
    }

    [Theory]
    [InlineData(1)]
    [InlineData(2)]
    public async Task Once_a_sample_catches_an_endpoint_all_that_it_served_is_checked_and_it_is_ranked_last(
        int endpoints
    )
    {
        await using var rig = await Rig.StartAsync(NewChain(provable: true));
        rig.Gateway.Answer = call => call.ForwardAsync(logs => logs.Where(log => Call.Number(log["logIndex"]) != 1));
        await SyncMoreAsync(ProofMode.Off);
        if (endpoints == 2)
            await rig.AddEndpointAsync();
        await SyncMoreAsync(ProofMode.Sample);

        await rig.AssertCanonicalAsync();
        Assert.Equal(
            "true",
            await rig.ValueAsync("select checked_through = suspect_through from indexer.caught_endpoints")
        );
        Assert.Equal(
            "true",
            await rig.ValueAsync("select endpoints[1] like '#1 %' and changed_logs >= 40 from indexer.repairs")
        );

        rig.Gateway.Calls.Clear();
        await SyncMoreAsync(ProofMode.Sample);
        await rig.AssertCanonicalAsync();
        Assert.Equal(endpoints == 1, rig.Gateway.Calls.Any(call => call.From is not null));

        async Task SyncMoreAsync(ProofMode proof)
        {
            for (var block = 0; block < 40; block++)
                rig.Chain.Mine(Mint(Alice, 1), Mint(Bob, 1));
            rig.Settings = rig.Settings with { Proof = proof };
            await rig.SyncAsync();
        }
    }

    [Fact]
    public async Task A_polygon_node_that_leaves_state_syncs_out_is_noticed_and_named()
    {
        await using var rig = await Rig.StartAsync(NewChain(provable: true));
        for (var block = 1; block <= 60; block++)
            rig.Chain.Mine(block % 16 == 0 ? Reward(Alice, 1) : Mint(Alice, 1));
        rig.Gateway.Answer = call =>
            call.ForwardAsync(logs => logs.Where(log => (string?)log["address"] != Vault.ToString()));
        await rig.SyncAndAssertCanonicalAsync();
        Assert.Contains(rig.Messages, message => message.Contains("--bor.logs", StringComparison.Ordinal));
    }

    [Fact]
    public async Task An_older_state_sync_lies_outside_the_root_and_is_compared_with_its_receipt()
    {
        await using var rig = await ProvableAsync(ProofMode.All, blocks: 15);
        var block = rig.Chain.Mine(Mint(Alice, 1));
        byte[] number = [0, 0, 0, 0, 0, 0, 0, 16];
        var stateSync = Hash.Keccak([.. "matic-bor-receipt-"u8, .. number, .. block.Hash.ToArray()]).ToString();
        rig.Gateway.Answer = async call =>
        {
            var reply = await call.ForwardAsync();
            if (call.Method == "eth_getBlockByNumber" && Call.Number(reply["result"]?["number"]) == 16)
                reply["result"]!["transactions"]!.AsArray().Add(stateSync);
            if (call.Method == "eth_getBlockReceipts" && Call.Number(call.Parameters[0]) == 16)
            {
                var receipt = reply["result"]![0]!.DeepClone();
                var log = receipt["logs"]![0]!;
                receipt["transactionHash"] = stateSync;
                log["transactionHash"] = stateSync;
                log["transactionIndex"] = "0x1";
                log["logIndex"] = "0x1";
                reply["result"]!.AsArray().Add(receipt);
            }
            return reply;
        };
        await rig.SyncAsync();
        Assert.Equal("2", await rig.BalanceAsync(Alice));
        Assert.Contains(rig.Messages, message =>
            message.Contains("lie outside the receipts root", StringComparison.Ordinal)
        );
    }

    private static long Place(JsonNode log) =>
        Call.Number(log["blockNumber"])!.Value + Call.Number(log["logIndex"])!.Value;

    private static async Task<Rig> ProvableAsync(ProofMode proof, int blocks = 60)
    {
        var rig = await Rig.StartAsync(NewChain(provable: true));
        rig.Chain.MineActivity(blocks);
        rig.Settings = rig.Settings with { Proof = proof };
        return rig;
    }
}
