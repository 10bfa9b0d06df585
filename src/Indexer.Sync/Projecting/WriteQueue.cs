namespace Indexer.Sync.Projecting;

/// <summary>
/// Runs writes one after another behind the projector, which waits only when it is well ahead. After a failure no
/// write runs.
/// </summary>
/// <param name="gate">Held during each write.</param>
internal sealed class WriteQueue(SemaphoreSlim gate)
{
    // More would only hold memory, and be left for one core to write when the last range is projected.
    private const long MostWaitingBytes = 12 << 20;
    private const int MostWaiting = 64;

    private readonly Queue<(Task Done, long Bytes)> waiting = new();

    public Task Drained { get; private set; } = Task.CompletedTask;

    private bool IsTooLong => waiting.Count > MostWaiting || waiting.Sum(write => write.Bytes) > MostWaitingBytes;

    /// <param name="bytes">The memory that the write holds until it is done.</param>
    public async Task AddAsync(Func<Task> write, long bytes = 0)
    {
        var previous = Drained;
        Drained = Task.Run(() => RunAfterAsync(previous, write));
        waiting.Enqueue((Drained, bytes));
        while (waiting.TryPeek(out var first) && (first.Done.IsCompleted || IsTooLong))
            await waiting.Dequeue().Done;
    }

    private async Task RunAfterAsync(Task previous, Func<Task> write)
    {
        await previous;
        await gate.WaitAsync();
        try
        {
            await write();
        }
        finally
        {
            gate.Release();
        }
    }
}
