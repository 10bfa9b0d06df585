using System.ComponentModel;
using System.Diagnostics;

namespace Indexer.Storage.Server;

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
        new(program, arguments)
        {
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };

    public static string? OnPath(string program) =>
        (Environment.GetEnvironmentVariable("PATH") ?? "")
            .Split(Path.PathSeparator, StringSplitOptions.RemoveEmptyEntries)
            .Select(folder => Path.Combine(folder, program))
            .FirstOrDefault(File.Exists);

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
