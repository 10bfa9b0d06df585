namespace Indexer.Sync.Following;

/// <summary>
/// The finalized block. Nothing rests on it but what readers are told, so it is asked for only now and then.
/// </summary>
internal sealed class Finality(EndpointPool pool)
{
    private const int PassesPerQuestion = 12;
    private const int PassesAfterRefusal = 120;

    // On a chain with instant finality, it can be a little ahead of the head that was seen a moment before.
    private const int Leeway = 16;

    private int passesLeft;
    private bool mayHaveMoved;

    /// <summary>It never goes back, unless the head does.</summary>
    public long? Block { get; private set; }

    /// <summary>Called after each pass.</summary>
    public async Task RefreshAsync(long head, bool advanced, bool standsStill, CancellationToken cancel)
    {
        mayHaveMoved |= advanced;
        passesLeft -= advanced ? 1 : 0;
        if (mayHaveMoved && (passesLeft <= 0 || (standsStill && Block is not null)))
            Accept(await AskAsync(cancel), head);
    }

    /// <returns>Null if the endpoint names none.</returns>
    public async Task<long?> AskAsync(CancellationToken cancel)
    {
        var call = await pool.SendAsync(HeaderCall.Finalized(), new Route(0), cancel);
        mayHaveMoved = false;
        passesLeft = call.Fault is null ? PassesPerQuestion : PassesAfterRefusal;
        return call.Fault is null ? call.Result.Number : null;
    }

    public void Accept(long? claimed, long head)
    {
        if (claimed <= head + Leeway)
            Block = Math.Min(head, Math.Max(Block ?? 0, claimed.Value));
    }
}
