using Microsoft.Extensions.Logging.Abstractions;

namespace Indexer.Sync.Following;

/// <param name="Obstacle">Why there is no block.</param>
public sealed record CreationBlock(long? Block, string? Obstacle = null);

/// <summary>
/// Finds the block that created a contract: the first at which it has code. Only an archive node can tell.
/// </summary>
public sealed class CreationFinder
{
    private const int BlocksSearchedForLogs = 1000;

    private readonly ChainServices chain;
    private readonly Address contract;

    private CreationFinder(ChainServices chain, Address contract)
    {
        this.chain = chain;
        this.contract = contract;
    }

    /// <exception cref="ConfigurationException">The chain has no contract at that address.</exception>
    public static async Task<CreationBlock> FindAsync(
        long chainId,
        IReadOnlyList<EndpointSettings> endpoints,
        Address contract,
        CancellationToken cancel
    )
    {
        using var chain = new ChainServices(new(chainId, endpoints, Deployments: []), NullLogger.Instance);
        CreationBlock found = new(Block: null);
        foreach (var endpoint in chain.Pool.Endpoints)
        {
            found = await new CreationFinder(chain, contract).AskAsync(endpoint, cancel);
            if (found.Block is not null)
                break;
        }
        return found;
    }

    private static CreationBlock Refused(Endpoint endpoint, RpcFault fault) =>
        new(Block: null, $"{endpoint.Name}: {fault.Text}");

    private async Task<CreationBlock> AskAsync(Endpoint endpoint, CancellationToken cancel)
    {
        if (await chain.Heads.AskAsync(endpoint, cancel) is { } away)
            return Refused(endpoint, away);

        var head = endpoint.Head.Number;
        var without = -1L;
        var with = head;
        for (var block = head; block > without; block = without + (with - without) / 2)
        {
            var code = new CodeCall(contract, block);
            if (await chain.Pool.AskOnceAsync(endpoint, code, cancel) is { } fault)
                return Refused(endpoint, fault);
            if (code.HasCode)
                with = block;
            else if (block < head)
                without = block;
            else
                throw new ConfigurationException(
                    $"Chain {chain.Id} has no contract at {contract}. Check the address and the chain, "
                        + "or give --start-block."
                );
        }

        // Some nodes say "no code" for every block whose state they have pruned.
        return with > 0 && await HasLogsUpToAsync(endpoint, without, cancel)
            ? new(Block: null, $"{endpoint.Name} has no archive state")
            : new(with);
    }

    private async Task<bool> HasLogsUpToAsync(Endpoint endpoint, long block, CancellationToken cancel)
    {
        var logs = new LogsCall(new([contract], []), Math.Max(0, block - BlocksSearchedForLogs + 1), block);
        return await chain.Pool.AskOnceAsync(endpoint, logs, cancel) is { } fault
            ? fault.Kind == FaultKind.TooLarge
            : logs.Result.Count > 0;
    }
}
