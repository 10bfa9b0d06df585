namespace Indexer.Storage.Server;

/// <summary>conda-forge's build of PostgreSQL, for machines that have micromamba and no server.</summary>
internal static class CondaPostgres
{
    // An environment holds its own path, so it cannot be staged and moved. This file says that it is whole.
    private const string Finished = "installed";

    /// <summary>Installs it in a folder under <paramref name="home"/>, unless it is there.</summary>
    /// <param name="micromamba">The program, if the machine has it.</param>
    /// <returns>Null if it cannot be had.</returns>
    public static async Task<ServerBinaries?> InstallAsync(
        string home,
        int major,
        string? micromamba,
        Action<string>? notice
    )
    {
        var target = Path.Combine(home, $"postgresql-{major}-conda-forge");
        var finished = Path.Combine(target, Finished);
        if (!File.Exists(finished) && micromamba is not null)
        {
            ServerAccount.CreatePassage(home);
            using (await FileLock.TakeAsync(target + ".lock", CancellationToken.None))
            {
                if (!File.Exists(finished))
                    await CreateAsync(micromamba, target, major, notice);
            }
        }
        return File.Exists(finished)
            ? await ServerBinaries.ProbeAsync(Path.Combine(target, OperatingSystem.IsWindows() ? "Library" : "", "bin"))
            : null;
    }

    private static async Task CreateAsync(string micromamba, string target, int major, Action<string>? notice)
    {
        notice?.Invoke(
            "No PostgreSQL server is installed. "
                + $"Fetching PostgreSQL {major} from conda-forge with micromamba, once, into {target}"
        );
        if (Directory.Exists(target))
            Directory.Delete(target, recursive: true);
        // Copies, since sharing linked files would change their modes in the user's package cache too.
        var create = Tool.Command(
            micromamba,
            "create",
            "--yes",
            "--always-copy",
            "--override-channels",
            "--channel",
            "conda-forge",
            "--prefix",
            target,
            $"postgresql={major}"
        );
        if (!(await Tool.RunAsync(create)).Succeeded)
        {
            // Its own words are left out: they can hold a mirror's URL with its token.
            notice?.Invoke($"`micromamba {string.Join(' ', create.ArgumentList)}` failed; run it to see why.");
            return;
        }
        await ServerAccount.ShareAsync(target);
        await File.WriteAllTextAsync(Path.Combine(target, Finished), "");
    }
}
