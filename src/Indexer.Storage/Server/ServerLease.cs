using System.Diagnostics;

namespace Indexer.Storage.Server;

/// <summary>
/// One process's use of the private server. A shell holds it, and notices our end by its input closing, so that even
/// after SIGKILL the last user to leave stops the server.
/// </summary>
internal sealed class ServerLease(Process shell) : IAsyncDisposable
{
    // A newcomer signs in and then waits for leavers; a leaver signs out and then looks for users. So one always sees
    // the other.
    private const string Script = """
        trap '' INT TERM HUP QUIT PIPE
        cd "$1" && mkdir -p users && cd users || exit
        others() {
          for entry in *."$1"; do
            [ -e "$entry" ] && [ "${entry%.*}" != $$ ] && kill -0 "${entry%.*}" 2>/dev/null && return 0
          done
          return 1
        }
        : > $$.using
        while others leaving; do sleep 0.1; done
        "$2" status -D ../data >/dev/null 2>&1 || { rm -f ./*; : > $$.using; }
        echo ready
        read -r _
        : > $$.leaving
        rm -f $$.using
        others using || "$2" stop -D ../data -m fast -t 600 >/dev/null 2>&1
        rm -f $$.leaving
        """;

    public static async Task<ServerLease> TakeAsync(string folder, ServerBinaries binaries)
    {
        var shell = Process.Start(
            ServerAccount.Command("/bin/sh", "-c", Script, "indexer-postgres-lease", folder, binaries.PathOf("pg_ctl"))
        )!;
        return await shell.StandardOutput.ReadLineAsync() is null
            ? throw new IndexerException(
                $"The private PostgreSQL cannot use {folder}: {(await shell.StandardError.ReadToEndAsync()).Trim()}"
            )
            : new(shell);
    }

    public async ValueTask DisposeAsync()
    {
        shell.StandardInput.Close();
        await shell.WaitForExitAsync();
        shell.Dispose();
    }
}
