using Nethereum.BlockchainProcessing;
using Nethereum.BlockchainProcessing.Orchestrator;
using Nethereum.BlockchainProcessing.ProgressRepositories;
using Nethereum.RPC.Eth.Blocks;

namespace Indexer.Sync.Following;

/// <summary>What the loop repeats: wait for a head, and make a pass to it.</summary>
internal interface IFollower
{
    /// <summary>The block after the checkpoint. A pass may lower it.</summary>
    long NextBlock { get; }

    bool IsDone { get; }

    Task<Header> NextHeadAsync(CancellationToken cancel);

    Task PassAsync(Header head, CancellationToken cancel);
}

/// <summary>
/// Has Nethereum's <see cref="BlockchainProcessor"/> drive a follower, until it is done or cancelled.
/// </summary>
internal sealed class ProcessorLoop(IFollower follower, CancellationTokenSource stop)
    : IBlockchainProcessingOrchestrator,
        IBlockProgressRepository,
        ILastConfirmedBlockNumberService
{
    private Header head = null!;

    public static async Task RunAsync(IFollower follower, CancellationToken cancel)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        var loop = new ProcessorLoop(follower, stop);
        await new BlockchainProcessor(loop, loop, loop).ExecuteAsync(stop.Token, follower.NextBlock);
        if (!follower.IsDone)
            cancel.ThrowIfCancellationRequested();
    }

    public Task<BigInteger?> GetLastBlockNumberProcessedAsync() => Task.FromResult<BigInteger?>(follower.NextBlock - 1);

    // The checkpoint has been committed with the rows.
    public Task UpsertProgressAsync(BigInteger blockNumber) => Task.CompletedTask;

    public async Task<BigInteger> GetLastConfirmedBlockNumberAsync(
        BigInteger? waitForConfirmedBlockNumber,
        CancellationToken cancellationToken
    )
    {
        head = await follower.NextHeadAsync(cancellationToken);
        return head.Number;
    }

    public async Task<OrchestrationProgress> ProcessAsync(
        BigInteger fromNumber,
        BigInteger toNumber,
        CancellationToken cancellationToken = default,
        IBlockProgressRepository? blockProgressRepository = null
    )
    {
        await follower.PassAsync(head, cancellationToken);
        if (follower.IsDone)
            await stop.CancelAsync();
        return new() { BlockNumberProcessTo = follower.NextBlock - 1 };
    }
}
