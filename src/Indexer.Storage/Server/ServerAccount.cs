using System.Diagnostics;

namespace Indexer.Storage.Server;

/// <summary>
/// The account that PostgreSQL runs as: ours, or <c>nobody</c> when we are root, which PostgreSQL refuses to be.
/// </summary>
internal static class ServerAccount
{
    public const string Unprivileged = "nobody";

    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

    private static bool IsRoot => !OperatingSystem.IsWindows() && Environment.IsPrivilegedProcess;

    /// <summary>A folder for the indexer's own files that the account can reach.</summary>
    public static string Home =>
        Path.Combine(
            IsRoot
                ? "/var/lib"
                : Environment.GetFolderPath(
                    Environment.SpecialFolder.LocalApplicationData,
                    Environment.SpecialFolderOption.DoNotVerify
                ),
            "curation-indexer"
        );

    public static ProcessStartInfo Command(string program, params IEnumerable<string> arguments)
    {
        var command = Tool.Command(program, arguments);
        command.WorkingDirectory = Path.GetPathRoot(Path.GetTempPath());
        // PGDATA, PGPORT and the like belong to the user's own server.
        foreach (
            var name in command.Environment.Keys.Where(name => name.StartsWith("PG", StringComparison.Ordinal)).ToList()
        )
            command.Environment.Remove(name);
        if (IsRoot)
            command.UserName = Unprivileged;
        return command;
    }

    public static async Task<bool> CanEnterAsync(string directory) =>
        !IsRoot || (await Tool.RunAsync(Command("/bin/sh", "-c", "cd \"$0\"", directory))).Succeeded;

    /// <summary>
    /// Makes a folder that the account can pass through, whatever the umask. One that already holds something keeps its
    /// mode.
    /// </summary>
    public static void CreatePassage(string directory)
    {
        if (Path.GetDirectoryName(directory) is { } parent && !Directory.Exists(parent))
            CreatePassage(parent);
        Directory.CreateDirectory(directory);
        if (!OperatingSystem.IsWindows() && IsRoot && !Directory.EnumerateFileSystemEntries(directory).Any())
            File.SetUnixFileMode(
                directory,
                File.GetUnixFileMode(directory) | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute
            );
    }

    /// <summary>Lets the account read and run all that a folder holds, whatever the umask.</summary>
    public static async Task ShareAsync(string directory)
    {
        if (!OperatingSystem.IsWindows())
            await Tool.RunAsync(Tool.Command("chmod", "-R", "a+rX", directory));
    }

    /// <summary>Makes a folder that belongs to the account, and to nobody else.</summary>
    public static async Task CreateOwnAsync(string directory)
    {
        if (OperatingSystem.IsWindows())
            Directory.CreateDirectory(directory);
        else
            Directory.CreateDirectory(directory, OwnerOnly);
        if (IsRoot)
            (await Tool.RunAsync(Tool.Command("chown", Unprivileged, directory))).Require(
                $"{directory} could not be given to the user '{Unprivileged}'"
            );
    }
}
