using System.Diagnostics;
using Indexer.Sync;

namespace Indexer.Cli.Output;

/// <summary>Shows sync's progress: a bar for each chain on a terminal, and elsewhere a line now and then.</summary>
internal sealed class ProgressReporter : IAsyncDisposable
{
    private const double PaceSeconds = 60;
    private const double CatchingUpLineSeconds = 10;
    private const double AtHeadLineSeconds = 600;

    private readonly PeriodicTimer timer = new(TimeSpan.FromMilliseconds(200));
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly Terminal terminal;
    private readonly List<Track> tracks;
    private readonly Task running;
    private Action? caughtUp;

    public ProgressReporter(Terminal terminal, IReadOnlyDictionary<long, ChainIndexer> indexers, Action? caughtUp)
    {
        this.terminal = terminal;
        this.caughtUp = caughtUp;
        tracks = [.. indexers.Select(chain => new Track(chain.Key, chain.Value))];
        running = RunAsync();
    }

    public async ValueTask DisposeAsync()
    {
        timer.Dispose();
        await running;
        Report();
        terminal.ShowBars([]);
    }

    private async Task RunAsync()
    {
        while (await timer.WaitForNextTickAsync())
            Report();
    }

    private void Report()
    {
        terminal.ShowBars([.. tracks.Select(Follow)]);
        if (tracks.TrueForAll(track => track.ReachedHead))
            Interlocked.Exchange(ref caughtUp, null)?.Invoke();
    }

    /// <summary>Logs what is due, and returns the chain's bar.</summary>
    private string Follow(Track track)
    {
        var progress = track.Indexer.Progress;
        var name = $"Chain {track.Id, -6}";
        if (progress.HeadBlock is not { } head || !(progress.IsWriter || progress.IndexedBlock >= head))
            return $"{name} {(progress.IsWriter ? "starting" : "waiting")}";

        var now = clock.Elapsed.TotalSeconds;
        var block = progress.IndexedBlock ?? progress.StartBlock - 1;
        var pace = track.Pace(now, block, progress.Logs);
        var figures = $"{Math.Max(block, 0):N0}/{head:N0}  {(long)pace.Events:N0} events/s";
        if (block >= head)
        {
            NoteAtHead(track, block, progress.Logs, now);
            return $"{name} {Terminal.Bar(1)}  {figures}  live";
        }

        // A live chain is often a block or two behind; only staying away from the head is news.
        var left = pace.Blocks > 0 ? Wording.Time((head - block) / pace.Blocks) : "unknown time";
        if (!terminal.IsInteractive && now - Math.Max(track.SaidAt, track.AtHeadAt) >= CatchingUpLineSeconds)
        {
            terminal.Logger.CatchingUp(track.Id, block, head, (long)pace.Events, left);
            track.SaidBehind = true;
            track.SaidAt = now;
        }
        var share = (block - progress.StartBlock + 1.0) / (head - progress.StartBlock + 1.0);
        return $"{name} {Terminal.Bar(share)}  {figures}  {left} left";
    }

    private void NoteAtHead(Track track, long block, long logs, double now)
    {
        var isNews = !track.ReachedHead || track.SaidBehind;
        var isReminderDue = !terminal.IsInteractive && now - track.SaidAt >= AtHeadLineSeconds;
        if (isNews || isReminderDue)
        {
            terminal.Logger.AtHead(track.Id, block, logs);
            track.SaidAt = now;
        }
        track.ReachedHead = true;
        track.SaidBehind = false;
        track.AtHeadAt = now;
    }

    private sealed class Track(long id, ChainIndexer indexer)
    {
        private readonly Queue<(double At, long Block, long Logs)> recent = [];

        public long Id { get; } = id;

        public ChainIndexer Indexer { get; } = indexer;

        public bool ReachedHead { get; set; }

        public bool SaidBehind { get; set; }

        public double SaidAt { get; set; }

        public double AtHeadAt { get; set; }

        /// <summary>Blocks and events a second, over the recent past.</summary>
        public (double Blocks, double Events) Pace(double now, long block, long logs)
        {
            recent.Enqueue((now, block, logs));
            while (now - recent.Peek().At > PaceSeconds)
                recent.Dequeue();
            var first = recent.Peek();
            return now > first.At
                ? ((block - first.Block) / (now - first.At), (logs - first.Logs) / (now - first.At))
                : (0, 0);
        }
    }
}
