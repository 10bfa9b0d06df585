namespace Indexer.Sync.Following;

/// <summary>What goes on beside a session's passes, and what is due when they first reach the head.</summary>
internal sealed class Upkeep(
    Database database,
    ChainServices chain,
    ChainSession session,
    StatusReporter status,
    IndexKeeper indexes,
    bool once
) : IAsyncDisposable
{
    private readonly CancellationTokenSource stop = CancellationTokenSource.CreateLinkedTokenSource(session.Ended);
    private readonly StartBlockCheck startBlocks = new(database, chain);
    private readonly SuspectReview review = new(database, chain, session, new(chain, session, status));
    private Task background = Task.CompletedTask;
    private Task askingForCode = Task.CompletedTask;
    private Task? reviewing;
    private Task? indexingOthers;
    private bool wasAtHead;

    public async Task StartAsync()
    {
        chain.Pool.Probe.KnownLog = await session.Writer.Raw.NewestLogAsync(stop.Token);
        await session.Writer.Raw.RenameEndpointsAsync(MaskName, stop.Token);
        await chain.Suspects.LoadAsync(session.Writer.Connection, stop.Token);
        askingForCode = startBlocks.AskNodeAsync(stop.Token);
        background = Task.WhenAll(
            askingForCode,
            status.RunAsync(stop.Token),
            chain.Heads.ListenAsync(stop.Token),
            new BackfillForecast(chain, session).RunAsync(stop.Token)
        );
    }

    /// <summary>Called while a pass writes its last rows. One connection does that, which leaves a core free.</summary>
    public void AlmostAtHead()
    {
        if (!wasAtHead)
            indexingOthers ??= indexes.BuildForOthersAsync(chain.Settings.Deployments, stop.Token);
    }

    /// <summary>Called after each pass that ends at the head.</summary>
    /// <param name="isLast">Sync is about to end, so what would run beside it is waited for.</param>
    public async Task AtHeadAsync(bool isLast, CancellationToken cancel)
    {
        if (session.Tip is null)
            return;
        if (!wasAtHead)
            await FirstAtHeadAsync(cancel);
        if (isLast)
            await review.RunAsync(cancel);
        else if (!once)
            reviewing ??= review.KeepRunningAsync(stop.Token);
    }

    public async ValueTask DisposeAsync()
    {
        await stop.CancelAsync();
        await Task.WhenAll(background, reviewing ?? Task.CompletedTask, indexingOthers ?? Task.CompletedTask)
            .ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        stop.Dispose();
    }

    private async Task FirstAtHeadAsync(CancellationToken cancel)
    {
        await indexes.BuildAsync(cancel);
        await session.Writer.Target.EnsureKeysAsync(cancel);
        await status.ClearProblemAsync(cancel);
        chain.Notices.Withdraw(Notices.SlowBackfill);
        await Task.WhenAll(askingForCode, startBlocks.LookAtRowsAsync(cancel));
        wasAtHead = true;
    }

    // Earlier releases stored an endpoint's whole host name, as in "#1 key.example.com".
    private static string MaskName(string name) =>
        name.Split(' ') is [var place, var host] ? $"{place} {Secrets.MaskHost(host)}" : name;
}
