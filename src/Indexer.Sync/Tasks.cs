using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using System.Threading.Channels;

namespace Indexer.Sync;

/// <summary>Concurrency that leaves nothing running behind it.</summary>
internal static class Tasks
{
    /// <summary>Runs all at once. The first failure cancels the rest, and is the one thrown.</summary>
    public static async Task AllAsync<T>(IEnumerable<T> items, Func<T, CancellationToken, Task> run, CancellationToken cancel)
    {
        using var group = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        ExceptionDispatchInfo? failure = null;
        await Task.WhenAll(items.Select(async item =>
        {
            try
            {
                await run(item, group.Token);
            }
            catch (Exception error)
            {
                Interlocked.CompareExchange(ref failure, ExceptionDispatchInfo.Capture(error), null);
                await group.CancelAsync();
            }
        }));
        failure?.Throw();
    }

    /// <summary>Maps items in parallel, up to <paramref name="window"/> ahead of the consumer, and yields the results in order.</summary>
    /// <param name="slowStart">Widens the window by one with each result, so that first guesses are not made many times over.</param>
    public static async IAsyncEnumerable<TResult> MapAhead<T, TResult>(
        this IAsyncEnumerable<T> source, Func<T, CancellationToken, Task<TResult>> map, int window, bool slowStart, [EnumeratorCancellation] CancellationToken cancel = default)
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        var width = slowStart ? 1 : window;
        using var room = new SemaphoreSlim(width);
        var started = Channel.CreateUnbounded<Task<TResult>>();
        var pump = Task.Run(PumpAsync, CancellationToken.None);
        try
        {
            await foreach (var result in started.Reader.ReadAllAsync(cancel))
            {
                var value = await result;
                room.Release(width < window ? 2 : 1);
                width = Math.Min(window, width + 1);
                yield return value;
            }
            await pump;
        }
        finally
        {
            await stop.CancelAsync();
            await pump.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
            while (started.Reader.TryRead(out var abandoned))
                await ((Task)abandoned).ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        }

        async Task PumpAsync()
        {
            try
            {
                await room.WaitAsync(stop.Token);
                await foreach (var item in source.WithCancellation(stop.Token))
                {
                    started.Writer.TryWrite(Task.Run(() => map(item, stop.Token), stop.Token));
                    await room.WaitAsync(stop.Token);
                }
            }
            finally
            {
                started.Writer.Complete();
            }
        }
    }
}
