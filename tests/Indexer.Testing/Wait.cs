using System.Diagnostics;

namespace Indexer.Testing;

internal static class Wait
{
    /// <summary>Long enough for a busy machine; only a failing test waits it out.</summary>
    public static readonly TimeSpan Patience = TimeSpan.FromMinutes(3);

    public static Task UntilAsync(string what, Func<bool> condition) =>
        UntilAsync(what, () => Task.FromResult(condition()));

    public static async Task UntilAsync(string what, Func<Task<bool>> condition)
    {
        for (var clock = Stopwatch.StartNew(); !await condition(); await Task.Delay(50))
        {
            if (clock.Elapsed > Patience)
                throw new TimeoutException($"Gave up waiting until {what}.");
        }
    }
}
