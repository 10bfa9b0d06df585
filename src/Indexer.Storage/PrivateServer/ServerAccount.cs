using System.ComponentModel;
using System.Diagnostics;

namespace Indexer.Storage;

/// <summary>The account that PostgreSQL runs as: ours, or <c>nobody</c> when we are root, which PostgreSQL refuses to be.</summary>
internal static class ServerAccount
{
    public const string Unprivileged = "nobody";

    private const UnixFileMode OwnerOnly = UnixFileMode.UserRead | UnixFileMode.UserWrite | UnixFileMode.UserExecute;

    private static bool IsRoot => !OperatingSystem.IsWindows() && Environment.IsPrivilegedProcess;

    /// <summary>A folder for the indexer's own files that the account can reach.</summary>
    public static string Home => Path.Combine(
        IsRoot ? "/var/lib" : Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData, Environment.SpecialFolderOption.DoNotVerify),
        "curation-indexer");

    public static ProcessStartInfo Command(string program, params IEnumerable<string> arguments)
    {
        var command = Tool.Command(program, arguments);
        command.WorkingDirectory = Path.GetPathRoot(Path.GetTempPath());
        // PGDATA, PGPORT and the like belong to the user's own server.
        foreach (var name in command.Environment.Keys.Where(name => name.StartsWith("PG", StringComparison.Ordinal)).ToList())
            command.Environment.Remove(name);
        if (IsRoot)
            command.UserName = Unprivileged;
        return command;
    }

    public static async Task<bool> CanEnterAsync(string directory) =>
        !IsRoot || (await Tool.RunAsync(Command("/bin/sh", "-c", "cd \"$0\"", directory))).Succeeded;

    /// <summary>Makes a folder that the account can pass through, whatever the umask.</summary>
    public static void CreatePassage(string directory)
    {
        if (Path.GetDirectoryName(directory) is { } parent && !Directory.Exists(parent))
            CreatePassage(parent);
        Directory.CreateDirectory(directory);
        if (!OperatingSystem.IsWindows() && IsRoot)
            File.SetUnixFileMode(directory, File.GetUnixFileMode(directory) | UnixFileMode.GroupExecute | UnixFileMode.OtherExecute);
    }

    /// <summary>Makes a folder that belongs to the account, and to nobody else.</summary>
    public static async Task CreateOwnAsync(string directory)
    {
        if (OperatingSystem.IsWindows())
            Directory.CreateDirectory(directory);
        else
            Directory.CreateDirectory(directory, OwnerOnly);
        if (IsRoot)
            (await Tool.RunAsync(Tool.Command("chown", Unprivileged, directory))).Require($"{directory} could not be given to the user '{Unprivileged}'");
    }
}

internal sealed record ToolResult(int ExitCode, string Output)
{
    public bool Succeeded => ExitCode == 0;

    public string Require(string failure) => Succeeded ? Output : throw new IndexerException($"{failure}: {Output}");
}

/// <summary>Runs another program to its end.</summary>
internal static class Tool
{
    private const int NotFound = 127;

    public static ProcessStartInfo Command(string program, params IEnumerable<string> arguments) =>
        new(program, arguments) { RedirectStandardInput = true, RedirectStandardOutput = true, RedirectStandardError = true };

    public static string? OnPath(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
        .Select(folder => Path.Combine(folder, program)).FirstOrDefault(File.Exists);

    public static async Task<ToolResult> RunAsync(ProcessStartInfo command)
    {
        try
        {
            using var process = Process.Start(command)!;
            process.StandardInput.Close();
            var output = Task.WhenAll(process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
            await process.WaitForExitAsync();
            // On Windows a server inherits the pipes of the pg_ctl that started it, and never closes them.
            if (OperatingSystem.IsWindows() && await Task.WhenAny(output, Task.Delay(500)) != output)
                return new(process.ExitCode, "");
            return new(process.ExitCode, string.Concat(await output).Trim());
        }
        catch (Win32Exception failure)
        {
            return new(NotFound, failure.Message);
        }
    }
}
