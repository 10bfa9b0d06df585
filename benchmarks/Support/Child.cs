using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;

namespace Indexer.Benchmarks;

internal sealed record Usage(double Seconds, double PeakMegabytes);

/// <summary>A process that is being measured. Disposing ends it.</summary>
internal sealed class Child : IDisposable
{
    private readonly Process process;
    private readonly Stopwatch clock = Stopwatch.StartNew();
    private readonly ConcurrentQueue<string?> output = new();
    private readonly Timer sampler;
    private long peakBytes;

    /// <param name="environment">If given, it is the whole environment.</param>
    public Child(
        string program,
        IEnumerable<string> arguments,
        string? folder = null,
        IReadOnlyDictionary<string, string>? environment = null
    )
    {
        var start = new ProcessStartInfo(program, arguments)
        {
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            WorkingDirectory = folder,
        };
        if (environment is not null)
            start.Environment.Clear();
        foreach (var (name, value) in environment ?? new Dictionary<string, string>())
            start.Environment[name] = value;
        process = Process.Start(start)!;
        process.OutputDataReceived += (_, line) => output.Enqueue(line.Data);
        process.ErrorDataReceived += (_, line) => output.Enqueue(line.Data);
        process.BeginOutputReadLine();
        process.BeginErrorReadLine();
        sampler = new Timer(_ => peakBytes = Math.Max(peakBytes, PeakOf(process.Id)), null, 0, 50);
    }

    /// <summary>The time since it started, and the peak resident memory of it and its children.</summary>
    public Usage Usage => new(clock.Elapsed.TotalSeconds, peakBytes / (double)(1 << 20));

    public static async Task<Usage> RunAsync(
        string program,
        IEnumerable<string> arguments,
        string? folder = null,
        IReadOnlyDictionary<string, string>? environment = null
    )
    {
        using var child = new Child(program, arguments, folder, environment);
        await child.process.WaitForExitAsync();
        return child.process.ExitCode == 0 ? child.Usage : throw child.Failure();
    }

    public static int FreePort()
    {
        using var listener = new TcpListener(IPAddress.Loopback, 0);
        listener.Start();
        return ((IPEndPoint)listener.LocalEndpoint).Port;
    }

    public void RequireRunning()
    {
        if (process.HasExited)
            throw Failure();
    }

    public void Dispose()
    {
        sampler.Dispose();
        process.Kill(entireProcessTree: true);
        process.WaitForExit();
        process.Dispose();
    }

    private InvalidOperationException Failure() =>
        new($"{process.StartInfo.FileName} exited with {process.ExitCode}:\n{string.Join('\n', output.TakeLast(30))}");

    // Linux only; elsewhere, and once the process has gone, it is 0.
    private static long PeakOf(int id)
    {
        try
        {
            var own = File.ReadLines($"/proc/{id}/status")
                .Where(line => line.StartsWith("VmHWM:", StringComparison.Ordinal))
                .Sum(line => long.Parse(line.AsSpan(6, line.Length - 8), provider: null) << 10);
            return own
                + File.ReadAllText($"/proc/{id}/task/{id}/children")
                    .Split(' ', StringSplitOptions.RemoveEmptyEntries)
                    .Sum(child => PeakOf(int.Parse(child, provider: null)));
        }
        catch (IOException)
        {
            return 0;
        }
    }
}
