namespace Indexer.Sync.Reading;

/// <summary>
/// Calls that only a node with a block's state answers: one to the contract that logged there, which must have code,
/// and one to the precompile that echoes its input. They tell a contract that gives nothing from a node that does.
/// </summary>
internal sealed class StateControls
{
    // No contract has this function, so one with code reverts, unless it has a fallback.
    private const string NoFunction = "0xfffffffe";

    private static readonly Address Echo = Address.Parse("0x0000000000000000000000000000000000000004");

    private readonly Dictionary<long, Control> controls = [];

    /// <param name="callFor">Makes a call at the same block, and under the same terms, as a read.</param>
    public StateControls(IEnumerable<Read> reads, Func<Read, Address, string, ContractCall> callFor)
    {
        foreach (var read in reads.DistinctBy(read => read.Key.Block))
        {
            var emitter = read.Emitter ?? Echo;
            controls[read.Key.Block] = new(
                emitter,
                callFor(read, emitter, NoFunction),
                callFor(read, Echo, NoFunction)
            );
        }
    }

    public IEnumerable<ContractCall> Calls =>
        controls.Values.SelectMany(control => new[] { control.Own, control.Echoed });

    /// <summary>
    /// An emitter that answers "0x" may have a fallback, or the node may see no code. Its newest state tells which.
    /// </summary>
    public async Task CompleteAsync(EndpointPool pool, CancellationToken cancel)
    {
        foreach (var control in controls.Values.Where(control => control.Own is { Fault: null, HasData: false }))
        {
            var head = control.Own.Endpoint!.Head.Number;
            if (control.Echoed.ShowsCode && head > control.Own.Block)
                control.AtHead = await pool.SendAsync(
                    new ContractCall(control.Emitter, NoFunction, head),
                    new(head),
                    cancel
                );
        }
    }

    /// <returns>Null if that endpoint was not asked.</returns>
    public bool? ShowState(Read read, Endpoint endpoint)
    {
        if (!controls.TryGetValue(read.Key.Block, out var control) || control.Own.Endpoint != endpoint)
            return null;
        var hasFallback = control.Own.Fault is null && control.AtHead is null or { Fault: null, HasData: false };
        return control.Own.ShowsCode || (hasFallback && control.Echoed.ShowsCode);
    }

    private sealed record Control(Address Emitter, ContractCall Own, ContractCall Echoed)
    {
        public ContractCall? AtHead { get; set; }
    }
}
