namespace Indexer.Benchmarks;

/// <summary>Backfills that are compared. They run in turns, so that a change in the machine's pace meets all.</summary>
internal sealed class Race
{
    private readonly Dictionary<string, List<BackfillRun>> runs = [];

    public static async Task<Race> RunAsync(
        Bench bench,
        params IReadOnlyList<(string Name, Func<Task<BackfillRun>> Run)> entrants
    )
    {
        var race = new Race();
        foreach (var (name, _) in entrants)
            race.runs[name] = [];
        for (var round = 0; round < bench.Options.Runs; round++)
        {
            foreach (var (name, run) in entrants)
                race.runs[name].Add(await run());
        }
        foreach (var (name, own) in race.runs)
            Report(name, own);
        return race;
    }

    /// <summary>Prints the medians of the rounds' ratios, if both took part.</summary>
    public void Compare(string name, string baseline)
    {
        if (!runs.TryGetValue(name, out var own))
            return;
        var rounds = own.Zip(runs[baseline], (run, other) => (Own: run.Usage, Other: other.Usage)).ToList();
        var times = rounds.ConvertAll(round => round.Own.Seconds / round.Other.Seconds);
        var memory = Bench.Median(rounds.Select(round => round.Own.PeakMegabytes / round.Other.PeakMegabytes));
        Console.WriteLine($"{name} against {baseline}: {Spread(times)} times the time, {memory:F2} times the memory");
    }

    private static void Report(string name, List<BackfillRun> runs) =>
        Console.WriteLine(
            $"{name}: {Spread(runs.ConvertAll(run => run.Usage.Seconds))} s, "
                + $"last commit at {Bench.Median(runs.Select(run => run.CommitSeconds)):F1} s, "
                + $"peak {Bench.Median(runs.Select(run => run.Usage.PeakMegabytes)):F0} MB, "
                + $"{runs[0].Calls:N0} calls in {runs[0].Requests:N0} requests, "
                + $"database {runs[0].Megabytes:N0} MB"
        );

    private static string Spread(List<double> values) =>
        $"{Bench.Median(values):F1} ({string.Join(", ", values.Select(value => $"{value:F1}"))})";
}
