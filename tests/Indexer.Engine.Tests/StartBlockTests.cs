using static Indexer.Engine.Tests.Market;

namespace Indexer.Engine.Tests;

/// <summary>A start block after a contract's creation is named, in the log and in the status, until it is put right.</summary>
public sealed class StartBlockTests
{
    private const string Notices =
        "select text from indexer.notices where topic in ('late start block', 'impossible rows')";

    [Theory]
    [InlineData(true, "existed before its start block")]
    [InlineData(false, "which a late start block causes")]
    public async Task The_node_tells_where_it_has_code_and_impossible_rows_where_it_has_not(
        bool hasCode,
        string finding
    )
    {
        await using var rig = await Rig.StartAsync();
        rig.Chain.Mine(Mint(Alice, 5));
        rig.Chain.Mine(hasCode ? Mint(Bob, 1) : Move(Alice, Bob, 2));
        rig.Gateway.Refuse = call =>
            call.Method == "eth_getCode" && hasCode
                ? Call.Result(Call.Number(call.Parameters[1]) >= 1 ? "0x60" : "0x")
                : null;
        rig.Settings = rig.Settings with { Deployments = [Deployment(startBlock: 2)] };
        await rig.SyncAsync();

        var notice = await rig.ValueAsync(Notices);
        Assert.Contains(finding, notice, StringComparison.Ordinal);
        Assert.Contains($"CuratorToken1155 {Tokens} (start block 2)", notice, StringComparison.Ordinal);
        Assert.Contains($"Chain 137: {notice}", rig.Messages);

        rig.Settings = rig.Settings with { Deployments = [Deployment(startBlock: 1)] };
        await rig.SyncAsync();
        Assert.Empty(await rig.ListAsync(Notices));
    }
}
