using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using Indexer.Cli.Adding;
using Indexer.Sync;
using static Indexer.Cli.Commands.Options;

namespace Indexer.Cli.Commands;

/// <summary>One run of a command: its arguments, where it reports, and the signal to stop.</summary>
internal sealed record Invocation(ParseResult Arguments, Terminal Terminal, CancellationToken Cancel)
{
    public T? Get<T>(Option<T> option) => Arguments.GetValue(option);

    public IndexerConfiguration LoadConfiguration() => IndexerConfiguration.Load(Get(Config)!);

    public IReadOnlyList<ConfiguredChain> ChainsOf(IndexerConfiguration configuration) =>
        configuration.Select(Get(Chain) ?? []);

    /// <param name="online">False leaves the endpoints out, and needs none of their variables.</param>
    public List<ChainSettings> SettingsOf(IndexerConfiguration configuration, bool online) =>
        [
            .. ChainsOf(configuration)
                .Select(chain => (online ? chain.Online.Value : chain.Offline) with { DropRemoved = Get(DropRemoved) }),
        ];
}

/// <summary>The commands, their help, and their exit codes.</summary>
internal static class CommandLine
{
    private const string Examples = """
        Examples:
          indexer demo                                    Index the bundled recording, and serve it.
          indexer init                                    Write indexer.json; then set the RPC variables that it names.
          indexer add 0x... --chain 1 --standard erc20    Index a token. With no --standard or --abi, Sourcify is asked.
          indexer run                                     Follow the chains, and serve them.
          indexer sync --once --chain 137                 Catch one chain up, and exit.
          indexer serve --urls http://0.0.0.0:4000        Serve other machines too.
          indexer status --json                           Progress, endpoints and audits, for a script.
          indexer verify --config other.json              Check every row against its contract.
          indexer rebuild --chain 1 --refetch 900..1000   Fetch a range again, and recompute the tables.
          indexer webhook replay --from-block 900         Have a webhook's items sent again.

        Exit codes: 0 done, 1 failed, 2 bad usage or configuration.
        """;

    public static ParseResult Parse(string[] args)
    {
        var add = Define(
            "add",
            "Add any contract to the configuration, from its ABI, a standard or Sourcify. Keeps comments.",
            AddCommand.RunAsync,
            [.. AddOptions.All, Config]
        );
        add.Add(AddOptions.AddressArgument);
        var root = new RootCommand(
            "Curation Indexer: RARA, Livetree #Collective, RTA and any other contract in PostgreSQL, over GraphQL."
        )
        {
            Define(
                "demo",
                "Index the bundled recording through the real RPC path, and serve it. Needs no configuration.",
                DemoCommand.RunAsync,
                Urls,
                DataDirectory
            ),
            Define(
                "init",
                "Write a configuration with the known real deployments. Never overwrites a file.",
                InitCommand.RunAsync,
                Config
            ),
            add,
            Define("run", "Sync and serve in one process.", ServiceCommands.RunAsync, Config, Chain, Urls, DropRemoved),
            Define(
                "sync",
                "Migrate the database, then follow the chains.",
                ServiceCommands.SyncAsync,
                Config,
                Chain,
                Once,
                MonitoringUrls,
                DropRemoved
            ),
            Define(
                "serve",
                "Serve GraphQL, the explorer, health and metrics.",
                ServiceCommands.ServeAsync,
                Config,
                Urls
            ),
            Define(
                "status",
                "Show each chain's progress, lag, endpoints and last audit.",
                StatusCommand.RunAsync,
                Config,
                Chain,
                Json
            ),
            Define(
                "verify",
                "Compare the tables with the contracts and with the raw store. Exits 1 on a difference.",
                VerifyCommand.RunAsync,
                Config,
                Chain,
                Json
            ),
            Define(
                "rebuild",
                "Recompute the tables from the raw store, with no node.",
                RebuildCommand.RunAsync,
                Config,
                Chain,
                Refetch,
                DropRemoved
            ),
            DefineWebhook(),
            LogFormat,
        };
        var help = root.Options.OfType<HelpOption>().Single();
        help.Action = new HelpWithExamples((HelpAction)help.Action!);
        return root.Parse(args, new() { ResponseFileTokenReplacer = null });
    }

    public static async Task<int> RunAsync(string[] args, CancellationToken cancel)
    {
        var parsed = Parse(args.Length == 0 ? ["--help"] : args);
        if (parsed.Action is not ParseErrorAction)
        {
            var exitCode = await parsed.InvokeAsync(
                new() { ProcessTerminationTimeout = null, EnableDefaultExceptionHandler = false },
                cancel
            );
            return args.Length == 0 ? ExitCode.BadUsage : exitCode;
        }
        var command = PathOf(parsed.CommandResult.Command);
        var problem = parsed.UnmatchedTokens is [var stray, ..]
            ? $"'{stray}' is not known here."
            : parsed.Errors[0].Message;
        using var terminal = new Terminal(LogStyle.Text);
        terminal.Fail($"{problem} See `indexer {command}--help`.");
        return ExitCode.BadUsage;
    }

    /// <summary>The words that name a command, each with a space after it.</summary>
    private static string PathOf(Command command) =>
        command.Parents.FirstOrDefault() is Command parent ? $"{PathOf(parent)}{command.Name} " : "";

    private static Command DefineWebhook() =>
        new("webhook", "Test a webhook, resume it, or have its items sent again.")
        {
            Define(
                "test",
                "Send a signed test delivery. Exits 1 if it is refused.",
                WebhookCommands.TestAsync,
                Config,
                WebhookCommands.Name
            ),
            Define(
                "resume",
                "Have sync try again at once, even after HTTP 410.",
                WebhookCommands.ResumeAsync,
                Config,
                WebhookCommands.Name
            ),
            Define(
                "replay",
                "Queue a chain's items from a block again, for sync to deliver.",
                WebhookCommands.ReplayAsync,
                Config,
                WebhookCommands.Name,
                Chain,
                WebhookCommands.FromBlock
            ),
        };

    private static Command Define(
        string name,
        string description,
        Func<Invocation, Task<int>> run,
        params IEnumerable<Option> options
    )
    {
        var command = new Command(name, description);
        foreach (var option in options)
            command.Add(option);
        command.SetAction(
            async (arguments, cancel) =>
            {
                using var terminal = new Terminal(arguments.GetValue(LogFormat));
                try
                {
                    return await run(new(arguments, terminal, cancel));
                }
                catch (OperationCanceledException) when (cancel.IsCancellationRequested)
                {
                    // A service is meant to be stopped; any other command has not done its job.
                    if (name is "demo" or "run" or "serve" or "sync" && !arguments.GetValue(Once))
                        return ExitCode.Done;
                    terminal.Fail("Stopped before the end. Nothing is lost: run it again.");
                    return ExitCode.Failed;
                }
                catch (Exception failure)
                {
                    terminal.Fail(Failure.Describe(failure));
                    return ExitCode.Of(failure);
                }
            }
        );
        return command;
    }

    private sealed class HelpWithExamples(HelpAction help) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult)
        {
            help.Invoke(parseResult);
            var command = parseResult.CommandResult.Command;
            Console.WriteLine(
                string.Join(
                    '\n',
                    Examples
                        .Split('\n')
                        .Where(line =>
                            command is RootCommand
                            || !line.StartsWith(' ')
                            || line.StartsWith($"  indexer {PathOf(command)}", StringComparison.Ordinal)
                        )
                )
            );
            return ExitCode.Done;
        }
    }
}
