using System.Diagnostics;

namespace Indexer.Testing;

/// <summary>A private server in a temporary folder, for a test that stops or replicates a whole server.</summary>
internal sealed class ScratchServer(TempFolder folder, PrivateServer server) : IAsyncDisposable
{
    public PrivateServer Server { get; } = server;

    public string ConnectionString { get; } = server.ConnectionString;

    public static async Task<ScratchServer> StartAsync(params IEnumerable<string> settings)
    {
        var folder = new TempFolder();
        return new(folder, await PrivateServer.OpenAsync(folder.Path, settings: settings));
    }

    /// <summary>Stops it with no shutdown, as a power cut would.</summary>
    public Task CrashAsync() => ControlAsync("stop", "-m", "immediate");

    /// <summary>Starts it again on the same port.</summary>
    public Task RecoverAsync() => ControlAsync("start", "-l", Server.LogFile, "-o", $"-p {Server.Port}");

    /// <summary>
    /// Leaves its removal to a shell that outlives this process, since the test runner allows an exit only seconds.
    /// </summary>
    public void RemoveAtExit()
    {
        const string script =
            "trap '' INT TERM HUP PIPE; read -r _; kill -QUIT $(head -n 1 \"$1\"); for _ in $(seq 60); "
            + "do [ -e \"$1\" ] && sleep 1; done; rm -rf \"$0\"";
        var janitor = OperatingSystem.IsWindows()
            ? null
            : Process.Start(
                Tool.Command("/bin/sh", "-c", script, folder.Path, Path.Combine(Server.DataDirectory, "postmaster.pid"))
            );

        // The handler also keeps both shells' pipes from the garbage collector.
        AppDomain.CurrentDomain.ProcessExit += (_, _) =>
        {
            if (janitor is null)
                DisposeAsync().AsTask().Wait();
        };
    }

    public async ValueTask DisposeAsync()
    {
        await Server.DisposeAsync();
        folder.Dispose();
    }

    private async Task ControlAsync(params string[] arguments) =>
        (await Server.Binaries.RunAsync("pg_ctl", [.. arguments, "-w", "-D", Server.DataDirectory])).Require(
            "pg_ctl failed"
        );
}
