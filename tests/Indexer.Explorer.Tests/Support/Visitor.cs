using System.Collections.Concurrent;
using Deque.AxeCore.Commons;
using Deque.AxeCore.Playwright;

namespace Indexer.Explorer.Tests;

/// <summary>A browser tab that notes whatever no page may do.</summary>
internal sealed class Visitor : IAsyncDisposable
{
    public Visitor(IPage page, string origin)
    {
        Page = page;
        page.Console += (_, message) => Note(message.Type == "error", $"console: {message.Text}");
        page.PageError += (_, error) => Note(true, $"script: {error}");
        page.Dialog += (_, dialog) => Note(true, $"dialog: {dialog.Message}");
        page.Request += (_, request) =>
            Note(!request.Url.StartsWith(origin + "/", StringComparison.Ordinal), $"request: {request.Url}");
    }

    public IPage Page { get; }

    public ConcurrentQueue<string> Problems { get; } = new();

    /// <summary>Clicks the first link that matches, and waits for its page.</summary>
    public async Task FollowAsync(string selector)
    {
        var link = Page.Locator(selector).First;
        var target = await link.EvaluateAsync<string>("link => link.href");
        await link.ClickAsync();
        await Page.WaitForURLAsync(url => url == target);
    }

    /// <summary>The exact number that a panel shows under a label.</summary>
    public Task<string?> FigureAsync(string label, string panel = "overview") =>
        Page.Locator($"#{panel} dt:text-is('{label}') + dd data").GetAttributeAsync("value");

    public Task<string[]> ColumnAsync(string panel, string header) =>
        Page.Locator($"#{panel} td[data-label='{header}'] data")
            .EvaluateAllAsync<string[]>("cells => cells.map(cell => cell.value)");

    /// <summary>
    /// The page has no failed panel, nothing that sticks out sideways, and none of the noted problems.
    /// </summary>
    public async Task AssertSoundAsync()
    {
        Assert.Empty(await Page.Locator(".failed").AllTextContentsAsync());
        var excess = await Page.EvaluateAsync<int>(
            "document.documentElement.scrollWidth - document.documentElement.clientWidth"
        );
        Assert.True(excess <= 0, $"{Page.Url} is {excess} pixels too wide.");
        Assert.Empty(Problems);
    }

    public async Task AssertAccessibleAsync()
    {
        var result = await Page.RunAxe(new AxeRunOptions { ResultTypes = [ResultType.Violations] });
        var findings = result
            .Violations.Where(finding => finding.Impact is "serious" or "critical")
            .Select(finding => $"{finding.Id}: {finding.Nodes[0].Html}")
            .ToList();
        Assert.True(findings.Count == 0, $"{Page.Url}\n{string.Join('\n', findings)}");
    }

    public ValueTask DisposeAsync() => Page.Context.DisposeAsync();

    private void Note(bool isProblem, string what)
    {
        if (isProblem)
            Problems.Enqueue($"{Page.Url}: {what}");
    }
}
