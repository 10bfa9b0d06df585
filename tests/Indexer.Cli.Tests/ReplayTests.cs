using System.Net.Http.Json;
using System.Text.Json;

namespace Indexer.Cli.Tests;

public sealed class ReplayTests
{
    private static readonly HttpClient Http = new();
    private static readonly Address Contract = Address.Parse("0x00000000000000000000000000000000000000c0");
    private static readonly ReplayLog Transfer = Logs.Of(Contract, new TokenTransfer(Address.Zero, Contract, 5));

    [Fact]
    public async Task The_sample_serves_all_its_logs()
    {
        var total = 0;
        foreach (var id in Recording.SampleChains)
        {
            await using var node = await ReplayNode.StartAsync(new ReplayChain(Recording.Sample(id)));
            total += (
                await AskAsync(node, "eth_getLogs", new { fromBlock = "0x0", toBlock = "latest" })
            ).GetArrayLength();
        }
        Assert.Equal(23_391, total);
    }

    [Fact]
    public async Task A_rewind_forks_the_chain_and_takes_its_answers_back()
    {
        var chain = new ReplayChain(7);
        var supply = new Getter<BigInteger>("totalSupply()");
        var replaced = chain.Mine(Transfer);
        chain.Answer(Contract, supply, 5, fromBlock: 1);
        await using var node = await ReplayNode.StartAsync(chain);
        var call = new { to = Contract.ToString(), data = Hex.Encode(supply.Encode()) };
        Assert.Equal(
            Hex.Encode(Transfer.Data),
            (await AskAsync(node, "eth_call", call, new { blockHash = replaced.Hash.ToString() })).GetString()
        );

        chain.Rewind(0);
        chain.Mine(Transfer);

        var head = await AskAsync(node, "eth_getBlockByNumber", "latest", false);
        Assert.NotEqual(replaced.Hash.ToString(), head.GetProperty("hash").GetString());
        Assert.Equal(replaced.ParentHash.ToString(), head.GetProperty("parentHash").GetString());
        Assert.Equal(
            "unknown block",
            (await AskAsync(node, "eth_getLogs", new { blockHash = replaced.Hash.ToString() }))
                .GetProperty("message")
                .GetString()
        );
        Assert.Equal(3, (await AskAsync(node, "eth_call", call, "0x1")).GetProperty("code").GetInt32());
    }

    [Fact]
    public void Playing_a_recording_again_heals_a_fork()
    {
        var chain = new ReplayChain(Recording.Sample(1), head: 100);
        chain.MineEmpty(5);
        chain.Rewind(100);
        chain.PlayTo(110);
        Assert.Equal(new ReplayChain(Recording.Sample(1))[110].Hash, chain[110].Hash);
    }

    [Fact]
    public void The_bloom_equals_Nethereums()
    {
        var expected = new Nethereum.Model.LogBloomFilter();
        expected.AddLog(
            Nethereum.Model.Log.Create(
                Transfer.Data,
                Contract.ToString(),
                [.. Transfer.Topics.Select(topic => topic.ToArray())]
            )
        );
        Assert.Equal(expected.Data, new ReplayChain(7).Mine(Transfer).Bloom);
    }

    [Fact]
    public void An_event_with_nested_records_survives_encoding()
    {
        var log = Logs.Of(Contract, new Nested(9, [new(Contract, "a"), new(Address.Zero, "bc")], new(Contract, "d")));
        byte[] payload = [.. log.Topics.SelectMany(topic => topic.ToArray()), .. log.Data];
        var read = (Nested)
            new EventDecoder(typeof(Nested), EventLayout.Of(typeof(Nested))).Decode(
                new(null!, 0, Contract, 2, payload)
            );
        Assert.Equal("9 bc d", $"{read.Id} {read.Parts[1].Name} {read.Last.Name}");
    }

    private static async Task<JsonElement> AskAsync(ReplayNode node, string method, params object[] parameters)
    {
        using var response = await Http.PostAsJsonAsync(
            node.Url,
            new[]
            {
                new
                {
                    jsonrpc = "2.0",
                    id = 1,
                    method,
                    @params = parameters,
                },
            }
        );
        var reply = (await response.Content.ReadFromJsonAsync<JsonElement>())[0];
        return reply.TryGetProperty("result", out var result) ? result : reply.GetProperty("error");
    }

    private sealed record Part(Address Owner, ChainText Name);

    private sealed record Nested([Indexed] BigInteger Id, Part[] Parts, Part Last);
}
