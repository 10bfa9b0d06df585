using System.Diagnostics;
using System.Net.Http.Json;
using System.Runtime.InteropServices;
using System.Text;
using System.Text.Json;
using System.Text.RegularExpressions;

namespace Indexer.Cli.Tests;

/// <summary>The built executable, run as a user runs it.</summary>
internal sealed partial class IndexerProcess : IAsyncDisposable
{
    public static readonly string Executable = Path.Combine(AppContext.BaseDirectory, "indexer");
    public static readonly HttpClient Http = new(new SocketsHttpHandler { UseProxy = false })
    {
        Timeout = Wait.Patience,
    };

    private readonly Process process;
    private readonly StringBuilder output = new();
    private readonly StringBuilder errors = new();
    private readonly Task reading;

    public IndexerProcess(string folder, string arguments, params (string Name, string Value)[] variables)
        : this(Tool.Command(Executable, arguments.Split(' ', StringSplitOptions.RemoveEmptyEntries)), folder, variables)
    { }

    public IndexerProcess(ProcessStartInfo command, string folder, params (string Name, string Value)[] variables)
    {
        command.WorkingDirectory = folder;
        command.Environment["DOTNET_ROOT"] = Path.GetFullPath("../../..", RuntimeEnvironment.GetRuntimeDirectory());
        foreach (var name in command.Environment.Keys.Where(name => UsersOwn().IsMatch(name)).ToList())
            command.Environment.Remove(name);
        foreach (var (name, value) in variables)
            command.Environment[name] = value;
        process = Process.Start(command)!;
        reading = Task.WhenAll(
            CollectAsync(process.StandardOutput, output),
            CollectAsync(process.StandardError, errors)
        );
    }

    public string Output => Read(output);

    public string Errors => Read(errors);

    public bool HasExited => process.HasExited;

    /// <summary>Runs to the end, which must come with this exit code and no stack trace.</summary>
    public async Task<IndexerProcess> ExpectAsync(int exitCode)
    {
        await Task.WhenAll(process.WaitForExitAsync(), reading).WaitAsync(Wait.Patience);
        Assert.True(
            process.ExitCode == exitCode,
            $"It exited with {process.ExitCode}, not {exitCode}:\n{Output}\n{Errors}"
        );
        Assert.DoesNotContain("   at ", Errors);
        return this;
    }

    public Task SaysAsync(string text) =>
        UntilAsync($"it says '{text}'", () =>
            Task.FromResult((Output + Errors).Contains(text, StringComparison.Ordinal))
        );

    /// <summary>Waits for a condition, and fails with the log if the process ends first.</summary>
    public Task UntilAsync(string what, Func<Task<bool>> condition) => Wait.UntilAsync(what, async () =>
        {
            var ended = reading.IsCompleted;
            var met = await condition();
            Assert.True(met || !ended, $"It ended before {what}:\n{Output}\n{Errors}");
            return met;
        });

    public async Task<string> UrlAsync()
    {
        await UntilAsync("it listens", () => Task.FromResult(Listening().IsMatch(Errors)));
        return Listening().Match(Errors).Groups[1].Value;
    }

    public async Task<(int Status, string Body)> GetAsync(string path)
    {
        using var response = await Http.GetAsync(await UrlAsync() + path);
        return ((int)response.StatusCode, await response.Content.ReadAsStringAsync());
    }

    public Task AnswersAsync(string path, int status, string text = "") =>
        UntilAsync($"{path} answers {status} {text}", async () =>
            await GetAsync(path) is var answer
            && answer.Status == status
            && answer.Body.Contains(text, StringComparison.Ordinal)
        );

    public async Task<JsonElement> QueryAsync(string query)
    {
        using var response = await Http.PostAsJsonAsync(await UrlAsync() + "/graphql", new { query });
        var answer = await response.Content.ReadFromJsonAsync<JsonElement>();
        Assert.False(answer.TryGetProperty("errors", out _), answer.ToString());
        return answer.GetProperty("data");
    }

    public async Task SignalAsync(string signal) =>
        (await Tool.RunAsync(Tool.Command("/bin/sh", "-c", $"kill -{signal} {process.Id}"))).Require("kill failed");

    public async Task StopAsync(string signal = "TERM")
    {
        await SignalAsync(signal);
        await ExpectAsync(0);
    }

    public async ValueTask DisposeAsync()
    {
        process.Kill();
        await process.WaitForExitAsync();
        process.Dispose();
    }

    private static string Read(StringBuilder text)
    {
        lock (text)
            return text.ToString();
    }

    private static async Task CollectAsync(StreamReader stream, StringBuilder text)
    {
        while (await stream.ReadLineAsync() is { } line)
        {
            lock (text)
                text.Append(line).Append('\n');
        }
    }

    [GeneratedRegex(@"Listening on (http://[\d.:]+)")]
    private static partial Regex Listening();

    // A developer's own settings must never point a test at a real database, chain or collector.
    [GeneratedRegex("^(INDEXER_|OTEL_|NO_COLOR$)|_RPC_URL$")]
    private static partial Regex UsersOwn();
}
