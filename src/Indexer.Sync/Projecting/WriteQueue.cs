namespace Indexer.Sync.Projecting;

/// <summary>
/// Runs writes one after another behind the projector, which waits only when it is several ahead. After a failure no
/// write runs.
/// </summary>
/// <param name="gate">Held during each write.</param>
internal sealed class WriteQueue(SemaphoreSlim gate)
{
    // More would only hold memory, and be left for one core to write when the last range is projected.
    private const int MostWaiting = 4;

    private readonly Queue<Task> waiting = new();

    public Task Drained { get; private set; } = Task.CompletedTask;

    public async Task AddAsync(Func<Task> write)
    {
        var previous = Drained;
        waiting.Enqueue(
            Drained = Task.Run(async () =>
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
            })
        );
        while (waiting.Count > MostWaiting || (waiting.Count > 0 && waiting.Peek().IsCompleted))
            await waiting.Dequeue();
    }
}
