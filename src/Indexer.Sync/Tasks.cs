using System.Runtime.CompilerServices;
using System.Runtime.ExceptionServices;
using System.Threading.Channels;

namespace Indexer.Sync;

/// <summary>How many items a stage may work on ahead of its consumer.</summary>
/// <param name="First">Where it starts. From 1, a wrong first guess is not made many times over.</param>
internal readonly record struct Window(int Narrowest, int Widest, int First = 1)
{
    /// <summary>For a stage that has nothing to guess.</summary>
    public Window Opened => this with { First = Narrowest };
}

/// <summary>Concurrency that leaves nothing running behind it.</summary>
internal static class Tasks
{
    /// <summary>Runs all at once. The first failure cancels the rest, and is the one thrown.</summary>
    public static async Task AllAsync<T>(
        IEnumerable<T> items,
        Func<T, CancellationToken, Task> run,
        CancellationToken cancel
    )
    {
        using var group = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        ExceptionDispatchInfo? failure = null;
        await Task.WhenAll(
            items.Select(async item =>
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
            })
        );
        failure?.Throw();
    }

    /// <summary>
    /// Maps items in parallel and yields the results in order. It widens its <paramref name="window"/> while the
    /// consumer has to wait, and narrows it while results pile up.
    /// </summary>
    public static async IAsyncEnumerable<TResult> MapAhead<T, TResult>(
        this IAsyncEnumerable<T> source,
        Func<T, CancellationToken, Task<TResult>> map,
        Window window,
        [EnumeratorCancellation] CancellationToken cancel = default
    )
    {
        using var stop = CancellationTokenSource.CreateLinkedTokenSource(cancel);
        var width = window.First;
        using var room = new SemaphoreSlim(width);
        var started = Channel.CreateUnbounded<Task<TResult>>();
        var pump = Task.Run(PumpAsync, CancellationToken.None);
        try
        {
            await foreach (var result in started.Reader.ReadAllAsync(cancel))
            {
                var change =
                    !result.IsCompleted || width < window.Narrowest ? Math.Min(1, window.Widest - width)
                    : started.Reader.TryPeek(out var next) && next.IsCompleted && width > window.Narrowest ? -1
                    : 0;
                var value = await result;
                width += change;
                if (change >= 0)
                    room.Release(1 + change);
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
