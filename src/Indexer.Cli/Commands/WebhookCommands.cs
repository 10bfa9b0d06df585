using System.CommandLine;
using Indexer.Feed.Webhooks;

namespace Indexer.Cli.Commands;

/// <summary><c>webhook test</c>, <c>webhook replay</c> and <c>webhook resume</c>.</summary>
internal static class WebhookCommands
{
    public static readonly Option<string> Name = new("--name")
    {
        Description = "Only this webhook, as `indexer status` names it.",
        HelpName = "NAME",
    };

    public static readonly Option<long> FromBlock = new("--from-block")
    {
        Description = "The first block whose items are sent again.",
        HelpName = "BLOCK",
        Required = true,
    };

    public static async Task<int> TestAsync(Invocation call)
    {
        var exitCode = ExitCode.Done;
        foreach (var webhook in Chosen(call, call.LoadConfiguration()))
        {
            var failure = await WebhookControl.TestAsync(webhook, call.Cancel);
            call.Terminal.Print($"{webhook.Name}: {failure?.Reason ?? "The receiver accepted the test."}");
            exitCode = failure is null ? exitCode : ExitCode.Failed;
        }
        return exitCode;
    }

    public static async Task<int> ResumeAsync(Invocation call)
    {
        var configuration = call.LoadConfiguration();
        var webhooks = Chosen(call, configuration);
        await using var session = await Session.OpenIndexedAsync(configuration, call);
        foreach (var webhook in webhooks)
        {
            await WebhookControl.ResumeAsync(session.Database, webhook, call.Cancel);
            call.Terminal.Print($"{webhook.Name}: sync goes on from where it stopped.");
        }
        return ExitCode.Done;
    }

    public static async Task<int> ReplayAsync(Invocation call)
    {
        var configuration = call.LoadConfiguration();
        if (Chosen(call, configuration) is not [var webhook])
            throw new ConfigurationException($"Say which webhook with --name: {NamesOf(configuration)}.");
        var chains = call.ChainsOf(configuration)
            .Where(chain => (webhook.Filter.ChainId ?? chain.Id) == chain.Id)
            .ToList();
        if (chains is not [var chain])
            throw new ConfigurationException(
                "A block belongs to one chain. Name one that the webhook follows with --chain."
            );
        if (call.Get(FromBlock) < 0)
            throw new ConfigurationException("--from-block cannot be negative.");

        await using var session = await Session.OpenIndexedAsync(configuration, call);
        var count = await WebhookControl.ReplayAsync(
            session.Database,
            webhook,
            chain.Id,
            call.Get(FromBlock),
            call.Cancel
        );
        call.Terminal.Print($"{webhook.Name}: queued {Wording.Count(count, "item")} for sync to deliver.");
        return ExitCode.Done;
    }

    private static List<Webhook> Chosen(Invocation call, IndexerConfiguration configuration)
    {
        if (configuration.Webhooks.Value.Count == 0)
            throw new ConfigurationException($"{configuration.File} has no webhook. Add one under \"webhooks\".");
        var name = call.Get(Name);
        return
            configuration.Webhooks.Value.Where(webhook => name is null || webhook.Name == name).ToList()
                is [_, ..] chosen
            ? chosen
            : throw new ConfigurationException($"No webhook has that name. There are: {NamesOf(configuration)}.");
    }

    private static string NamesOf(IndexerConfiguration configuration) =>
        string.Join(", ", configuration.Webhooks.Value.Select(webhook => webhook.Name));
}
