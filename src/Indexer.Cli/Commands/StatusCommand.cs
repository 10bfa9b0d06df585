namespace Indexer.Cli.Commands;

internal static class StatusCommand
{
    public static async Task<int> RunAsync(Invocation call)
    {
        var configuration = call.LoadConfiguration();
        var asked = call.Get(Options.Chain) is { Length: > 0 } ? call.ChainsOf(configuration) : null;
        await using var session = await Session.OpenIndexedAsync(configuration, call);
        var chains = (
            await ChainStatus.ReadAsync(
                session.Database,
                [.. configuration.Chains.Select(chain => chain.Id)],
                call.Cancel
            )
        ).FindAll(status => asked?.Any(chain => chain.Id == status.ChainId) != false);

        var webhooks = await WebhookStatus.ReadAsync(session.Database, call.Cancel);
        var database = new
        {
            Address = DatabaseAddress.Describe(session.Database.ConnectionString),
            Private = session.Server is not null,
            Psql = session.Server?.PsqlCommand,
        };
        var access = database.Private
            ? $", the private server. While the indexer runs, connect with:\n  {database.Psql}"
            : "";
        IEnumerable<string> lines =
        [
            $"Database: {database.Address}{access}",
            .. chains.SelectMany(chain => StatusText.Of(chain).Prepend("")),
            .. webhooks.SelectMany(webhook => webhook.Lines().Prepend("")),
        ];
        call.Terminal.Print(
            call.Get(Options.Json)
                ? JsonOutput.Of(
                    new
                    {
                        database,
                        chains,
                        webhooks,
                    }
                )
                : string.Join('\n', lines)
        );
        return ExitCode.Done;
    }
}
